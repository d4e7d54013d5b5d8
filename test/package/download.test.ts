// What a browser fetches for a first PDF, with everything included.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { LARGEST_FILE } from '../../build/pieces/groups.ts';
import { htmlToPdf, markdownToPdf } from '../../dist/node/index.js';
import { launchChromium, serve } from '../support/chromium.ts';
import { runOnPdf } from '../support/pdf.ts';

const NOTE =
  '# Notes\n\nSome **bold**, *italic* and `inline` text.\n\n```js\nconst total = 1; // one\n```\n\n$$\\frac{a}{b} = \\sqrt{x^2 + 1}$$';

let browser = null;
beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser.close());

async function open() {
  const server = await serve('dist', { files: { '/index.html': '<!doctype html><link rel="icon" href="data:,">' } });
  const page = await browser.newPage();
  onTestFinished(() => page.close().finally(server.close));
  await page.goto(server.url);
  return { server, page };
}

async function visit(expression) {
  const { server, page } = await open();
  const result = await page.evaluate(`import('./browser/index.js').then(async (pagewright) => ${expression})`);
  const paths = server.requests.filter((path) => path !== '/index.html');
  const size = paths.reduce((sum, path) => sum + gzipSync(readFileSync(`dist${path}`)).length, 0);
  return { result, size, fonts: paths.flatMap((path) => /^\/fonts\/(.*)\.js$/.exec(path)?.[1] ?? []).sort() };
}

/** The pages must be those that Node prints from the whole fonts. */
async function convert(name, input) {
  const { result, ...rest } = await visit(
    `[...(await pagewright.${name}(${JSON.stringify(input)}, { strict: true }))]`,
  );
  const [actual, expected] = [
    Uint8Array.from(result),
    await { htmlToPdf, markdownToPdf }[name](input, { systemFonts: false }),
  ].map((pdf) => runOnPdf(pdf, 'pdftoppm', '-gray', '-r', '72', '{}'));
  expect(actual.equals(expected)).toBe(true);
  return rest;
}

test.each([
  ['the invoice', 500, 'htmlToPdf', readFileSync('playground/examples/invoice.html', 'utf8')],
  ['a note with code and a formula', 1300, 'markdownToPdf', NOTE],
])('%s takes at most %i kB, gzipped', async (title, limit, name, input) => {
  const { size, fonts } = await convert(name, input);
  console.log(`For ${title}, a browser downloads ${Math.round(size / 1000)} kB.`);
  expect(fonts.length).toBeGreaterThan(2);
  expect(size).toBeLessThan(1000 * limit);
});

test('a text fetches the slices of its own scripts', async () => {
  const { fonts } = await convert('htmlToPdf', '<p>Łódź, office, <b>Жук</b>');
  expect(fonts).toEqual(
    ['Bold-basic', 'Bold-cyrillic', 'Regular-basic', 'Regular-latin'].map((slice) => `LiberationSerif-${slice}`),
  );
});

test('importing the package fetches next to nothing', async () => {
  expect((await visit('typeof pagewright.htmlToPdf')).size).toBeLessThan(30_000);
});

test('an engine that does not arrive gives an error with a remedy', async () => {
  const { page } = await open();
  await page.route('**/piece-layout-*', (route) => route.abort());
  const failure = `import('./browser/index.js').then(({ htmlToPdf }) => htmlToPdf('')).catch(({ code, message }) => code + ' ' + message)`;
  expect(await page.evaluate(failure)).toMatch(/^resource-failed The engine was not loaded: .*every file of the build/);
});

test('no file is so large that a bundler warns of it', () => {
  const files = ['browser', 'fonts'].flatMap((folder) =>
    readdirSync(`dist/${folder}`).map((name) => `dist/${folder}/${name}`),
  );
  expect(files.filter((file) => statSync(file).size > LARGEST_FILE)).toEqual([]);
});
