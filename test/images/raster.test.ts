import { inflateSync } from 'node:zlib';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { RasterDecoder } from '../../src/images/raster/raster-decoder.ts';
import { boxes, createTestJob, pdfOf, warningsOf } from '../support/layout.ts';
import { pixels, runOnPdf } from '../support/pdf.ts';
import { BLACK, BLUE, bmp, dataUrl, fixture, LIME, orientedJpeg, png, quarters, RED, SAMPLES } from './support.ts';

const img = (bytes) => `<img id="picture" src="${dataUrl(bytes)}">`;
const decode = (bytes) => new RasterDecoder(createTestJob()).decode(bytes);

describe.each(Object.keys(SAMPLES))('%s', (format) => {
  test.each(SAMPLES[format])('%s', async (_, bytes, colors) => {
    expect(await quarters(bytes)).toEqual(colors);
  });

  test('a file that is cut off warns', async () => {
    const [[, bytes]] = SAMPLES[format];
    expect(await warningsOf(img(bytes.subarray(0, Math.floor(bytes.length * 0.7))))).toMatchObject([
      { code: 'broken-image', message: expect.stringContaining('cut off'), line: 1 },
    ]);
  });

  test('limits.imagePixels holds, also for a picture in the cache', async () => {
    const html = img(SAMPLES[format][0][1]);
    expect(await warningsOf(html)).toEqual([]);
    expect(await warningsOf(html, { limits: { imagePixels: 3 } })).toMatchObject([{ code: 'limit-exceeded' }]);
  });
});

test.each([
  [1, [RED, LIME, BLUE, BLACK]],
  [2, [LIME, RED, BLACK, BLUE]],
  [3, [BLACK, BLUE, LIME, RED]],
  [4, [BLUE, BLACK, RED, LIME]],
  [5, [RED, BLUE, LIME, BLACK]],
  [6, [BLUE, RED, BLACK, LIME]],
  [7, [BLACK, LIME, BLUE, RED]],
  [8, [LIME, BLACK, RED, BLUE]],
])('EXIF orientation %i turns the picture and its box', async (orientation, colors) => {
  expect(await quarters(orientedJpeg(orientation))).toEqual(colors);
  const { picture } = await boxes(img(orientedJpeg(orientation)));
  expect(picture.slice(2)).toEqual(orientation > 4 ? [16, 32] : [32, 16]);
});

test('the black of transparent pixels does not seep into a white line', async () => {
  const row = (y) => [0, ...Array.from({ length: 9 }, (_, x) => Array(4).fill(x === 4 || y === 4 ? 255 : 0)).flat()];
  const bytes = png({ width: 9, height: 9, type: 6, rows: Array.from({ length: 9 }, (_, y) => row(y)) });
  const page = await pixels(`<img src="${dataUrl(bytes)}" width="4"><img src="${dataUrl(bytes)}" width="16">`);
  expect(page.count()).toBe(0);
});

test('a GIF whose codes fill the table', async () => {
  const { bitmap } = await decode(fixture('noise.gif'));
  const written = Array.from({ length: 128 * 64 }, (_, index) => ((index * index * 7 + index * 13) >> 5) & 255);
  expect([...inflateSync(bitmap.data)]).toEqual(written);
});

test('a JPEG is passed through, and stored once under any number of addresses', async () => {
  const jpeg = fixture('baseline.jpg');
  const options = { baseUrl: 'https://example.test/', loadResource: () => new Uint8Array(jpeg) };
  const pdf = Buffer.from(await pdfOf('<img src="a"><img src="b"><p style="background: url(c)">text', options));
  expect(pdf.indexOf(jpeg)).toBeGreaterThan(0);
  expect(pdf.lastIndexOf(jpeg)).toBe(pdf.indexOf(jpeg));
  expect(runOnPdf(pdf, 'pdfimages', '-list', '{}').toString()).toContain('jpeg');
});

test('the cache goes by content, even when the caller fills one buffer anew', async () => {
  const bytes = bmp({ width: 1, height: 1, depth: 24, data: [1, 2, 3, 0] });
  const first = await decode(bytes);
  expect(await decode(Buffer.from(bytes))).toBe(first);
  bytes[bytes.length - 2] = 9;
  expect([...inflateSync((await decode(bytes)).bitmap.data)]).toEqual([1, 9, 2, 1]);
});

test('a document that is larger than the cache leaves its first pictures there', async () => {
  const files = Array.from({ length: 12 }, (_, index) =>
    Buffer.concat([
      Buffer.from(bmp({ width: 1, height: 1, depth: 24, data: [index, 0, 0, 0] })),
      Buffer.alloc(3e6, index),
    ]),
  );
  const decoder = new RasterDecoder(createTestJob());
  const [first] = await Promise.all(files.map((file) => decoder.decode(file)));
  expect(await decode(files[0])).toBe(first);
});

test('a huge size in a header is refused before anything is allocated', async () => {
  const [warning] = await warningsOf(img(png({ width: 2 ** 30, height: 2 ** 30, type: 6, rows: [] })));
  expect(warning).toMatchObject({ code: 'limit-exceeded', message: expect.stringContaining('limits.imagePixels') });
});

test('tiny files cannot add up to many huge pictures', async () => {
  const blank = (index) => bmp({ width: 1000, height: 1000 - index, depth: 8, compression: 1, data: [0, 1] });
  const html = (count) => Array.from({ length: count }, (_, index) => img(blank(index))).join('');
  const options = { limits: { imagePixels: 1_000_000 } };
  expect(await warningsOf(html(4), options)).toEqual([]);
  expect(await warningsOf(html(5), options)).toMatchObject([{ code: 'limit-exceeded' }]);
});

test.each([
  ['<!doctype html><title>Not found</title>', 'HTML'],
  ['%PDF-1.7', 'not a PNG'],
])('%s is no picture', async (text, cause) => {
  expect(await warningsOf(img(text))).toMatchObject([
    { code: 'broken-image', message: expect.stringContaining(cause) },
  ]);
});

test('where a runtime refuses WebAssembly, the warning for a WebP picture names it', async () => {
  onTestFinished(() => void vi.unstubAllGlobals().resetModules());
  const compile = () => Promise.reject(Object.assign(new Error('disallowed by embedder'), { name: 'CompileError' }));
  vi.resetModules().stubGlobal('WebAssembly', { compile }).stubGlobal('navigator', { userAgent: 'Cloudflare-Workers' });
  expect(await warningsOf(img(Buffer.concat([fixture('lossy.webp'), Buffer.from('in a worker')])))).toEqual([
    { code: 'broken-image', message: expect.stringMatching(/Cloudflare worker.*in Node or in a browser/), line: 1 },
  ]);
});

test('decoding WebP leaves no global behind', async () => {
  await decode(Buffer.concat([fixture('lossy.webp'), Buffer.from('not in the cache')]));
  expect('ImageData' in globalThis).toBe(false);
});
