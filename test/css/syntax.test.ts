import { expect, test } from 'vitest';
import { parseDeclarationList, parseRules } from '../../src/css/syntax/parse-rules.ts';
import { parseComponentValues } from '../../src/css/syntax/parse-values.ts';
import { serialize } from '../../src/css/syntax/serialize.ts';

const declarationsOf = (text) =>
  parseDeclarationList(text).map(({ name, text, isImportant }) => `${name}=${text.trim()}${isImportant ? '!' : ''}`);

test.each([
  ['A: b; --C: d', ['a=b', '--C=d']],
  ['a: ";"; b: url(;); c: (;) /* ; */', ['a=";"', 'b=url(;)', 'c=(;) /* ; */']],
  ['a: b !/**/important; c: "!important"', ['a=b!', 'c="!important"']],
  ['*a: b; c; ;d: e', ['d=e']],
  ['\\61 : b', ['a=b']],
])('the declarations of %s', (text, expected) => expect(declarationsOf(text)).toEqual(expected));

test('a nested rule is told from a declaration', () => {
  const [{ contents }] = parseRules('<!-- a { b:hover { } c: d; --e: { f } } -->', 10).rules;
  expect(contents.map(({ type, name }) => [type, name])).toEqual([
    ['rule', ''],
    ['declaration', 'c'],
    ['declaration', '--e'],
  ]);
});

test('endless nesting neither overflows the stack nor spoils what follows', () => {
  const { rules, isTooDeep } = parseRules(`${'a{'.repeat(100_000)}${'}'.repeat(100_000)} b {}`, 10);
  expect([rules.length, isTooDeep]).toEqual([2, true]);
  expect(parseComponentValues('('.repeat(100_000))).toMatchObject([{ type: 'error' }]);
});

test.each(['a/**/b', '1/**/px 1e3 -.5% +1', '\\31 a #\\.b', '"a\\"\\a b"', 'url( a\\)b ) f([{,}])', '-/**/a @a'])(
  '%s survives serializing',
  (text) => {
    const values = parseComponentValues(text);
    expect(parseComponentValues(serialize(values))).toEqual(values);
  },
);
