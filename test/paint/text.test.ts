import { describe, expect, test } from 'vitest';
import { warningsOf } from '../support/layout.ts';
import { commandsOf, expectColors, square } from './support.ts';

const line = (style, text) => `<div style="font: 20px/30px sans-serif; ${style}">${text}</div>`;
const strips = async (html) => (await commandsOf('fill', html)).map(({ shape }) => shape);

test('a baseline stands on a whole px', async () => {
  expect(await commandsOf('text', line('margin: 10.4px', 'a'))).toMatchObject([{ x: 10.390625, y: 32 }]);
});

describe('decoration', () => {
  test.each([
    ['text-decoration: underline', { y: 23, height: 2 }],
    ['text-decoration: overline', { y: 2, height: 2 }],
    ['text-decoration: line-through', { y: 15, height: 2 }],
    ['text-decoration: underline 5px; text-underline-offset: 4px', { y: 26, height: 5 }],
  ])('%s', async (style, strip) => {
    expect(await strips(line(style, 'ace'))).toMatchObject([strip]);
  });

  test('reaches blocks inside, but not floats or inline blocks', async () => {
    const count = async (style) =>
      (await strips(line('text-decoration: underline', `<p style="${style}">a</p>`))).length;
    expect([await count(''), await count('float: left'), await count('display: inline-block')]).toEqual([1, 0, 0]);
    expect(await strips('<u><p>a</p></u>')).toHaveLength(1);
  });

  test('skips descenders and tabs', async () => {
    expect(await strips(line('', '<u>aja</u>'))).toHaveLength(2);
    expect(await strips(line('', '<u style="text-decoration-skip-ink: none">aja</u>'))).toHaveLength(1);
    expect(await strips('<pre><u>\ta</u></pre>')).toHaveLength(1);
  });
});

test('a shadow belongs to no element', async () => {
  const [shadow, text] = await commandsOf('text', line('text-shadow: 2px 2px red', 'a'));
  expect([shadow.owner, typeof text.owner]).toEqual([undefined, 'number']);
  expect(await commandsOf('text', line('text-shadow: 2px 2px 3px red', 'a'))).toHaveLength(1);
});

test('bullets are shapes', async () => {
  const html = '<ul style="margin: 0; font: 16px/20px sans-serif; list-style: square"><li>a';
  expect(await strips(html)).toMatchObject([{ width: 5, height: 5 }]);
  expect(await commandsOf('text', html)).toHaveLength(1);
});

test('a repeated table head belongs to no element', async () => {
  const html = '<table><thead><tr><th>head<tbody><tr><td>a<tr style="break-before: page"><td>b</table>';
  const owned = async (page) => (await commandsOf('text', html, {}, page)).map(({ owner }) => owner !== undefined);
  expect([await owned(0), await owned(1)]).toEqual([
    [true, true],
    [false, true],
  ]);
});

describe('links', () => {
  const link = (content) => `<a href="https://example.com/">${content}</a>`;

  test('have an area on each line', async () => {
    expect(await commandsOf('link', line('width: 0', link('one two')))).toHaveLength(2);
  });

  test('cover a tall box or a block inside them', async () => {
    const [{ area }] = await commandsOf('link', link(square('display: inline-block').replaceAll('div', 'i')));
    expect(area.height).toBeGreaterThanOrEqual(100);
    expect(await commandsOf('link', link(square('')))).toMatchObject([{ area: { height: 100 } }]);
  });
});

describe('content-clipped', () => {
  const long = 'word '.repeat(100);
  const messages = async (html) => (await warningsOf(html, { scale: 1 })).map(({ message }) => message);

  test('quotes text that runs off the page', async () => {
    expect(await messages(`<pre>Start ${long}</pre>`)).toEqual([
      expect.stringMatching(/^"Start word.*edge of the page/),
    ]);
  });

  test('quotes text that a scrolling box hides, once', async () => {
    expect(await messages(square('overflow: auto', long))).toEqual([expect.stringContaining('scrolling box')]);
  });

  test('stops quoting after twenty', async () => {
    const rows = Array.from({ length: 50 }, (_, index) => `<pre>${index} ${long}</pre>`);
    expect(await messages(rows.join(''))).toHaveLength(21);
  });

  test.each([
    'overflow: hidden; white-space: nowrap',
    'position: absolute; left: -9999px',
    'position: absolute; white-space: nowrap; clip: rect(0, 0, 0, 0)',
    'white-space: nowrap; clip-path: inset(50%)',
    'overflow: auto; translate: -100%',
  ])('is silent about text hidden by %s', async (style) => {
    expect(await messages(square(style, long))).toEqual([]);
  });
});

test('hidden text is not painted, but a visible child of it is', () =>
  expectColors(
    square('visibility: hidden; background: red', square('visibility: visible; width: 50px; background: lime')),
    {
      '25 50': 'lime',
      '75 50': 'white',
    },
  ));
