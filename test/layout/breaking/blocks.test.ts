import { describe, expect, test } from 'vitest';
import { layoutOf, pageBoxes, pageTexts } from '../../support/layout.ts';

/** Three lines to a page. */
const TINY = '<style>@page { size: 200px 60px } * { margin: 0; font: 10px/20px serif }</style>';
const pages = (html, options) => pageTexts(TINY + html, options);
const lines = (text) => text.split(' ').join('<br>');

describe('forced breaks', () => {
  test.each(['break-before: page', 'page-break-before: always'])('%s starts a page', async (rule) => {
    expect(await pages(`<p>a</p><div><p style="${rule}">b</p></div>`)).toEqual([['a'], ['b']]);
  });

  test('breaks that meet make one', async () => {
    const html =
      '<p style="break-after: page">a</p><div style="break-after: page"></div><p style="break-before: page">b</p>';
    expect(await pages(html)).toEqual([['a'], ['b']]);
  });

  test('a break before the first box or after the last adds no page', async () => {
    expect(await pages('<p style="break-before: page; break-after: page">a</p><div></div>')).toEqual([['a']]);
  });

  test('a page that is left empty on purpose stays', async () => {
    const html = '<style>p { break-after: page }</style><p>a</p><p style="height: 10px"></p><p>b</p>';
    expect(await pages(html)).toEqual([['a'], [], ['b']]);
  });

  test('left and right add a blank page where needed', async () => {
    const html = '<p>a</p><p style="break-before: right">b</p><p style="break-before: left">c</p>';
    expect(await pages(html)).toEqual([['a'], [], ['b'], ['c']]);
  });

  test('an anchor between two breaks goes on to the next page', async () => {
    const html = `<style>a::after { content: target-counter(attr(href), page) }</style>
      <a href="#x" style="display: block; break-after: page"></a><div id="x"></div><p style="break-before: page">b</p>`;
    expect(await pages(html)).toEqual([['2'], ['b']]);
  });
});

describe('unforced breaks', () => {
  test('a heading moves to the next page with its paragraph', async () => {
    const html = '<p>one</p><p>two</p><h2 style="break-after: avoid">title</h2><p>three</p>';
    expect(await pages(html)).toEqual([
      ['one', 'two'],
      ['title', 'three'],
    ]);
  });

  test.each([
    ['padding', '<div style="padding-top: 60px">a</div>'],
    ['padding in a flex item', '<div style="display: flex"><div style="padding-top: 60px">a</div></div>'],
  ])('a first line that %s pushes over the edge goes to the next page', async (_, html) => {
    const style = '<style>@page { size: 200px 70px; margin: 0 } div { font: 10px/20px serif; background: red }</style>';
    expect(await pages(style + html)).toEqual([[], ['a']]);
  });

  test('a grid item that spans rows grows by what a break pushes down', async () => {
    const html = `<div style="display: grid"><div style="grid-row: span 2; overflow: hidden">
      <p>a</p><p style="break-before: page">b</p></div></div>`;
    expect(await pages(html)).toEqual([['a'], ['b']]);
  });

  test('widows take a line along', async () => {
    expect(await pages(`<p>${lines('a b c d')}</p>`)).toEqual([
      ['a', 'b'],
      ['c', 'd'],
    ]);
  });

  test('orphans move a paragraph', async () => {
    expect(await pages(`<p>x</p><p>y</p><p>${lines('a b c')}</p>`)).toEqual([
      ['x', 'y'],
      ['a', 'b', 'c'],
    ]);
  });

  test('break-inside: avoid is given up for a box that is taller than a page', async () => {
    const html = `<p>x</p><p style="break-inside: avoid">${lines('a b c d e')}</p>`;
    expect(await pages(html)).toEqual([['x'], ['a', 'b', 'c'], ['d', 'e']]);
  });

  test('a margin is dropped at an unforced break, and kept after a forced one', async () => {
    const [, second, third] = await pageBoxes(`${TINY}<p style="height: 60px">a</p>
      <p id="b" style="margin-top: 10px">b</p><p id="c" style="margin-top: 10px; break-before: page">c</p>`);
    expect([second.b[1], third.c[1]]).toEqual([0, 10]);
  });

  test('box-decoration-break: clone repeats the padding', async () => {
    const html = (value) =>
      `<p style="padding: 10px; box-decoration-break: ${value}; orphans: 1; widows: 1">${lines('a b c d e f')}</p>`;
    expect((await pages(html('clone'))).map((page) => page.length)).toEqual([2, 2, 2]);
    expect((await pages(html('slice'))).map((page) => page.length)).toEqual([2, 3, 1]);
  });

  test('floats go on side by side', async () => {
    const html = `<p style="float: left">${lines('a b c d e')}</p><p style="float: right">${lines('1 2 3 4 5')}</p><p style="clear: both">end</p>`;
    expect(await pages(html)).toEqual([
      ['a', 'b', 'c', '1', '2', '3'],
      ['d', 'e', '4', '5', 'end'],
    ]);
  });

  test('an inline block that is taller than the page is cut between its lines', async () => {
    expect(await pages(`<span style="display: inline-block">${lines('a b c d e')}</span>`)).toEqual([
      ['a', 'b', 'c'],
      ['d', 'e'],
    ]);
  });

  test.each(['block', 'inline'])('a %s picture that is taller than the page is scaled to fit', async (display) => {
    const found = await pageBoxes(
      `${TINY}<canvas id="c" width="100" height="120" style="display: ${display}"></canvas>`,
    );
    expect(found).toEqual([{ c: [0, 0, 50, 60] }]);
  });

  test('a sheet as tall as the paper makes one page', async () => {
    const sheet = '<div style="height: 297mm; background: red">a</div>';
    const { pages } = await layoutOf(sheet + sheet, { page: { size: 'A4', margin: 0 } });
    expect(pages.map(({ text }) => text)).toEqual(['a', 'a']);
  });

  test('empty input gives one blank page', async () => {
    expect(await pageTexts('')).toEqual([[]]);
  });

  test('too many pages are an error that names the limit', async () => {
    const error = { code: 'limit-exceeded', message: expect.stringContaining('limits.pages') };
    await expect(pages('<div style="height: 1e7px"></div>x', { limits: { pages: 50 } })).rejects.toMatchObject(error);
  });
});

test('a paragraph that is too short for both rules keeps its orphans, as in Chromium', async () => {
  expect(await pages(`<p>x</p><p>${lines('a b c')}</p>`)).toEqual([['x', 'a', 'b'], ['c']]);
});

test.each([
  ['background: red', 2],
  ['background: white', 1],
  ['', 1],
])('the tail of a box with %j makes %i pages', async (css, count) => {
  expect(await pages(`<p style="height: 100px; ${css}">a</p>`)).toHaveLength(count);
});

test('avoid goes back to a break point, and does not cut the height of a box', async () => {
  const html = '<p>a</p><p id="p" style="height: 30px"></p><p style="break-before: avoid">b</p>';
  expect(await pageBoxes(TINY + html)).toEqual([{}, { p: [0, 0, 200, 30] }]);
});

test('a box that breaks early reaches to the end of the page', async () => {
  const html =
    '<div id="d"><p>a</p><p>b</p></div><p style="break-before: avoid; height: 30px; break-inside: avoid">c</p>';
  expect(await pageBoxes(TINY + html)).toEqual([{ d: [0, 0, 200, 60] }, { d: [0, 0, 200, 20] }]);
});

test('bottom padding takes the last line along, as in Chromium', async () => {
  expect(await pages('<p>x</p><p style="padding-bottom: 10px">a<br>b</p>')).toEqual([['x', 'a'], ['b']]);
});
