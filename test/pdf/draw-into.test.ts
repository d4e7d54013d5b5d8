import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { expect, test } from 'vitest';
import { drawHtml } from '../../src/index.ts';
import { testOptions } from '../support/layout.ts';
import { copiedText, render } from '../support/pdf.ts';
import { annotationsOf, checkSyntax } from './readers.ts';

async function finish(doc) {
  doc.end();
  const pdf = new Uint8Array(await buffer(doc));
  checkSyntax(pdf);
  return pdf;
}

const createDocument = () => new PDFDocument({ size: [300, 300], margin: 30 });

test("HTML flows between the caller's own text, and on to new pages", async () => {
  const doc = createDocument().text('before');
  await drawHtml(doc, '<p>one<p style="break-before: page">two', testOptions());
  await drawHtml(doc, '<p>three', testOptions());
  doc.text('after');
  const pages = copiedText(await finish(doc)).split('\f');
  expect(pages.map((page) => page.trim().split('\n'))).toEqual([['before', 'one'], ['two', 'three', 'after'], ['']]);
});

test("gradients and links follow the caller's transform, whose colour stays as it was", async () => {
  const doc = createDocument().fillColor('lime').translate(75, 0);
  const html =
    '<a href="https://example.com" style="display: block; height: 40px; background: linear-gradient(90deg, red 50%, blue 50%)"></a>';
  const { y } = await drawHtml(doc, html, testOptions({ x: 0, y: 75, width: 75 }));
  const pdf = await finish(doc.rect(0, y, 75, 30).fill());
  const page = render(pdf);
  expect([page.at(125, 120), page.at(175, 120), page.at(125, 160)]).toEqual([
    [255, 0, 0],
    [0, 0, 255],
    [0, 255, 0],
  ]);
  expect((await annotationsOf(pdf))[0].rect).toEqual([75, 195, 150, 225]);
});

test('styles for the body bring back no margin', async () => {
  const options = testOptions({ y: 30, styles: { body: { color: 'navy' } } });
  expect(await drawHtml(createDocument(), '<div style="height: 75pt"></div>', options)).toEqual({ y: 105 });
});

test('controls keep their values, though they cannot be filled in', async () => {
  const doc = createDocument();
  await drawHtml(doc, '<input value=typed>', testOptions({ forms: true }));
  expect(copiedText(await finish(doc))).toContain('typed');
});

test('the document can still end after the drawing was stopped', async () => {
  const doc = createDocument();
  const controller = new AbortController();
  const options = testOptions({
    signal: controller.signal,
    onProgress: ({ stage }) => stage === 'write' && controller.abort(),
  });
  await expect(drawHtml(doc, '<a href=#b>a</a><p id=b style="break-before: page">b', options)).rejects.toThrow(
    'aborted',
  );
  expect(copiedText(await finish(doc)).trim()).toBe('a');
});
