import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { PROJECT } from '../support/chromium.ts';
import { boxes, pdfOf, warningsOf } from '../support/layout.ts';
import { pixels } from '../support/pdf.ts';
import { copiedByReaders, families, fontsFor, setText } from './support.ts';

const noto = (name) => `/usr/share/fonts/truetype/noto/Noto${name}-Regular.ttf`;
const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const CODES = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));

/** The names of countries, languages and currencies in a language, from the Unicode data that comes with Node. */
function wordsOf(language, script) {
  const names = (type, codes) => {
    const displayNames = new Intl.DisplayNames(language, { type, fallback: 'none' });
    return codes.map((code) => displayNames.of(code) ?? '');
  };
  const regions = CODES.map((code) => code.toUpperCase());
  const text = [
    names('region', regions),
    names('language', CODES),
    names('currency', Intl.supportedValuesOf('currency')),
  ];
  return [...new Set(text.join().match(new RegExp(`\\p{sc=${script}}[\\p{sc=${script}}\\p{M}\\u200c\\u200d]*`, 'gu')))];
}

/** For each text, the id, advance and offsets of each glyph from left to right. */
function shapeWithCommand(path, texts, ...flags) {
  const common = ['--output-format=json', '--no-glyph-names', '--remove-default-ignorables', '--font-size=upem'];
  const output = execFileSync('hb-shape', [...common, ...flags, '--text-file=-', path], { input: texts.join('\n') });
  const lines = output.toString().trim().split('\n');
  return lines.map((line) => JSON.parse(line).map(({ g, ax, dx, dy }) => [g, ax, dx, dy]));
}

async function shapeWithFontSet(path, texts, changes, warnings = []) {
  const options = { fonts: [{ family: 'Test', src: readFileSync(path) }] };
  const { fonts, style, job } = await fontsFor(texts.join(' '), { ...families('Test'), ...changes }, options);
  warnings.push(...job.warnings);
  return texts.map((text) =>
    fonts
      .shape(text, style, style.direction === 'rtl')
      .glyphRuns(0, text.length)
      .flatMap(({ font, glyphs, advances, offsets = [] }) => {
        const toUnits = (length = 0) => Math.round((length * font.face.unitsPerEm) / font.size) + 0;
        return glyphs.map((id, index) => [
          id,
          ...[advances[index], offsets[2 * index], -(offsets[2 * index + 1] ?? 0)].map(toUnits),
        ]);
      }),
  );
}

/** Debian 12 has that version, which leaves the two marks of this Myanmar word where they are. Version 15 moves them. */
const CHANGED_SINCE_HARFBUZZ_6 = 'ရှိုနာ';

const SCRIPTS = [
  ['Arabic', 'ar', `${PROJECT}fonts/NotoSansArabic-Regular.ttf`, 'rtl'],
  ['Arabic', 'ur', noto('NastaliqUrdu'), 'rtl'],
  ['Hebrew', 'yi', noto('SansHebrew'), 'rtl'],
  ['Adlam', 'ff-adlm', noto('SansAdlam'), 'rtl'],
  ['Devanagari', 'hi', `${PROJECT}fonts/NotoSansDevanagari-Regular.ttf`, 'ltr'],
  ['Devanagari', 'mr', `${PROJECT}fonts/NotoSansDevanagari-Regular.ttf`, 'ltr'],
  ['Thai', 'th', `${PROJECT}fonts/NotoSansThai-Regular.ttf`, 'ltr'],
  ...Object.entries({
    Bengali: 'bn',
    Gujarati: 'gu',
    Gurmukhi: 'pa',
    Kannada: 'kn',
    Khmer: 'km',
    Lao: 'lo',
    Malayalam: 'ml',
    Myanmar: 'my',
    Oriya: 'or',
    Sinhala: 'si',
    Tamil: 'ta',
    Telugu: 'te',
  }).map(([script, language]) => [script, language, noto(`Sans${script}`), 'ltr']),
];

describe.each(SCRIPTS)('%s in the language %s', (script, language, path, direction) => {
  const words = wordsOf(language, script).filter((word) => word !== CHANGED_SINCE_HARFBUZZ_6);

  test('has the glyphs and positions of hb-shape', async () => {
    expect(words.length).toBeGreaterThan(300);
    const named = (shaped) => Object.fromEntries(shaped.map((glyphs, index) => [words[index], glyphs.join(' ')]));
    expect(named(await shapeWithFontSet(path, words, { language, direction }))).toEqual(
      named(shapeWithCommand(path, words, `--language=${language}`)),
    );
  });

  // None of the readers knows that Adlam runs from right to left.
  test.skipIf(script === 'Adlam')('is copied in logical order', async () => {
    const text = [20, 120, 220, 280].map((index) => words[index].replace(/\p{Cf}/gu, '')).join(' ');
    const html = `<p lang="${language}" dir="${direction}" style="font: 20px Test; margin: 50px">${text}`;
    const pdf = await pdfOf(html, { strict: true, fonts: [{ family: 'Test', src: path }] });
    const { poppler, pdfJs, muPdf } = await copiedByReaders(pdf);
    expect([poppler, pdfJs]).toEqual([text, text]);
    // MuPDF 1.21 gives the characters of a line from left to right, whatever their script.
    expect(direction === 'rtl' ? [text, [...text].reverse().join('')] : [text]).toContain(muPdf);
  });
});

const glyphsOf = ({ runs }) => runs.flatMap(({ glyphs }) => glyphs);

test('a script is shaped where it follows a Latin letter in the same font', async () => {
  const options = { fonts: [{ family: 'Test', src: `${PROJECT}fonts/NotoSansDevanagari-Regular.ttf` }] };
  const [joined, alone] = await Promise.all(
    ['Date/दिनांक', 'दिनांक'].map((text) => setText(text, families('Test'), options)),
  );
  expect(glyphsOf(joined).slice(5)).toEqual(glyphsOf(alone));
});

describe('Arabic letters', () => {
  const draw = async (html) => (await pixels(`<p dir="rtl" style="font: 60px 'Noto Sans Arabic'">${html}`)).data;

  test.each([
    ['another weight', 'ل<b>محمد</b>', 'ل&zwj;<b>&zwj;محمد</b>'],
    ['another size', 'مح<small>م</small>د', 'مح&zwj;<small>&zwj;م&zwj;</small>&zwj;د'],
    ['a mark', 'بَ<b>ب</b>', 'بَ&zwj;<b>&zwj;ب</b>'],
  ])('join across %s', async (_, html, forced) => {
    expect((await draw(html)).equals(await draw(forced))).toBe(true);
    expect((await draw(html)).equals(await draw(forced.replaceAll('zwj', 'zwnj')))).toBe(false);
  });

  test('do not join across padding', async () => {
    const padded = (joiner) => draw(`ل${joiner}<b style="padding: 0 5px">${joiner}محمد</b>`);
    expect((await padded('')).equals(await padded('&zwnj;'))).toBe(true);
  });
});

describe('without HarfBuzz', () => {
  afterEach(() => vi.restoreAllMocks());

  async function convert(html, error) {
    vi.spyOn(WebAssembly, 'compile').mockRejectedValue(error);
    return { warnings: await warningsOf(html), width: (await boxes(html)).text[2] };
  }

  const forbidden = new WebAssembly.CompileError('refused by the policy');

  test.each(SCRIPTS)(
    '%s in the language %s has the same glyphs, or else a warning',
    async (script, language, path, direction) => {
      vi.spyOn(WebAssembly, 'compile').mockRejectedValue(forbidden);
      const [words, warnings] = [wordsOf(language, script), []];
      const ids = (shaped) => shaped.map((glyphs) => glyphs.map(([id]) => id)).join(' ');
      const own = ids(await shapeWithFontSet(path, words, { language, direction }, warnings));
      const differs = own !== ids(shapeWithCommand(path, words, `--language=${language}`));
      expect(warnings).toMatchObject(
        differs ? [{ code: 'resource-failed', message: expect.stringContaining("'wasm-unsafe-eval'") }] : [],
      );
    },
  );

  test('a load that fails gives a warning, and the text still prints', async () => {
    const html = '<span id="text">हिन्दी किताब</span>';
    const width = (await boxes(html)).text[2];
    expect(await convert(html, new TypeError('out of reach'))).toEqual({
      warnings: [{ code: 'resource-failed', message: expect.stringMatching(/out of reach.*files can be loaded/) }],
      width,
    });
  });

  test('Latin, Greek, Chinese, emoji and currency signs never ask for it', async () => {
    const { warnings } = await convert('<span id="text">Tiếng Việt, κόσμε, 你好, 👍🏽, ฿ ₹</span>', forbidden);
    expect([warnings, WebAssembly.compile.mock.calls]).toEqual([[], []]);
  });
});

test('damaged layout tables give a warning, and the text still prints', async () => {
  const src = readFileSync(`${PROJECT}fonts/NotoSansDevanagari-Regular.ttf`);
  const table = src.readUInt32BE(src.indexOf('GSUB') + 8);
  src.fill(0xff, table, table + 4);
  const [html, options] = ['<p style="font: 40px Test">किताब', { fonts: [{ family: 'Test', src }] }];
  expect(await warningsOf(html, options)).toMatchObject([{ code: 'broken-font' }]);
  expect((await copiedByReaders(await pdfOf(html, options))).poppler).toBe('किताब');
});
