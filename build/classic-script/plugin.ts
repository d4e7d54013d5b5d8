import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

/** Writes the script that package.json names in `unpkg` and `jsdelivr`. Every function of the entry is async. */
export const classicScript: Plugin = {
  name: 'classic-script',
  apply: 'build',
  generateBundle(_, { 'index.js': entry }) {
    const names = entry.type === 'chunk' ? entry.exports.filter((name) => /^[a-z]/.test(name)) : [];
    const source = readFileSync('build/classic-script/loader.js', 'utf8').replace(
      'FUNCTION_NAMES',
      JSON.stringify(names),
    );
    this.emitFile({ type: 'asset', fileName: 'pagewright.js', source });
  },
};
