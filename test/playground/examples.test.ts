import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { optionsOf } from '../../playground/src/convert/options.ts';
import { EXAMPLES, loadExample } from '../../playground/src/work/examples.ts';
import { htmlToPdf, markdownToPdf } from '../../src/index.ts';
import { copiedText } from '../support/pdf.ts';

async function pagesOf(path, options) {
  const work = await loadExample(path);
  const convert = path.endsWith('.md') ? markdownToPdf : htmlToPdf;
  const pdf = await convert(work.source, {
    ...optionsOf(work),
    baseUrl: new URL('../../playground/examples/', import.meta.url),
    allow: { network: 'none' },
    strict: true,
    ...options,
  });
  return copiedText(pdf).split('\f').slice(0, -1);
}

test('every example is offered', () => {
  expect(EXAMPLES.flatMap(({ path, files = [] }) => [path, ...files]).sort()).toEqual(
    readdirSync('playground/examples').sort(),
  );
});

test.each([
  ['invoice.html', 1],
  ['report.html', 5],
  ['resume.html', 1],
  ['paper.md', 2],
  ['certificate.html', 1],
  ['receipt.html', 1],
  ['multilingual.html', 1],
])('%s fills %i pages with no installed font and no warning, also as PDF/A and PDF/UA', async (path, count) => {
  expect(await pagesOf(path, { systemFonts: false, standard: ['PDF/A-2b', 'PDF/UA-1'] })).toHaveLength(count);
});

test('the report has its page numbers, running titles and footnotes', async () => {
  const [, contents, review] = await pagesOf('report.html');
  expect(contents).toMatch(/Site by site[ .]+4\n/);
  expect(review.match(/The year in review/g)).toHaveLength(2);
  expect(review).toContain('1. As metered');
});
