import { tests } from 'commonmark-spec';
import { expect, test } from 'vitest';
import { layoutHtml, markdownToHtml, markdownToPdf } from '../../src/index.ts';
import { testOptions } from '../support/layout.ts';

const withTabs = (text) => text.replaceAll('→', '\t');
// Numbers and bullets of lists are the theme's own.
const OPTIONS = testOptions({ css: '* { list-style: none !important }', systemFonts: false });
const printedText = async (html) => (await layoutHtml(html, OPTIONS)).text.replace(/\s+/g, '');

test('every example of the CommonMark specification converts, and prints the text of its HTML', {
  timeout: 600_000,
}, async () => {
  const differences = [];
  for (const { number, markdown, html } of tests) {
    const [actual, expected] = [
      await printedText(await markdownToHtml(withTabs(markdown), OPTIONS)),
      await printedText(withTabs(html)),
    ];
    if (actual !== expected) differences.push({ number, markdown, actual, expected });
    expect((await markdownToPdf(withTabs(markdown), OPTIONS)).length).toBeGreaterThan(500);
  }
  expect(tests.length).toBeGreaterThan(650);
  expect(differences).toEqual([]);
});
