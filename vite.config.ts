import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { defineConfig } from 'vitest/config';
import { billOfMaterials } from './build/bill-of-materials.ts';
import { classicScript } from './build/classic-script/plugin.ts';
import { fontModules } from './build/font-slices/plugin.ts';
import { leanFontkit } from './build/lean/fontkit.ts';
import { leanPdfkit } from './build/lean/pdfkit.ts';
import { leanWebp } from './build/lean/webp.ts';
import { minifyLibraries } from './build/minify-libraries.ts';
import { dataParts } from './build/pieces/data-parts.ts';
import { pieceGroups } from './build/pieces/groups.ts';
import { loadTogether } from './build/pieces/load-together.ts';
import { publicTypes } from './build/public-types.ts';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const DEPENDENCIES = Object.keys(dependencies).map((name) => new RegExp(`^${name}($|/)`));

const ENTRIES = { index: 'src/index.ts', mermaid: 'src/mermaid/index.ts' };
const COMMAND = { cli: 'src/cli/main.ts', 'cli-worker': 'src/cli/worker.ts' };

/** In Node, what every conversion needs is one file. */
const CORE = { name: 'core', tags: ['$initial' as const], test: (id: string) => !id.includes('/src/cli/') };

/** MathJax would bring a second font. */
const MATH_FONT = { find: '#default-font/svg/default.js', replacement: resolve('src/images/formulas/tex-font.ts') };

const WEB_GLOBALS = Object.fromEntries(
  ['TextDecoder', 'TextEncoder', 'ReadableStream', 'structuredClone'].map((name): [string, [string, string]] => [
    name,
    [resolve('src/platform/web-globals.ts'), name],
  ]),
);

/** The modes are `node`, `browser` and `commonjs`. The last is for loaders that cannot require an ES module, as Jest. */
export default defineConfig(({ mode }) => {
  const [isNode, isBrowser, isCommonJs] = ['node', 'browser', 'commonjs'].map((name) => mode === name);
  return {
    plugins: [
      fontModules(),
      leanPdfkit(!isBrowser),
      leanFontkit(),
      leanWebp,
      billOfMaterials,
      isNode && minifyLibraries,
      isBrowser && [dataParts(), loadTogether, classicScript, publicTypes(Object.values(ENTRIES))],
    ],
    // Every build bundles the libraries' portable builds. Their Node builds read data files, which an app's bundler loses.
    resolve: { alias: [MATH_FONT], ...((isNode || isCommonJs) && { conditions: [] }) },
    logLevel: 'warn',
    build: {
      outDir: `dist/${mode}`,
      target: 'es2023',
      license: { fileName: 'THIRD-PARTY-LICENSES.md' },
      reportCompressedSize: false,
      minify: false,
      lib: { entry: { ...ENTRIES, ...(isNode && COMMAND) }, formats: [isCommonJs ? 'cjs' : 'es'] },
      rolldownOptions: {
        external: isBrowser ? ['mermaid'] : [/^node:/, ...(isNode ? DEPENDENCIES : [])],
        makeAbsoluteExternalsRelative: false,
        checks: { pluginTimings: false },
        transform: {
          inject: isNode ? {} : WEB_GLOBALS,
          define: isCommonJs ? { 'import.meta.url': 'moduleUrl' } : {},
        },
        output: {
          minify: !isNode,
          intro: isCommonJs ? "const moduleUrl = require('node:url').pathToFileURL(__filename).href;" : undefined,
          // V8 inlines more through constants.
          topLevelVar: false,
          codeSplitting: { groups: isBrowser ? pieceGroups() : [CORE] },
        },
      },
    },
    test: { include: ['test/**/*.test.ts'], testTimeout: 60_000, hookTimeout: 120_000, css: true },
  };
});
