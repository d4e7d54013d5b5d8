import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { expect, test } from 'vitest';

const PIPELINE =
  'common diagnostics options platform resources markdown html css hooks text graphics images render-tree layout paint live pdf convert.ts api index.ts mermaid cli'.split(
    ' ',
  );

const stageOf = (path) => path.split(sep)[0];
const imports = readdirSync('src', { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .flatMap((file) => {
    const source = readFileSync(join('src', file), 'utf8').replace(/\/\*.*?\*\//gs, '');
    return Array.from(source.matchAll(/(?:\bfrom |\bimport\(|^import )'([^']+)'/gm), ([, target]) => ({
      file,
      target,
    }));
  });
const importersOf = (pattern) =>
  new Set(imports.filter(({ target }) => pattern.test(target)).map(({ file }) => stageOf(file)));

test('every folder is a stage of the pipeline', () => {
  expect(readdirSync('src').filter((name) => !PIPELINE.includes(name))).toEqual([]);
});

test('a stage imports only from the stages before it', () => {
  const relative = imports.filter(({ target }) => target.startsWith('.') && !target.includes('package.json'));
  const rank = (path) => PIPELINE.indexOf(stageOf(path));
  expect(relative.length).toBeGreaterThan(500);
  expect(relative.filter(({ file, target }) => rank(join(dirname(file), target)) > rank(file))).toEqual([]);
});

test('imports run in no circle, except where a ruby annotation lays out a line of its own', () => {
  const needs = new Map();
  for (const file of new Set(imports.map((each) => each.file))) {
    const targets = readFileSync(join('src', file), 'utf8').matchAll(
      /^(?:import|export) (?!type )[^;']* from '(\.[^']+)'/gm,
    );
    needs.set(
      file,
      Array.from(targets, ([, target]) => join(dirname(file), target)),
    );
  }
  const ruby = join('layout', 'inline', 'ruby.ts');
  needs.set(
    ruby,
    needs.get(ruby).filter((target) => !target.endsWith('layout-line.ts')),
  );
  for (let size = 0; size !== needs.size; ) {
    size = needs.size;
    for (const [file, targets] of needs) if (!targets.some((target) => needs.has(target))) needs.delete(file);
  }
  expect([...needs.keys()]).toEqual([]);
});

test('only pdf/ imports pdfkit', () => {
  expect([...importersOf(/^pdfkit/)]).toEqual(['pdf']);
});

test("only platform/ and cli/ import Node's modules", () => {
  expect([...importersOf(/^node:/)].filter((stage) => stage !== 'cli')).toEqual(['platform']);
});
