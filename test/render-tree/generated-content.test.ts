import { expect, test } from 'vitest';
import { layoutOf, lineTexts, textIn, warningsOf } from '../support/layout.ts';

const textOf = async (html) => (await lineTexts(html)).join(' ');

test.each([
  ['decimal-leading-zero', 3, '03'],
  ['upper-roman', 2345, 'MMCCCXLV'],
  ['lower-roman', 4000, '4000'],
  ['lower-alpha', 27, 'aa'],
  ['lower-alpha', 0, '0'],
  ['lower-greek', 3, 'γ'],
  ['devanagari', 10, '१०'],
  ['simp-chinese-informal', 1001, '一千零一'],
  ['unknown', 3, '3'],
  ['padded', -7, '(7)'],
  ['padded', 7, '007'],
  ['stars', 3, '**'],
  ['two', 2, 'x'],
  ['two', 4, 'iv'],
])('%s writes %i as %s', async (style, value, expected) => {
  const html = `<style>@counter-style padded { system: extends decimal; pad: 3 "0"; negative: "(" ")" }
    @counter-style stars { system: symbolic; symbols: "*" "+" }
    @counter-style two { system: fixed 2; symbols: x y; fallback: lower-roman }
    p::before { counter-set: n ${value}; content: counter(n, ${style}) }</style><p>`;
  expect((await layoutOf(html, { systemFonts: false })).pages[0].text).toBe(expected);
});

test('list items count by start, value and reversed', async () => {
  const { pages } = await layoutOf(`<ol start="5" style="list-style-position: inside"><li><li value="9">
    <ol reversed type="a"><li><li hidden><li></ol><li></ol>`);
  expect(textIn(pages[0].children[0]).match(/\w+/g)).toEqual(['5', '9', 'b', 'a', '10']);
});

test('a counter reaches the siblings after the element that resets it', async () => {
  const html = `<style>h1 { counter-increment: a; counter-reset: b } h2 { counter-increment: b }
    h2::before { content: counter(a) "." counters(b, "-") }</style><h1></h1><h2></h2><h2></h2><h1></h1><h2></h2>`;
  expect(await textOf(html)).toBe('1.1 1.2 2.1');
});

test('style containment keeps its counting to itself', async () => {
  const html = `<style>p { counter-increment: a } p::before { content: counter(a) }</style>
    <p><div style="contain: style"><p><p><p></div><p>`;
  expect(await textOf(html)).toBe('1 1 2 3 2');
});

test('quotation marks follow the language and the nesting', async () => {
  expect(await textOf('<p><q>a<q>b</q></q><p lang="de"><q>a<q>b</q></q>')).toBe('“a‘b’” „a‚b‘“');
});

test('a long string for every element ends in a warning', async () => {
  const html = `<style>p::before { content: "${'word '.repeat(100)}" }</style>${'<p>'.repeat(10)}`;
  expect(await warningsOf(html, { limits: { expansion: 100 } })).toMatchObject([{ code: 'limit-exceeded' }]);
});
