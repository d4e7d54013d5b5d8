import { expect, test } from 'vitest';
import { cascade, styleUnder } from './styles.ts';

const LENGTH = '@property --l { syntax: "<length>"; inherits: true; initial-value: 7px }';

test.each([
  ['an inherited value', 'body { --w: 5px } div { width: var(--w) }', 5],
  ['a name in its own case', 'div { --w: 5px; --W: 6px; width: VAR(--w) }', 5],
  ['nested fallbacks', 'div { width: var(--x, var(--y, 5px)) }', 5],
  ['a value inside calc()', 'div { --n: 2; width: calc(var(--n) * 1px + 3px) }', 5],
  [
    'a reference resolved where it is declared',
    'body { --a: 5px; --w: var(--a) } div { --a: 6px; width: var(--w) }',
    5,
  ],
  ['tokens that do not join', 'div { --n: 5; width: 1px; width: var(--n)px }', 'auto'],
  ['a missing value, which unsets', 'div { width: 1px; width: var(--x) }', 'auto'],
  ['a malformed reference, which is dropped', 'div { width: 5px; width: var(x) }', 5],
  ['an empty value', 'div { --e: ; width: var(--e, 1px) 5px }', 5],
  ['initial', 'body { --w: 1px } div { --w: initial; width: var(--w, 5px) }', 5],
  ['importance', 'div { --w: 5px !important } #a { --w: 1px; width: var(--w) }', 5],
  ['a cycle', 'div { --a: var(--b, 1px); --b: var(--a, 2px); width: var(--a, 5px) }', 5],
  ['a value beside a cycle', 'div { --a: var(--a); --w: var(--a, 5px); width: var(--w) }', 5],
  ['a keyword from a fallback', 'body { width: 5px } div { width: var(--x, inherit) }', 5],
  ['env()', 'div { width: calc(env(safe-area-inset-top, 9px) + env(unknown, 5px)) }', 5],
  ['a registered initial value', `${LENGTH} div { width: var(--l) }`, 7],
  [
    'a registered length, computed where it is declared',
    `${LENGTH} body { font-size: 5px; --l: 1em } div { font-size: 9px; width: var(--l) }`,
    5,
  ],
  ['a registered value of the wrong type', `${LENGTH} body { --l: 5px } div { --l: red; width: var(--l) }`, 5],
  [
    'a property that does not inherit',
    '@property --w { syntax: "*"; inherits: false } body { --w: 1px } div { width: var(--w, 5px) }',
    5,
  ],
])('%s', async (_, css, width) => {
  expect((await styleUnder(css)).width).toBe(width);
});

test('a shorthand with var() can be overridden in part', async () => {
  const style = await styleUnder('div { --m: 1px 2px; margin: var(--m); margin-left: 3px }');
  expect(style).toMatchObject({ marginTop: 1, marginRight: 2, marginLeft: 3 });
});

test('attr() reads each element', async () => {
  const { byId, pseudo } = await cascade(`<style>p::before { content: attr(title) attr(none) }
    p { width: attr(data-w px, 9px); height: attr(data-h type(<length>)) }</style>
    <p id="a" title='x"y' data-w="5" data-h="2em"><p id="b" title="z" data-w="wide">`);
  expect(['a', 'b'].map((id) => pseudo(id, 'before').content.map(({ value }) => value))).toEqual([
    ['x"y', ''],
    ['z', ''],
  ]);
  expect([byId.a.width, byId.a.height, byId.b.width, byId.b.height]).toEqual([5, 32, 9, 'auto']);
});

test.each([
  ['expansion', 60, (n) => `--v${n + 1}: var(--v${n}) var(--v${n});`],
  ['depth', 20_000, (n) => `--v${n + 1}: var(--v${n});`],
])('a value past limits.%s is skipped with a warning', async (limit, count, step) => {
  const steps = Array.from({ length: count }, (_, n) => step(n)).join('');
  const { byId, warnings } = await cascade(`<p id="a" style="--v0: 1px; ${steps} width: var(--v${count}, 5px)">`);
  expect(byId.a.width).toBe(5);
  expect(warnings).toMatchObject([{ code: 'limit-exceeded', message: expect.stringContaining(`limits.${limit}`) }]);
});

test('a registered length that starts as a bare zero is a length in calc()', async () => {
  const style = await styleUnder(`@property --gap { syntax: "<length>"; inherits: false; initial-value: 0 }
    div { width: calc(1px + var(--gap)) }`);
  expect(style.width).toBe(1);
});

test('what is not supported gives no warning where it makes no box', async () => {
  const { warnings, pseudo } = await cascade(`<style>i { display: none; perspective: 9px }
    p::after { content: var(--label, none); left: anchor(--a start) }</style><p id="a"><i></i>`);
  pseudo('a', 'after');
  expect(warnings).toEqual([]);
  expect((await cascade('<i style="perspective: 9px"></i>')).warnings).toHaveLength(1);
});
