// A small element of a live page, alone and with a large application round it.
import { fileURLToPath } from 'node:url';
import { launchChromium } from '../support/launch-chromium.mjs';

const PROJECT = new URL('../../', import.meta.url);
const ORIGIN = 'http://127.0.0.1';
const STYLE = '<style>body { font: 16px Arial } tr:nth-child(odd) > td, main + div { background: #eee }</style>';
const ROW = `<tr>${'<td><span>Stock</span>'.repeat(12)}`;

const pageWith = (elements) =>
  `<!doctype html>${STYLE}<main><table>${ROW.repeat(elements / 25)}</table></main>
  <div id="part"><h1>Receipt</h1><table>${'<tr><td>Item<td>1<td>9.50'.repeat(20)}</table></div>`;

/** Resolves to the milliseconds of each round, for each number of elements round the printed one. The pages take turns. */
export async function timeLiveElement(sizes, rounds) {
  const browser = await launchChromium();
  try {
    const runs = [];
    for (const size of sizes) {
      const page = await browser.newPage();
      await page.route('**', (route) => {
        const path = new URL(route.request().url()).pathname.slice(1);
        return route.fulfill(
          path ? { path: fileURLToPath(new URL(path, PROJECT)) } : { contentType: 'text/html', body: pageWith(size) },
        );
      });
      await page.goto(ORIGIN);
      runs.push({ page, times: [] });
    }
    for (let round = 0; round < rounds; round++) {
      for (const { page, times } of runs) times.push(await page.evaluate(convertInPage, round));
    }
    return runs.map(({ times }) => times);
  } finally {
    await browser.close();
  }
}

async function convertInPage(round) {
  const { htmlToPdf } = await import('/dist/browser/index.js');
  const element = document.querySelector('#part');
  element.firstChild.textContent = `Receipt ${round}`;
  // The browser's own layout and paint of that change are no part of the conversion.
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const start = performance.now();
  await htmlToPdf(element);
  return performance.now() - start;
}
