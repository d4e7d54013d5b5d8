// One small page for each rule of src/layout/breaking. A page holds four lines, and `|` stands for a break.
import { describe, expect, test } from 'vitest';
import { fillFragmentainer } from '../../../src/layout/breaking/breaker.ts';
import { boxesByPage, lines, wordsByPage } from './tiny-pages.ts';

const printed = async (html) => (await wordsByPage(html)).join(' | ');
const box = (css, content = '') => `<div style="${css}">${content}</div>`;
const text = (words, css = '') => box(css, lines(words));
const picture = (height, css = 'display: block') =>
  `<canvas id="c" width="50" height="${height}" style="${css}"></canvas>`;
const rules = (table) =>
  test.each(table)('%s', async (_, html, expected) => expect(await printed(html)).toBe(expected));

const MODES = {
  block: (items) => items.map(([css, word]) => box(css, word)).join(''),
  flex: (items) => box('display: flex; flex-direction: column', MODES.block(items)),
  'wrapping flex': (items) =>
    box('display: flex; flex-wrap: wrap', MODES.block(items.map(([css, word]) => [`width: 100%; ${css}`, word]))),
  grid: (items) => box('display: grid', MODES.block(items)),
  table: (items) => `<table>${items.map(([css, word]) => `<tr style="${css}"><td>${word}`).join('')}</table>`,
  spanners: (items) => box('columns: 2', MODES.block(items.map(([css, word]) => [`column-span: all; ${css}`, word]))),
};

describe.each(Object.keys(MODES))('among the units of %s', (name) => {
  const units = (styles) => MODES[name]([...'abcde'].map((word) => [styles[word] ?? '', word]));
  const chain = 'break-before: avoid';
  rules([
    ['the page is filled', units({}), 'a b c d | e'],
    ['break-before forces', units({ b: 'break-before: page' }), 'a | b c d e'],
    ['break-after forces', units({ b: 'break-after: page' }), 'a b | c d e'],
    ['avoid goes back as far as it must', units({ d: chain, e: chain }), 'a b | c d e'],
    ['avoid is given up where nothing is better', units({ b: chain, c: chain, d: chain, e: chain }), 'a b c d | e'],
    ['a forced break beats avoid', units({ a: 'break-after: page', b: chain }), 'a | b c d e'],
    ['the first unit passes its value up', text('x') + units({ a: 'break-before: page' }), 'x | a b c d | e'],
    ['the last unit passes its value up', units({ e: 'break-after: page' }) + text('x'), 'a b c d | e | x'],
  ]);
});

describe('break values', () => {
  const inColumns = async (html) => {
    const [page] = await boxesByPage(box('columns: 2; gap: 0; column-fill: auto; height: 40px', html));
    return page.b.slice(0, 2);
  };
  rules([
    ['a column break does not end a page', text('a') + text('b', 'break-before: column'), 'a b'],
    ['avoid-page holds on pages', text('a b c') + text('d') + text('e', 'break-before: avoid-page'), 'a b c | d e'],
    ['avoid-column does not', text('a b c') + text('d') + text('e', 'break-before: avoid-column'), 'a b c d | e'],
    ['the later of two sides wins', text('a', 'break-after: left') + text('b', 'break-before: right'), 'a |  | b'],
    [
      'a side that is asked for inside a flex item holds',
      box('display: flex', box('', text('a') + text('b', 'break-before: right'))),
      'a |  | b',
    ],
    [
      'nothing is forced in a box that is only measured',
      box(
        'translate: 0 10px',
        MODES.spanners([
          ['break-after: page', 'a'],
          ['', 'b'],
        ]),
      ),
      'a | b',
    ],
    ['a change of page name breaks', text('a') + box('', text('b', 'page: wide')) + text('c'), 'a | b | c'],
    ['that of a flex item does not', text('a') + box('display: flex', text('b', 'page: wide')), 'a b'],
    [
      'any cell of a row passes its value up',
      `x<table><tr><td>a<td>${text('b', 'break-before: page')}</table>`,
      'x | a b',
    ],
    [
      'size containment keeps values in',
      text('a') + box('contain: size; height: 20px', text('b', 'break-before: page')),
      'a b',
    ],
    [
      'a flex item passes its value up from where order puts it',
      text('x') + box('display: flex; flex-direction: column', text('b') + text('a', 'order: -1; break-before: page')),
      'x | a b',
    ],
  ]);

  test('a column break starts a column', async () => {
    expect(await inColumns('<p>a</p><p id="b" style="break-before: column">b</p>')).toEqual([100, 0]);
  });

  test('a page break does not', async () => {
    expect(await inColumns('<p>a</p><p id="b" style="break-before: page">b</p>')).toEqual([0, 20]);
  });
});

describe('the best break', () => {
  const float = (content) => box('float: left; break-inside: avoid', content);
  rules([
    ['lies before a box that avoids breaks', text('a b c') + text('d e', 'break-inside: avoid'), 'a b c | d e'],
    ['can lie inside an earlier box', text('a b c d') + text('e', 'break-before: avoid'), 'a b c | d e'],
    ['keeps orphans', text('a b c') + text('d e f', 'orphans: 2'), 'a b c | d e f'],
    ['keeps widows', text('a b c d e', 'widows: 3'), 'a b | c d e'],
    [
      'gives up widows before avoid',
      text('a b c d', 'widows: 4; orphans: 4') + text('e', 'break-before: avoid'),
      'a b c | d e',
    ],
    ['takes a line along with the bottom padding', text('a b c d', 'padding-bottom: 10px'), 'a b c | d'],
    ['even where that leaves too few', text('x y') + text('a b', 'padding-bottom: 10px; orphans: 2'), 'x y a | b'],
    ['but not for a fraction of a px', text('a b c', 'padding-bottom: 20.5px'), 'a b c'],
    [
      'is forced even in a box that avoids breaks',
      text('x') + box('break-inside: avoid', text('a') + text('b', 'break-before: page')),
      'x a | b',
    ],
    ['moves a float that would break badly', text('a b c') + float(lines('d e')), 'a b c | d e'],
    [
      'waits for the float that is cleared',
      box('float: left', lines('a b c d e')) + text('f', 'clear: both'),
      'a b c d | e f',
    ],
    [
      'does not go through a spanning cell that avoids breaks',
      `${text('x y')}<table><tr><td>a<tr><td rowspan="2" style="break-inside: avoid"><td>b<tr><td>c</table>`,
      'x y a | b c',
    ],
    [
      'heeds the worst of boxes side by side',
      text('x y z') +
        box('display: grid; grid-template-columns: 1fr 1fr', text('a b') + text('c d', 'break-inside: avoid')),
      'x y z | a b c d',
    ],
    ['lies before a first line that its margin pushes off the page', text('a', 'margin-top: 70px'), ' | a'],
  ]);

  test.each([
    ['text', 'd'],
    ['a float', `${float('d')}<p style="clear: both"></p>`],
  ])('leaves no padding behind without its %s', async (_, content) => {
    const pages = await boxesByPage(`${text('a b c')}<div id="p" style="padding-top: 10px">${content}</div>`);
    expect(pages).toEqual([{}, { p: [0, 0, 200, 30] }]);
  });

  test('does not lie inside a box for which no space is left', async () => {
    const html = box('display: flex; flex-direction: column', '<p id="e" style="margin-top: 5px">e</p>');
    expect((await boxesByPage(text('a b c d') + html))[1].e[1]).toBe(5);
  });

  test.each([
    ['does not lie before what has come from an earlier page', undefined, true],
    ['unless floats have pushed that down', 'room', false],
  ])('%s', (_, gap, isInside) => {
    const units = {
      next: () => ({ starts: [], ends: [], isResumed: true }),
      layOut: () => ({ appeal: undefined, goesOn: true, isAtTop: false, gap }),
      accept() {},
      dropFrom() {},
    };
    expect(fillFragmentainer(units, { type: 'page', space: 10, height: 80 }).stop.isInside).toBe(isInside);
  });

  test('may leave a box behind whose float has pushed its first child down', async () => {
    const content =
      box('float: left; width: 100%', lines('a b')) + text('b', 'clear: both; height: 40px; break-inside: avoid');
    expect(await printed(text('x') + box('', content))).toBe('x a b | b');
  });
});

describe('what is too tall', () => {
  test('a picture moves on whole', async () => {
    expect(await boxesByPage(text('a b') + picture(60))).toEqual([{}, { c: [0, 0, 50, 60] }]);
  });

  test('one that no page can hold takes a new page, and is scaled to it', async () => {
    expect(await boxesByPage(text('a b') + picture(160))).toEqual([{}, { c: [0, 0, 25, 80] }]);
  });

  test('with most of the page left, it stays under its heading', async () => {
    expect(await boxesByPage(text('a') + picture(120))).toEqual([{ c: [0, 20, 25, 60] }]);
  });

  test('it leaves room for its caption', async () => {
    const pages = await boxesByPage(`<figure>${picture(120)}<figcaption id="t">a</figcaption></figure>`);
    expect(pages).toEqual([{ c: [0, 0, 25, 60], t: [0, 60, 200, 20] }]);
  });

  test('and for what must stay with it', async () => {
    const pages = await boxesByPage(`${picture(120)}<p id="t" style="break-before: avoid">a</p>`);
    expect(pages).toEqual([{ c: [0, 0, 25, 60], t: [0, 60, 200, 20] }]);
  });

  test.each([
    ['table', `<table><tr><td>${picture(400)}</table>`],
    ['flex line', box('display: flex', box('', picture(400)))],
  ])('its %s leaves no empty pages behind it', async (_, html) => {
    expect(await printed(html + text('a'))).toBe(' | a');
  });

  test('a box on the baseline of a tall line waits whole', async () => {
    const html = `<p id="x" style="display: inline-block">x</p>${text('a b c d e f', 'display: inline-block')}`;
    expect((await boxesByPage(html)).map(({ x }) => x?.[1])).toEqual([undefined, 20]);
  });

  test('the rest of a tall line makes way for a float that has waited', async () => {
    const floats = text('1 2 3 4', 'float: right') + text('f', 'float: left; clear: both; width: 30px');
    const pages = await boxesByPage(floats + box('display: inline-block', `${text('a b c d')}<p id="e">e</p>`));
    expect(pages[1].e[0]).toBe(30);
  });

  test.each([
    ['a picture', picture(50), 50],
    ['whole lines', text('a b c d e'), 60],
    ['a line with its bottom padding', text('a b', 'padding-bottom: 30px'), 50],
    ['a box that avoids breaks', text('a b c', 'break-inside: avoid'), 60],
    ['such a box round columns of its own', box('break-inside: avoid', text('a', 'columns: 3')), 20],
    [
      'such a box with its border',
      text('a') + text('b c', 'break-inside: avoid; break-before: avoid; border: 2px solid'),
      64,
    ],
  ])('a balanced column is as tall as %s', async (_, content, height) => {
    const [page] = await boxesByPage(`<div id="m" style="columns: 2">${content}</div>`);
    expect(page.m[3]).toBe(height);
  });

  rules([
    [
      'a box with size containment moves on whole',
      text('a b c') + text('d e', 'contain: size; height: 40px'),
      'a b c | d e',
    ],
    ['and breaks where no page holds it', text('a b c d e', 'contain: size; height: 100px'), 'a b c d | e'],
    ['or where its overflow would be lost', text('a b c') + text('d e', 'contain: size; height: 20px'), 'a b c d | e'],
    ['but not for what it clips', text('a b c d e', 'contain: size; height: 20px; overflow: hidden'), 'a b c d e'],
    [
      'the boxes of a tall line break side by side',
      `${text('a b c d e', 'display: inline-block')} ${text('1 2 3 4 5', 'display: inline-block')}`,
      'a b c d1 2 3 4 | e 5',
    ],
    [
      'so does a line that a margin pushes over the edge',
      box('margin-top: 30px', text('a b c', 'display: inline-block')),
      'a b | c',
    ],
    ['text on its baseline waits with it', `${text('a b c d e', 'display: inline-block')} x`, 'a b c d | e x'],
  ]);
});

describe('what does not fit goes on', () => {
  const overflowing = text('a b c d e f', 'height: 20px');
  rules([
    ['the overflow of a block', overflowing, 'a b c d | e f'],
    ['beside what follows it', overflowing + text('x'), 'a b c d x | e f'],
    ['of a flex item', box('display: flex', overflowing), 'a b c d | e f'],
    ['of an inline block', box('display: inline-block', overflowing), 'a b c d | e f'],
    ['of an inline block in a float', box('float: left', box('display: inline-block', overflowing)), 'a b c d | e f'],
    [
      'but not what a box clips',
      text('a b c d e f', 'height: 20px; overflow: hidden') + text('x', 'break-before: page'),
      'a b c d | x',
    ],
    ['what an offset moves over the edge', text('a b c', 'position: relative; top: 40px') + text('x'), 'a b x | c'],
    ['what a translation does', text('a b c', 'translate: 0 40px'), 'a b | c'],
    ['what is scaled over it', text('a b c', 'scale: 2; transform-origin: 0 0; width: 50px'), 'a b | c'],
    ['what is moved to a later page', text('a', 'position: relative; top: 180px') + text('x'), 'x |  | a'],
    ['but not what is only nudged', text('a b c d', 'position: relative; top: 2px'), 'a b c d'],
    [
      'an offset holds on each page that the box runs over',
      text('a b c d e f g', 'position: relative; top: 10px'),
      'a b c | d e f | g',
    ],
  ]);

  test.each([
    ['stops at its top', -30, 0],
    ['is hidden on purpose if that is by a whole page', -999, -999],
  ])('a box that is moved above a later page %s', async (_, top, expected) => {
    const moved = `<p id="b" style="position: relative; top: ${top}px">b</p>`;
    const pages = await boxesByPage(text('a') + box('break-before: page', `${moved}c`));
    expect(pages[1].b[1]).toBe(expected);
  });

  test('a card that fills its flex item grows with what a break pushes down', async () => {
    const card = box('height: 100%; border: 1px solid', text('a') + text('b c', 'break-inside: avoid'));
    const html = text('x y') + box('display: flex; flex-wrap: wrap', `${box('width: 100%', card)}<p id="n">n</p>`);
    expect((await boxesByPage(html))[1].n[1]).toBeGreaterThanOrEqual(40);
  });

  test('a grid item that grows takes up its own margin first, as in Chromium', async () => {
    const item = box('margin-bottom: 5px', text('a') + text('b c', 'break-inside: avoid'));
    expect((await boxesByPage(`${text('x y')}${box('display: grid', item)}<p id="n">n</p>`))[1].n[1]).toBe(40);
  });
});

describe('positioned boxes', () => {
  const absolute = (words, css = '') => text(words, `position: absolute; ${css}`);
  rules([
    ['break between pages', absolute('a b c', 'top: 40px'), 'a b | c'],
    ['in a grid item', text('x y') + box('display: grid', box('position: relative', absolute('a b c'))), 'x y a b | c'],
    [
      'a fixed one repeats with all that it holds',
      box('position: fixed; right: 0', `f${absolute('g', 'top: 20px')}`) + text('a b c d e'),
      'f g a b c d | e f g',
    ],
  ]);

  test('and between columns', async () => {
    const inner = box('position: absolute; top: 20px', '<p id="a">a</p><p id="b">b</p>');
    const html = box(
      'columns: 2; gap: 0; column-fill: auto; height: 40px',
      box('position: relative; height: 80px', inner),
    );
    const [{ a, b }] = await boxesByPage(html);
    expect([a.slice(0, 2), b.slice(0, 2)]).toEqual([
      [0, 20],
      [100, 0],
    ]);
  });
});

test.each([
  ['table', `<table style="width: 100%">${'<tr><td>a'.repeat(4)}<tr><td id="e">e</table>`],
  ['flex container', box('display: flex; flex-direction: column', `${'<p>a</p>'.repeat(4)}<p id="e">e</p>`)],
  ['grid', box('display: grid', `${'<p>a</p>'.repeat(4)}<p id="e">e</p>`)],
])('a %s takes the width of each page', async (_, html) => {
  const pages = await boxesByPage(`<style>@page :first { margin-right: 100px }</style>${html}`);
  expect(pages[1].e).toEqual([0, 0, 200, 20]);
});

describe('page floats', () => {
  const float = `<span style="float: top">${lines('1 2 3')}</span>`;
  rules([
    ['wait whole', text('a b c') + box('', `d${float}`) + text('e'), 'a b c d | e 1 2 3'],
    [
      'stay in their section',
      text('a b c') + box('', `d${float}`) + text('e', 'break-before: page'),
      'a b c d | 1 2 3 | e',
    ],
  ]);
});
