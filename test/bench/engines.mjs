// Each converter in its fastest set-up. `start` resolves to `convert(html)`, which gives the PDF.
import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';

const fontFile = (name) => readFileSync(new URL(`../../fonts/Liberation${name}.ttf`, import.meta.url));

const pagewright = (options) => async () => {
  const { htmlToPdf } = await import('../../dist/node/index.js');
  return {
    convert: (html) =>
      htmlToPdf(html, { ...options, allow: { network: 'none' }, limits: { inputBytes: 2 ** 27 }, onWarning() {} }),
  };
};

/** One page stays open, and nothing is waited for but its load. */
async function chromium() {
  const { launchChromium } = await import('../support/launch-chromium.mjs');
  const browser = await launchChromium();
  const page = await browser.newPage({ offline: true });
  const margin = { top: '1cm', right: '1cm', bottom: '1cm', left: '1cm' };
  return {
    async convert(html) {
      await page.setContent(html);
      return page.pdf({ format: 'A4', margin, printBackground: true, tagged: false });
    },
    /** The sum over its processes, on Linux. */
    async peakMemory() {
      const { processInfo } = await (await browser.newBrowserCDPSession()).send('SystemInfo.getProcessInfo');
      // A process may have ended since it was listed.
      const statuses = await Promise.all(
        processInfo.map(({ id }) => readFile(`/proc/${id}/status`, 'utf8').catch(() => '')),
      );
      return statuses.reduce((sum, status) => sum + Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? 0) * 1024, 0);
    },
    close: () => browser.close(),
  };
}

/** One renderer, with its fonts registered once, and no tags. */
async function takumi() {
  const { PdfRenderer } = await import('takumi-pdf');
  const renderer = new PdfRenderer();
  for (const name of ['Sans-Regular', 'Sans-Bold', 'Serif-Regular', 'Serif-Bold', 'Serif-Italic']) {
    await renderer.registerFont(fontFile(name));
  }
  return { convert: (html) => renderer.render(html, { size: 'a4', tagged: false, uncoveredText: 'placeholder' }) };
}

/** With the standard PDF fonts, which it need not embed, and no tags. */
async function forme() {
  const { renderHtml } = await import('@formepdf/html');
  return { convert: (html) => renderHtml(html, { pageSize: 'A4', pageMargin: 28.35, tagged: false }).pdf };
}

export const ENGINES = {
  pagewright: pagewright({ tagged: false }),
  'pagewright, tagged': pagewright({}),
  chromium,
  'takumi-pdf': takumi,
  '@formepdf/html': forme,
};
export const isOurs = (name) => name.startsWith('pagewright');
