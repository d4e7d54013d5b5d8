import { build } from 'vite';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launchChromium, PROJECT, serve } from '../support/chromium.ts';
import { render, runOnPdf } from '../support/pdf.ts';

const files = {
  '/css/page.css': `@import "imported.css"; h1 { string-set: title content() } @page { @top-center { content: string(title) } }
    @font-face { font-family: Web; src: url(../fonts/DejaVuSans.ttf) }`,
  '/css/imported.css': '.imported::after { content: "imported" }',
};
let browser: Awaited<ReturnType<typeof launchChromium>>;
let server: Awaited<ReturnType<typeof serve>>;

beforeAll(async () => {
  const [{ output }] = await build({
    root: PROJECT,
    mode: 'browser',
    logLevel: 'silent',
    build: { write: false, minify: false },
  });
  for (const { fileName, code, source } of output) files[`/dist/browser/${fileName}`] = code ?? source;
  [browser, server] = await Promise.all([launchChromium(), serve(PROJECT, { files })]);
});

afterAll(async () => {
  await browser?.close();
  server?.close();
});

/** Opens a page, runs `prepare` in it, and prints `#part` or the element that `prepare` returns. */
async function print(html, prepare = () => {}) {
  files['/index.html'] = `<!doctype html><title>Page</title>${html}`;
  const page = await browser.newPage();
  await page.goto(server.url);
  const result = await page.evaluate(`(async () => {
    const { layoutHtml } = await import('/dist/browser/index.js');
    const element = (${prepare})() ?? document.querySelector('#part');
    let changes = 0;
    new MutationObserver(() => changes++).observe(document, { subtree: true, childList: true, attributes: true });
    const warnings = [];
    const layout = await layoutHtml(element, { onWarning: ({ message }) => warnings.push(message) });
    return { pages: JSON.stringify(layout.pages), pdf: [...await layout.toPdf()], changes, warnings };
  })()`);
  await page.close();
  expect(result.changes).toBe(0);
  const pages = JSON.parse(result.pages);
  return { ...result, pages, lines: pages.flatMap(({ text }) => text.split('\n')), pdf: Uint8Array.from(result.pdf) };
}

test('only the element prints, with what its place in the page gives it', async () => {
  const { lines, pages } = await print(`<style>
    body { text-transform: uppercase; height: 5px; overflow: hidden } main { --word: "variable"; position: fixed; top: 5000px }
    main::before { content: "ancestor" } nav + div:nth-child(2)::after { content: var(--word) }
    @media print { .screen { display: none } }</style>
    <p>before</p><main><nav>menu</nav><div id="part"><p>text</p><p class="screen">button</p></div></main><p>after</p>`);
  expect(lines).toEqual(['TEXT', 'VARIABLE']);
  expect(pages).toHaveLength(1);
});

test('sheets made by script apply, and disabled ones do not', async () => {
  const { lines } = await print('<style></style><style>p { display: none }</style><p id="part">-</p>', () => {
    document.styleSheets[0].insertRule('p::before { content: "inserted" }');
    document.styleSheets[1].disabled = true;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('p::after { content: "adopted" }');
    document.adoptedStyleSheets = [sheet];
  });
  expect(lines).toEqual(['inserted-adopted']);
});

test('a linked sheet keeps its imports, its fonts and what the browser does not know', async () => {
  const { lines, pages, warnings } = await print(
    '<link rel="stylesheet" href="css/page.css"><div id="part"><h1 style="font-family: Web">Title</h1><p class="imported"></div>',
  );
  expect(lines).toEqual(['Title', 'imported']);
  expect(JSON.stringify(pages[0].marginBoxes)).toContain('Title');
  expect(server.requests).toContain('/fonts/DejaVuSans.ttf');
  expect(warnings).toEqual([]);
});

test('a font that a script made is found among the files that the page fetched', async () => {
  const { warnings, pdf } = await print('<p id="part" style="font-family: Scripted">text', () => {
    for (const family of ['Scripted', 'Unused']) document.fonts.add(new FontFace(family, 'url(/fonts/DejaVuSans.ttf)'));
  });
  expect(warnings).toEqual([]);
  expect(runOnPdf(pdf, 'pdffonts', '{}').toString()).toContain('DejaVuSans');
});

test('form controls show their current values', async () => {
  const html = `<style>#part > * { display: block } :checked + p::after { content: "checked" }</style><form id="part">
    <input name="a" value="old"><textarea name="b">old</textarea><select name="c"><option selected>old<option>chosen</select>
    <input name="d" type="checkbox"><p></p></form>`;
  const { lines } = await print(html, () => {
    const { a, b, c, d } = document.forms[0].elements;
    [a.value, b.value, c.value, d.checked] = ['typed', 'written', 'chosen', true];
  });
  expect(lines).toEqual(['typed', 'written', 'chosen', 'checked']);
});

test('a canvas prints as its picture', async () => {
  const { pdf } = await print(
    '<style>@page { margin: 0 }</style><canvas id="part" width="40" height="40"></canvas>',
    () => {
      const context = document.querySelector('canvas').getContext('2d');
      context.fillStyle = 'blue';
      context.fillRect(0, 0, 20, 40);
    },
  );
  const { at } = render(pdf);
  expect([at(10, 20), at(30, 20)]).toEqual([
    [0, 0, 255],
    [255, 255, 255],
  ]);
});

test('an open shadow root prints with its own styles and its slots, from outside or inside', async () => {
  const html = '<style>p::after { content: "outer" }</style><x-card id="part">slotted</x-card>';
  const attach = `() => {
    const root = document.querySelector('x-card').attachShadow({ mode: 'open' });
    root.innerHTML = '<style>p::before { content: "inner " }</style><p><slot></slot></p><div>end</div>';`;
  expect((await print(html, `${attach} }`)).lines).toEqual(['inner slotted', 'end']);
  expect((await print(html, `${attach} return root.querySelector('p') }`)).lines).toEqual(['inner slotted']);
});

test("an element outside the page gets the page's styles", async () => {
  const { lines } = await print('<style>body > p { text-transform: uppercase }</style>other', () =>
    Object.assign(document.createElement('p'), { textContent: 'detached' }),
  );
  expect(lines).toEqual(['DETACHED']);
});
