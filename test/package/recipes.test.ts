// Runs the recipes of docs/stacks.md as they are printed. A fence names its file.
import { readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { join, resolve } from 'node:path';
import * as esbuild from 'esbuild';
import * as vite from 'vite';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { launchChromium, serve } from '../support/chromium.ts';
import { copiedText } from '../support/pdf.ts';
import { folderWith, PATIENTLY, start, writeFiles } from '../support/processes.ts';
import { installedPackage, node } from './support.ts';

const { app, folder } = installedPackage();
const recipes = Object.fromEntries(
  Array.from(readFileSync('docs/stacks.md', 'utf8').matchAll(/^```\w+ (\S+\.\w+)\n(.*?)^```$/gms), (match) =>
    match.slice(1),
  ),
);
beforeAll(() => void writeFiles(app, recipes));

const expectInvoice = (pdf) => expect(copiedText(pdf)).toContain('Invoice');

/** Runs a script in a folder that has nothing else. */
async function runBundled(contents, options, ...flags) {
  const far = folderWith();
  const stdin = { contents, resolveDir: app };
  await esbuild.build({ stdin, bundle: true, format: 'esm', outfile: join(far, 'main.mjs'), ...options });
  return node(far, ...flags, 'main.mjs');
}
const PRINT_RESPONSE = 'process.stdout.write(new Uint8Array(await response.arrayBuffer()));';

test("Next's route", async () => {
  const script = `import { GET } from './app/invoice/route.js'; const response = await GET(); ${PRINT_RESPONSE}`;
  expectInvoice(await runBundled(script, { platform: 'node' }));
});

test('a serverless function', async () => {
  const script = `import { handler } from './handler.mjs'; process.stdout.write((await handler()).body, 'base64');`;
  expectInvoice(await runBundled(script, { platform: 'node' }));
});

test("a Cloudflare worker, bundled with Wrangler's conditions", async () => {
  const script = `import worker from './worker.js'; const response = await worker.fetch(); ${PRINT_RESPONSE}`;
  const conditions = ['workerd', 'worker', 'browser'];
  expectInvoice(await runBundled(script, { conditions }, '--disallow-code-generation-from-strings'));
});

test('Express', async () => {
  const probe = createServer();
  await new Promise((listening) => probe.listen(0, '127.0.0.1', listening));
  const { port } = probe.address();
  await new Promise((closed) => probe.close(closed));
  symlinkSync(resolve('node_modules/express'), join(app, 'node_modules/express'));
  start(process.execPath, ['server.cjs'], { cwd: app, env: { ...process.env, PORT: port } });
  const get = () => fetch(`http://127.0.0.1:${port}/invoice`);
  await expect.poll(async () => (await get()).headers.get('content-type'), PATIENTLY).toBe('application/pdf');
  expectInvoice(await (await get()).bytes());
});

describe('a click downloads the PDF', () => {
  const INVOICE = '<!doctype html><h1 id="invoice">Invoice</h1>';
  let browser = null;
  beforeAll(async () => {
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  async function expectDownload(path, options) {
    const [server, page] = await Promise.all([serve(path, options), browser.newPage()]);
    onTestFinished(() => page.close().finally(server.close));
    await page.goto(new URL('/', server.url).href);
    const [download] = await Promise.all([
      page.waitForEvent('download', { timeout: 120_000 }),
      page.click('#download'),
    ]);
    expect(download.suggestedFilename()).toBe('invoice.pdf');
    expectInvoice(readFileSync(await download.path()));
  }

  test('with a script tag', async () => {
    await expectDownload(folder, { base: '/pagewright/', files: { '/index.html': recipes['index.html'] } });
  });

  test('with Vite', async () => {
    const page = `${INVOICE}<button id="download">Download</button><script type="module" src="/src/download.js"></script>`;
    await vite.build({ root: writeFiles(app, { 'index.html': page }), logLevel: 'error' });
    await expectDownload(join(app, 'dist'));
  });

  test("with Next's client component", async () => {
    const contents = `import DownloadButton from './app/download-button.jsx';
      globalThis.create = (tag, { id, onClick }, textContent) => Object.assign(document.createElement(tag), { id, onclick: onClick, textContent });
      document.body.append(DownloadButton());`;
    const outdir = folderWith({ 'index.html': `${INVOICE}<script type="module" src="stdin.js"></script>` });
    const stdin = { contents, resolveDir: app };
    await esbuild.build({ stdin, bundle: true, splitting: true, format: 'esm', jsxFactory: 'create', outdir });
    await expectDownload(outdir);
  });
});
