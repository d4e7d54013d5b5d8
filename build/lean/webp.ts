import type { Plugin } from 'vite';
import { type Cut, cut } from './cut.ts';

/** The decoder is handed its binary, and needs no address. An assignment to `import.meta.url` ends a webpack build. */
const CUTS: readonly Cut[] = [
  [/if\(import\.meta\.url===undefined\)\{.*?\}/],
  [/new URL\("webp_dec\.wasm",import\.meta\.url\)\.href|import\.meta\.url/g, '""'],
];

export const leanWebp: Plugin = {
  name: 'lean-webp',
  apply: 'build',
  enforce: 'pre',
  transform: { filter: { id: /\/@jsquash\/webp\/.*\/webp_dec\.js$/ }, handler: (code) => cut(code, CUTS) },
};
