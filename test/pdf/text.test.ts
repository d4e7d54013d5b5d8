import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { viewOf } from '../../src/common/bytes.ts';
import { readTables } from '../../src/text/files/sfnt.ts';
import { pdfOf, warningsOf } from '../support/layout.ts';
import { copiedText, runOnPdf } from '../support/pdf.ts';
import { families, setText, testFont } from '../text/support.ts';
import { objectsOf, pdfJsText } from './readers.ts';

const LEFT_TO_RIGHT = {
  ligatures: 'The office staff find fjords',
  Polish: 'Zażółć gęślą jaźń',
  'combining marks': 'Vie\u0302\u0323t x\u0301 q\u0307\u0323',
  'Greek and Cyrillic': 'Καλημέρα Съешь ещё',
  Devanagari: 'हिन्दी किताब क्षत्रिय कर्म',
  Thai: 'น้ำ ทำงาน ที่นี่',
  emoji: 'a 😀 👍🏽 🇩🇪 ❤️ 1️⃣ b',
  'characters that no font has': 'a 你好 b',
};
const RIGHT_TO_LEFT = {
  Arabic: 'السلام عليكم لا مُحَمَّد الله',
  Hebrew: 'שלום עולם שָׁלוֹם',
};
const OPTIONS = { systemFonts: false };
const byPoppler = (pdf) =>
  runOnPdf(pdf, 'pdftotext', '{}', '-')
    .toString()
    .replace(/[\u202a-\u202e]/g, '')
    .trim();
const byMuPdf = (pdf) => runOnPdf(pdf, 'mutool', 'draw', '-q', '-F', 'txt', '{}').toString().trim();

describe('copied text', () => {
  test.each(Object.entries(LEFT_TO_RIGHT))('%s', async (_, text) => {
    const pdf = await pdfOf(`<p style="font-family: 'DejaVu Sans'">${text}`, OPTIONS);
    expect([await pdfJsText(pdf), byPoppler(pdf), byMuPdf(pdf)]).toEqual([text, text, text]);
  });

  test.each(Object.entries(RIGHT_TO_LEFT))('%s', async (_, text) => {
    const pdf = await pdfOf(`<p dir=rtl>${text}`, OPTIONS);
    expect([await pdfJsText(pdf), byPoppler(pdf)]).toEqual([text, text]);
  });

  test('joined emoji', async () => {
    const text = 'a 👨‍👩‍👧 🏳️‍🌈 b';
    const pdf = await pdfOf(text, OPTIONS);
    expect([await pdfJsText(pdf), byPoppler(pdf)]).toEqual([text, text]);
  });

  test('break hints do not part a word', async () => {
    expect(byMuPdf(await pdfOf('hy&shy;phen<wbr>ation'))).toBe('hyphenation');
  });

  test('outlined text is there once', async () => {
    const pdf = await pdfOf('<p style="-webkit-text-stroke: 1px red">once');
    expect(await pdfJsText(pdf)).toBe('once');
  });

  test('a glyph that stands for two characters copies as each', async () => {
    expect(await pdfJsText(await pdfOf('你好', OPTIONS))).toBe('你好');
  });

  test('more emoji than one font object holds', async () => {
    const text = String.fromCodePoint(...Array.from({ length: 320 }, (_, index) => 0x1f400 + index)).replace(
      /\P{Emoji_Presentation}/gu,
      '',
    );
    const pdf = await pdfOf(text, OPTIONS);
    expect(objectsOf(pdf).all.filter(({ Subtype }) => Subtype === '/Type3')).toHaveLength(2);
    expect(copiedText(pdf).replace(/\s/g, '')).toBe(text);
  });
});

describe('embedded fonts', () => {
  const programOf = (pdf) => objectsOf(pdf).all.find(({ FontFile2 }) => FontFile2).FontFile2.data;

  test('a subset holds only what is used, and its checksum is right', async () => {
    const program = programOf(await pdfOf('Hello'));
    let sum = 0;
    for (let at = 0; at < program.length; at += 4) sum = (sum + program.readUInt32BE(at)) >>> 0;
    expect(sum).toBe(0xb1b0afba);
    // The undefined glyph, and four letters with the outline of each.
    expect(viewOf(readTables(program, 0).get('maxp')).getUint16(4)).toBe(9);
  });

  test('a variable font with damaged axes warns, and keeps its text', async () => {
    const src = testFont('variable.ttf');
    const variations = readTables(src, 0).get('gvar');
    variations.fill(0xff, viewOf(variations).getUint32(16));
    const html = '<p style="font: 700 20px Damaged">A';
    const options = { fonts: [{ family: 'Damaged', src }] };
    expect((await warningsOf(html, options)).map(({ code }) => code)).toEqual(['broken-font']);
    expect(byMuPdf(await pdfOf(html, options))).toBe('A');
  });

  test('a damaged glyph warns, and costs only itself', async () => {
    const src = new Uint8Array(readFileSync(new URL('../../fonts/LiberationSans-Regular.ttf', import.meta.url)));
    const tables = readTables(src, 0);
    const [glyph] = (await setText('e', families('Liberation Sans'))).runs[0].glyphs;
    const loca = viewOf(tables.get('loca'));
    const offset = viewOf(tables.get('head')).getInt16(50) ? loca.getUint32(4 * glyph) : 2 * loca.getUint16(2 * glyph);
    viewOf(tables.get('glyf')).setInt16(offset, 30_000);
    const [html, options] = ['<p style="font-family: Damaged">Hello', { fonts: [{ family: 'Damaged', src }] }];
    expect((await warningsOf(html, options)).map(({ code }) => code)).toEqual(['broken-font']);
    expect(byMuPdf(await pdfOf(html, options))).toBe('Hello');
  });
});
