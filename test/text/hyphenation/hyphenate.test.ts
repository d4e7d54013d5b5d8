import { expect, test } from 'vitest';
import { isHyphenationPoint, loadHyphenation } from '../../../src/text/hyphenation/hyphenate.ts';

async function hyphenate(text: string, language: string): Promise<string> {
  await loadHyphenation(language);
  return text.replace(/./g, (letter, offset) => (isHyphenationPoint(text, offset, language) ? `-${letter}` : letter));
}

test.each([
  ['en-us', 'hy-phen-ation'],
  ['de-at', 'Sil-ben-tren-nung'],
  ['fr', 'dé-ve-lop-pe-ment'],
  ['es', 'bi-blio-te-ca'],
  ['ru', 'пе-ре-нос'],
])('%s has patterns', async (language, word) => {
  expect(await hyphenate(word.replaceAll('-', ''), language)).toBe(word);
});

test('English names and the last word of a paragraph stay whole', async () => {
  expect(await hyphenate('Washington (hyphenation) hyphenation.', 'en')).toBe(
    'Washington (hy-phen-ation) hyphenation.',
  );
});

test('a language without patterns is told apart', async () => {
  expect(await loadHyphenation('tlh')).toBe(false);
});

test.each(['ja', 'zh-hant', 'ar', 'th'])('%s is never hyphenated, and so lacks nothing', async (language) => {
  expect(await loadHyphenation(language)).toBe(true);
});
