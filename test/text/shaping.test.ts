import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openFontFile } from '../../src/text/files/font-file.ts';
import { GlyphStore } from '../../src/text/shaping/glyph-store.ts';
import { shapeWord } from '../../src/text/shaping/shape-word.ts';
import { Shaper } from '../../src/text/shaping/shaper.ts';
import { PROJECT } from '../support/chromium.ts';
import { boxes, pdfOf } from '../support/layout.ts';
import { copiedText, render, runOnPdf } from '../support/pdf.ts';
import { copiedByReaders, families, fontFace, setText, testFont, widthOf } from './support.ts';

const inBars = (text, changes) =>
  setText(
    text,
    { ...families('Test'), fontSize: 100, ...changes },
    { fonts: [{ family: 'Test', src: testFont('bars.ttf') }] },
  );

describe('features', () => {
  test.each([
    ['kerning', 'AB', '', 140],
    ['no kerning', 'AB', 'font-kerning: none', 150],
    ['kerning across spaces', 'A A', '', 205],
    ['kerning across spaces beside a ligature', 'fi Afi A fi', '', 385],
    ['kerning across a soft hyphen', 'A\u00adB', '', 140],
    ['a ligature', 'fi', '', 45],
    ['no ligatures', 'fi', 'font-variant-ligatures: none', 50],
    ['letter-spacing, which parts ligatures', 'fi', 'letter-spacing: 10px', 70],
    ['word-spacing', 'a a\u00a0a', 'word-spacing: 10px', 190],
    ['tabular numbers', '11', 'font-variant-numeric: tabular-nums', 140],
    ['a feature by its tag', 'B', "font-feature-settings: 'ss01'", 80],
    ['small capitals of the font', 'a', 'font-variant: small-caps', 60],
    ['small capitals made from capitals', 'aA', 'font-variant-caps: all-small-caps', 140],
    ['spaces that the font lacks', '\u2003\u2009\u00a0', '', 145],
    ['characters that show nothing', 'a\u200b\u2060\u200ea', '', 80],
  ])('%s', async (_, text, style, width) => {
    expect(await widthOf(text, { style })).toBe(width);
  });

  test('the language picks its forms', async () => {
    expect(await widthOf('i', { attributes: 'lang="tr"' })).toBe(90);
  });

  test('a rule may turn a feature on, and a property off again', async () => {
    const css = fontFace('bars.ttf', "font-feature-settings: 'ss01'");
    expect(await widthOf('B', { css })).toBe(80);
    expect(await widthOf('B', { css, style: "font-feature-settings: 'ss01' 0" })).toBe(50);
  });

  test('a ligature that is cut in two falls back into its letters', async () => {
    const { shaped } = await inBars('afia');
    const advances = (start, end) => shaped.glyphRuns(start, end).flatMap((run) => run.advances);
    expect([advances(0, 4), advances(0, 2), advances(2, 4)]).toEqual([
      [40, 45, 40],
      [40, 30],
      [20, 40],
    ]);
  });

  test('made small capitals keep the text, also where a capital is longer', async () => {
    const { runs } = await setText('Maße', { fontVariantCaps: 'small-caps', fontSize: 20 });
    expect(runs.map(({ text, font, clusters }) => [text, font.size, clusters])).toEqual([
      ['M', 20, [0]],
      ['aße', 14, [0, 1, 1, 2]],
    ]);
  });
});

describe('widths and heights are those of Chromium', () => {
  test.each([
    ['10px Arial', 833.015625, 11],
    ['14.6667px Arial', 1220.890625, 16],
    ['15px Arial', 1249.515625, 17],
    ['12px serif', 933.40625, 15],
    ['17.6px serif', 1368.5, 21],
    ['10px Arial; text-rendering: optimizeSpeed', 833.015625, 11],
  ])('%s', async (font, width, height) => {
    const { line } = await boxes(`<div id="line" style="float: left; font: ${font}">${'m'.repeat(100)}</div>`, {
      scale: 1,
    });
    expect(line.slice(2)).toEqual([width, height]);
  });

  test.each([
    ['「あ」', 48],
    ['」「', 24],
    ['。」', 24],
    ['「「', 24],
  ])('the blanks of %s collapse', async (text, width) => {
    expect((await boxes(`<span id="text" lang="ja">${text}</span>`)).text[2]).toBe(width);
  });
});

test.each([
  'fonts/LiberationSerif-Italic.ttf',
  'fonts/DejaVuSans.ttf',
  'node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
])('the fast path agrees with the full shaper on %s', async (path) => {
  const file = await openFontFile(new Uint8Array(readFileSync(PROJECT + path)), 0, 2 ** 26);
  const letters = Array.from({ length: 94 }, (_, index) => String.fromCharCode(33 + index)).concat([...'éÄ’“—']);
  for (const face of new Set([file.face, file.instance({ wght: 700 })])) {
    const features = { settings: {}, language: undefined };
    const shaper = new Shaper(face, 'latn', features);
    for (const first of letters) {
      const text = letters.map((second) => `o${first}${second}`).join('');
      const glyphs = new GlyphStore();
      shaper.shape(text, 0, text.length, false, glyphs);
      const { ids, advances } = shapeWord({ text, before: '', after: '', isRightToLeft: false }, face, features);
      expect([glyphs.ids, glyphs.advances].map((list) => [...list.subarray(0, glyphs.length)])).toEqual([
        ids,
        advances,
      ]);
    }
  }
});

describe('scripts', () => {
  const glyphCount = ({ runs }) => runs.flatMap(({ glyphs }) => glyphs).length;

  test('Arabic letters join, with no gap from letter-spacing', async () => {
    const { runs } = await setText('ببب', { direction: 'rtl', fontSize: 13, letterSpacing: 2 });
    const [{ glyphs, advances, font }] = runs;
    expect(new Set(glyphs).size).toBe(3);
    expect(advances[0]).toBeCloseTo((font.face.advanceOf(glyphs[0]) * 13) / font.face.unitsPerEm);
  });

  test('an Arabic ligature stays whole across the edge of an element, with its text', async () => {
    const { shaped, runs } = await setText('لام', { direction: 'rtl' });
    const parts = [shaped.glyphRuns(1, 3), shaped.glyphRuns(0, 1)].flat();
    expect(parts.flatMap(({ glyphs }) => glyphs)).toEqual(runs[0].glyphs);
    expect(parts.map(({ text }) => text)).toEqual(['م', 'لا']);
  });

  test('brackets are mirrored from right to left', async () => {
    const [opening, closing] = await Promise.all([setText('(', { direction: 'rtl' }), setText(')')]);
    expect(opening.runs[0].glyphs).toEqual(closing.runs[0].glyphs);
  });

  test('a Devanagari vowel sign goes before its consonant, in one cluster', async () => {
    const [{ glyphs, clusters, font }] = (await setText('किक')).runs;
    expect(glyphs.slice(1)).toEqual([font.face.glyphOf(0x915), font.face.glyphOf(0x915)]);
    expect(clusters).toEqual([0, 0, 2]);
  });

  test.each(['👨‍👩‍👧', '👍🏽', '🇩🇪', '1️⃣', '🏳️‍🌈', '❤️‍🔥', '🏴󠁧󠁢󠁳󠁣󠁴󠁿'])('%s is one glyph', async (emoji) => {
    expect(glyphCount(await setText(emoji))).toBe(1);
  });

  test.each([
    ['Polish', 'Zażółć gęślą jaźń'],
    ['Vietnamese', 'Tiếng Việt'],
    ['Greek', 'Καλημέρα κόσμε'],
    ['Russian', 'Съешь ещё булок'],
    ['Hebrew', 'שלום עולם'],
    ['Arabic', 'مرحبا بالعالم'],
    ['Hindi', 'हिन्दी किताब पढ़िए'],
    ['Thai', 'น้ำที่ไหลเร็ว'],
    ['Chinese', '你好，世界'],
    ['Japanese', 'こんにちは世界'],
    ['Korean', '안녕하세요 세계'],
    ['emoji', '👨‍👩‍👧👍🏽🇩🇪'],
  ])('%s is drawn across its width, and copies as it went in', async (_, text) => {
    const html = `<span id="text" style="font-size: 40px">${text}</span>`;
    const pdf = await pdfOf(html, { strict: true });
    const [, top, width, height] = (await boxes(html)).text;
    const page = render(pdf);
    const hasInk = (left, right) => {
      for (let x = left; x < right; x++)
        for (let y = top; y < top + height; y++) if (page.at(x, y)[2] < 128) return true;
      return false;
    };
    for (let x = 0; x + 40 <= width; x += 40) expect(hasInk(x, x + 40)).toBe(true);
    expect(hasInk(width + 4, width + 100)).toBe(false);
    const copied = runOnPdf(pdf, 'pdftotext', '{}', '-').toString();
    expect(copied.replace(/[\u202a-\u202e]/g, '').trim()).toBe(text);
  });

  test('emoji are in colour', async () => {
    const page = render(await pdfOf('<p style="font-size: 100px">🟩'));
    expect(page.count((red, green, blue) => green > red + 30 && green > blue + 30)).toBeGreaterThan(7000);
  });

  test('ligatures copy as their letters', async () => {
    expect(copiedText(await pdfOf('<p style="font-family: DejaVu Sans">office flight')).trim()).toBe('office flight');
  });
});

test.each(['0.1em', '0.25em', '0.6em', '1.5em'])(
  'a heading with a letter spacing of %s copies as words',
  async (gap) => {
    const text = 'WORK EXPERIENCE at AVA, Łódź';
    const pdf = await pdfOf(`<h2 style="font-size: 12px; letter-spacing: ${gap}">${text}</h2>`);
    expect(await copiedByReaders(pdf)).toEqual({ poppler: text, muPdf: text, pdfJs: text });
  },
);
