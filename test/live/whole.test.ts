import { expect, test } from 'vitest';
import { copiedText, render } from '../support/pdf.ts';
import { paragraphs, RED, series, useBrowser } from './support.ts';

const { print } = useBrowser();
const MARGIN = 38;
const wordsIn = (pdf) => copiedText(pdf).split(/\s+/).filter(Boolean);

test.each([
  'display: none',
  'visibility: hidden',
  'opacity: 0',
  'position: absolute; left: -9999px; top: -9999px',
  'position: absolute; width: 1px; height: 1px; overflow: hidden; clip: rect(0 0 0 0); clip-path: inset(50%)',
  'position: fixed; top: 50%; left: 50%; transform: translate(-50%, -50%) scale(0.5)',
  'margin-left: 260px; width: calc(100vw - 260px); min-height: 300vh',
  'height: 0; overflow: hidden',
])('an element with %s prints at the top left of one page', async (style) => {
  const { count, box, pages, warnings } = await print(
    `<div id="part" style="${style}"><div id="mark" style="width: 40px; height: 40px; background: red"></div></div>`,
  );
  expect([count(RED), box('mark').x, box('mark').y, pages.length, warnings]).toEqual([1600, MARGIN, MARGIN, 1, []]);
});

test('a hidden element has the display that its other rules give it', async () => {
  const { lines } = await print(
    '<style>.row { display: flex } .off { display: none !important }</style><div id="part" class="row off"><p>a<p>b<p class="off">c</div>',
  );
  expect(lines.join('')).toMatch(/^a\s*b$/);
  const { text } = await print('<div id="part" hidden style="display: flex"><p>a<p>b</div>');
  expect(text('a').y).toBe(text('b').y);
});

test.each([
  ['closed details', '<details><summary>More</summary><p id="part">text</p></details>'],
  ['a closed dialog', '<dialog><p id="part">text</p></dialog>'],
  ['a popover', '<p id="part" popover>text</p>'],
  [
    'a page that prints something else',
    '<style>@media print { body * { visibility: hidden } }</style><p id="part"><b>text</b></p>',
  ],
])('an element prints out of %s', async (_, html) => {
  expect(wordsIn((await print(html)).pdf)).toEqual(['text']);
});

test('print rules that leave nothing give a warning', async () => {
  const { warnings } = await print(
    '<style>@media print { p { display: none } }</style><div id="part"><p>text</p></div>',
  );
  expect(warnings).toEqual([expect.stringContaining("media: 'screen'")]);
});

test('a detached element brings its own stylesheet, and so does the content of a template', async () => {
  const html = '<template><div><style>b::after { content: "!" }</style><b>text</b></div></template>';
  const { lines } = await print(html, () => document.querySelector('template').content.firstChild);
  expect(lines).toEqual(['text!']);
});

test('padding is dropped where a sidebar covers it, and only there', async () => {
  const main = '<main id="part" style="padding: 0 10px 0 260px">text</main>';
  expect(
    (await print(`<nav style="position: fixed; inset: 0 auto 0 0; width: 250px"></nav>${main}`)).text('text').x,
  ).toBe(MARGIN + 10);
  expect((await print(main)).text('text').x).toBe(MARGIN + 260);
});

test.each([
  [
    'scrolls',
    `<div id="part" style="height: 200px; overflow: auto">${paragraphs('row', 60)}</div>`,
    () => part.scrollTo(0, 500),
  ],
  ['is a modal dialog', `<dialog id="part">${paragraphs('row', 60)}</dialog>`, () => part.showModal()],
  [
    'is as tall as the window, with a pane that scrolls',
    `<div id="part" style="display: flex; flex-direction: column; height: 100vh"><div id="pane" style="flex: 1; overflow: auto">${paragraphs('row', 60)}</div></div>`,
    () => pane.scrollTo(0, 500),
  ],
  [
    'holds a shell of the height of the window',
    `<div id="part"><div style="display: flex; height: 100vh"><div id="pane" style="flex: 1; overflow: auto">${paragraphs('row', 60)}</div></div></div>`,
    () => pane.scrollTo(0, 500),
  ],
  [
    'holds a scroll area that fills a box of no set height',
    `<div id="part"><div style="display: flex; flex-direction: column; height: 100%; overflow: hidden">
    <div style="height: 100%; overflow: scroll">${paragraphs('row', 60)}</div></div></div>`,
    undefined,
  ],
  [
    'holds rows that a script has moved into place',
    `<div id="part"><div style="position: relative; height: 2520px; overflow: hidden">${series('row', 60)
      .map(
        (text, index) =>
          `<div style="position: absolute; height: 42px; transform: translateY(${42 * index}px)">${text}</div>`,
      )
      .join('')}</div></div>`,
    undefined,
  ],
])('an element that %s prints whole', async (_, html, prepare) => {
  const { pdf, warnings } = await print(html, prepare);
  expect([wordsIn(pdf), warnings]).toEqual([series('row', 60), []]);
});

test('a long inline block starts on the first page', async () => {
  const { pages, pdf } = await print(
    `<div id="part">title<div> <div style="display: inline-block">${paragraphs('row', 60)}</div> </div></div>`,
  );
  expect(pages[0].text).toContain('row20');
  expect(wordsIn(pdf)).toEqual(['title', ...series('row', 60)]);
});

test('the cards that a script has placed move to the next page whole, and keep their columns', async () => {
  const card = (index) =>
    `<div id="card${index}" style="position: absolute; width: 300px; height: 400px; transform: translate(${(index % 2) * 310}px, ${(index >> 1) * 410}px)"><svg height="350"></svg>card${index}</div>`;
  const { pages, box, pdf } = await print(
    `<style>#card1 { background: red }</style><div id="part"><div style="position: relative; height: 1640px">${[7, 0, 1, 2, 3, 4, 5, 6].map(card).join('')}</div>end</div>`,
  );
  expect(pages.map(({ text }) => text.match(/card\d/g).sort())).toEqual([series('card', 4), series('card', 4, 4)]);
  expect([box('card4').y, box('card4').height, box('card6').y]).toEqual([MARGIN, 400, MARGIN + 410]);
  expect(render(pdf).at(MARGIN + 600, MARGIN + 10)).toEqual(RED);
});

test('a map near the foot of a page moves to the next whole', async () => {
  const tile = '<svg width="256" height="256" style="position: absolute; top: 20px"></svg>';
  const { box } = await print(
    `<div id="part"><div style="height: 900px"></div><div id="map" style="position: relative; height: 300px">${tile}</div></div>`,
  );
  expect(box('map')).toMatchObject({ y: MARGIN, height: 300 });
});

test('bars that are fixed in the window print once, at the start and the end', async () => {
  const bar = (side) => `<div style="position: fixed; ${side}: 0; height: 40px; background: white">${side}</div>`;
  const { pages } = await print(
    `<div id="part" style="padding: 40px 0">${bar('top')}${paragraphs('row', 70)}${bar('bottom')}</div>`,
  );
  expect(pages.map(({ text }) => text.match(/top|bottom/g))).toEqual([['top'], null, ['bottom']]);
});

test.each(['<div id="part" style="display: contents"><p>text</p></div>', '<ul><li id="part">text</ul>'])(
  '%s prints with no warning',
  async (html) => {
    const { pdf, warnings } = await print(html);
    expect([wordsIn(pdf).at(-1), warnings]).toEqual(['text', []]);
  },
);

test('a text area shows the lines that it is scrolled to', async () => {
  const html = `<div id="part"><textarea id="area" rows="3">${series('row', 9).join('\n')}</textarea></div>`;
  const words = wordsIn((await print(html, () => area.scrollTo(0, 999))).pdf);
  expect([words.includes('row0'), words.at(-1)]).toEqual([false, 'row8']);
});

const ROWS = '<style>p { margin: 0; height: 20px } #pane { height: 60px; overflow: auto }</style>';

test('a box inside shows what it is scrolled to, also near the foot of a page', async () => {
  const html = `${ROWS}<div id="part"><div style="height: 1010px"></div><div id="pane">${paragraphs('row', 200)}</div></div>`;
  const { pdf, text, box, warnings } = await print(html, () => pane.scrollTo(0, 3010));
  expect([wordsIn(pdf), warnings]).toEqual([series('row', 4, 150), []]);
  expect(text('row151').y - box('pane').y).toBeCloseTo(10);
});

test('sticky heads and columns stay in view in a scrolled box', async () => {
  const cells = (row) =>
    series(`r${row}c`, 9)
      .map((text) => `<td>${text}`)
      .join('');
  const rows = Array.from({ length: 30 }, (_, row) => `<tr>${cells(row)}`).join('');
  const html = `${ROWS}<style>table { border-spacing: 0 } td { padding: 0; min-width: 100px; height: 20px }
    thead { position: sticky; top: 0 } td:first-child { position: sticky; left: 0 }</style>
    <div id="part" style="width: 300px"><div id="pane"><table><thead><tr>${cells('h')}<tbody>${rows}</table></div></div>`;
  const { text } = await print(html, () => pane.scrollTo(400, 200));
  expect([text('r10c0').x, text('r10c5').x, text('r10c5').y - text('rhc5').y]).toEqual([MARGIN, MARGIN + 100, 20]);
});

test.each(['part', 'pane'])('a virtual list prints the rows in view, from #%s', async (id) => {
  const rows = series('row', 5, 999).map(
    (text, index) => `<p style="position: absolute; top: ${(999 + index) * 20}px">${text}</p>`,
  );
  const html = `${ROWS}<div id="part"><div id="pane"><div style="position: relative; height: 90000px">${rows.join('')}</div></div></div>`;
  const { text, box, pages, warnings } = await print(html, `() => (pane.scrollTo(0, 20000), ${id})`);
  expect([text('row1000').y, box('pane').height, pages.length, warnings]).toEqual([MARGIN, 60, 1, []]);
});

test('a box inside that was not scrolled warns of the text that it hides', async () => {
  const { warnings } = await print(`${ROWS}<div id="part"><div id="pane">${paragraphs('row', 4)}</div></div>`);
  expect(warnings[0]).toContain('cut off by a scrolling box');
});
