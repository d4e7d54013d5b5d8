// Uses the package as its users get it: packed, and installed in an empty folder.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { launchChromium, serve } from '../support/chromium.ts';
import { copiedText, runOnPdf } from '../support/pdf.ts';
import { folderWith, run, writeFiles } from '../support/processes.ts';

vi.setConfig({ testTimeout: 300_000, hookTimeout: 600_000 });

const root = mkdtempSync(join(tmpdir(), 'pagewright-'));
const app = join(root, 'app');
let tarball = '';
const npm = (cwd, ...parameters) => String(execFileSync('npm', parameters, { cwd, stdio: ['ignore', 'pipe', 'pipe'] }));
const install = (folder, source) =>
  npm(
    writeFiles(folder, { 'package.json': '{ "type": "module" }' }),
    'install',
    '--no-audit',
    '--no-fund',
    '--prefer-offline',
    source,
  );

/** Needs fonts, and code that loads on demand. */
const CONVERT =
  "markdownToPdf('# Hello :tada:\\n\\n~~~js\\nlet answer\\n~~~\\n\\n$x^2$', { strict: true, ...globalThis.extra })";
const expectSample = (pdf) => expect(copiedText(pdf)).toMatch(/Hello 🎉\nlet answer/);
const NODE_SCRIPT = `import { markdownToPdf } from 'pagewright'; process.stdout.write(await ${CONVERT});`;
async function node(cwd, ...parameters) {
  const { output, errors } = await run(process.execPath, parameters, { cwd });
  expect(errors).toBe('');
  return output;
}

beforeAll(() => {
  // A copy without scripts is packed, as `prepare` would build anew under the feet of the other tests.
  const { scripts, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  const copy = writeFiles(join(root, 'copy'), { 'package.json': JSON.stringify(manifest) });
  for (const name of [...manifest.files, 'README.md', 'LICENSE']) cpSync(name, join(copy, name), { recursive: true });
  tarball = join(root, npm(copy, 'pack', '--silent', '--pack-destination', root).trim());
  install(app, tarball);
});
afterAll(() => rmSync(root, { recursive: true }));

describe('in Node', () => {
  test('it takes at most 45 MB with its dependencies', () => {
    const files = readdirSync(app, { recursive: true }).map((name) => statSync(join(app, name)));
    expect(files.reduce((sum, { size }) => sum + size, 0)).toBeLessThan(45e6);
  });

  test('by import, and by await import from CommonJS', async () => {
    const commonjs = `import('pagewright').then(async ({ markdownToPdf }) => process.stdout.write(await ${CONVERT}));`;
    writeFiles(app, { 'script.js': NODE_SCRIPT, 'script.cjs': commonjs });
    expectSample(await node(app, 'script.js'));
    expectSample(await node(app, 'script.cjs'));
  });

  test('Mermaid is not installed with it, and the command says how to get it', async () => {
    writeFiles(app, { 'diagram.md': '~~~mermaid\npie\n~~~' });
    const { errors } = await run(process.execPath, ['node_modules/.bin/pagewright', 'diagram.md'], { cwd: app });
    expect(errors).toMatch(/diagram.md:1: missing-plugin: .*npm install mermaid/);
  });

  test('the command uses Mermaid 13, where that is installed', async () => {
    const folder = join(root, 'diagrams');
    install(folder, tarball);
    npm(folder, 'install', '--no-audit', '--no-fund', '--prefer-offline', 'mermaid@13.0.0');
    const fences = ['flowchart LR\nA[WWWWWW] --> B[MMMMMM]', 'flowchart LR\nA --> (\nB'];
    writeFiles(folder, { 'a.md': fences.map((source) => `~~~mermaid\n${source}\n~~~\n`).join('') });
    const { errors } = await run(process.execPath, ['node_modules/.bin/pagewright', 'a.md'], { cwd: folder });
    expect(errors).toMatch(/^a.md:7: invalid-diagram: [^\n]*\n$/);
    expect(copiedText(readFileSync(join(folder, 'a.pdf')))).toMatch(/^WWWWWW\s+MMMMMM/);
  });

  test('by command, on threads too', () => {
    writeFiles(app, { 'a.md': 'first', 'b.html': 'second' });
    npm(app, 'exec', '--offline', '--', 'pagewright', 'a.md', 'b.html', '--jobs', '2');
    expect(copiedText(readFileSync(join(app, 'b.pdf')))).toContain('second');
  });

  test.each(['esm', 'cjs'])(
    'bundled by esbuild as %s; far from the package, with and without fontsUrl',
    async (format) => {
      const contents = `import { markdownToPdf } from 'pagewright'; globalThis.extra = { fontsUrl: process.argv[2] };
      ${CONVERT}.then((pdf) => process.stdout.write(pdf), (error) => console.log(error.code, error.message));`;
      const name = format === 'esm' ? 'bundle.mjs' : 'bundle.cjs';
      await esbuild.build({
        stdin: { contents, resolveDir: app },
        bundle: true,
        platform: 'node',
        format,
        outfile: join(app, name),
        logLevel: 'error',
      });
      expectSample(await node(app, name));
      const far = folderWith({ [name]: readFileSync(join(app, name)) });
      expectSample(await node(far, name));
      expectSample(await node(far, name, resolve('fonts')));
    },
  );

  test('its types hold in a project without those of the DOM', async () => {
    const source = `import { htmlToPdf, type Options } from 'pagewright';
      const options: Options = { page: { size: 'A5' } };
      export const pdf: Uint8Array = await htmlToPdf('', options);
      // @ts-expect-error
      await htmlToPdf(5);`;
    const compilerOptions = {
      strict: true,
      noEmit: true,
      module: 'nodenext',
      lib: ['es2023'],
      types: ['node'],
      typeRoots: [resolve('node_modules/@types')],
    };
    writeFiles(app, { 'typed.ts': source, 'tsconfig.json': JSON.stringify({ compilerOptions, files: ['typed.ts'] }) });
    expect(String(await node(app, resolve('node_modules/typescript/bin/tsc')))).toBe('');
    rmSync(join(app, 'tsconfig.json'));
  });

  test.each([
    ['publint', '--strict'],
    ['attw', '--profile=esm-only'],
  ])('%s passes', async (tool, flag) => {
    const { code, output } = await run(resolve('node_modules/.bin', tool), [tarball, flag]);
    expect(code, String(output)).toBe(0);
  });

  test.skipIf(!existsSync('.git'))('from a git URL', { timeout: 1_200_000 }, async () => {
    const folder = writeFiles(join(root, 'from-git'), { 'script.js': NODE_SCRIPT, 'a.md': 'first' });
    install(folder, `git+file://${resolve()}`);
    expectSample(await node(folder, 'script.js'));
    npm(folder, 'exec', '--offline', '--', 'pagewright', 'a.md');
    expect(copiedText(readFileSync(join(folder, 'a.pdf')))).toContain('first');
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
    'worker.js': `import { markdownToPdf } from '${entry}'; ${CONVERT}.then((pdf) => postMessage([...pdf]), (error) => postMessage(String(error)));`,
    'main.js': `import { markdownToPdf } from '${entry}';
      const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
      const fromWorker = new Promise((resolve) => { worker.onmessage = ({ data }) => resolve(data); worker.onerror = () => resolve('failed'); });
      globalThis.results = Promise.all([${CONVERT}.then((pdf) => [...pdf], String), fromWorker]);`,
  });
  async function expectConversions(url) {
    const page = await browser.newPage();
    await page.goto(url, { timeout: 120_000 });
    const results = await page.evaluate(() => globalThis.results);
    await page.close();
    expect(results.map((result) => (Array.isArray(result) ? 'bytes' : result))).toEqual(['bytes', 'bytes']);
    for (const bytes of results) expectSample(Uint8Array.from(bytes));
  }

  test('from a plain module script, under a policy without unsafe-eval', async ({ onTestFinished }) => {
    writeFiles(join(app, 'plain'), site('../node_modules/pagewright/dist/browser/index.js'));
    const server = await serve(app, { headers: { 'content-security-policy': "default-src 'self'" } });
    onTestFinished(server.close);
    await expectConversions(`${server.url}plain/`);
  });

  test("under Vite's dev server", async ({ onTestFinished }) => {
    const server = await vite.createServer({
      root: writeFiles(app, site('pagewright')),
      configFile: false,
      logLevel: 'error',
      server: { host: '127.0.0.1', port: 0 },
    });
    onTestFinished(() => server.close());
    await server.listen();
    await expectConversions(server.resolvedUrls.local[0]);
  });

  test('built by Vite', async ({ onTestFinished }) => {
    await vite.build({ root: writeFiles(app, site('pagewright')), configFile: false, logLevel: 'error' });
    const server = await serve(join(app, 'dist'));
    onTestFinished(server.close);
    await expectConversions(server.url);
  });

  test('an invoice loads at most 500 kB gzipped, with only the faces that it uses', async ({ onTestFinished }) => {
    const folder = join(app, 'node_modules/pagewright');
    const server = await serve(folder, { files: { '/index.html': '<!doctype html>' } });
    onTestFinished(server.close);
    const page = await browser.newPage();
    await page.goto(server.url);
    const html = JSON.stringify(readFileSync('playground/examples/invoice.html', 'utf8'));
    const pdf = Uint8Array.from(
      await page.evaluate(
        `import('./dist/browser/index.js').then(async ({ htmlToPdf }) => [...(await htmlToPdf(${html}))])`,
      ),
    );
    const scripts = server.requests.filter((path) => path.endsWith('.js'));
    const size = scripts.reduce((sum, path) => sum + gzipSync(readFileSync(join(folder, path))).length, 0);
    console.log(`The invoice loads ${Math.round(size / 1000)} kB gzipped.`);
    expect(size).toBeGreaterThan(0);
    expect(size).toBeLessThan(500_000);
    const embedded = String(runOnPdf(pdf, 'pdffonts', '{}'))
      .trim()
      .split('\n')
      .slice(2);
    expect(server.requests.filter((path) => path.startsWith('/dist/fonts/'))).toHaveLength(embedded.length);
  });
});
