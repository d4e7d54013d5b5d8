import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vitest/config';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const isDependency = (id: string): boolean =>
  id.startsWith('node:') || Object.keys(dependencies).some((name) => id === name || id.startsWith(`${name}/`));

/** A library build would inline each font that `new URL(…, import.meta.url)` names. They stay files, for the app's bundler. */
const keepFontUrls: Plugin = {
  name: 'keep-font-urls',
  apply: 'build',
  enforce: 'pre',
  transform: (code, id) =>
    id.endsWith('bundled-font-urls.ts') ? code.replaceAll('import.meta.url', '__MODULE_URL__') : undefined,
  renderChunk: (code) => code.replaceAll('__MODULE_URL__', 'import.meta.url'),
};

export default defineConfig(({ mode }) => ({
  plugins: [keepFontUrls],
  resolve:
    mode === 'browser' ? { alias: [{ find: /^fontkit$/, replacement: 'fontkit/core' }] } : { conditions: ['node'] },
  build: {
    outDir: `dist/${mode}`,
    target: 'es2023',
    minify: mode === 'browser',
    lib: { entry: { index: 'src/index.ts' }, formats: ['es'] },
    rolldownOptions: mode === 'node' ? { external: isDependency } : {},
  },
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000, hookTimeout: 120_000, css: true },
}));
