import { cpSync, mkdirSync, readFileSync, renameSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import webpack from 'webpack';
import { launchChromium, serve } from '../support/chromium.ts';
import { copiedText } from '../support/pdf.ts';
import { folderWith, writeFiles } from '../support/processes.ts';
import { CONVERT, expectSample } from './sample.ts';
import { installedPackage, node, sizeOf } from './support.ts';

const { app, folder } = installedPackage();
const LARGEST_OUTPUT = 12e6;

const MERMAID = resolve('node_modules/mermaid');
const WITH_MERMAID = "import { markdownToPdf } from 'pagewright'; import { mermaid } from 'pagewright/mermaid';";
const DRAW =
  "markdownToPdf('~~~mermaid\\nflowchart LR\\nOrder --> Invoice\\n~~~', { plugins: [mermaid], strict: true })";
const expectDiagram = (pdf) => expect(copiedText(pdf)).toMatch(/^Order\s+Invoice/);

async function buildWithWebpack(config) {
  const path = folderWith();
  // Minifying takes most of a minute, and the browser build is minified already.
  const base = { mode: 'production', context: app, output: { path }, optimization: { minimize: false } };
  const { errors, warnings } = (await promisify(webpack)({ ...base, ...config })).toJson('errors-warnings');
  expect([...errors, ...warnings].map(({ message }) => message)).toEqual([]);
  return path;
}

describe('bundled for Node, and moved away from node_modules', () => {
  const entry = join(app, 'server.js');
  beforeAll(() => {
    const script = `import { markdownToPdf } from 'pagewright'; globalThis.extra = { fontsUrl: process.argv[2] };
      ${CONVERT}.then((pdf) => process.stdout.write(pdf), (error) => console.log(error.code, error.message));`;
    writeFiles(app, { 'server.js': script });
  });

  async function buildWithEsbuild(name, options) {
    const far = folderWith();
    const base = { entryPoints: [entry], bundle: true, platform: 'node', outfile: join(far, name), logLevel: 'silent' };
    expect((await esbuild.build({ ...base, ...options })).warnings).toEqual([]);
    return far;
  }

  test.each([
    ['esm', 'bundle.mjs'],
    ['cjs', 'bundle.cjs'],
  ])('by esbuild, as %s', async (format, name) => {
    expectSample(await node(await buildWithEsbuild(name, { format }), name));
  });

  test('by webpack', async () => {
    const far = await buildWithWebpack({ entry, target: 'node' });
    // It writes the package's path into the bundle.
    renameSync(folder, `${folder}-gone`);
    onTestFinished(() => renameSync(`${folder}-gone`, folder));
    expectSample(await node(far, 'main.js'));
  });

  test('with the plugin for Mermaid, which is deployed beside it', async () => {
    const script = `${WITH_MERMAID} process.stdout.write(await ${DRAW});`;
    const entryPoints = [join(writeFiles(app, { 'diagram.js': script }), 'diagram.js')];
    const far = await buildWithEsbuild('bundle.mjs', { format: 'esm', entryPoints });
    mkdirSync(join(far, 'node_modules'));
    symlinkSync(MERMAID, join(far, 'node_modules/mermaid'));
    expectDiagram(await node(far, 'bundle.mjs'));
  });

  test('without the fonts, which fontsUrl then finds', async () => {
    const define = { 'globalThis.PAGEWRIGHT_WITHOUT_FONTS': 'true' };
    const far = await buildWithEsbuild('bundle.mjs', { format: 'esm', minify: true, define });
    expect(sizeOf(far)).toBeLessThan(6e6);
    expect(String(await node(far, 'bundle.mjs'))).toMatch(/^fonts-not-found .*fontsUrl/);
    expectSample(await node(far, 'bundle.mjs', resolve('fonts')));
  });
});

describe('in Chromium', () => {
  let browser = null;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  /** A page that converts by itself and in a worker. */
  const site = (entry) => ({
    'index.html': '<!doctype html><script type="module" src="./main.js"></script>',
    'worker.js': `import { markdownToPdf } from '${entry}';
      ${CONVERT}.then((pdf) => postMessage([...pdf]), (error) => postMessage(String(error)));`,
    'main.js': `import { markdownToPdf } from '${entry}';
      const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
      const fromWorker = new Promise((resolve) => { worker.onmessage = ({ data }) => resolve(data); worker.onerror = () => resolve('failed'); });
      globalThis.results = Promise.all([${CONVERT}.then((pdf) => [...pdf], String), fromWorker]);`,
  });

  async function resultsAt(url) {
    const page = await browser.newPage();
    await page.goto(url, { timeout: 120_000 });
    const results = await page.evaluate(() => globalThis.results);
    await page.close();
    expect(results.map((result) => (Array.isArray(result) ? 'bytes' : result))).toEqual(['bytes', 'bytes']);
    return results.map((bytes) => Uint8Array.from(bytes));
  }
  const expectConversions = async (url) => (await resultsAt(url)).forEach(expectSample);

  async function host(path, options) {
    const server = await serve(path, options);
    onTestFinished(server.close);
    return server.url;
  }

  test('from a plain module script, under a policy without unsafe-eval', async () => {
    // It forbids WebAssembly too, so Hindi and Arabic are shaped by the fallback.
    writeFiles(join(app, 'plain'), site('../node_modules/pagewright/dist/browser/index.js'));
    const headers = { 'content-security-policy': "default-src 'self'" };
    await expectConversions(`${await host(app, { headers })}plain/`);
  });

  test("under Vite's dev server", async () => {
    const root = writeFiles(app, site('pagewright'));
    const server = await vite.createServer({
      root,
      configFile: false,
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0 },
    });
    onTestFinished(() => server.close());
    await server.listen();
    await expectConversions(server.resolvedUrls.local[0]);
  });

  test('built by Vite, with no warning', async () => {
    const warnings = [];
    const customLogger = { ...vite.createLogger('error'), warn: (message) => warnings.push(message) };
    const build = { reportCompressedSize: false, rolldownOptions: { checks: { pluginTimings: false } } };
    const root = writeFiles(app, site('pagewright'));
    await vite.build({ root, configFile: false, customLogger, build, worker: { format: 'es' } });
    expect(warnings).toEqual([]);
    expect(sizeOf(join(app, 'dist'))).toBeLessThan(2 * LARGEST_OUTPUT);
    await expectConversions(await host(join(app, 'dist')));
  });

  test('built by webpack, with no warning', async () => {
    const output = await buildWithWebpack({ entry: join(writeFiles(app, site('pagewright')), 'main.js') });
    expect(sizeOf(output)).toBeLessThan(LARGEST_OUTPUT);
    writeFiles(output, { 'index.html': '<!doctype html><script src="main.js"></script>' });
    await expectConversions(await host(output));
  });

  test('built by Vite, with an element of the page and the plugin for Mermaid', async () => {
    const root = writeFiles(join(app, 'live'), {
      'index.html':
        '<!doctype html><style>p::after { content: " element" }</style><p>Live</p><script type="module" src="./main.js"></script>',
      'main.js': `${WITH_MERMAID} import { htmlToPdf } from 'pagewright';
        globalThis.results = Promise.all([htmlToPdf(document.querySelector('p'), { strict: true }), ${DRAW}]).then((pdfs) => pdfs.map((pdf) => [...pdf]));`,
    });
    const build = { reportCompressedSize: false, minify: false };
    await vite.build({ root, configFile: false, logLevel: 'error', build, resolve: { alias: { mermaid: MERMAID } } });
    const [element, diagram] = await resultsAt(await host(join(root, 'dist')));
    expect(copiedText(element)).toContain('Live element');
    expectDiagram(diagram);
  });

  describe('by a classic script', () => {
    const manifest = () => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    async function evaluate(address, expression) {
      const page = await browser.newPage();
      onTestFinished(() => page.close());
      await page.goto(await host(folderWith({ 'index.html': `<!doctype html><script src="${address}"></script>` })));
      return page.evaluate(expression);
    }
    const convert = async (address) =>
      Uint8Array.from(await evaluate(address, `Pagewright.${CONVERT}.then((pdf) => [...pdf])`));
    const headers = { 'access-control-allow-origin': '*' };

    test('from another origin', async () => {
      expectSample(await convert((await host(folder, { headers })) + manifest().unpkg));
    });

    test("under the package's own address", async () => {
      const files = { '/npm/pagewright@0.1': readFileSync(join(folder, manifest().jsdelivr)) };
      expectSample(await convert((await host(folder, { headers, files, base: '/npm/pagewright@0.1/' })).slice(0, -1)));
    });

    test('whose errors are instances of its PagewrightError', async () => {
      const check =
        'Pagewright.htmlToPdf(5).catch((error) => [error, new Error()].map((each) => each instanceof Pagewright.PagewrightError))';
      expect(await evaluate((await host(folder, { headers })) + manifest().unpkg, check)).toEqual([true, false]);
    });

    test('which says so when it was copied alone', async () => {
      const alone = folderWith();
      cpSync(join(folder, manifest().unpkg), join(alone, 'pagewright.js'));
      await expect(convert(`${await host(alone)}pagewright.js`)).rejects.toThrow(/whole dist folder.*CORS/);
    });
  });
});
