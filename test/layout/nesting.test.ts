import { expect, test, vi } from 'vitest';
import { LayoutPass } from '../../src/layout/context.ts';
import { lineTexts } from '../support/layout.ts';

const FILLER = '<p>filler</p>';
const LEVELS = {
  'flex rows': ['<div style="display: flex"><i>a</i>', '</div>'],
  'flex columns': ['<div style="display: flex; flex-direction: column; align-items: center">', '</div>'],
  grids: ['<div style="display: grid; grid-template-columns: auto 1fr"><i>a</i>', '</div>'],
  tables: ['<table style="border-spacing: 0"><tr><td>a<td style="padding: 0">', '</table>'],
  floats: ['<div style="float: left">', '</div>'],
  'inline blocks': ['<div style="display: inline-block">', '</div>'],
  'all in turn': [
    '<div style="display: flex"><div style="display: grid"><div style="display: table">',
    '</div></div></div>',
  ],
};

async function layoutCalls([open, close], depth, content) {
  const spy = vi.spyOn(LayoutPass.prototype, 'layout');
  const lines = await lineTexts(`${open.repeat(depth)}<div>${content}deepest</div>${close.repeat(depth)}`, {
    scale: 1,
    limits: { depth: 400 },
  });
  const { length } = spy.mock.calls;
  spy.mockRestore();
  expect(lines.join()).toContain('deepest');
  return length;
}

test.each(Object.keys(LEVELS))('60 nested %s cost twice the layout calls of 30', async (name) => {
  expect((await layoutCalls(LEVELS[name], 60, '')) / (await layoutCalls(LEVELS[name], 30, ''))).toBeLessThan(2.2);
});

test.each(['flex rows', 'flex columns', 'grids', 'tables'])('so do %s that break across pages', async (name) => {
  const content = FILLER.repeat(40);
  expect((await layoutCalls(LEVELS[name], 60, content)) / (await layoutCalls(LEVELS[name], 30, content))).toBeLessThan(
    2.2,
  );
});
