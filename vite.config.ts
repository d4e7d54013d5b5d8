import { readFileSync } from 'node:fs';
import { defineConfig } from 'vitest/config';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const isDependency = (id: string): boolean =>
  id.startsWith('node:') || Object.keys(dependencies).some((name) => id === name || id.startsWith(`${name}/`));

export default defineConfig(({ mode }) => ({
  resolve: mode === 'node' ? { conditions: ['node'] } : {},
  build: {
    outDir: `dist/${mode}`,
    target: 'es2023',
    minify: mode === 'browser',
    lib: { entry: { index: 'src/index.ts' }, formats: ['es'] },
    rolldownOptions: mode === 'node' ? { external: isDependency } : {},
  },
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000, hookTimeout: 120_000, css: true },
}));
