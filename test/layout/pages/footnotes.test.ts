import { expect, test } from 'vitest';
import { pageBoxes, pageTexts } from '../../support/layout.ts';

/** Five lines to a page. */
const STYLE = `<style>
  @page { size: 200px 100px; @footnote { margin: 0; padding: 0; border: none } }
  * { margin: 0; font: 10px/20px serif; orphans: 1; widows: 1 }
  i { float: footnote }
  ::footnote-call { font-size: inherit; vertical-align: baseline; line-height: 1 }
</style>`;
const pages = async (html) => (await pageTexts(STYLE + html)).map((lines) => lines.join('|'));

test('a footnote takes room at the foot of the page of its call', async () => {
  expect(await pages('<p>a<i>note</i><br>b<br>c<br>d<br>e<i>more</i></p>')).toEqual(['a1|b|c|d|1. note', 'e2|2. more']);
  const [{ note }] = await pageBoxes(`${STYLE}<p>a<i id="note">note</i></p>`);
  expect(note).toEqual([0, 80, 200, 20]);
});

test('a call moves to the next page if its note cannot start on this one', async () => {
  expect(await pages('<p>a<br>b<br>c<br>d<br>e<i>note</i></p>')).toEqual(['a|b|c|d', 'e1|1. note']);
});

test('a long note goes on at the foot of the next page', async () => {
  const html = '<p>a<br>b<br>c<i>n1<br>n2<br>n3<br>n4</i><br>d<i>m</i></p>';
  expect(await pages(html)).toEqual(['a|b|c1|1. n1|n2', 'd2|n3|n4|2. m']);
});

test('notes that outlast the text get pages of their own', async () => {
  expect(await pages('<p>a<i>1<br>2<br>3<br>4<br>5<br>6</i></p>')).toEqual(['a1|1. 1|2|3|4', '5|6']);
});

test('inline notes share a line', async () => {
  expect(await pages('<style>i { footnote-display: inline }</style><p>a<i>x</i> b<i>y</i></p>')).toEqual([
    'a1 b2|1. x 2. y',
  ]);
});

test('a note in a table cell or a flex item reaches the foot of the page', async () => {
  const html =
    '<table style="border-spacing: 0"><tr><td>a<i>x</i></table><div style="display: flex"><p>b<i>y</i></p></div>';
  expect(await pages(html)).toEqual(['a1|b2|1. x|2. y']);
});

test('a note in a positioned box prints where it stands', async () => {
  expect(await pages('<p style="position: absolute">a <i>x</i></p>')).toEqual(['a x']);
});

test('boxes float to the top and the bottom of their page', async () => {
  const html = '<p id="text">a</p><p id="top" style="float: top">t</p><p id="bottom" style="float: bottom">b</p>';
  const [{ text, top, bottom }] = await pageBoxes(STYLE + html);
  expect([top[1], text[1], bottom[1]]).toEqual([0, 20, 80]);
});

test('a float that has no room waits for the next page, and the text goes on', async () => {
  const html = '<p>a<br>b<br>c<br>d</p><p style="float: top">t<br>u</p><p>e<br>f</p>';
  expect(await pages(html)).toEqual(['a|b|c|d|e', 'f|t|u']);
});

test('a page can start the numbers anew', async () => {
  const html =
    '<style>@page { counter-reset: footnote }</style><p>a<i>x</i> b<i>y</i></p><p style="break-before: page">c<i>z</i></p>';
  expect(await pages(html)).toEqual(['a1 b2|1. x|2. y', 'c1|1. z']);
});

test("a page float is also known by Prince's name", async () => {
  const [{ box }] = await pageBoxes(`${STYLE}<p id="box" style="-prince-float: bottom">a</p>`);
  expect(box[1]).toBe(80);
});

test('a float waits where it would push the text off the page', async () => {
  const html = '<p style="float: left; margin-top: 30px">a</p><p style="float: top">1<br>2<br>3<br>4</p>';
  expect(await pages(html)).toEqual(['a', '1|2|3|4']);
});
