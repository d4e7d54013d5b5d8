import { expect, test } from 'vitest';
import { compileSelector, compileSelectorList } from '../../src/css/selectors/compile-selector.ts';
import { MatchContext } from '../../src/css/selectors/match-context.ts';
import { CLASS, ID, TYPE } from '../../src/css/selectors/selector.ts';
import { WorkBudget } from '../../src/css/work-budget.ts';
import { appendChild, createElement, HTML_NAMESPACE } from '../../src/html/dom.ts';
import { DEFAULT_LIMITS } from '../../src/options/limits.ts';
import { cascade } from './styles.ts';

const PAGE = `
  <ul id="list" lang="en-GB">
    <li id="one" class="odd first" data-n="a-b c"></li>
    <li id="two" title="Two"><a id="link" href="x.pdf">x</a></li>
    <li id="three" class="odd md:w-1/2"> </li>
  </ul>
  <p id="after" dir="auto">שלום</p>
  <fieldset id="set" disabled><input id="box" type="CHECKBOX" checked></fieldset>
  <input id="field" required placeholder="Name">
  <svg id="svg"><foreignObject id="object"/></svg>`;

async function selected(selector, page = PAGE) {
  const { byId } = await cascade(`${page}<style>${selector} { order: 1 } ${selector} { z-index: 1 }</style>`);
  // The first rule of a sheet is compiled at once, and plain ones after it only when they are needed.
  for (const style of Object.values(byId)) expect(style.zIndex === 1).toBe(style.order === 1);
  return Object.keys(byId)
    .filter((id) => byId[id].order === 1)
    .join(' ');
}

test.each([
  ['LI', 'one two three'],
  ['.odd.first', 'one'],
  ['.ODD, .od', ''],
  ['#two', 'two'],
  ['#list>LI.md\\:w-1\\/2:last-child', 'three'],
  ['ul/**/ a:any-link', 'link'],
  ['ul a', 'link'],
  ['ul>a', ''],
  ['#one + li', 'two'],
  ['#one ~ li', 'two three'],
  ['ul > .first + li > a', 'link'],
  ['ul + p', 'after'],
  ['[title]', 'two'],
  ['[title=two]', ''],
  ['[title=two i]', 'two'],
  ['[data-n~=c]', 'one'],
  ['[data-n|=a]', 'one'],
  ['[href^=x][href$=".pdf"][href*=p]', 'link'],
  ['[href^=""]', ''],
  ['[type=checkbox]', 'box'],
  ['[type=checkbox s]', ''],
  ['li:first-child, li:last-child', 'one three'],
  ['li :only-child', 'link'],
  ['li:nth-child(odd)', 'one three'],
  ['li:nth-child( -n + 2 )', 'one two'],
  ['li:nth-child(2n-1)', 'one three'],
  ['li:nth-last-child(1)', 'three'],
  [':nth-child(2 of .odd)', 'three'],
  ['p:only-of-type', 'after'],
  ['li:nth-last-of-type(3)', 'one'],
  ['li:empty', 'one'],
  [':root > body > p', 'after'],
  ['li:not(.odd)', 'two'],
  ['li:not(:hover)', 'one two three'],
  [':is(#one, :unknown, p)', 'one after'],
  [':where(ul) :where(a)', 'link'],
  ['ul:has(a), li:has(> a)', 'list two'],
  ['ul:has(> a)', ''],
  ['li:has(+ li a)', 'one'],
  ['li:has(~ .odd)', 'one two'],
  ['a:lang(en)', 'link'],
  ['a:lang(e)', ''],
  [':dir(rtl)', 'after'],
  [':link', 'link'],
  ['a:visited, a:hover', ''],
  [':checked', 'box'],
  [':disabled', 'set box'],
  [':required:placeholder-shown:invalid:read-write', 'field'],
  ['foreignObject', 'object'],
  ['@namespace s "http://www.w3.org/2000/svg"; s|*', 'svg object'],
  ['p, ::selection, ::-webkit-scrollbar', 'after'],
  ['p, ::-moz-selection', ''],
  ['.\\6f dd', 'one three'],
])('%s selects "%s"', async (selector, ids) => {
  expect(await selected(selector)).toBe(ids);
});

test('classes and ids match in any case in quirks mode', async () => {
  expect(await selected('.ODD, #TWO', `<html>${PAGE}`)).toBe('one two three');
});

test.each([
  '',
  'a,',
  'a >',
  '> a',
  'a > > b',
  '#1',
  '.',
  'a:unknown',
  ':not()',
  ':has(:has(a))',
  'a::before b',
  'x|a',
  '[a=1]',
  ':nth-child(n + -1)',
])('"%s" is invalid', (selector) => expect(compileSelectorList(selector)).toBeUndefined());

test('a disabled fieldset spares its first legend', async () => {
  const page = `<fieldset disabled><legend><input id="a"></legend><legend><input id="b"></legend><input id="c">`;
  expect(await selected('input:disabled', page)).toBe('b c');
});

test('a shadow tree has the language and the direction of its host', async () => {
  const { byId } = await cascade(`<div lang="he" dir="rtl"><template shadowrootmode="open">
    <style>:lang(he) { order: 1 } :dir(rtl) { z-index: 1 }</style><p id="a"></p></template></div>`);
  expect(byId.a).toMatchObject({ order: 1, zIndex: 1 });
});

test.each([
  ['*', 0],
  ['a.b#c', ID + CLASS + TYPE],
  ['a::before', 2 * TYPE],
  [':is(a, #b)', ID],
  [':where(#b) a', TYPE],
  [':not(.a, b)', CLASS],
  [':has(> #a b)', ID + TYPE],
  [':nth-child(2 of a)', CLASS + TYPE],
])('the specificity of %s', (selector, specificity) => {
  expect(compileSelectorList(selector)[0].specificity).toBe(specificity);
});

test.each(['.x ~ b', 'b:has(~ .x)', ':nth-child(2 of .x)', '.x b b b b b b', ':has(.x)'])(
  '%s reads an element at most once for each level of the tree',
  (selector) => {
    let reads = 0;
    const elements = [];
    const add = (parent) => {
      const element = createElement('b', HTML_NAMESPACE, []);
      Object.defineProperty(element, 'attrs', { get: () => Array(0 * reads++) });
      if (parent) appendChild(parent, element);
      elements.push(element);
      return element;
    };
    let parent = add();
    for (let depth = 0; depth < 100; depth++) parent = add(parent);
    for (let count = 0; count < 1000; count++) add(parent);
    const [{ matches }, context] = [compileSelector(selector), new MatchContext(false, new WorkBudget(DEFAULT_LIMITS))];
    expect(elements.filter((element) => matches(element, context))).toEqual([]);
    expect(reads).toBeGreaterThan(0);
    expect(reads).toBeLessThanOrEqual(101 * elements.length);
  },
);
