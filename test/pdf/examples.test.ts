import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import * as pagewright from '../../src/index.ts';
import { testOptions } from '../support/layout.ts';
import { checkSyntax, objectsOf, openPdf } from './readers.ts';

const EXAMPLES = new URL('../../examples/', import.meta.url);
const read = (name) => readFileSync(new URL(name, EXAMPLES));

const documents = ['./', '../playground/examples/'].flatMap((folder) =>
  readdirSync(new URL(folder, EXAMPLES), { recursive: true })
    .filter((name) => /\.(html|md)$/.test(name))
    .map((name) => folder + name),
);

test.each(documents)('qpdf passes %s', async (name) => {
  const convert = name.endsWith('.md') ? pagewright.markdownToPdf : pagewright.htmlToPdf;
  const pdf = await convert(read(name), testOptions({ baseUrl: new URL(name, EXAMPLES) }));
  expect(checkSyntax(pdf)).toContain('No syntax or stream encoding errors');
});

test('the Factur-X invoice carries its XML, and declares it', async () => {
  const data = read('factur-x/factur-x.xml');
  const options = {
    standard: ['PDF/A-3b', 'PDF/UA-1'],
    attachments: [{ name: 'factur-x.xml', data, facturX: 'EN 16931' }],
  };
  const pdf = await pagewright.htmlToPdf(read('factur-x/invoice.html'), testOptions(options));
  const { catalog } = objectsOf(pdf);
  expect(catalog.AF).toMatchObject([{ AFRelationship: '/Alternative', EF: { F: { Subtype: '/text/xml', data } } }]);
  const { metadata } = await (await openPdf(pdf)).getMetadata();
  const declared = {
    DocumentType: 'INVOICE',
    DocumentFileName: 'factur-x.xml',
    Version: '1.0',
    ConformanceLevel: 'EN 16931',
  };
  for (const [name, value] of Object.entries(declared)) {
    expect(metadata.get(`fx:${name.toLowerCase()}`)).toBe(value);
    expect(metadata.getRaw()).toContain(`<pdfaProperty:name>${name}<`);
  }
});
