import { expect, test } from 'vitest';
import { render } from '../support/pdf.ts';
import { RED, useBrowser, WHITE } from './support.ts';

const site = useBrowser();
const { print } = site;
const UNDER = 'position: fixed; inset: 0; width: 100%; height: 100%; z-index: -1';
const RED_PICTURE = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 1 1'><path d='M0 0H1V1H0' fill='red'/></svg>`;
const paperOf = ({ pdf }) => render(pdf).at(5, 900);

test.each([
  ['an ancestor', '<div style="background: navy; color: white"><p id="part">text</div>', [0, 0, 128]],
  [
    'the nearest that is opaque',
    '<body style="background: red"><div style="background: white"><p id="part">text</div>',
    WHITE,
  ],
  [
    'layers that show through',
    '<body style="background: red"><div style="background: #0000ff66"><p id="part">text</div>',
    [153, 0, 102],
  ],
  ['a box that lies under it', `<div style="${UNDER}; background: red"></div><p id="part">text`, RED],
  ['a picture that lies under it', `<img style="${UNDER}" src="${RED_PICTURE}"><p id="part">text`, RED],
  ['a pseudo-element', `<style>body::before { content: ""; ${UNDER}; background: red }</style><p id="part">text`, RED],
  ['no scrim', `<div style="${UNDER}; background: #0008"></div><p id="part">text`, WHITE],
  ['no cover', `<div style="${UNDER}; z-index: 9; background: red"></div><p id="part">text`, WHITE],
  ['a gradient', '<div style="background: linear-gradient(red, red)"><p id="part">text</div>', RED],
  [
    'nothing, behind an opaque element',
    '<body style="background: red"><p id="part" style="background: white">text',
    WHITE,
  ],
  ['nothing, behind a hidden element with dark text', '<body style="background: #111"><p id="part" hidden>text', WHITE],
  [
    'what print rules say',
    '<style>body { background: red } @media print { body { background: none } }</style><p id="part">text',
    WHITE,
  ],
  [
    '@page, where that has one',
    '<style>@page { background: red }</style><body style="background: blue"><p id="part">text',
    RED,
  ],
])('the paper has the background of %s', async (_, html, color) => {
  const paper = paperOf(await print(html));
  for (const [index, value] of color.entries()) expect(Math.abs(paper[index] - value)).toBeLessThan(3);
});

test("the system's dark mode holds, unless colorScheme is given", async () => {
  const html =
    '<style>@media (prefers-color-scheme: dark) { body { background: black; color: white } }</style><p id="part">text';
  expect(paperOf(await print(html, undefined, { system: 'dark' }))).toEqual([0, 0, 0]);
  expect(paperOf(await print(html, undefined, { system: 'dark', colorScheme: 'light' }))).toEqual(WHITE);
});

test('a footer can be read on the paper that a white card gives in a dark application', async () => {
  const html =
    '<body style="background: black; color: white"><div id="part" style="background: white; height: 9px"></div>';
  const { count } = await print(html, undefined, { footer: '<b style="font-size: 40px">Footer</b>' });
  expect(count([0, 0, 0])).toBeGreaterThan(500);
});

test('a container above the element shrinks with it', async () => {
  const html = `<style>main { container-type: inline-size } @container (width > 600px) { p::before { content: "medium" } }
    @container (width > 1000px) { p::before { content: "wide" } }</style><main><p id="part"></p></main>`;
  expect((await print(html)).lines).toEqual(['medium']);
  expect((await print(html, undefined, { media: 'screen' })).lines).toEqual(['wide']);
});

test('symbols and gradients are found anywhere in the page', async () => {
  const html = `<div hidden><svg><symbol id="box"><rect width="40" height="40" fill="url(#paint)"/></symbol></svg></div>
    <svg width="0" height="0"><linearGradient id="paint"><stop stop-color="red"/></linearGradient></svg>
    <svg id="part"><use href="#box"/><use href="/#box" x="50"/></svg>`;
  const { count, warnings } = await print(html);
  expect([count(RED), warnings]).toEqual([3200, []]);
});

test('the ring round a card is on the page', async () => {
  const { count } = await print('<div id="part" style="height: 98px; margin: 9px; box-shadow: 0 0 0 1px red"></div>');
  expect(count(RED)).toBeGreaterThan(2 * (717 + 98) - 10);
});

test("the application's CSS gives a warning only where the print lacks something", async () => {
  const shell = `<style>main { perspective: 9px } nav { shape-outside: circle(); background: url(missing.png) }
    b { backdrop-filter: blur(9px) }</style><main><nav>menu</nav><p id="part">text`;
  expect((await print(`${shell}<b>plain</b>`)).warnings).toEqual([]);
  expect((await print(`${shell}<b style="position: absolute; left: 0">over</b>`)).warnings).toEqual([
    expect.stringContaining('backdrop-filter'),
  ]);
});

test('the rest of the page is not read', async () => {
  const page = await site.open(
    `<table>${'<tr><td><b>cell</b>'.repeat(2000)}</table><style>td + td, table + p { color: red }</style><p id="part">text`,
  );
  const reads = await page.evaluate(`(async () => {
    const { layoutHtml } = await import('/dist/browser/index.js');
    let reads = 0;
    const { get } = Object.getOwnPropertyDescriptor(Element.prototype, 'localName');
    Object.defineProperty(Element.prototype, 'localName', { get() { return reads++, get.call(this) } });
    await layoutHtml(part);
    return reads;
  })()`);
  expect(reads).toBeGreaterThan(0);
  expect(reads).toBeLessThan(100);
});
