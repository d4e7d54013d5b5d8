import common from 'highlight.js/lib/common';
import { expect, test } from 'vitest';
import { highlight } from '../../src/markdown/code/highlight.ts';
import { LANGUAGES } from '../../src/markdown/code/languages.ts';

test("every name of highlight.js's common languages leads to its grammar", () => {
  const missing = common
    .listLanguages()
    .filter((name) => name !== 'plaintext')
    .flatMap((name) =>
      [name, ...(common.getLanguage(name).aliases ?? [])].filter((alias) => LANGUAGES.get(alias)?.name !== name),
    );
  expect(missing).toEqual([]);
});

test('every grammar loads', async () => {
  for (const name of LANGUAGES.keys()) expect(await highlight('a', name), name).toContain('a');
});

test.each([
  ['html', '<style>a { color: red }</style><script>let a = 1</script>'],
  ['jsx', 'const a = <b c="d">e</b>;'],
  ['console', '$ echo "a"'],
])('%s has the colours of the languages inside it', async (language, code) => {
  expect(await highlight(code, language)).toBe(common.highlight(code, { language }).value);
});
