// Runs the code samples of the manual. A line that ends in `// => value` is an assertion.
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchChromium, serve } from '../support/chromium.ts';
import { folderWith, run } from '../support/processes.ts';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];

const samples = PAGES.flatMap((page) => {
  const text = readFileSync(page, 'utf8');
  return Array.from(text.matchAll(/^```js( browser)?\n(.*?)^```$/gms), ({ 1: browser, 2: code, index }) => ({
    place: `${page}:${text.slice(0, index).split('\n').length}`,
    isForBrowser: Boolean(browser),
    code: code
      .replace(/^(.*); \/\/ => (.*)$/gm, 'check($1, $2);')
      .replaceAll("from 'pagewright'", "from './offline.js'")
      .replaceAll('pagewright/mermaid', pathToFileURL('dist/node/mermaid.js').href),
  }));
});

/** The package, kept off every host but the test's own, with what the samples take for granted as globals. */
const offline = (entry) => `
  import * as real from '${entry}';
  const network = globalThis.location ? [location.host] : 'none';
  const call = (name, position) => (...parameters) => {
    const options = parameters[position];
    parameters[position] = { ...options, allow: { ...options?.allow, network } };
    return real[name](...parameters);
  };
  export const [htmlToPdf, markdownToPdf, markdownToHtml, layoutHtml] =
    ['htmlToPdf', 'markdownToPdf', 'markdownToHtml', 'layoutHtml'].map((name) => call(name, 1));
  export const drawHtml = call('drawHtml', 2);
  export const { PagewrightError, savePdf } = real;
  Object.assign(globalThis, { htmlToPdf, markdownToPdf, markdownToHtml, layoutHtml, drawHtml, savePdf, PagewrightError }, {
    html: '<!doctype html><html lang="en"><title>Sample</title><h1>Sample</h1>',
    markdown: '# Sample',
    check(actual, expected) {
      if (JSON.stringify(actual) !== JSON.stringify(expected)) throw new Error('The sample gave ' + JSON.stringify(actual));
    },
  });`;

test('the manual has samples with assertions', () => {
  expect(samples.filter(({ code }) => code.includes('check(')).length).toBeGreaterThan(10);
});

test.each(samples.filter(({ isForBrowser }) => !isForBrowser))('$place runs in Node', async ({ code }) => {
  const folder = folderWith({
    'package.json': '{ "type": "module" }',
    'offline.js': `${offline(pathToFileURL('dist/node/index.js'))}\nObject.assign(globalThis, (({ readFile, writeFile }) => ({ readFile, writeFile }))(await import('node:fs/promises')));`,
    'fonts/Inter-Regular.woff2': readFileSync('test/text/fonts/bars.woff2'),
    'fonts/Inter-Bold.woff2': readFileSync('test/text/fonts/bars-bold.ttf'),
    'sample.js': `import './offline.js';\n${code}`,
  });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'));
  expect(await run(process.execPath, ['sample.js'], { cwd: folder })).toMatchObject({ code: 0, errors: '' });
});

describe('in Chromium', () => {
  const files = {
    '/index.html':
      '<!doctype html><script src="node_modules/mermaid/dist/mermaid.min.js"></script><button>Download</button><div id="invoice">Invoice</div>',
    '/offline.js': offline('./dist/browser/index.js'),
    '/fonts/NotoSansSC-Regular.otf': readFileSync(
      'node_modules/@fontsource-variable/noto-sans-sc/files/noto-sans-sc-118-wght-normal.woff2',
    ),
    ...Object.fromEntries(
      readdirSync('fonts')
        .filter((name) => /\.(ttf|woff2)$/.test(name))
        .map((name) => [`/assets/pagewright-fonts/${name}`, readFileSync(`fonts/${name}`)]),
    ),
  };
  let [browser, server] = [];
  beforeAll(async () => {
    [browser, server] = await Promise.all([launchChromium(), serve(undefined, { files })]);
  });
  afterAll(() => Promise.all([browser.close(), server.close()]));

  test.each(samples.filter(({ isForBrowser }) => isForBrowser))('$place runs', async ({ code }) => {
    files['/sample.js'] = `import './offline.js';\n${code}\nexport const finished = true;`;
    const page = await browser.newPage();
    const warnings = [];
    page.on('console', (message) => message.text().startsWith('Pagewright:') && warnings.push(message.text()));
    await page.goto(server.url);
    expect(await page.evaluate(`import('./sample.js').then((sample) => sample.finished)`)).toBe(true);
    await page.close();
    expect(warnings).toEqual([]);
  });
});
