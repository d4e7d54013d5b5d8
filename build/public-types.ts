import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import type { Plugin } from 'vite';

const FOLDER = 'dist/types';
const OWN_MODULE = /(?<=['"])(\.[^'"]*)\.ts(?=['"])/g;

/** A CommonJS file may take types from an ES module only if it says so. */
const toCommonJs = (declarations: string): string =>
  declarations
    .replace(OWN_MODULE, '$1.cjs')
    .replace(/^(import type .* from '[^.].*');$/gm, "$1 with { 'resolution-mode': 'import' };");

/** Ships the declarations that the public entries lead to, and none of the inside. */
export const publicTypes = (entries: readonly string[]): Plugin => ({
  name: 'public-types',
  apply: 'build',
  closeBundle() {
    const all = mkdtempSync(join(tmpdir(), 'types-'));
    const flags = ['--noEmit', 'false', '--noCheck', '--declaration', '--emitDeclarationOnly', '--rootDir', 'src'];
    execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags, '--outDir', all], {
      stdio: 'inherit',
    });
    rmSync(FOLDER, { recursive: true, force: true });
    const modules = new Set(entries.map((entry) => relative('src', entry).replace(/\.ts$/, '')));
    for (const module of modules) {
      const declarations = readFileSync(join(all, `${module}.d.ts`), 'utf8');
      for (const [, path] of declarations.matchAll(OWN_MODULE)) modules.add(join(dirname(module), path));
      mkdirSync(dirname(join(FOLDER, module)), { recursive: true });
      writeFileSync(join(FOLDER, `${module}.d.ts`), declarations.replace(OWN_MODULE, '$1.js'));
      writeFileSync(join(FOLDER, `${module}.d.cts`), toCommonJs(declarations));
    }
    rmSync(all, { recursive: true });
  },
});
