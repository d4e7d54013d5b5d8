// An embedded font must draw what the outlines of its source draw.
import { expect, test } from 'vitest';
import { runOutline } from '../../src/graphics/glyph-outlines.ts';
import { render } from '../support/pdf.ts';
import { families, setText } from '../text/support.ts';
import { write } from './display-list.ts';

const BLACK = { red: 0, green: 0, blue: 0, alpha: 1 };
/** Large enough for MuPDF to draw glyphs as paths, without moving them to whole pixels. */
const SIZE = 300;
const PAGE = { x: 0, y: 0, width: 1500, height: 500 };
const START = { x: 100, y: 350 };

/** The same face without its TrueType tables, which is then written as CFF. */
function asOutlinesOnly(run) {
  const { face } = run.font;
  const { file, unitsPerEm } = face;
  const methods = { advanceOf: (glyph) => face.advanceOf(glyph), outlineOf: (glyph) => face.outlineOf(glyph) };
  return { ...run, font: { ...run.font, face: { file, unitsPerEm, tables: new Map(), ...methods } } };
}

const TEXTS = [
  ['composite letters', 'Åçéñşő', {}],
  ['kerning and spacing', 'AVATAR.', { letterSpacing: 3.3 }],
  ['stacked marks', 'ที่นี่น้ำ', {}],
  ['reordered conjuncts', 'क्षत्रियकर्म', {}],
  ['right-to-left marks', 'مُحَمَّدلا', { direction: 'rtl' }],
  ['slanted marks', 'ที่นี่', { fontStyle: 'italic' }],
  ['the missing-glyph box', '你好', families('DejaVu Sans')],
];

test.each(TEXTS.flatMap((row) => ['TrueType', 'CFF'].map((format) => [format, ...row])))(
  '%s: %s',
  async (format, _, text, style) => {
    const { runs } = await setText(text, { fontSize: SIZE, ...style });
    expect(runs).toHaveLength(1);
    const run = format === 'CFF' ? asOutlinesOnly(runs[0]) : runs[0];
    const expected = render(await write([{ type: 'fill', shape: runOutline(run, START), paint: BLACK }], {}, PAGE));
    const actual = render(await write([{ type: 'text', run, fill: BLACK, ...START }], {}, PAGE));
    expect(expected.count()).toBeGreaterThan(1000);
    expect(actual.data.filter((value, index) => Math.abs(value - expected.data[index]) > 128)).toHaveLength(0);
  },
);

test('an emoji has its colours, and takes the opacity of its text', async () => {
  const [run] = (await setText('🟥', { fontSize: SIZE })).runs;
  const middle = async (fill) => render(await write([{ type: 'text', run, fill, ...START }], {}, PAGE)).at(250, 245);
  const [red, green] = await middle(BLACK);
  expect([red > 200, green < 80]).toEqual([true, true]);
  expect((await middle({ ...BLACK, alpha: 0.5 }))[1]).toBeCloseTo((green + 255) / 2, -1);
});

test('synthetic bold adds ink, and text with no paint has none', async () => {
  const [run] = (await setText('Hello', { fontSize: SIZE })).runs;
  const ink = async (run, fill) => render(await write([{ type: 'text', run, fill, ...START }], {}, PAGE)).count();
  expect(await ink({ ...run, font: { ...run.font, syntheticBold: true } }, BLACK)).toBeGreaterThan(
    1.2 * (await ink(run, BLACK)),
  );
  expect(await ink(run, undefined)).toBe(0);
});
