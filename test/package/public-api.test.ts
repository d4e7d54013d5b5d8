// Programs written against a release must keep working. Lines may be added to the pinned file, and never taken away.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { HELP } from '../../src/cli/flags.ts';

const INTERNAL = /checks\.d\.ts$/;
const INTERNAL_NAMES = /^export declare const (DEFAULT_LIMITS|MARKDOWN_CHECKS|THEMES|describeError|htmlOptionsOf)\b/;

test('the public API is as pinned', async () => {
  const files = readdirSync('dist/types', { recursive: true }).filter(
    (name) => name.endsWith('.d.ts') && !INTERNAL.test(name),
  );
  const declarations = files
    .sort()
    .flatMap((name) =>
      readFileSync(`dist/types/${name}`, 'utf8')
        .replace(/\/\*\*.*?\*\//gs, '')
        .split('\n'),
    )
    .filter((line) => line.trim() && !line.startsWith('import ') && !INTERNAL_NAMES.test(line));
  const flags = [...new Set(HELP.match(/--[a-z-]+/g))].sort();
  await expect([...declarations, ...flags, ''].join('\n')).toMatchFileSnapshot('public-api.txt');
});

test('the package exports just these values', async () => {
  const expected = ['PagewrightError', 'drawHtml', 'htmlToPdf', 'layoutHtml', 'markdownToHtml', 'markdownToPdf'];
  for (const build of ['node', 'browser'])
    expect(Object.keys(await import(`../../dist/${build}/index.js`)).sort()).toEqual(expected);
});
