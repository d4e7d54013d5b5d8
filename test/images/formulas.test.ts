import { expect, test } from 'vitest';
import { boxes, lineTexts, pdfOf, warningsOf } from '../support/layout.ts';
import { copiedText, pixels, runOnPdf } from '../support/pdf.ts';

const tex = (source, attributes = '') => `<math id="math" data-tex="${source}" ${attributes}>${source}</math>`;
const large = (html) => `<div style="font: 100px/200px serif">${html}</div>`;
const isRed = (red, green) => red > 200 && green < 60;

/** The lowest row that has a pixel of some colour. */
const lowestRow = (page, passes) =>
  Array.from({ length: 300 }).findLastIndex((_, y) =>
    Array.from({ length: 300 }).some((_, x) => passes(...page.at(x, y))),
  );

test.each([
  ['x', 0],
  ['y', 20],
])("%s stands on the text's baseline, in the text's colour", async (letter, descent) => {
  const page = await pixels(large(`H<span style="color: red">${tex(letter)}</span>`));
  const baseline = lowestRow(page, (red) => red < 60);
  expect(Math.abs(lowestRow(page, isRed) - baseline - descent)).toBeLessThanOrEqual(2);
});

test('MathML and TeX give the same pixels', async () => {
  const mathml = await pixels(large('<math><mfrac><msup><mi>x</mi><mn>2</mn></msup><mn>3</mn></mfrac></math>'));
  expect(mathml.count()).toBeGreaterThan(1_000);
  expect(mathml.data.equals((await pixels(large(tex('\\frac{x^2}{3}')))).data)).toBe(true);
});

test('a display formula is centred, and larger', async () => {
  const [inline, display] = await Promise.all(['', 'display="block"'].map((mode) => boxes(tex('\\sum_1^n', mode))));
  expect(display.math[0] + display.math[2] / 2).toBeCloseTo(400, 0);
  expect(display.math[3]).toBeGreaterThan(1.5 * inline.math[3]);
});

test('the source is the alternative text', async () => {
  expect(runOnPdf(await pdfOf(tex('a^2+b')), 'mutool', 'show', '{}', 'grep').toString()).toContain('/Alt(a^2+b)');
});

test('what the TeX font lacks is real text, with room for its width', async () => {
  const html = large(tex('\\text{ЖЖЖ}'));
  expect(copiedText(await pdfOf(html))).toContain('ЖЖЖ');
  expect((await boxes(html)).math[2]).toBeCloseTo(3 * 89.6, -1);
});

test('a wrong formula prints its source and warns', async () => {
  const html = `<p>\n${tex('\\frac{1}{\\oops}')}`;
  expect(await lineTexts(html)).toEqual(['\\frac{1}{\\oops}']);
  expect(await warningsOf(html)).toMatchObject([
    { code: 'invalid-formula', message: expect.stringContaining('Undefined control sequence \\oops'), line: 2 },
  ]);
});

test.each([
  ['wrong MathML', '<math><mfrac><mi>x</mi></mfrac></math>'],
  ['a macro with no end', tex('\\def\\a{\\a\\a}\\a')],
  ['deep nesting', tex(`${'\\sqrt{'.repeat(4_000)}${'}'.repeat(4_000)}`)],
  ['a command that would load or link', tex('\\require{html}\\href{x}{y}')],
])('%s warns', async (_, html) => {
  expect((await warningsOf(html))[0]).toMatchObject({ code: 'invalid-formula' });
});

test('macros reach later formulas, and no document that is converted alongside', async () => {
  const [own, other] = await Promise.all([
    warningsOf(tex('\\newcommand{\\mine}{x}') + tex('\\mine').repeat(3)),
    warningsOf(tex('x') + tex('\\mine')),
  ]);
  expect([own.length, other.length]).toEqual([0, 1]);
});
