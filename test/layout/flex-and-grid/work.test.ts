import { describe, expect, test, vi } from 'vitest';
import { LayoutPass } from '../../../src/layout/context.ts';
import { layoutOf, lineTexts, warningsOf } from '../../support/layout.ts';

async function countLayouts(html) {
  const spy = vi.spyOn(LayoutPass.prototype, 'layout');
  await layoutOf(html);
  const count = spy.mock.calls.length;
  spy.mockRestore();
  return count;
}

describe('work grows in line with', () => {
  test.each([
    ['flex rows', '<div style="display: flex"><i>a<br>b</i>', '</div>'],
    ['flex columns', '<div style="display: flex; flex-direction: column; flex: 1"><i>a</i>', '</div>'],
    ['grids', '<div style="display: grid; grid-template-columns: auto 1fr"><i>a<br>b</i>', '</div>'],
    ['subgrids', '<div style="display: grid; grid-template-columns: subgrid"><i>a</i>', '</div>'],
    [
      'grids with an aspect ratio',
      '<div style="display: grid; grid-auto-flow: column; aspect-ratio: 9"><i>a</i>',
      '</div>',
    ],
    ['tables', '<table><tr><td>a<td>', '</table>'],
  ])('the depth of nested %s', async (_, open, close) => {
    const nested = (depth) =>
      countLayouts(`<style>@page { size: 9000px }</style>${open.repeat(depth)}x${close.repeat(depth)}`);
    const [shallow, deep] = [await nested(30), await nested(60)];
    expect(shallow).toBeGreaterThan(30);
    expect(deep).toBeLessThan(shallow * 2.5);
  });

  test.each([
    ['flex column', '<div style="display: flex; flex-direction: column">', '<p>a</p>'],
    ['grid', '<div style="display: grid">', '<p>a</p>'],
    ['table', '<table><thead><tr><td>head<tbody>', '<tr><td>a'],
  ])('the length of a %s over many pages', async (_, open, row) => {
    const [short, long] = [await countLayouts(open + row.repeat(200)), await countLayouts(open + row.repeat(800))];
    expect(short).toBeGreaterThan(200);
    expect(long).toBeLessThan(short * 4.4);
  });
});

describe('limits', () => {
  const options = { limits: { expansion: 100 } };

  test.each([
    ['repeated tracks', '<div style="display: grid; grid-template-columns: repeat(99999999, 0px)">a</div>'],
    ['a far line', '<div style="display: grid"><i style="grid-row: 99999999">a</i></div>'],
    ['a long span', '<div style="display: grid"><i style="grid-column: span 99999999">a</i></div>'],
    ['column spans', '<table><tr><td colspan="1000">a<td colspan="1000"></table>'],
    ['many grids together', `${'<p style="display: grid; grid: none / repeat(90, 0px)"></p>'.repeat(50)}a`],
  ])('%s: cut down with a warning, and the text stays', async (_, html) => {
    expect((await warningsOf(html, options)).map(({ code }) => code)).toContain('limit-exceeded');
    expect(await lineTexts(html, options)).toEqual(['a']);
  });

  test('ordinary tables and grids of any length stay within them', async () => {
    const table = `<table>${'<tr><td colspan="2">a<td>b'.repeat(500)}</table>`;
    const grid = `<div style="display: grid">${'<i style="grid-column: span 12">a</i>'.repeat(500)}</div>`;
    expect(await warningsOf(table + grid, options)).toEqual([]);
  });
});
