import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../../playground/src/work/work.ts';
import { PROJECT, serve } from '../../support/chromium.ts';
import { copiedText, render } from '../../support/pdf.ts';
import {
  button,
  download,
  editor,
  folderWith,
  replaceText,
  saved,
  settled,
  shows,
  site,
  tab,
  visit,
  visitWith,
} from './visit.ts';

const NOTE = { path: 'note.css', bytes: new TextEncoder().encode('p::after { content: " from a file" }') };
const SOURCE = '<link rel="stylesheet" href="note.css"><p>Grüße</p>';

async function copy(page, name) {
  await button(page, name).click();
  await button(page, 'Copied').waitFor();
  const text = await page.evaluate(() => navigator.clipboard.readText());
  await button(page, name).waitFor();
  return text;
}

export function sharing() {
  test("a link carries the document, its files and settings, and leaves the reader's work alone", async () => {
    const writer = await visitWith(SOURCE, { files: [NOTE] });
    await tab(writer, 'Settings').click();
    await writer.getByLabel('Footer').fill('Sheet {page}');
    await button(writer, 'Share').click();
    const link = await copy(writer, 'Copy link');
    expect(link.startsWith(`${site.url}#document=`)).toBe(true);

    const reader = await visit();
    await replaceText(reader, '<p>Mine</p>');
    await saved(reader);
    await reader.goto(link);
    await shows(reader, 'Grüße');
    expect(copiedText((await download(reader)).bytes)).toMatch(/Grüße from a file.*Sheet 1/s);
    await reader.goto(link.slice(0, -9));
    await reader.locator('#notice', { hasText: 'cut short' }).waitFor();
    await shows(reader, 'Mine');
  });

  test('a shared document runs no script, and contacts another host only after the reader agrees', async () => {
    const files = { '/far.css': 'p::after { content: " from afar" }' };
    const other = await serve(folderWith({}), { files, headers: { 'access-control-allow-origin': '*' } });
    onTestFinished(other.close);
    const script = 'window.ran = true';
    const page = await visitWith(
      `<link rel="stylesheet" href="${other.url}far.css"><script>${script}</script><p>Words</p>
      <img src="x" onerror="${script}"><a href="javascript:${script}">Link</a>`,
      { path: `<img src=x onerror="${script}">.html`, mayFetch: true },
    );
    expect(await page.textContent('#consent')).toContain(new URL(other.url).host);
    expect(await page.locator('.page-link').count()).toBe(0);
    // Neither an edit nor a reload stands for agreement.
    await editor(page).press('Enter');
    await saved(page);
    await page.reload();
    await settled(page);
    expect(other.requests).toEqual([]);
    await button(page, 'Allow other hosts').click();
    await shows(page, 'Words from afar');
    expect(other.requests).toEqual(['/far.css']);
    expect(await page.evaluate(() => window.ran)).toBeUndefined();
  });

  test('the copied code makes the same PDF, in Node and in a browser', async () => {
    const css = 'p::before {\n  content: "`$\x7ba}\\21  " }';
    const settings = { ...DEFAULT_SETTINGS, paper: 'A5', footer: "It's {page}" };
    const page = await visitWith(SOURCE, { path: 'my page.html', files: [NOTE], css, settings });
    const expected = (await download(page)).bytes;
    expect(copiedText(expected)).toMatch(/a}! Grüße from a file.*It's 1/s);
    await button(page, 'Code').click();
    const source = await download(page, 'Download source');
    const forNode = await copy(page, 'Copy code');
    await tab(page, 'Browser').click();
    const forBrowser = await copy(page, 'Copy code');

    const folder = folderWith({
      [source.name]: source.bytes,
      [NOTE.path]: NOTE.bytes,
      'make.mjs': forNode,
      'index.html': `<meta charset="utf-8">
        <script type="importmap">{ "imports": { "pagewright": "./node_modules/pagewright/dist/browser/index.js" } }</script>
        <script type="module">${forBrowser}</script>`,
    });
    mkdirSync(join(folder, 'node_modules'));
    symlinkSync(PROJECT, join(folder, 'node_modules/pagewright'));
    execFileSync(process.execPath, ['make.mjs'], { cwd: folder });
    const app = await serve(folder);
    onTestFinished(app.close);
    const [file] = await Promise.all([page.waitForEvent('download'), page.goto(app.url, { waitUntil: 'commit' })]);
    for (const path of [join(folder, 'my page.pdf'), await file.path()]) {
      expect(render(readFileSync(path)).data.equals(render(expected).data)).toBe(true);
    }
  });

  test("Print hands the PDF to the browser's viewer", async () => {
    const page = await visitWith('<p>For the printer</p>');
    await page.evaluate(() => {
      window.printed = new Promise((resolve) => {
        const { get } = Object.getOwnPropertyDescriptor(HTMLIFrameElement.prototype, 'contentWindow');
        Object.defineProperty(HTMLIFrameElement.prototype, 'contentWindow', {
          get() {
            // Reading `print` throws if the frame was blocked.
            return typeof get.call(this).print === 'function' && { print: () => resolve(this.src) };
          },
        });
      });
    });
    await button(page, 'Print').click();
    const bytes = await page.evaluate(async () => [...(await (await fetch(await window.printed)).bytes())]);
    expect(copiedText(Uint8Array.from(bytes))).toContain('For the printer');
  });
}
