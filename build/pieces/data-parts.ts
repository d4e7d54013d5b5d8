import { createRequire } from 'node:module';
import { parse } from 'node:path';
import type { Plugin } from 'vite';
import { DATA_PART, LARGEST_FILE } from './groups.ts';

/** Leaves room for escapes, and for what a bundler adds. */
const LONGEST_PART = Math.floor(0.9 * LARGEST_FILE);

export function partsOf(text: string, longest = LONGEST_PART): string[] {
  const count = Math.ceil(text.length / longest);
  const length = Math.ceil(text.length / count);
  return Array.from({ length: count }, (_, index) => text.slice(index * length, (index + 1) * length));
}

/** Cuts a module that is one large value into several: an inlined binary, or the patterns for German hyphens. */
export function dataParts(): Plugin {
  const parts = new Map<string, string>();

  function joined(id: string, text: string, wrapper: string, longest?: number): string {
    const imports = partsOf(text, longest).map((part, index) => {
      const name = `${DATA_PART}${parse(id).name}-${index + 1}`;
      parts.set(name, part);
      return `import part${index} from ${JSON.stringify(name)};`;
    });
    return `${imports.join('')} export default ${wrapper}([${imports.map((_, index) => `part${index}`)}].join(''));`;
  }

  const filter = { id: new RegExp(`^${DATA_PART}`) };
  return {
    name: 'data-parts',
    resolveId: { filter, order: 'pre', handler: (id) => id },
    load: { filter, handler: (id) => `export default ${JSON.stringify(parts.get(id))};` },
    transform: {
      filter: { id: [/[?&]inline\b/, /\/hyphen\/patterns\/de-1996\.js$/] },
      handler(code, id) {
        // A quarter of this JSON is quotes, which a minifier may escape.
        if (id.endsWith('.js'))
          return joined(id, JSON.stringify(createRequire(id)(id)), 'JSON.parse', 0.7 * LARGEST_FILE);
        const address = code.length > LONGEST_PART && /^export default "(data:[^"]*)"/.exec(code)?.[1];
        return address ? joined(id, address, '') : undefined;
      },
    },
  };
}
