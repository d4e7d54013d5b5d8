// Prints elements of small pages in Chromium, with the built package.
import { afterAll, beforeAll, expect } from 'vitest';
import { launchChromium, PROJECT, serve } from '../support/chromium.ts';
import { descendants } from '../support/layout.ts';
import { render } from '../support/pdf.ts';

export const RED = [255, 0, 0];
export const WHITE = [255, 255, 255];
export const series = (word, count, from = 0) => Array.from({ length: count }, (_, index) => `${word}${from + index}`);
export const paragraphs = (word, count) =>
  series(word, count)
    .map((text) => `<p>${text}</p>`)
    .join('');

/** Runs in the page. Printing must leave the markup, the scrolling and the focus as they are. */
async function printInPage({ layoutHtml }, element, options) {
  const stateOf = () => JSON.stringify([scrollX, scrollY, document.activeElement.outerHTML, element.scrollTop]);
  const before = stateOf();
  let changes = 0;
  const changed = { subtree: true, childList: true, attributes: true, characterData: true };
  new MutationObserver(() => changes++).observe(document, changed);
  const warnings = [];
  const layout = await layoutHtml(element, { ...options, onWarning: ({ message }) => warnings.push(message) });
  const pdf = [...(await layout.toPdf())];
  const isUntouched = changes === 0 && stateOf() === before;
  return { layout: JSON.stringify({ pages: layout.pages, links: layout.links }), pdf, warnings, isUntouched };
}

/** Starts a browser for the tests of a file, with a site that has `files`, and `other` as a second origin. */
export function useBrowser(files = {}) {
  const site = { open, print };
  let [browser, page] = [];
  beforeAll(async () => {
    [browser, site.server, site.other] = await Promise.all([
      launchChromium({ args: ['--font-render-hinting=none', '--enable-unsafe-swiftshader'] }),
      serve(PROJECT, { files }),
      serve(PROJECT, { files }),
    ]);
    page = await browser.newPage({ viewport: { width: 1200, height: 600 } });
  });
  afterAll(async () => {
    await browser?.close();
    site.server?.close();
    site.other?.close();
  });

  /** In a window of 1200 by 600. */
  async function open(html, colorScheme = 'light') {
    files['/index.html'] = `<!doctype html><meta charset="utf-8"><title>Page</title>${html}`;
    await page.emulateMedia({ colorScheme });
    await page.goto(site.server.url);
    return page;
  }

  /** Runs `prepare` in the page, and prints `#part` or the element that it returns. */
  async function print(html, prepare = () => {}, { system, ...options } = {}) {
    await open(html, system);
    const result = await page.evaluate(`(async () => {
      const chosen = await (${prepare})();
      const element = chosen?.nodeType ? chosen : document.querySelector('#part');
      return (${printInPage})(await import('/dist/browser/index.js'), element, ${JSON.stringify(options)});
    })()`);
    expect(result.isUntouched).toBe(true);
    const { pages, links } = JSON.parse(result.layout);
    const pdf = Uint8Array.from(result.pdf);
    const nodes = pages.flatMap(({ children }) => [...descendants(children)]);
    /** In px of the paper. */
    const areaOf = ({ x, y, width, height }) => ({
      x: x / 0.75,
      y: y / 0.75,
      width: width / 0.75,
      height: height / 0.75,
    });
    return {
      pages,
      links,
      pdf,
      warnings: result.warnings,
      lines: pages.flatMap(({ text }) => text.split('\n')),
      box: (id) => areaOf(nodes.find(({ attributes }) => attributes?.id === id)),
      text: (words) => areaOf(nodes.find(({ text }) => text?.trim() === words)),
      /** The number of pixels on the first page that have about this colour. */
      count: (color) =>
        render(pdf).count((...channels) => channels.every((value, index) => Math.abs(value - color[index]) < 30)),
    };
  }
  return site;
}
