import { afterAll, expect, test } from 'vitest';
import { launchChromium, PROJECT, serve } from '../support/chromium.ts';
import { onTestPage } from '../support/layout.ts';
import { render } from '../support/pdf.ts';
import { BLUE, coarse, dataUrl, fixture, LIME, RED } from './support.ts';

const headers = { 'content-security-policy': "default-src 'self'" };
const files = {
  '/index.html': '<script type="module" src="app.js"></script>',
  '/app.js': "import * as library from './dist/browser/index.js'; window.library = library;",
};
const [browser, server] = await Promise.all([launchChromium(), serve(PROJECT, { files, headers })]);
const page = await browser.newPage();
await page.goto(server.url);

afterAll(async () => {
  await browser.close();
  server.close();
});

async function printed(html) {
  const convert = async (html) => [...(await window.library.htmlToPdf(html, { strict: true }))];
  return render(Uint8Array.from(await page.evaluate(convert, onTestPage(html))));
}

test.each(['plain.gif', 'lossy-alpha.webp', 'animated.webp', 'lossy.avif'])('a browser prints %s', async (name) => {
  const { at } = await printed(
    `<img src="${dataUrl(fixture(name))}" style="display: block; width: 80px; height: 80px">`,
  );
  expect([at(20, 20), at(60, 20), at(20, 60)].map(coarse)).toEqual([RED, LIME, BLUE]);
  expect(server.requests.join()).not.toContain('libwebp');
});

test('SVG and formulas are fetched only when a document has them', async () => {
  await printed('text');
  expect(server.requests.join()).not.toMatch(/svg-|formulas/);
  const { at } = await printed('<svg style="display: block"><rect width="9" height="9" fill="red"/></svg>');
  expect(at(4, 4)).toEqual(RED);
  expect(server.requests.join()).not.toMatch(/formulas/);
  const { count } = await printed('<math style="font-size: 100px" data-tex="\\frac12"></math>');
  expect(count()).toBeGreaterThan(500);
  expect(server.requests.join()).toMatch(/svg-.*formulas/);
});
