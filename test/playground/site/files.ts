import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { PROJECT } from '../../support/chromium.ts';
import { copiedText, render, runOnPdf } from '../../support/pdf.ts';
import {
  button,
  download,
  drop,
  editor,
  folderWith,
  saved,
  settled,
  shows,
  tab,
  visit,
  visitWith,
  warnings,
} from './visit.ts';

const square = (color) =>
  `<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><rect width="40" height="40" fill="${color}"/></svg>`;
const pixelsOf = (pdf, color) => render(pdf).count((...pixel) => pixel.join() === color.join());
const FONT = readFileSync(join(PROJECT, 'fonts/DejaVuSans.ttf'));
const sample = (name) => readFileSync(new URL(`../samples/${name}`, import.meta.url), 'utf8');

async function paste(page, html) {
  await page.evaluate((html) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/html', html);
    clipboardData.setData('text/plain', 'plain text');
    const event = new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true });
    document.querySelector('#source .cm-content').dispatchEvent(event);
  }, html);
  await settled(page);
}

export function files() {
  test('a dropped folder opens, relative addresses find its files, and they survive a reload', async () => {
    const folder = folderWith({
      'index.html': Buffer.from(
        '<link rel="stylesheet" href="css/site.css"><p>Caf\xe9</p><img src="/art/red square.svg">',
        'latin1',
      ),
      'about.md': '# About us',
      'unlinked.css': 'p { display: none }',
      'css/site.css': '@font-face { font-family: Own; src: url(../fonts/own.ttf) } p { font-family: Own }',
      'fonts/own.ttf': FONT,
      'art/red square.svg': square('#f00'),
      '.git/notes.md': '',
    });
    const page = await visit();
    await drop(page, [folder], 'Opened index.html');
    await saved(page);
    await page.reload();
    await settled(page);
    expect(await warnings(page)).toEqual([]);
    const { bytes } = await download(page);
    expect(copiedText(bytes).trim()).toBe('Café');
    expect(pixelsOf(bytes, [255, 0, 0])).toBe(1600);
    expect(runOnPdf(bytes, 'pdffonts', '{}').toString()).toContain('DejaVuSans');

    await tab(page, 'Files').click();
    expect(await page.locator('#file-list li').count()).toBe(5);
    await button(page, 'Open about.md').click();
    await shows(page, 'About us');
  });

  test('loose files join the open document', async () => {
    const files = {
      'logo.svg': square('#00f'),
      'Brand-Regular.ttf': FONT,
      'extra.css': 'h1 { font-family: Brand }',
      'old.docx': '',
    };
    const folder = folderWith(files);
    const page = await visitWith('# Title\n\n![Logo](images/logo.svg)', { path: 'notes.md' });
    expect(await warnings(page)).toHaveLength(1);
    await drop(
      page,
      Object.keys(files).map((name) => join(folder, name)),
      /Added .*Left out old\.docx\. Copy the text/,
    );
    expect(await warnings(page)).toEqual([]);
    const { bytes } = await download(page);
    expect(pixelsOf(bytes, [0, 0, 255])).toBeGreaterThan(1500);
    expect(runOnPdf(bytes, 'pdffonts', '{}').toString()).toContain('DejaVuSans');
    await tab(page, 'CSS').click();
    expect(await editor(page, 'CSS').innerText()).toBe(files['extra.css']);

    await tab(page, 'Files').click();
    await button(page, 'Remove logo.svg').click();
    await settled(page);
    expect(await warnings(page)).toHaveLength(1);
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Choose files').click()]);
    await chooser.setFiles(join(folder, 'logo.svg'));
    await button(page, 'Insert logo.svg').click();
    expect(await editor(page).innerText()).toContain('![logo](logo.svg)');
  });

  test.each([
    ['google-docs.html', 'test.html'],
    ['word.html', 'test.md'],
  ])('text pasted as %s keeps its formatting in %s', async (name, path) => {
    const page = await visitWith('', { path });
    await paste(page, sample(name));
    expect(await warnings(page)).toEqual([]);
    const { bytes } = await download(page);
    expect(copiedText(bytes)).toMatch(/^Minutes\nPlain, strong and red\.\n1\. First\n(\S )?Inner\n2\. Second\n/);
    const fonts = runOnPdf(bytes, 'mutool', 'draw', '-q', '-F', 'html', '-o', '-', '{}').toString();
    expect([...fonts.matchAll(/<b>(?:<[^>]*>)*([^<]+)/g)].map(([, text]) => text.trim())).toEqual(['strong']);
    expect(fonts).toMatch(/font-size:20\.0pt[^>]*>Minutes/);
    expect(fonts).toMatch(/color:#ff0000">\s*red/);
    expect(await editor(page).innerText()).not.toMatch(/mso-|docs-internal|class=/i);
  });

  test('what is copied from a code editor is pasted as text', async () => {
    const page = await visitWith('');
    await paste(page, '<div style="font-family: monospace"><span style="color: blue">plain text</span></div>');
    expect(await editor(page).innerText()).toBe('plain text');
  });
}
