import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, expect, test } from 'vitest';
import { serve } from '../support/chromium.ts';
import { pdfOf, warningsOf } from '../support/layout.ts';
import { copiedText, pixels, runOnPdf } from '../support/pdf.ts';

const folder = mkdtempSync(join(tmpdir(), 'frames-'));
afterAll(() => rmSync(folder, { recursive: true }));
for (const [name, text] of Object.entries({
  'inner.html': '<link rel=stylesheet href=inner.css><p>Inner</p><iframe src=inner.html></iframe>',
  'inner.css': 'p::after { content: " styled" }',
  'notes.txt': '<b>Plain</b>',
  '.env': 'SECRET=1',
}))
  writeFileSync(join(folder, name), text);

const frame = (html, attributes = '') =>
  `<iframe ${attributes} srcdoc="${html.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"></iframe>`;
const wordsOf = async (html, options) =>
  copiedText(await pdfOf(html, options))
    .trim()
    .split(/\s+/);
const codesOf = async (html, options) => (await warningsOf(html, options)).map(({ code }) => code);

test('a frame prints its own document, with its links and without the styles round it', async () => {
  const html = `<style>p { display: none }</style>${frame('<p>Message <a href="https://example.com/">body</a></p>')}`;
  expect(await wordsOf(html)).toEqual(['Message', 'body']);
  expect(runOnPdf(await pdfOf(html), 'pdfinfo', '-url', '{}').toString()).toContain('https://example.com/');
  expect(await codesOf(html)).toEqual([]);
});

test('media queries, viewport units and fixed boxes go by the frame', async () => {
  const inner = `<style>body { background: red } @media (400px <= width < 401px) { body { background: lime } }
    div { position: fixed; right: 0; bottom: 0; width: 25vw; height: 50vh; background: blue }</style><div></div>`;
  const { at } = await pixels(frame(inner, 'style="border: 0; width: 50%; height: 100px"'));
  expect([at(295, 55), at(305, 55), at(305, 45), at(405, 55)].map(String)).toEqual([
    '0,255,0',
    '0,0,255',
    '0,255,0',
    '255,255,255',
  ]);
});

test('a source loads under `allow`, and no frame shows a document round it again', async () => {
  const html = '<iframe src=inner.html height=300 width=400></iframe><p><iframe src=notes.txt></iframe>';
  expect(await wordsOf(html, { baseUrl: folder })).toEqual(['Inner', 'styled', '<b>Plain</b>']);
  expect(await codesOf('<iframe src="https://example.com/"></iframe>')).toEqual(['resource-blocked']);
  expect(await codesOf('<iframe src="https://example.com/" width=0 height=0></iframe><iframe></iframe>')).toEqual([]);
});

test('a file that is no page stays unread', async () => {
  const html = 'Outer <iframe src=.env></iframe>';
  expect(await wordsOf(html, { baseUrl: folder })).toEqual(['Outer']);
  expect(await codesOf(html, { baseUrl: folder })).toEqual(['resource-failed']);
});

test('a remote frame reads no file', async () => {
  const remote = `<base href="${pathToFileURL(folder)}/">Remote ${frame('<iframe src=notes.txt height=30></iframe>', 'height=60')}`;
  const server = await serve(folder, { files: { '/remote.html': remote } });
  const options = { baseUrl: folder, allow: { network: ['127.0.0.1'] } };
  const html = `<iframe src="${server.url}remote.html" width=500></iframe>`;
  expect(await wordsOf(html, options)).toEqual(['Remote']);
  expect(await codesOf(html, options)).toEqual(['resource-blocked']);
  server.close();
});

test('text that a frame cuts off gives a warning at its line', async () => {
  expect(await warningsOf(`\n${frame('<p>Line'.repeat(30))}`)).toEqual([
    { code: 'content-clipped', message: expect.stringContaining('iframe'), line: 2 },
  ]);
});

test('frames in frames share the limits', async () => {
  const html = frame(frame('Deep').repeat(3)).repeat(3);
  expect(await codesOf(html, { limits: { resources: 5 } })).toContain('limit-exceeded');
});
