import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { matchFaces } from '../../src/text/matching/match-faces.ts';
import { PROJECT, serve } from '../support/chromium.ts';
import { boxes, pdfOf, warningsOf } from '../support/layout.ts';
import { copiedText, pixels, render, runOnPdf } from '../support/pdf.ts';
import { families, fontFace, inProject, setText, testFont, widthOf } from './support.ts';

const bars = { family: 'Test', src: testFont('bars.ttf') };

describe('matching', () => {
  const face = (weight, style = 'normal', stretch = 100) => ({
    traits: { weight: [weight, weight], style, stretch: [stretch, stretch] },
  });
  const match = (faces, wanted) =>
    matchFaces(faces, { fontWeight: 400, fontStyle: 'normal', fontStretch: 100, ...wanted });

  test.each([
    [400, [300, 500, 600], 500],
    [400, [100, 600], 100],
    [500, [400, 600], 400],
    [300, [100, 400], 100],
    [600, [500, 900], 900],
    [900, [100, 700], 700],
  ])('the weight %i among %j is %i', (fontWeight, weights, best) => {
    expect(
      match(
        weights.map((weight) => face(weight)),
        { fontWeight },
      ),
    ).toEqual([face(best)]);
  });

  test('width counts before style, and style before weight', () => {
    const wanted = { fontWeight: 700, fontStyle: 'italic' };
    expect(match([face(700, 'italic', 75), face(400)], wanted)).toEqual([face(400)]);
    expect(match([face(700), face(400, 'oblique')], wanted)).toEqual([face(400, 'oblique')]);
  });

  test.each([
    ['Arial', 'LiberationSans'],
    ['helvetica', 'LiberationSans'],
    ['Times New Roman', 'LiberationSerif'],
    ['Courier New', 'LiberationMono'],
    ['No Such Family', 'LiberationSerif'],
  ])('%s is %s', async (family, name) => {
    expect((await setText('a', families(family))).names).toEqual([name]);
    expect((await setText('a', { ...families(family), fontWeight: 600, fontStyle: 'italic' })).names).toEqual([
      `${name}-BoldItalic`,
    ]);
  });

  test('the fonts option reads the weight from each file', async () => {
    const options = { fonts: [{ family: 'Test', src: testFont('bars-bold.ttf') }, bars] };
    expect(await widthOf('A', { css: '', options })).toBe(100);
    expect(await widthOf('A', { css: '', options, style: 'font-weight: bold' })).toBe(200);
  });

  test('the fonts option takes a path, and may redefine a generic family', async () => {
    const options = { fonts: [{ family: 'serif', src: `${PROJECT}test/text/fonts/bars.woff2` }] };
    expect(await widthOf('A', { options, style: 'font-family: serif' })).toBe(100);
  });

  test.each([{ weight: 'heavy' }, { unicodeRange: 'latin' }])('%j is a wrong option', async (wrong) => {
    await expect(pdfOf('a', { fonts: [{ ...bars, ...wrong }] })).rejects.toMatchObject({
      code: 'invalid-option',
      message: expect.stringContaining(`fonts[0].${Object.keys(wrong)[0]}`),
    });
  });
});

describe('@font-face', () => {
  test('unicode-range shares the characters out, and a later rule wins', async () => {
    expect(await widthOf('Aa', { css: fontFace('bars.ttf') + fontFace('bars-bold.ttf', 'unicode-range: U+61') })).toBe(
      180,
    );
  });

  test('size-adjust and the overrides change the metrics', async () => {
    const css = fontFace('bars.ttf', 'size-adjust: 50%; ascent-override: 200%; line-gap-override: 20%');
    const { line, text } = await boxes(
      `<style>${css}</style><div id="line" style="font: 100px Test"><span id="text">A`,
    );
    expect([text[2], text[3], line[3]]).toEqual([50, 110, 120]);
  });

  test('local() finds a bundled face, and passes over an unknown one', async () => {
    const css = '@font-face { font-family: Test; src: local(Unknown), local("Courier New Bold") }';
    expect(await widthOf('ii', { css })).toBe(120.03125);
  });

  test('axes keep to the range of the rule, unless font-variation-settings sets them', async () => {
    const css = fontFace('variable.ttf', 'font-weight: 400 650');
    expect(await widthOf('A', { css, style: 'font-weight: 900' })).toBe(150);
    expect(await widthOf('A', { css, style: "font-variation-settings: 'wght' 900" })).toBe(200);
  });

  test('bold and italic are faked where the family lacks them', async () => {
    const draw = (style) =>
      pixels(`<style>${fontFace('bars.ttf')}</style><p style="margin: 50px; font: 100px/1 Test; ${style}">A`);
    expect((await draw('font-weight: bold')).count()).toBeGreaterThan(10_400);
    expect((await draw('font-weight: bold; font-synthesis: none')).count()).toBe(10_000);
    const slanted = await draw('font-style: italic');
    expect([slanted.at(55, 55), slanted.at(160, 55)]).toEqual([
      [255, 255, 255],
      [0, 0, 0],
    ]);
  });

  test('a Fontsource package works as it is, and only the subsets in use are fetched', async () => {
    const server = await serve(`${PROJECT}node_modules/@fontsource-variable/inter`);
    const html = `<link rel="stylesheet" href="${server.url}index.css"><p style="font: 40px 'Inter Variable'">Łódź <b>office</b>`;
    const pdf = await pdfOf(html, { allow: { network: 'any' }, strict: true }).finally(server.close);
    expect(server.requests.toSorted()).toEqual([
      '/files/inter-latin-ext-wght-normal.woff2',
      '/files/inter-latin-wght-normal.woff2',
      '/index.css',
    ]);
    expect(copiedText(pdf).trim()).toBe('Łódź office');
    expect(runOnPdf(pdf, 'pdffonts', '{}').toString()).not.toContain('Liberation');
    expect(render(pdf).count()).toBeGreaterThan(1500);
  });

  test('a stylesheet as Google Fonts serves it fetches only the weights in use', async () => {
    const fontServer = await serve(`${PROJECT}test/text/fonts`);
    const rule = (weight, file) =>
      `@font-face { font-family: 'Test'; font-style: normal; font-weight: ${weight}; font-display: swap;
        src: url(${fontServer.url}${file}) format('truetype'); unicode-range: U+0000-00FF, U+0131 }`;
    const files = { '/css2': rule(400, 'bars.ttf') + rule(700, 'bars-bold.ttf') };
    const server = await serve(PROJECT, { files, headers: { 'content-type': 'text/css; charset=utf-8' } });
    const css = `@import url('${server.url}css2?family=Test:wght@400;700&display=swap');`;
    const width = await widthOf('A', { css, style: 'font-weight: 700', options: { allow: { network: 'any' } } });
    for (const { close } of [server, fontServer]) close();
    expect([width, fontServer.requests]).toEqual([200, ['/bars-bold.ttf']]);
  });
});

describe('fallback', () => {
  test('goes by grapheme, so a mark stays with its letter', async () => {
    const { runs } = await setText('AzA\u0301', families('Test', 'Arial'), { fonts: [bars] });
    expect(runs.map(({ text }) => text)).toEqual(['A', 'zA\u0301']);
  });

  test('reaches the bundled fonts of other scripts', async () => {
    expect((await setText('aبकก✓😀', families('Arial'))).names).toEqual([
      'LiberationSans',
      'NotoSansArabic-Regular',
      'NotoSansDevanagari-Regular',
      'NotoSansThai-Regular',
      'DejaVuSans',
      'TwemojiMozilla',
    ]);
  });

  test('bold text takes the bold face of a fallback font', async () => {
    const { names, runs } = await setText('ب', { fontWeight: 700 });
    expect([names, runs[0].font.syntheticBold]).toEqual([['NotoSansArabic-Bold'], false]);
  });

  test('a selector chooses between text and emoji', async () => {
    expect((await setText('❤❤\ufe0f')).names).toEqual(['DejaVuSans', 'TwemojiMozilla']);
  });

  test('fallbackFonts come before the bundled fonts', async () => {
    expect((await setText('A', families('Unknown'), { fonts: [bars], fallbackFonts: ['Test'] })).names).toEqual([
      'Bars',
    ]);
  });

  test('resolveFont is asked once for a family, with its text', async () => {
    const requests = [];
    const resolveFont = (request) => {
      requests.push(request);
      return request.family === 'Test' ? bars.src : null;
    };
    const { names } = await setText('BAz', { ...families('Test', 'Arial'), fontWeight: 700 }, { resolveFont });
    expect(names).toEqual(['Bars', 'LiberationSans-Bold']);
    expect(requests).toMatchObject([
      { family: 'Test', weight: 700, style: 'normal', text: expect.stringContaining('ABz') },
      { family: 'Arial', text: expect.not.stringContaining('A') },
    ]);
  });

  test('a resolveFont that throws is a warning', async () => {
    const { names, warnings } = await setText('a', families('Test'), {
      resolveFont: () => Promise.reject(new Error('offline')),
    });
    expect(names).toEqual(['LiberationSerif']);
    expect(warnings).toMatchObject([{ code: 'hook-failed', message: expect.stringContaining('offline') }]);
  });

  test('installed fonts serve missing characters, in the Han forms of the language', async () => {
    inProject();
    const nameFor = async (language) =>
      (await setText('骨', { ...families('Arial'), language }, { systemFonts: 'fallback' })).names[0];
    expect(await Promise.all(['ja', 'ko', 'zh-cn', 'zh-tw'].map(nameFor))).toEqual(
      ['jp', 'kr', 'sc', 'tc'].map((region) => `NotoSansCJK${region}-Regular`),
    );
  });

  test('installed fonts are found by name only with systemFonts: true', async () => {
    const nameWith = async (systemFonts) =>
      (await setText('a', families('Noto Sans CJK JP'), { systemFonts })).names[0];
    expect([await nameWith('fallback'), await nameWith(true)]).toEqual(['LiberationSerif', 'NotoSansCJKjp-Regular']);
  });

  test('a character that no font has prints as a box, and the warning shows the fix', async () => {
    inProject();
    const html = '\n<p style="font-size: 50px">你好</p>';
    expect((await pixels(html, { systemFonts: false })).count()).toBeGreaterThan(200);
    expect(await warningsOf(html, { systemFonts: false })).toMatchObject([
      { code: 'missing-glyph', line: 2, message: expect.stringMatching(/你好.*fonts: \[\{ family: 'Noto Sans SC'/) },
    ]);
  });
});

describe('fontsUrl', () => {
  test('says where the bundled fonts are', async () => {
    const files = { '/LiberationSerif-Regular.ttf': readFileSync(`${PROJECT}test/text/fonts/bars.ttf`) };
    const server = await serve(`${PROJECT}fonts`, { files });
    expect((await setText('A', {}, { fontsUrl: server.url }).finally(server.close)).names).toEqual(['Bars']);
  });

  test('is named when they cannot be found', async () => {
    await expect(pdfOf('a', { fontsUrl: `${PROJECT}test` })).rejects.toMatchObject({
      code: 'fonts-not-found',
      message: expect.stringContaining('fontsUrl'),
    });
  });
});
