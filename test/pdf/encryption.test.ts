import { expect, test } from 'vitest';
import { pdfOf } from '../support/layout.ts';
import { runOnPdf } from '../support/pdf.ts';
import { annotationsOf, checkSyntax, openPdf, pdfJsText } from './readers.ts';

const HTML =
  '<title>Private title</title><h1 id=a>Heading</h1><a href="https://example.com/private">out</a> <a href=#a>in</a> <input name=n value=v>';
const encrypted = (encryption) =>
  pdfOf(HTML, { encryption, forms: true, attachments: [{ name: 'a.txt', data: 'attached' }] });

test('the file opens with either password, and with no other', async () => {
  const pdf = await encrypted({ userPassword: 'pässword 🔑', ownerPassword: 'owner' });
  expect(checkSyntax(pdf, '--password=owner')).toMatch(
    /R = 6[\s\S]*owner password[\s\S]*stream encryption method: AESv3/,
  );
  expect(await pdfJsText(pdf, 'pässword 🔑')).toContain('Heading');
  expect(runOnPdf(pdf, 'mutool', 'draw', '-q', '-p', 'owner', '-F', 'txt', '{}').toString()).toContain('Heading');
  await expect(openPdf(pdf)).rejects.toThrow('No password');
  await expect(openPdf(pdf, 'wrong')).rejects.toThrow('Incorrect Password');
  expect(Buffer.from(pdf).toString('latin1')).not.toMatch(/private|Heading/i);
});

test('links, the outline, fields, attachments and metadata still work', async () => {
  const pdf = await encrypted({ userPassword: 'user' });
  const file = await openPdf(pdf, 'user');
  const [outer, inner, field] = await annotationsOf(pdf, 'user');
  expect([outer.url, await file.getPageIndex(inner.dest[0]), field.fieldValue]).toEqual([
    'https://example.com/private',
    0,
    'v',
  ]);
  expect((await file.getOutline())[0].title).toBe('Heading');
  expect(Buffer.from((await file.getAttachments())['a.txt'].content).toString()).toBe('attached');
  const { info, metadata } = await file.getMetadata();
  expect([info.Title, metadata.get('dc:title')]).toEqual(['Private title', 'Private title']);
});

test.each([
  ['print', ['print low resolution', 'print high resolution']],
  ['copy', ['extract for any purpose']],
  ['modify', ['modify document assembly', 'modify other', 'modify anything']],
  ['annotate', ['modify annotations', 'modify anything']],
  ['fillForms', ['modify forms', 'modify anything']],
])('%s: false withholds only that, and needs no password', async (name, withheld) => {
  const report = checkSyntax(await encrypted({ permissions: { [name]: false } }));
  expect(report.match(/.*(?=: not allowed)/g).filter(Boolean)).toEqual(withheld);
  expect(report).not.toContain('owner password');
});
