import { describe, expect, test } from 'vitest';
import { pdfOf } from '../../support/layout.ts';
import { render } from '../../support/pdf.ts';
import { boxesByPage, lines, TINY, wordsByPage } from './tiny-pages.ts';

const rows = (text) => text.replace(/(\S+) ?/g, '<tr><td>$1');
const HEAD = '<thead><tr><td>head<tbody>';

describe('head and foot', () => {
  test('repeat on every page, in room of their own', async () => {
    expect(await wordsByPage(`<table>${HEAD}${rows('a b c d e')}<tfoot>${rows('foot')}</table>`)).toEqual([
      'head a b foot',
      'head c d foot',
      'head e foot',
    ]);
  });

  test('repeat round a row that breaks', async () => {
    expect(await wordsByPage(`<table>${HEAD}<tr><td>${lines('a b c d')}</table>`)).toEqual(['head a b c', 'head d']);
  });

  test('a head never stands alone', async () => {
    expect(await wordsByPage(`<p>${lines('x y z')}</p><table>${HEAD}${rows('a')}</table>`)).toEqual([
      'x y z',
      'head a',
    ]);
  });

  test('nor does it stay behind with its caption', async () => {
    const html = `<p>${lines('x y')}</p><table><caption>title</caption>${HEAD}${rows('a')}</table>`;
    expect(await wordsByPage(html)).toEqual(['x y', 'title head a']);
  });

  test('a head that takes over a quarter of the page is printed once', async () => {
    expect(await wordsByPage(`<table><thead>${rows('h i')}<tbody>${rows('a b c')}</table>`)).toEqual(['h i a b', 'c']);
  });
});

describe('rows', () => {
  test('the cells of a tall row go on side by side', async () => {
    const html = `<table><tr><td>${lines('a b c d e')}<td>${lines('1 2 3 4 5 6')}${rows('end')}</table>`;
    expect(await wordsByPage(html)).toEqual(['a b c d 1 2 3 4', 'e 5 6 end']);
  });

  test.each([
    ['break-inside: avoid', `<tr style="break-inside: avoid"><td>${lines('c d e')}`, ['a b', 'c d e']],
    ['break-before: page', '<tr style="break-before: page"><td>c', ['a b', 'c']],
    ['break-after: avoid', `${rows('c')}<tr style="break-after: avoid"><td>d${rows('e')}`, ['a b c', 'd e']],
    ['a group that must not break', `<tbody style="break-inside: avoid">${rows('c d e')}`, ['a b', 'c d e']],
    ['padding that does not fit', `<tr><td style="padding-bottom: 5px">${lines('c d')}`, ['a b', 'c d']],
  ])('%s moves the break', async (_, more, expected) => {
    expect(await wordsByPage(`<table>${rows('a b')}${more}</table>`)).toEqual(expected);
  });

  test('a cell that breaks is aligned to the top', async () => {
    const html = '<table><tr><td style="height: 120px; vertical-align: middle"><p id="text">a</p></table>';
    expect((await boxesByPage(html))[0].text[1]).toBe(0);
  });

  test('no spacing comes between a break and the next row', async () => {
    const html = `<table style="border-spacing: 5px">${rows('a b c')}<tr><td id="next">d</table>`;
    expect((await boxesByPage(html))[1].next[1]).toBe(0);
  });

  test('what overflows a cell goes on to the next page', async () => {
    const html = `<table><tr><td><div style="height: 20px">${lines('a b c d e')}</div></table>`;
    expect(await wordsByPage(html)).toEqual(['a b c d', 'e']);
  });
});

describe('row spans', () => {
  const spanning = (cell) => `<table style="border-collapse: collapse"><tr>${cell}<td>a${rows('b c d e')}</table>`;

  test('content goes on beside the later rows', async () => {
    expect(await wordsByPage(spanning(`<td rowspan="5">${lines('1 2 3 4 5')}`))).toEqual(['1 2 3 4 a b c d', '5 e']);
  });

  test('border and background are painted on each page', async () => {
    const pdf = await pdfOf(
      TINY + spanning('<td rowspan="5" style="width: 40px; background: lime; border: 4px solid blue">'),
    );
    for (const page of [1, 2]) {
      const { at } = render(pdf, page);
      expect([at(1, 10), at(20, 10)]).toEqual([
        [0, 0, 255],
        [0, 255, 0],
      ]);
    }
  });
});

test('cells line up their baselines, which Chromium does only on a screen', async () => {
  const cell = (id, padding) => `<td style="vertical-align: baseline; padding-top: ${padding}px"><p id="${id}">x</p>`;
  const [{ low, high }] = await boxesByPage(`<table><tr>${cell('low', 15)}${cell('high', 0)}</table>`);
  expect([low[1], high[1]]).toEqual([15, 15]);
});
