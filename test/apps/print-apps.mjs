// Prints `#part` of each page in `pages`. Its `window.expected` must be in the PDF, with no warning. The PDF and a
// screenshot are left in `out/apps`, to be compared by eye.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { extname, join, parse } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { launchChromium } from '../support/launch-chromium.mjs';

const HERE = fileURLToPath(new URL('.', import.meta.url));
const PROJECT = join(HERE, '../..');
const OUT = join(PROJECT, 'out/apps');
const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html', '.svg': 'image/svg+xml' };
const PAGE =
  '<!doctype html><meta charset="utf-8"><link rel="stylesheet" href="page.css"><div id="app"></div><script src="page.js"></script>';

const tile = (path) => `<svg xmlns="http://www.w3.org/2000/svg" width="256" height="256">
  <path d="M0 0h256v256H0z" fill="#dfeacf"/><path d="M0 90h256M170 0v256" stroke="white" stroke-width="9"/>
  <text x="10" y="24" fill="#789">${path}</text></svg>`;

async function filesOf(file) {
  const { outputFiles } = await build({
    entryPoints: { page: join(HERE, 'pages', file) },
    bundle: true,
    write: false,
    outdir: '/',
    jsx: 'automatic',
    loader: { '.png': 'dataurl' },
  });
  return {
    '/index.html': PAGE,
    '/page.css': '',
    ...Object.fromEntries(outputFiles.map(({ path, text }) => [path, text])),
  };
}

function bodyOf(path, files) {
  if (path.startsWith('/tiles/')) return tile(path);
  if (path.startsWith('/dist/')) return readFileSync(join(PROJECT, path));
  return files[path];
}

async function printInPage() {
  const { htmlToPdf } = await import('/dist/browser/index.js');
  const warnings = [];
  const pdf = await htmlToPdf(document.querySelector('#part'), { onWarning: ({ message }) => warnings.push(message) });
  return { pdf: [...pdf], warnings, expected: window.expected };
}

async function faultsOf(file, browser) {
  const files = await filesOf(file);
  const page = await browser.newPage({ viewport: { width: 1200, height: 700 } });
  await page.route('**', (route) => {
    const { pathname } = new URL(route.request().url());
    const body = bodyOf(pathname, files);
    return route.fulfill({ status: body === undefined ? 404 : 200, body, contentType: TYPES[extname(pathname)] });
  });
  await page.goto('http://localhost/index.html', { waitUntil: 'networkidle' });
  const { pdf, warnings, expected } = await page.evaluate(printInPage);
  const stem = join(OUT, parse(file).name);
  writeFileSync(`${stem}.pdf`, Uint8Array.from(pdf));
  await page.locator('#part').screenshot({ path: `${stem}.screen.png` });
  await page.close();
  const text = execFileSync('pdftotext', [`${stem}.pdf`, '-'], { encoding: 'utf8' });
  return [...warnings, ...expected.filter((words) => !text.includes(words)).map((words) => `"${words}" is missing`)];
}

mkdirSync(OUT, { recursive: true });
const browser = await launchChromium();
for (const file of readdirSync(join(HERE, 'pages'))) {
  const faults = await faultsOf(file, browser);
  console.log(faults.length > 0 ? `FAIL ${file}: ${faults.join('\n  ')}` : `ok ${file}`);
  if (faults.length > 0) process.exitCode = 1;
}
await browser.close();
