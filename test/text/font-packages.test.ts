import { describe, expect, test } from 'vitest';
import { pdfOf, warningsOf } from '../support/layout.ts';
import { copiedText, runOnPdf } from '../support/pdf.ts';
import { families, inProject, setText, testFont, widthOf } from './support.ts';

const rule = (weight, path, range = 'U+0000-00FF') =>
  `@font-face { font-family: Any; font-weight: ${weight}; src: url(${path}) format('woff2'); unicode-range: ${range} }`;

/** The files of a static package, as Fontsource lays them out. */
const barsPackage = (id, changes = {}) =>
  Object.fromEntries(
    Object.entries({
      '400.css': rule(400, './files/400.woff2'),
      '700.css': rule(700, './files/700.ttf'),
      'files/400.woff2': testFont('bars.woff2'),
      'files/700.ttf': testFont('bars-bold.ttf'),
      ...changes,
    }).map(([path, data]) => [`node_modules/@fontsource/${id}/${path}`, data]),
  );

const fontsIn = (pdf) => [
  ...new Set(
    runOnPdf(pdf, 'pdffonts', '{}')
      .toString()
      .match(/(?<=\+)[a-z]+/gi),
  ),
];

describe('a family that the document names', () => {
  test.each([
    ['', 100],
    ['font-weight: 300', 100],
    ['font-weight: 600', 200],
    ['font-weight: bold; font-style: italic', 200],
  ])('takes the nearest face of its package for "%s"', async (style, width) => {
    inProject(barsPackage('test'));
    expect(await widthOf('A', { css: '', style })).toBe(width);
  });

  test.each([
    ['Brand Sans 3', 'brand-sans-3'],
    ['BrandSans3', 'brand-sans-3'],
    ['Brand Variable', 'brand'],
    ['Calibri', 'carlito'],
    ['Cambria', 'caladea'],
  ])('%s is found in %s, from a folder inside the project too', async (family, id) => {
    inProject(barsPackage(id), 'services/invoices');
    expect((await setText('A', families(family))).names).toEqual(['Bars']);
  });

  test.each(['Inter', 'inter variable'])('%s has its subsets, weights and italics', async (family) => {
    const set = (changes) => setText('Łódź', { ...families(family), ...changes });
    const [regular, black, italic] = await Promise.all([{}, { fontWeight: 900 }, { fontStyle: 'italic' }].map(set));
    expect(new Set([regular, black, italic].flatMap(({ names }) => names))).toEqual(
      new Set(['Inter-Regular', 'Inter-Italic']),
    );
    expect(black.runs[0].width).toBeGreaterThan(regular.runs[0].width);
    expect([black.font.syntheticBold, italic.font.syntheticItalic]).toEqual([false, false]);
  });

  test('gives way to @font-face, and a generic name to none', async () => {
    inProject({ ...barsPackage('test'), ...barsPackage('serif') });
    const css = '@font-face { font-family: Test; src: local("Courier New") }';
    expect(await widthOf('A', { css })).toBeCloseTo(60, 1);
    expect((await setText('A')).names).toEqual(['LiberationSerif']);
  });

  test.each(['../other/brand', '..', '.', 'brand/../../other/brand', '%2e%2e/other/brand', 'constructor', ''])(
    '"%s" leads nowhere',
    async (family) => {
      inProject({
        ...barsPackage('brand'),
        ...barsPackage('../other/brand'),
        ...barsPackage('..'),
        ...barsPackage('.'),
      });
      expect(await setText('A', families(family))).toMatchObject({ names: ['LiberationSerif'], warnings: [] });
    },
  );

  test.each([
    ['a damaged font', { 'files/400.woff2': testFont('bars.woff2').slice(0, 200) }],
    ['a missing font', { '400.css': rule(400, './files/gone.woff2') }],
    ['an empty stylesheet', { '400.css': '' }],
    ['a font outside it', { '400.css': rule(400, '../other/files/400.woff2') }],
  ])('whose package has %s gives a warning, and the text prints', async (_, changes) => {
    inProject({ ...barsPackage('brand', changes), ...barsPackage('other') });
    expect(await setText('A', families('Brand'))).toMatchObject({
      names: ['LiberationSerif'],
      warnings: [{ code: 'broken-font', message: expect.stringContaining('@fontsource/brand') }],
    });
  });
});

describe('a script that the bundled fonts lack', () => {
  test.each([
    ['zh', 'NotoSansSC'],
    ['zh-TW', 'NotoSansTC'],
    ['ja', 'NotoSansJP'],
    ['ko', 'NotoSansKR'],
  ])('in the language %s comes from the package of %s', async (language, name) => {
    const pdf = await pdfOf(`<p lang="${language}">世界骨`, { systemFonts: false, strict: true });
    expect([fontsIn(pdf), copiedText(pdf).trim()]).toEqual([[expect.stringContaining(name)], '世界骨']);
  });

  test.each([
    ['বাংলা', '', 'noto-sans-bengali'],
    ['ꯃꯤꯇꯩ', '', 'noto-sans-meetei-mayek'],
    ['བོད', '', 'noto-serif-tibetan'],
    ['世界', '', 'noto-sans-sc'],
    ['世界', 'zh-Hant', 'noto-sans-tc'],
    ['世界へ', '', 'noto-sans-jp'],
    ['세계', '', 'noto-sans-kr'],
  ])('%s in the language "%s" asks for %s', async (text, language, id) => {
    inProject(barsPackage('brand'));
    expect(await warningsOf(`<p lang="${language}">${text}`, { systemFonts: false })).toMatchObject([
      { code: 'missing-glyph', message: expect.stringContaining(`npm install @fontsource/${id},`) },
    ]);
  });
});
