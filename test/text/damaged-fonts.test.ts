import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { pdfOf } from '../support/layout.ts';
import { seededRandom, seeds } from '../support/random.ts';
import { testFont } from './support.ts';

const FILES = readdirSync(new URL('fonts', import.meta.url)).filter((name) => !name.endsWith('.py'));
const HTML =
  '<p style="font: 650 20px Test">Ä AB fi 1 B <i style="font-variant: small-caps">a\u0301</i> <bdo dir="rtl">fi</bdo>';

test.each(seeds(10))('damaged fonts end in a PDF, seed %i', async (seed) => {
  const random = seededRandom(seed);
  for (const file of FILES) {
    const src = testFont(file);
    for (let count = random.integer(1, 12); count > 0; count--) {
      src[random.integer(0, src.length - 1)] = random.pick([0, 1, 127, 128, 255, random.integer(0, 255)]);
    }
    const pdf = await pdfOf(HTML, { fonts: [{ family: 'Test', src }], systemFonts: false });
    expect(Buffer.from(pdf.subarray(-6)).toString(), file).toBe('%%EOF\n');
  }
});
