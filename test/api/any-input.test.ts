import { expect, test } from 'vitest';
import { htmlToPdf, markdownToPdf, PagewrightError } from '../../src/index.ts';
import { testOptions } from '../support/layout.ts';
import { runOnPdf } from '../support/pdf.ts';
import { seeds } from '../support/random.ts';
import { randomHtml, randomMarkdown } from './random-input.ts';

test.each([
  ['HTML and CSS', htmlToPdf, randomHtml],
  ['Markdown', markdownToPdf, randomMarkdown],
])('random %s ends in a valid PDF or a coded error', { timeout: 3_600_000 }, async (_, convert, generate) => {
  const failures = [];
  let converted = 0;
  for (const seed of seeds(150)) {
    try {
      const pdf = await convert(
        generate(seed),
        testOptions({ limits: { pages: 100 }, systemFonts: false, forms: seed % 2 === 0 }),
      );
      // It exits with an error on any damage.
      runOnPdf(pdf, 'qpdf', '--check', '{}');
      converted++;
    } catch (error) {
      if (!(error instanceof PagewrightError) || error.code !== 'limit-exceeded')
        failures.push(`seed ${seed}: ${error.stack}`);
    }
  }
  expect(failures).toEqual([]);
  expect(converted).toBeGreaterThan(seeds(150).length / 2);
});
