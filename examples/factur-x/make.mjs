// Writes a Factur-X (ZUGFeRD) invoice: node examples/factur-x/make.mjs invoice.pdf
import { readFile, writeFile } from 'node:fs/promises';
import { htmlToPdf } from 'pagewright';

const read = (name) => readFile(new URL(name, import.meta.url));

const pdf = await htmlToPdf(await read('invoice.html'), {
  standard: ['PDF/A-3b', 'PDF/UA-1'],
  attachments: [
    { name: 'factur-x.xml', data: await read('factur-x.xml'), facturX: 'EN 16931', description: 'The invoice as XML' },
  ],
});
await writeFile(process.argv[2] ?? 'invoice.pdf', pdf);
