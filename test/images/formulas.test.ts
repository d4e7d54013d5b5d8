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

test('a macro in an element that is not displayed counts', async () => {
  expect(await warningsOf(`<div hidden>${tex('\\def\\mine{x}')}</div>${tex('\\mine')}`)).toEqual([]);
});

test.each([
  ['a command', '\\renewcommand{\\alpha}{z}', '\\alpha'],
  ['a rare command', '\\R \\renewcommand{\\R}{z}', '\\R'],
  ['an environment', '\\renewenvironment{matrix}{z}{z}', '\\begin{matrix}a\\end{matrix}'],
  ['a delimiter', '\\DeclarePairedDelimiter{\\sin}{[}{]}', '\\sin{a}'],
  ['a colour', '\\definecolor{red}{rgb}{0,0,1}', '\\color{red}a'],
])('%s that one document defines anew is unchanged in the next', async (_, definition, use) => {
  const before = await pixels(large(tex(use)));
  expect((await pixels(large(tex(definition) + tex(use)))).data.equals(before.data)).toBe(false);
  expect((await pixels(large(tex(use)))).data.equals(before.data)).toBe(true);
});

test.each([
  ['E = m\\mathbf{c}\\alpha', 'E=mcα'],
  ['x \\in \\R', 'x∈ℝ'],
  ['=', '='],
  ['\\text{a_b 5% #1 \\textbf{c^d}}', 'a_b5%#1c^d'],
  ['\\ce{2H2 + O2 -> 2H2O}', '2H2+O2→2H2O'],
  ['\\ce{A <=>[k] B}', 'A⇌kB'],
  ['\\left(\\rule{1px}{9em}\\right)', '()'],
  ['\\sqrt{\\rule{1px}{9em}}', '√'],
])('%s copies out as %s', async (source, text) => {
  const warnings = [];
  const pdf = await pdfOf(tex(source), { onWarning: (warning) => warnings.push(warning) });
  expect([copiedText(pdf).replace(/\s/g, ''), warnings]).toEqual([text, []]);
});

test.each([
  ['a root', tex('\\sqrt{\\Space{0em}{8em}{0em}}')],
  ['a bracket', tex('\\left[\\Space{0em}{4em}{4em}\\right.')],
  ['<mfenced>', '<math id="math"><mfenced><mspace height="4em" depth="4em"/></mfenced></math>'],
])('the parts of %s join up', async (_, formula) => {
  const html = `<div style="font-size: 30px">${formula}</div>`;
  const [page, { math }] = await Promise.all([pixels(html), boxes(html)]);
  const hasInk = (y) => Array.from({ length: 60 }).some((_, x) => page.at(x, y)[0] < 200);
  const rows = Array.from({ length: Math.floor(math[3]) - 8 }, (_, index) => Math.ceil(math[1]) + 5 + index);
  expect(rows.length).toBeGreaterThan(200);
  expect(rows.filter((y) => !hasInk(y))).toEqual([]);
});

const sum = (count) => Array.from({ length: count }, (_, index) => `a_{${index}}`).join('+');

test('a long formula in a line breaks after its operators, at full size', async () => {
  const html = `<p id="p" style="width: 200px">So ${tex(sum(20))}, then.</p>`;
  const lines = copiedText(await pdfOf(html)).replaceAll(' ', '');
  expect(lines.replace(/\s/g, '')).toBe(`So${sum(20).replace(/[_{}]/g, '')},then.`);
  const page = await pixels(html);
  const { p } = await boxes(html);
  expect(p[3]).toBeGreaterThan(3 * 16);
  expect(page.count()).toBeCloseTo((await pixels(html.replace('200px', '800px'))).count(), -2.7);
});

test.each([
  ['a display formula', tex(sum(20), 'display="block"')],
  ['a fraction in a line', tex(`\\frac{${sum(20)}}{2}`)],
  ['a formula with a tag', tex(`${sum(20)}\\tag{1}`, 'display="block"')],
])('%s shrinks to its room, and the text stays as it is', async (_, formula) => {
  const { math, text } = await boxes(
    `<div style="width: 200px">${formula}</div><p id="text" style="width: 90px">a</p>`,
  );
  expect([math[0], math[2], text[2]]).toEqual([0, 200, 90]);
});

test('a width does not enlarge a formula', async () => {
  const [plain, wide] = await Promise.all(
    ['', 'style="width: 100%"'].map((style) => pixels(tex('1+2', `display="block" ${style}`))),
  );
  expect(wide.count()).toBeCloseTo(plain.count(), -1.5);
});

test('a tag goes to the end of the line', async () => {
  const page = await pixels(`<div style="width: 300px">${tex('x\\tag{1}', 'display="block"')}</div>`);
  const columns = Array.from({ length: 400 }, (_, x) => x).filter((x) =>
    Array.from({ length: 30 }).some((_, y) => page.at(x, y)[0] < 128),
  );
  expect(columns.at(-1)).toBeGreaterThan(290);
  expect(columns.at(-1)).toBeLessThanOrEqual(300);
});
