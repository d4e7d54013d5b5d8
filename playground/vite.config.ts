import { readdirSync, readFileSync, realpathSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig, type Plugin, searchForWorkspaceRoot } from 'vite';

const pathOf = (address: string): string => fileURLToPath(new URL(address, import.meta.url));

/** Turns `<i data-icon="name"></i>` into that Lucide icon. */
const inlineIcons: Plugin = {
  name: 'inline-icons',
  transformIndexHtml: (html) =>
    html.replace(/<i data-icon="([\w-]+)"><\/i>/g, (_, name) =>
      readFileSync(pathOf(`../node_modules/lucide-static/icons/${name}.svg`), 'utf8')
        .replace(/^.*?<svg[^>]*>/s, '<svg class="icon" viewBox="0 0 24 24" aria-hidden="true">')
        .replace(/\s*\n\s*/g, ''),
    ),
};

/** Vite lists the licences of the page's scripts, but not those of the worker, the fonts or the icons. */
const otherLicenses: Plugin = {
  name: 'other-licenses',
  generateBundle() {
    const copy = (name: string, address: string): string =>
      this.emitFile({ type: 'asset', fileName: `licenses/${name}`, source: readFileSync(pathOf(address)) });
    copy('pagewright.txt', '../LICENSE');
    copy('pagewright-dependencies.md', '../dist/browser/THIRD-PARTY-LICENSES.md');
    copy('lucide.txt', '../node_modules/lucide-static/LICENSE');
    for (const name of readdirSync(pathOf('../fonts/licenses'))) copy(name, `../fonts/licenses/${name}`);
    for (const font of ['inter', 'noto-sans-sc', 'noto-sans-tc', 'noto-sans-jp', 'noto-sans-kr']) {
      copy(`${font}.txt`, `../node_modules/@fontsource-variable/${font}/LICENSE`);
    }
  },
};

export default defineConfig({
  // Relative addresses let the site stand at any path.
  base: './',
  plugins: [inlineIcons, otherLicenses],
  resolve: { alias: { pagewright: pathOf('../dist/browser/index.js') } },
  server: { fs: { allow: [searchForWorkspaceRoot(pathOf('..')), realpathSync(pathOf('../node_modules'))] } },
  worker: { format: 'es' },
  build: {
    outDir: '../out/playground',
    emptyOutDir: true,
    target: 'es2023',
    cssTarget: ['chrome123', 'firefox128', 'safari17.5'],
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 2500,
    reportCompressedSize: false,
    rolldownOptions: { checks: { pluginTimings: false } },
    license: { fileName: 'licenses/playground-dependencies.md' },
  },
});
