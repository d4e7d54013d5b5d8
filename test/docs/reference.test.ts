import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { HELP } from '../../src/cli/flags.ts';
import { markdownToHtml } from '../../src/index.ts';
import { DEFAULT_LIMITS } from '../../src/options/limits.ts';
import { MARKDOWN_CHECKS } from '../../src/options/markdown-options.ts';
import { OPTION_CHECKS } from '../../src/options/option-checks.ts';

const read = (path) => readFileSync(path, 'utf8');
const missingFrom = (page, names) => names.filter((name) => !read(page).includes(`\`${name}\``));

test('every option and flag is described', () => {
  expect(missingFrom('docs/api.md', Object.keys(OPTION_CHECKS))).toEqual([]);
  expect(missingFrom('docs/markdown.md', Object.keys(MARKDOWN_CHECKS))).toEqual([]);
  expect(missingFrom('docs/command.md', HELP.match(/--[a-z-]+/g))).toEqual([]);
});

test('every code is listed, and every limit with its default', () => {
  const codes = ['warnings', 'errors'].flatMap((name) =>
    read(`src/diagnostics/${name}.ts`).match(/(?<=(?:\| |^ +)')[a-z-]+(?=')/gm),
  );
  expect(codes.length).toBeGreaterThan(15);
  expect(missingFrom('docs/limits.md', codes)).toEqual([]);
  for (const [name, value] of Object.entries(DEFAULT_LIMITS)) {
    expect(read('docs/limits.md')).toContain(`| \`${name}\` | ${value.toLocaleString('en')} |`);
  }
});

test('every link of the manual leads to a file, and to a heading in it', async () => {
  const pages = [
    'README.md',
    ...readdirSync('docs')
      .filter((name) => name.endsWith('.md'))
      .map((name) => `docs/${name}`),
  ];
  const broken = [];
  for (const page of pages) {
    for (const [link, path, id] of (await markdownToHtml(read(page))).matchAll(
      /(?:href|src)="(?!\w+:)([^"#]*)#?([^"]*)"/g,
    )) {
      const target = path ? join(dirname(page), path) : page;
      const isThere = existsSync(target) && (!id || (await markdownToHtml(read(target))).includes(`id="${id}"`));
      if (!isThere) broken.push(`${page}: ${link}`);
    }
  }
  expect(broken).toEqual([]);
});
