import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { copiedText } from '../support/pdf.ts';
import { paragraphs, useBrowser } from './support.ts';

const ENTRY = "'/dist/browser/index.js'";
const [inWorker, inPage] = Array.from(
  readFileSync('docs/live-elements.md', 'utf8').matchAll(/^```js worker\n(.*?)^```$/gms),
  ([, code]) => code.replace("'pagewright'", ENTRY),
);
const site = useBrowser({ '/pdf-worker.js': inWorker });

test("the manual's worker saves the element with the page's styles", async () => {
  const page = await site.open('<style>p { text-transform: uppercase }</style><p id="invoice">total</p>');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.addScriptTag({ type: 'module', content: `import { savePdf } from ${ENTRY}; ${inPage}` }),
  ]);
  expect(download.suggestedFilename()).toBe('ledger.pdf');
  expect(copiedText(readFileSync(await download.path())).trim()).toBe('TOTAL');
});

test('the page runs during a conversion, and can cancel it', async () => {
  const page = await site.open(`<div id="part">${paragraphs('row', 5000)}</div>`);
  const outcome = await page.evaluate(`(async () => {
    const { htmlToPdf } = await import(${ENTRY});
    const controller = new AbortController();
    const onProgress = ({ page }) => page === 2 && setTimeout(() => controller.abort());
    return htmlToPdf(part, { signal: controller.signal, onProgress }).then(() => 'done', ({ code }) => code);
  })()`);
  expect(outcome).toBe('aborted');
});
