import { describe, expect, test } from 'vitest';
import { pdfOf, warningsOf } from '../support/layout.ts';
import { copiedText, render } from '../support/pdf.ts';
import { dataUrl, families, fontFace, setText, testFont, widthOf } from './support.ts';

const [BLACK, WHITE, GREEN, BLUE] = [
  [0, 0, 0],
  [255, 255, 255],
  [0, 128, 0],
  [0, 0, 255],
];

async function print(file, text, style = '', descriptors = '') {
  const warnings = [];
  const html = `<style>${fontFace(file, descriptors)}</style><div style="font: 100px/1 Test; ${style}">${text}</div>`;
  const pdf = await pdfOf(html, { onWarning: (warning) => warnings.push(warning) });
  return { page: render(pdf), text: copiedText(pdf).trim(), warnings };
}

const FILES = ['bars.ttf', 'bars.otf', 'bars.ttc', 'bars.woff', 'bars.woff2', 'bars-cff.woff2'];
const VARIABLE_FILES = ['variable.ttf', 'variable.woff2', 'variable-cff2.otf'];

test.each([...FILES, ...VARIABLE_FILES])('%s is drawn and copied', async (file) => {
  const { page, text, warnings } = await print(file, 'Ä B fi');
  // Ä is 100 px wide, a space 25, B 50 and the ligature 45.
  expect([50, 112, 150, 187, 222, 248].map((x) => page.at(x, 50))).toEqual([BLACK, WHITE, BLACK, WHITE, BLACK, WHITE]);
  expect(page.count()).toBe(195 * 100);
  expect(text).toBe('Ä B fi');
  expect(warnings).toEqual([]);
});

test.each(VARIABLE_FILES)('%s follows font-weight', async (file) => {
  const { page, text } = await print(file, 'A<b style="font-weight: 650">A</b>', '', 'font-weight: 400 900');
  expect(page.count()).toBe((100 + 150) * 100);
  expect(text).toBe('AA');
});

test('a collection gives the font that the address names', async () => {
  const fonts = [{ family: 'Wide', src: testFont('bars.ttc') }];
  expect(await widthOf('A', { style: 'font-family: Wide', options: { fonts } })).toBe(200);
  expect(await widthOf('A', { css: `@font-face { font-family: Test; src: url(${dataUrl('bars.ttc')}#Wide) }` })).toBe(
    200,
  );
});

test('COLR layers take the colours of the palette and of the text', async () => {
  const { page, text } = await print('colr.ttf', 'A', 'color: blue');
  expect([25, 75, 105].map((x) => page.at(x, 50))).toEqual([BLUE, GREEN, WHITE]);
  expect(text).toBe('A');
});

test.each(['cbdt.ttf', 'sbix.ttf'])('the pictures of %s fill their place', async (file) => {
  const { page, text } = await print(file, 'A');
  expect([page.at(3, 3), page.at(96, 96), page.at(104, 50), page.at(50, 104)]).toEqual([GREEN, GREEN, WHITE, WHITE]);
  expect(text).toBe('A');
});

test('a COLRv1 glyph prints as its outline, or else from the next font, with a warning', async () => {
  const fonts = [{ family: 'Test', src: testFont('colr-1.ttf') }];
  const { warnings, runs } = await setText('AÄ', families('Test'), { fonts });
  expect(runs.map(({ font, text }) => [font.face.file.postscriptName, text])).toEqual([
    ['Bars', 'A'],
    ['LiberationSerif', 'Ä'],
  ]);
  expect(warnings).toMatchObject([{ code: 'broken-font', message: expect.stringContaining('COLRv1') }]);
});

describe('a broken font', () => {
  const withFont = (src) => setText('AB', families('Test'), { fonts: [{ family: 'Test', src }] });

  test.each(FILES)('%s that is cut off warns and falls back', async (file) => {
    const bytes = testFont(file);
    const { names, warnings } = await withFont(bytes.subarray(0, bytes.length >> 1));
    expect(names).toEqual(['LiberationSerif']);
    expect(warnings).toMatchObject([{ code: 'broken-font', message: expect.stringContaining('"Test"') }]);
  });

  test('is named as no font when it is an error page', async () => {
    const { warnings } = await withFont(new TextEncoder().encode('<!doctype html><h1>Not found</h1>'));
    expect(warnings[0].message).toContain('not a TTF, OTF, TTC, WOFF or WOFF2 file');
  });

  test('leaves a glyph that would never end to the next font', async () => {
    expect((await withFont(testFont('endless.otf'))).names).toEqual(['LiberationSerif', 'Bars']);
  });

  test('may not expand past the limit', async () => {
    const fonts = [{ family: 'Test', src: testFont('bars.woff2') }];
    const { warnings } = await setText('A', families('Test'), { fonts, limits: { resourceBytes: 700 } });
    expect(warnings[0].message).toContain('limits.resourceBytes');
  });

  test('is silent when a later source works', async () => {
    const css = `@font-face { font-family: Test; src: url(data:,broken), url(gone.woff), url(${dataUrl('bars.ttf')}) }`;
    expect(await widthOf('A', { css })).toBe(100);
    expect(await warningsOf(`<style>${css}</style><p style="font-family: Test">A`)).toEqual([]);
  });
});

test('a buffer that the caller fills anew is read anew', async () => {
  const [first, second] = [testFont('bars.ttf'), testFont('bars-bold.ttf')];
  const src = new Uint8Array(2000);
  const widths = [];
  for (const bytes of [first, second, first]) {
    src.fill(0).set(bytes);
    widths.push(await widthOf('A', { css: '', options: { fonts: [{ family: 'Test', src }] } }));
  }
  expect(widths).toEqual([100, 200, 100]);
});
