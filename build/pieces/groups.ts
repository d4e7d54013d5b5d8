// Vite warns of a file over 500 kB, and webpack of one over 244 KiB. So the browser build keeps each below both.
import { resolve } from 'node:path';
import type { Rolldown } from 'vite';

export const LARGEST_FILE = 244 * 1024;
export const PIECE = 'piece-';
export const DATA_PART = '\0data-part:';

/**
 * For a module that imports too much for one file, the pieces to cut that into. A piece also takes what it imports and
 * no earlier piece has, so none needs a later one.
 */
const PIECES: Readonly<Record<string, Readonly<Record<string, RegExp>>>> = {
  'src/api/engine.ts': {
    html: /\/src\/html\//,
    css: /\/src\/(css|graphics)\//,
    fontkit: /\/node_modules\/fontkit\//,
    text: /\/src\/text\//,
    boxes: /\/src\/(render-tree|images)\//,
    layout: /\/src\/layout\//,
    pdf: /./,
  },
  'src/images/formulas/formulas.ts': {
    'mathjax-core': /\/@mathjax\/src\/mjs\/(core|util)\//,
    'mathjax-input': /\/@mathjax\/src\/mjs\/input\//,
    'mathjax-output': /\/@mathjax\/src\/mjs\/output\//,
  },
};

function importedBy(root: string, context: Rolldown.ChunkingContext): Set<string> {
  const found = new Set([resolve(root).replaceAll('\\', '/')]);
  for (const id of found) for (const imported of context.getModuleInfo(id)?.importedIds ?? []) found.add(imported);
  if (found.size === 1) throw new Error(`${root} is not in the build`);
  return found;
}

export function pieceGroups(): Rolldown.CodeSplittingGroup[] {
  const imports = new Map<string, Set<string>>();
  const group = (name: string, root: string, pattern: RegExp): Rolldown.CodeSplittingGroup => ({
    debugName: name,
    name(id, context) {
      if (!imports.has(root)) imports.set(root, importedBy(root, context));
      return pattern.test(id) && imports.get(root)?.has(id) ? name : null;
    },
  });
  return [
    group('api', 'src/index.ts', /./),
    { debugName: 'data', name: (id) => (id.startsWith(DATA_PART) ? PIECE + id.slice(DATA_PART.length) : null) },
    ...Object.entries(PIECES).flatMap(([root, pieces]) =>
      Object.entries(pieces).map(([name, pattern]) => group(PIECE + name, root, pattern)),
    ),
  ];
}
