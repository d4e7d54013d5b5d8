import { describe, expect, test } from 'vitest';
import { markdownToPdf } from '../../src/index.ts';
import { pdfOf, testOptions, warningsOf } from '../support/layout.ts';
import { copiedText } from '../support/pdf.ts';
import { fontFace, testFont } from './support.ts';

async function hintsOf(html, options) {
  const hints = [];
  await pdfOf(html, { strict: true, onHint: (hint) => hints.push(hint), ...options });
  return hints;
}

const inFamily = (list, text = 'A') => `<p style='font-family: ${list}'>${text}</p>`;

describe('the hint font-substituted', () => {
  test('names the family, its stand-in, the package and the line, once', async () => {
    expect(await hintsOf(`\n${inFamily('Open Sans, Arial', 'a <b>b</b>')}\n${inFamily('open sans, serif')}`)).toEqual([
      {
        code: 'font-substituted',
        line: 2,
        message: expect.stringMatching(/"Open Sans".*Liberation Sans stands in.*npm install @fontsource\/open-sans$/),
      },
    ]);
  });

  test.each([
    ['Calibri, Arial', /npm install @fontsource\/carlito$/],
    ['Verdana, sans-serif', /systemFonts: true/],
    ['"a; echo b"', /^(?!.*npm)/],
    ['Missing, Inter', /so Inter Variable stands in/],
  ])('for %s says %s', async (list, message) => {
    expect(await hintsOf(inFamily(list))).toMatchObject([{ message: expect.stringMatching(message) }]);
  });

  test.each([
    'sans-serif',
    'cursive',
    'ui-sans-serif, Missing',
    'Arial, Missing',
    '"Times New Roman"',
    'Inter',
    '-apple-system, BlinkMacSystemFont, "Segoe UI", sans-serif',
    'SFMono-Regular, Menlo, monospace',
    '"Helvetica Neue", Helvetica, sans-serif',
  ])('is not given for %s', async (list) => {
    expect(await hintsOf(inFamily(list))).toEqual([]);
  });

  test('is not given for a family that sets no text', async () => {
    expect(await hintsOf(`<div style="font-family: Missing">&nbsp;${inFamily('serif')}</div>`)).toEqual([]);
  });

  test.each([
    ['@font-face', `<style>${fontFace('bars.ttf', 'unicode-range: U+41')}</style>`, 'Test', {}],
    ['fonts', '', 'Test', { fonts: [{ family: 'Test', src: testFont('bars.ttf') }] }],
    ['resolveFont', '', 'Test', { resolveFont: () => testFont('bars.ttf') }],
    ['systemFonts', '', 'Noto Serif', { systemFonts: true }],
  ])('is not given for a family from %s', async (_, head, family, options) => {
    expect(await hintsOf(head + inFamily(family), options)).toEqual([]);
  });

  test.each([{ resolveFont: () => null }, { systemFonts: true }])(
    'is given where %o finds nothing',
    async (options) => {
      expect(await hintsOf(inFamily('Missing'), options)).toHaveLength(1);
    },
  );

  test('is not given for Markdown', async () => {
    const hints = [];
    await markdownToPdf('# a\n\nb `c` $d$', testOptions({ onHint: (hint) => hints.push(hint) }));
    expect(hints).toEqual([]);
  });
});

describe('Symbol and Wingdings', () => {
  const copied = async (html, options) =>
    copiedText(await pdfOf(html, { strict: true, systemFonts: false, ...options })).trim();

  test.each([
    ['Symbol', '· ¨ Þ ® ´ abg W £ 12', '• ♦ ⇒ → × αβγ Ω ≤ 12'],
    ['symbol', '\uf0b7 α –', '• α –'],
    ['Wingdings', '§ ü Ø v q û ý þ o ¨ n l à è J L &#159;', '▪ ✓ ➢ ❖ ❑ ✗ ☒ ☑ □ ◻ ■ ● → ➔ ☺ ☹ •'],
    ['Wingdings, serif', '\uf0a7 \uf0fc', '▪ ✓'],
    ['"Wingdings 2"', 'P O R T £ &#151;', '✓ ✗ ☑ ☒ □ •'],
    ['"Wingdings 3"', 'p q u }', '▲ ▼ ▶ ▸'],
    ['Webdings', 'a 4 r', '✔ ▸ ✕'],
  ])('%s prints %s as %s', async (family, text, symbols) => {
    expect(await copied(inFamily(family, text))).toBe(symbols);
  });

  test('also in markers, generated content and SVG', async () => {
    const css =
      'li::marker { content: "§ "; font-family: Wingdings } li::after { content: " ü"; font-family: Wingdings }';
    const svg = '<svg><text y="20" font-family="Symbol">p</text></svg>';
    expect(await copied(`<style>${css}</style><ul><li>a</ul>${svg}`)).toBe('▪ a ✓\nπ');
  });

  test.each(['Symbol', 'Wingdings', 'Wingdings 2', 'Wingdings 3', 'Webdings'])(
    'the bundled fonts have each symbol of %s, and a picture that has none gives a warning',
    async (family) => {
      const all = Array.from({ length: 0xdf }, (_, index) => String.fromCharCode(0xf021 + index)).join(' ');
      expect(await warningsOf(inFamily(`"${family}"`, all), { systemFonts: false })).toMatchObject([
        { code: 'missing-glyph', message: expect.stringContaining(`"${family}" was not found`) },
      ]);
    },
  );

  test('the real font is used as it is', async () => {
    const fonts = [{ family: 'Symbol', src: testFont('bars.ttf') }];
    expect(await copied(inFamily('Symbol', 'a'), { fonts })).toBe('a');
  });
});
