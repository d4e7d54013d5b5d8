import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { htmlToPdf, savePdf } from '../../src/index.ts';
import { useBrowser } from '../live/support.ts';
import { copiedText } from '../support/pdf.ts';
import { folderWith } from '../support/processes.ts';

const site = useBrowser({
  '/worker.js': `import { savePdf } from '/dist/browser/index.js'; savePdf(new Uint8Array(1)).catch(({ message }) => postMessage(message));`,
});

test('Node writes the file, and makes its folders', async () => {
  const path = join(folderWith({}), 'out/2031/a.pdf');
  await savePdf(htmlToPdf('<p>Saved'), path);
  expect(copiedText(readFileSync(path))).toContain('Saved');
});

test('of two that are saved under one name at once, one is there whole', async () => {
  const folder = folderWith({ 'a.pdf': 'earlier' });
  await Promise.all([1, 2].map((byte) => savePdf(new Uint8Array(2 ** 22).fill(byte), join(folder, 'a.pdf'))));
  const saved = readFileSync(join(folder, 'a.pdf'));
  expect([readdirSync(folder), saved.length, new Set(saved).size]).toEqual([['a.pdf'], 2 ** 22, 1]);
});

test('a conversion that fails leaves the earlier file', async () => {
  const path = join(folderWith({ 'a.pdf': 'earlier' }), 'a.pdf');
  await expect(savePdf(htmlToPdf(null), path)).rejects.toMatchObject({ code: 'invalid-input' });
  expect(readFileSync(path, 'utf8')).toBe('earlier');
});

test('wrong arguments are named', async () => {
  await expect(savePdf('<p>text', 'a.pdf')).rejects.toThrow(/first argument.*htmlToPdf/);
  await expect(savePdf(new Uint8Array(1), '')).rejects.toThrow('second argument');
});

test('a browser downloads it', async () => {
  const page = await site.open('<p id="part">Saved');
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.evaluate(
      `import('/dist/browser/index.js').then(({ htmlToPdf, savePdf }) => savePdf(htmlToPdf(part), 'Order 1.2'))`,
    ),
  ]);
  expect(download.suggestedFilename()).toBe('Order 1.2.pdf');
  expect(copiedText(readFileSync(await download.path()))).toContain('Saved');
});

test('a worker is told what to do instead', async () => {
  const page = await site.open('');
  const message = await page.evaluate(
    `new Promise((done) => (new Worker('/worker.js', { type: 'module' }).onmessage = ({ data }) => done(data)))`,
  );
  expect(message).toContain('Post the bytes');
});
