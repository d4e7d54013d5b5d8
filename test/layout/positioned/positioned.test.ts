import { expect, test } from 'vitest';
import { boxes, pageBoxes, pageTexts } from '../../support/layout.ts';
import { pixels } from '../../support/pdf.ts';

const inBlock = async (css, content = '') => {
  const html = `<div style="position: relative; margin: 10px; border: 5px solid; padding: 20px; width: 160px; height: 60px">
    <div id="box" style="position: absolute; ${css}">${content}</div></div>`;
  const [x, y, width, height] = (await boxes(html)).box;
  return [x - 15, y - 15, width, height];
};

test.each([
  ['width: 10px; height: 10px', [20, 20, 10, 10]],
  ['inset: 10%', [20, 10, 160, 80]],
  ['right: 0; bottom: 0; width: 50%; height: 50%; margin: 5px', [95, 45, 100, 50]],
  ['inset: 0; margin: auto; width: 20px; height: 20px', [90, 40, 20, 20]],
  ['inset: 0; margin: auto; width: 300px; height: 200px', [0, -50, 300, 200]],
  ['inset: 0; width: 20px; height: 20px; place-self: end center', [90, 80, 20, 20]],
  ['inset: 0; max-width: 50px; max-height: 30px', [0, 0, 50, 30]],
  ['top: 0; bottom: 0; left: 0; aspect-ratio: 1/2', [0, 0, 50, 100]],
])('%s, against the padding box', async (css, expected) => {
  expect(await inBlock(css)).toEqual(expected);
});

test('an inline box is a containing block', async () => {
  const { span, box } =
    await boxes(`<p style="padding: 30px">text <span id="span" style="position: relative">word<b id="box"
    style="position: absolute; inset: 0"></b></span></p>`);
  expect(box).toEqual(span);
});

test('a transform holds fixed boxes, and nested boxes find each other', async () => {
  const { outer, inner } = await boxes(`<div style="margin: 50px; height: 100px; translate: 0px">
    <div id="outer" style="position: fixed; inset: 10px"><div id="inner" style="position: absolute; inset: 10px"></div></div></div>`);
  expect([outer, inner]).toEqual([
    [60, 60, 680, 80],
    [70, 70, 660, 60],
  ]);
});

const TINY = '<style>@page { size: 200px 60px } * { margin: 0; font: 10px/20px serif; widows: 1; orphans: 1 }</style>';

test('an absolute box breaks across pages, and adds them', async () => {
  const html = `${TINY}x<p style="position: absolute; top: 20px">a<br>b<br>c<br>d</p>`;
  expect(await pageTexts(html)).toEqual([
    ['x', 'a', 'b'],
    ['c', 'd'],
  ]);
});

test('the bottom of a containing block is on its last page', async () => {
  const html = `${TINY}<div style="position: relative; height: 150px"><p id="p" style="position: absolute; bottom: 0; width: 9px">a</p></div>`;
  expect(await pageBoxes(html)).toEqual([{}, {}, { p: [0, 10, 9, 20] }]);
});

test('what a box clips adds no page', async () => {
  const html = `${TINY}<div style="position: relative; overflow: hidden">a<p style="position: absolute; top: 500px">b</p></div>`;
  expect(await pageTexts(html)).toHaveLength(1);
});

test('a fixed box repeats on every page', async () => {
  const html = `${TINY}<p>a</p><p style="break-before: page">b</p><p id="f" style="position: fixed; right: 0; bottom: 0; width: 9px">f</p>`;
  expect(await pageBoxes(html)).toEqual([{ f: [191, 40, 9, 20] }, { f: [191, 40, 9, 20] }]);
});

test.each([
  ['top: 20px', [['a', 'b'], ['c', 'd', 'e'], ['f']]],
  [
    'bottom: 20px; padding-top: 20px',
    [
      ['a', 'b', 'c'],
      ['d', 'e', 'f'],
    ],
  ],
])('what %s pushes off a page shows on its neighbour', async (css, expected) => {
  expect(await pageTexts(`${TINY}<p style="position: relative; ${css}">a<br>b<br>c<br>d<br>e<br>f</p>`)).toEqual(
    expected,
  );
});

test('a tile that its map clips at the top of a later page stays where it is', async () => {
  const html = `${TINY}<p>one</p><div style="break-before: page; position: relative; height: 40px; overflow: hidden">
    <div style="position: absolute; transform: translateY(-20px)"><p>hidden</p><p id="shown">shown</p></div></div>`;
  const { at } = await pixels(`${html}<style>#shown { background: red }</style>`, {}, 2);
  expect([at(20, 1), at(20, 30)]).toEqual([
    [255, 0, 0],
    [255, 255, 255],
  ]);
});
