import type { Plugin } from 'vite';
import { PIECE } from './groups.ts';

/**
 * Has each `import()` ask at once for all the pieces that it leads to. A browser then fetches them side by side, and an
 * application's bundler keeps them apart, where it would join what only one module imports.
 */
export const loadTogether: Plugin = {
  name: 'load-together',
  renderChunk(code, chunk, _, { chunks }) {
    const importedBy = (root: string): Set<string> => {
      const found = new Set([root]);
      for (const file of found) for (const imported of chunks[file]?.imports ?? []) found.add(imported);
      return found;
    };
    const loaded = importedBy(chunk.fileName);
    const isNew = (file: string): boolean => file.startsWith(PIECE) && !loaded.has(file);
    return code.replace(/\bimport\("\.\/([^"]+)"\)/g, (original, target) => {
      const pieces = [...importedBy(target)].slice(1).filter(isNew);
      const others = pieces.map((file) => `import("./${file}")`);
      return pieces.length === 0 ? original : `Promise.all([${original}, ${others}]).then((modules) => modules[0])`;
    });
  },
};
