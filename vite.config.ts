import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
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

/** Ships the declarations that the public entry leads to, and none of the inside. */
const publicTypes: Plugin = {
  name: 'public-types',
  apply: 'build',
  closeBundle() {
    const all = mkdtempSync(join(tmpdir(), 'types-'));
    const flags = ['--noEmit', 'false', '--noCheck', '--declaration', '--emitDeclarationOnly', '--rootDir', 'src'];
    execFileSync(process.execPath, ['node_modules/typescript/bin/tsc', ...flags, '--outDir', all], {
      stdio: 'inherit',
    });
    rmSync('dist/types', { recursive: true, force: true });
    const files = new Set(['index.d.ts']);
    for (const file of files) {
      const declarations = readFileSync(join(all, file), 'utf8').replace(
        /(?<=['"])(\.[^'"]*)\.ts(?=['"])/g,
        (_, path) => {
          files.add(join(dirname(file), `${path}.d.ts`));
          return `${path}.js`;
        },
      );
      mkdirSync(dirname(join('dist/types', file)), { recursive: true });
      writeFileSync(join('dist/types', file), declarations);
    }
    rmSync(all, { recursive: true });
  },
};

/** At the level of the other streams. */
const NODE_DEFLATE =
  "import { deflateSync } from 'node:zlib'; export const zlibSync = (bytes) => deflateSync(bytes, { level: 4 });";

/** Only pdfkit's file writer is used, so its font, text and picture libraries stay out. Node has a faster zlib. */
function leanPdfkit(mode: string): Plugin {
  const standIns: Record<string, string> = {
    fontkit: 'export const create = undefined;',
    linebreak: 'export const LineBreaker = undefined;',
    'png-js': 'export default undefined;',
    ...(mode === 'node' && { fflate: NODE_DEFLATE }),
  };
  return {
    name: 'lean-pdfkit',
    apply: 'build',
    enforce: 'pre',
    resolveId: (id, importer) => (importer?.includes('/pdfkit/js/') && id in standIns ? `\0stand-in:${id}` : undefined),
    // It looks for a colour profile that we do not use, and throws at that in an app's CommonJS bundle.
    transform: (code, id) =>
      id.includes('/pdfkit/js/') ? code.replaceAll('import.meta.url', '"file:///"') : undefined,
    load: (id) => (id.startsWith('\0stand-in:') ? standIns[id.split(':')[1]] : undefined),
  };
}

/** MathJax would bring a second font. */
const MATH_FONT = { find: '#default-font/svg/default.js', replacement: resolve('src/images/formulas/tex-font.ts') };

const COMMAND = { cli: 'src/cli/main.ts', 'cli-worker': 'src/cli/worker.ts' };

export default defineConfig(({ mode }) => ({
  plugins: [keepFontUrls, leanPdfkit(mode), mode === 'browser' && publicTypes],
  // The Node build bundles the libraries' portable builds. Their Node builds read data files, which an app's bundler loses.
  resolve: { alias: [MATH_FONT], ...(mode === 'node' && { conditions: [] }) },
  logLevel: 'warn',
  build: {
    outDir: `dist/${mode}`,
    target: 'es2023',
    license: { fileName: 'THIRD-PARTY-LICENSES.md' },
    reportCompressedSize: false,
    minify: false,
    lib: { entry: { index: 'src/index.ts', ...(mode === 'node' && COMMAND) }, formats: ['es'] },
    rolldownOptions: {
      external: mode === 'node' ? isDependency : undefined,
      checks: { pluginTimings: false },
      // What every conversion needs is one file.
      output: {
        minify: mode === 'browser',
        // V8 inlines more through constants.
        topLevelVar: false,
        codeSplitting: { groups: [{ name: 'core', tags: ['$initial'], test: (id) => !id.includes('/src/cli/') }] },
      },
    },
  },
  test: { include: ['test/**/*.test.ts'], testTimeout: 60_000, hookTimeout: 120_000, css: true },
}));
