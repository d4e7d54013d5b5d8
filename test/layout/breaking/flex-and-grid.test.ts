import { describe, expect, test } from 'vitest';
import { boxesByPage, lines, wordsByPage } from './tiny-pages.ts';

const item = (text, style = '') => `<div style="${style}">${lines(text)}</div>`;

describe.each([
  ['a flex row', 'display: flex'],
  ['a grid row', 'display: grid; grid-template-columns: 1fr 1fr'],
])('%s', (_, style) => {
  test('breaks side by side', async () => {
    const html = `<p>top</p><div style="${style}">${item('a b c d e')}${item('1 2 3 4')}</div><p>end</p>`;
    expect(await wordsByPage(html)).toEqual(['top a b c 1 2 3', 'd e 4 end']);
  });

  test('moves on whole for an item that must not break', async () => {
    const html = `${item('x y')}<div style="${style}">${item('a b c')}${item('1 2 3', 'break-inside: avoid')}</div>`;
    expect(await wordsByPage(html)).toEqual(['x y', 'a b c 1 2 3']);
  });

  test('grows where a break pushes content down, and stretched items follow', async () => {
    const pushed = `<div>${item('a b c')}${item('d e', 'break-inside: avoid')}</div>`;
    const [, second] = await boxesByPage(
      `<div style="${style}">${pushed}<div id="side">1</div></div><p id="end">end</p>`,
    );
    expect([second.side[3], second.end[1]]).toEqual([40, 40]);
  });

  test('breaks in empty room without moving', async () => {
    const html = `<p>top</p><div style="${style}; min-height: 100px; align-items: start">${item('a')}</div><p>end</p>`;
    expect(await wordsByPage(html)).toEqual(['top a', 'end']);
  });
});

describe.each([
  ['a flex column', 'display: flex; flex-direction: column'],
  ['wrapped flex lines', 'display: flex; flex-wrap: wrap'],
  ['grid rows', 'display: grid'],
])('%s', (_, style) => {
  const stack = (more, ...items) =>
    `<style>div div { width: 100% }</style><div style="${style}; ${more}">${items.join('')}</div>`;

  test('the gap at a break is dropped', async () => {
    const html = stack('gap: 15px', item('a'), item('b'), '<div id="third">c</div>');
    expect((await boxesByPage(html))[1]).toEqual({ third: [0, 0, 200, 20] });
  });

  test('an item forces a break', async () => {
    expect(await wordsByPage(stack('', item('a'), item('b', 'break-before: page')))).toEqual(['a', 'b']);
  });

  test('an item stays with the next', async () => {
    const html = stack('', item('a b c'), item('title', 'break-after: avoid'), item('d'));
    expect(await wordsByPage(html)).toEqual(['a b c', 'title d']);
  });
});

test('the last flex item goes along with the padding below it', async () => {
  const html = `<div style="display: flex; flex-direction: column; padding-bottom: 10px">${item('a b c')}${item('d')}</div>`;
  expect(await wordsByPage(html)).toEqual(['a b c', 'd']);
});

test('the margin of a flex item makes no page of its own', async () => {
  const html = `<div style="display: flex; flex-direction: column">${item('a b c d', 'margin-bottom: 10px')}</div>`;
  expect(await wordsByPage(html)).toEqual(['a b c d']);
});

test('a grid item that spans rows goes on across a break between them', async () => {
  const cells = item('1 2 3 4 5', 'grid-row: span 2') + item('a b c d') + item('e f');
  expect(await wordsByPage(`<div style="display: grid; grid-template-columns: 1fr 1fr">${cells}</div>`)).toEqual([
    '1 2 3 4 a b c d',
    '5 e f',
  ]);
});

test('a scrolling pane in a column prints in full', async () => {
  const pane = item('a b c d e f', 'flex: 1 1 0px; overflow: auto');
  expect(await wordsByPage(`<div style="display: flex; flex-direction: column">${pane}${item('end')}</div>`)).toEqual([
    'a b c d',
    'e f end',
  ]);
});
