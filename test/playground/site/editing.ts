import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { copiedText, render, runOnPdf } from '../../support/pdf.ts';
import {
  activeLine,
  button,
  download,
  editor,
  replaceText,
  saved,
  settled,
  shows,
  site,
  tab,
  visit,
  visitWith,
  warnings,
} from './visit.ts';

export function editing() {
  test('opens on the invoice, follows the typing and downloads it, all from its own folder', async () => {
    const page = await visit();
    await shows(page, 'Saltmarsh Coffee Roasters');
    expect(await page.textContent('#status')).toMatch(/^1 page · \d+ kB · [\d.]+ m?s$/);
    const requests = [];
    page.context().on('request', (request) => requests.push(request.url()));
    await page.reload();
    await editor(page).press('ControlOrMeta+End');
    await page.keyboard.type('Paid in full');
    // With no wait: the download must have the last keystroke.
    const { name, bytes } = await download(page);
    expect(name).toBe('invoice.pdf');
    expect(copiedText(bytes)).toMatch(/£12,480\.00.*Paid in full/s);
    await shows(page, 'Paid in full');
    expect(requests.length).toBeGreaterThan(5);
    expect(requests.filter((address) => !address.replace('blob:', '').startsWith(new URL(site.url).origin))).toEqual(
      [],
    );
    expect(site.requests.filter((path) => !path.startsWith('/tools/pdf/') || path.includes('noto-sans-'))).toEqual([]);
  });

  test('work survives a reload, an example and a second tab, until it is deleted', async () => {
    const page = await visit();
    await replaceText(page, '<h1>My own words</h1>');
    await saved(page);
    await page.reload();
    await shows(page, 'My own words');

    await button(page, 'Examples').click();
    await page.getByRole('button', { name: /^Receipt/ }).click();
    await shows(page, 'Cardamom bun');
    await button(page, 'Documents').click();
    await page.getByRole('button', { name: /^invoice\.html/ }).click();
    await shows(page, 'My own words');

    const other = await page.context().newPage();
    await other.goto(site.url);
    await replaceText(other, '<h1>From the other tab</h1>');
    await shows(page, 'From the other tab');
    await other.close();

    page.once('dialog', (dialog) => dialog.accept());
    await button(page, 'Documents').click();
    await button(page, 'Delete invoice.html').click();
    await page.getByText('Nothing yet.').waitFor();
    await page.goto(site.url);
    await shows(page, 'Saltmarsh Coffee Roasters');
  });

  test('work that version 1 saved opens', async () => {
    const page = await visit();
    const records = JSON.parse(readFileSync(new URL('../samples/saved-1.json', import.meta.url), 'utf8'));
    await page.evaluate(async (records) => {
      const done = (request, event) => new Promise((resolve) => request.addEventListener(event, resolve));
      const { target } = await done(indexedDB.open('pagewright-playground'), 'success');
      const transaction = target.result.transaction('documents', 'readwrite');
      for (const file of records['files/sample']) file.bytes = Uint8Array.from(file.bytes);
      for (const [key, value] of Object.entries(records)) transaction.objectStore('documents').put(value, key);
      await done(transaction, 'complete');
    }, records);
    await page.reload();
    await shows(page, 'Grüße');
    expect(copiedText((await download(page)).bytes)).toMatch(/Grüße from a file.*Sheet 1/s);
  });

  test('the settings and the CSS tab reach the PDF', async () => {
    const page = await visitWith('---\nlang: en\n---\n# Handbook\n\n## Leave\n\nAsk first.', { path: 'book.md' });
    await tab(page, 'CSS').click();
    await replaceText(page, 'html { background: rgb(255 255 0) }', 'CSS');
    await tab(page, 'Settings').click();
    await page.getByLabel('Paper').selectOption('A5');
    await page.getByLabel('Orientation').selectOption('Landscape');
    await page.getByLabel('Margins').fill('1in');
    await page.getByLabel('Markdown theme').selectOption('Academic');
    await page.getByLabel('Table of contents').check();
    await page.getByLabel('Header').fill('The {title}');
    await page.getByLabel('Footer').fill('Sheet {page} of {pages}');
    await page.getByLabel('PDF/A').selectOption('PDF/A-2b');
    await page.getByLabel('PDF/UA').check();
    const { bytes } = await download(page);
    const text = copiedText(bytes);
    for (const part of [/The Handbook/, /Sheet 1 of 1/, /Leave[ .]{5,}1/, /1\s+Leave\s+Ask first/])
      expect(text).toMatch(part);
    const { width, height, at } = render(bytes);
    expect([width / 10, height / 10].map(Math.round)).toEqual([79, 56]);
    expect(at(100, 400)).toEqual([255, 255, 0]);
    expect(runOnPdf(bytes, 'pdftotext', '-bbox', '{}', '-').toString()).toMatch(/xMin="72\.\d+"[^>]*>Ask</);
    const metadata = runOnPdf(bytes, 'pdfinfo', '-meta', '{}').toString();
    for (const claim of [/pdfaid:part\W+2/, /pdfuaid:part\W+1/]) expect(metadata).toMatch(claim);

    await page.getByLabel('Margins').fill('wide');
    await page.locator('#failure', { hasText: 'page.margin' }).waitFor();
    await page.getByLabel('Margins').fill('');
    await page.locator('#failure').waitFor({ state: 'hidden' });
  });

  test('a warning leads to its line, in HTML, Markdown and the CSS tab', async () => {
    const page = await visitWith('<p>One</p>\n\n<img src="gone.png" alt="">\n<p>Two</p>');
    expect(await warnings(page)).toEqual([expect.stringMatching(/^gone\.png is not among the files.*Line 3$/s)]);
    await page.click('#problem-list button');
    expect(await activeLine(page)).toBe('<img src="gone.png" alt="">');

    await page.getByLabel('Language of the source').selectOption('Markdown');
    await replaceText(page, '# Title\n\nText\n\n![](lost.png)\n\nMore');
    await settled(page);
    await page.click('#problem-list button');
    expect(await activeLine(page)).toBe('![](lost.png)');

    await tab(page, 'CSS').click();
    await replaceText(page, 'p {\n  backdrop-filter: blur(1px);\n}', 'CSS');
    await tab(page, 'Source').click();
    await page.getByRole('button', { name: /CSS line 2$/ }).click();
    expect(await activeLine(page)).toContain('backdrop-filter');
  });
}
