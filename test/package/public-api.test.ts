// Programs written against a release must keep working. Lines may be added to the pinned file, and never taken away.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { HELP } from '../../src/cli/flags.ts';

const INTERNAL = /checks\.d\.ts$/;
const VALUES = ['PagewrightError', 'drawHtml', 'htmlToPdf', 'layoutHtml', 'markdownToHtml', 'markdownToPdf', 'savePdf'];

/** The files of public types also declare values that the package does not export. `THEMES` spells out a type. */
function declaresInternalValue(line) {
  const name = /^export declare (?:const|function) (\w+)/.exec(line)?.[1];
  return name !== undefined && ![...VALUES, 'THEMES', 'mermaid'].includes(name);
}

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
    .filter((line) => line.trim() && !line.startsWith('import ') && !declaresInternalValue(line));
  const flags = [...new Set(HELP.match(/--[a-z-]+/g))].sort();
  await expect([...declarations, ...flags, ''].join('\n')).toMatchFileSnapshot('public-api.txt');
});

test('the package exports just these values', async () => {
  for (const build of ['node', 'browser'])
    expect(Object.keys(await import(`../../dist/${build}/index.js`)).sort()).toEqual(VALUES);
});
