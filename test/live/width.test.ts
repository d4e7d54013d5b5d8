import { expect, test } from 'vitest';
import { RED, useBrowser } from './support.ts';

const { print } = useBrowser();
/** The default page area, and where it ends on the paper. */
const [AREA, RIGHT] = [719, 757];
const PLAIN = '<style>body, p { margin: 0 } #mark { width: 100px; height: 100px; flex: none }</style>';
const MARK = '<div id="mark"></div>';
const endOf = ({ x, width }) => x + width;
const scaleOf = ({ box }) => box('mark').height / 100;

test('plain content reflows at full size, and keeps its ellipsis', async () => {
  const cut = `<p style="overflow: hidden; white-space: nowrap; text-overflow: ellipsis">${'word '.repeat(30)}</p>`;
  const printed = await print(`${PLAIN}<div id="part">${MARK}${cut}<p>${'word '.repeat(90)}</div>`);
  expect([scaleOf(printed), printed.box('part').width]).toEqual([1, AREA]);
});

test.each([
  ['a chart', '<svg id="wide" width="1200" height="50"></svg>'],
  ['a chart that max-width would cut', '<svg id="wide" width="1200" height="50" style="max-width: 100%"></svg>'],
  [
    'one of two charts',
    '<div style="display: grid; grid-template-columns: 50% 50%"><i></i><div id="wide" style="width: 600px; height: 9px"></div></div>',
  ],
  [
    'the columns of a grid',
    '<div style="overflow: hidden"><div id="wide" style="width: 1200px; height: 9px"></div></div>',
  ],
  [
    'a tile',
    '<div style="position: relative; height: 9px; overflow: hidden"><div id="wide" style="position: absolute; left: 1100px; width: 100px; height: 9px"></div></div>',
  ],
  ['lines in a box of set height', `<p id="wide" style="height: 20px; overflow: hidden">${'word '.repeat(30)}</p>`],
])('%s would be cut, so the element has its width on the screen', async (_, content) => {
  const printed = await print(`${PLAIN}<div id="part">${MARK}${content}</div>`);
  expect(scaleOf(printed)).toBeCloseTo(AREA / 1200, 2);
  expect(Math.abs(endOf(printed.box('wide')) - RIGHT)).toBeLessThan(2);
  expect(printed.warnings).toEqual([]);
});

test('a box that CSS has sized shrinks the page only as far as it needs', async () => {
  const html = `${PLAIN}<style>table { width: 900px }</style><div id="part">${MARK}<div style="overflow-x: auto"><table><td align="right">last</table></div></div>`;
  const printed = await print(html);
  expect(scaleOf(printed)).toBeCloseTo(AREA / 900, 2);
  expect(printed.warnings).toEqual([]);
});

test('a map is not given more room than it has tiles for', async () => {
  const tile = '<div style="position: absolute; left: -50px; width: 512px; height: 99px"></div>';
  const { box } = await print(
    `<div style="width: 400px"><div id="part" style="position: relative; height: 99px; overflow: hidden">${tile}</div></div>`,
  );
  expect(box('part').width).toBe(400);
});

test('a map keeps the height that the application gave it', async () => {
  const tile = '<div style="position: absolute; left: 0px; width: 256px; height: 256px; background: red"></div>';
  const map = `<div style="position: relative; height: 100%; overflow: hidden">${tile}</div>`;
  const { count } = await print(
    `<div style="width: 400px; height: 200px"><div id="part" style="height: 100%">${map}</div></div>`,
  );
  expect(count(RED)).toBe(256 * 200);
});

test("media: 'screen' keeps the columns and the viewport units of the window", async () => {
  const html = `${PLAIN}<style>@media (min-width: 1000px) { #part { display: flex } } #side { width: 25vw; height: 50vh }</style>
    <div id="part">${MARK}<div id="side"></div></div>`;
  const printed = await print(html, undefined, { media: 'screen' });
  const [scale, side] = [scaleOf(printed), printed.box('side')];
  expect(scale).toBeCloseTo(AREA / 1200, 2);
  expect([side.y, Math.round(side.width / scale), Math.round(side.height / scale)]).toEqual([
    printed.box('mark').y,
    300,
    300,
  ]);
});

test('a number as scale is kept', async () => {
  const printed = await print(`${PLAIN}<div id="part">${MARK}<svg width="1200" height="50"></svg></div>`, undefined, {
    scale: 0.9,
  });
  expect(scaleOf(printed)).toBeCloseTo(0.9);
});

const DESK = `${PLAIN}<style>body { background: gray } #desk { padding: 40px; display: grid; gap: 30px }
  .sheet { box-sizing: border-box; width: 210mm; height: 297mm; padding: 20mm; margin: auto; background: white; box-shadow: 0 0 9px }</style>`;

test('a sheet of A4 is one page, at full size', async () => {
  const printed = await print(`${DESK}<div class="sheet" id="part">${MARK}</div>`);
  expect([printed.pages.length, scaleOf(printed), Math.round(printed.box('mark').x)]).toEqual([1, 1, 76]);
});

test.each([{}, { footer: 'one<br>two<br>three<br>four' }, { page: { size: 'letter', margin: '2cm' } }])(
  'each sheet of a stack is one page with %j',
  async (options) => {
    const sheets = ['one', 'two', 'three'].map((text) => `<div class="sheet">${text}</div>`).join('');
    const { pages } = await print(`${DESK}<div id="part"><div id="desk">${sheets}</div></div>`, undefined, options);
    expect(pages.map(({ text }) => text)).toEqual(['one', 'two', 'three']);
  },
);

test('a sheet brings its own size', async () => {
  const { pages } = await print('<div id="part" style="width: 11in; height: 8.5in">Award</div>');
  expect(pages.map(({ width, height }) => [Math.round(width), Math.round(height)])).toEqual([[792, 612]]);
});
