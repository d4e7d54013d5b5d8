import { parse } from 'parse5';
import { concatenate } from '../../src/common/bytes.ts';
import { writePdf } from '../../src/pdf/write-pdf.ts';
import { createTestJob } from '../support/layout.ts';
import { checkSyntax } from './readers.ts';

/** Writes drawing commands as one page, with no HTML behind them. */
export async function write(commands, options = {}, mediaBox = { x: 0, y: 0, width: 100, height: 100 }) {
  const tree = { document: { root: parse('').childNodes[0] } };
  const document = { tree, pages: [{ number: 1, numberStyle: 'decimal' }], anchors: new Map(), bookmarks: [] };
  const paint = () => ({ mediaBox, bleedBox: mediaBox, trimBox: mediaBox, commands });
  const chunks = [];
  for await (const chunk of writePdf(document, paint, createTestJob({ tagged: false, ...options }))) chunks.push(chunk);
  const pdf = concatenate(chunks);
  checkSyntax(pdf);
  return pdf;
}
