import { patternLoaderFor } from './patterns.ts';

const SOFT_HYPHEN = '\u00ad';
const LONGEST_WORD = 64;
/** The library remembers every word that it has seen, so it is replaced from time to time. */
const WORDS_PER_HYPHENATOR = 20_000;
const WORD_END = /^[\p{L}\p{M}\u00ad]*/u;
const WORD_CHARACTER = /[\p{L}\p{M}\u00ad]/u;

type Hyphenator = (word: string) => string;

const hyphenators = new Map<unknown, Hyphenator>();

/** Resolves to whether there are patterns for the language. */
export async function loadHyphenation(language: string): Promise<boolean> {
  const loader = patternLoaderFor(language);
  if (!loader) return false;
  if (hyphenators.has(loader)) return true;
  const [{ default: createHyphenator }, { default: patterns }] = await Promise.all([
    import('hyphen/hyphen.js'),
    loader(),
  ]);
  let hyphenate: Hyphenator;
  let count = 0;
  hyphenators.set(loader, (word) => {
    if (count++ % WORDS_PER_HYPHENATOR === 0) hyphenate = createHyphenator(patterns, { html: false });
    return hyphenate(word);
  });
  return true;
}

/** As in Chromium: the last word of a paragraph, unless it is the only one, and English names. */
function prefersToStayWhole(text: string, start: number, word: string, language: string): boolean {
  if (/^en\b/.test(language) && /^\p{Lu}/u.test(word)) return true;
  return text.length - start <= LONGEST_WORD && !/[ \n]/.test(text.slice(start)) && text.includes(' ');
}

/**
 * Whether the word round `offset` may be hyphenated there. Never, in a language whose patterns are not loaded.
 * `overflows`: the word is wider than a line of its own.
 */
export function isHyphenationPoint(text: string, offset: number, language: string, overflows = false): boolean {
  const hyphenate = hyphenators.get(patternLoaderFor(language));
  if (!hyphenate) return false;
  let start = offset;
  while (start > 0 && offset - start <= LONGEST_WORD && WORD_CHARACTER.test(text[start - 1])) start--;
  const word = WORD_END.exec(text.slice(start, offset + LONGEST_WORD))?.[0] ?? '';
  if (start === offset || start + word.length === offset) return false;
  if (word.length > LONGEST_WORD || word.includes(SOFT_HYPHEN)) return false;
  if (!overflows && prefersToStayWhole(text, start, word, language)) return false;
  let end = start;
  for (const syllable of hyphenate(word).split(SOFT_HYPHEN)) {
    end += syllable.length;
    if (end === offset) return true;
  }
  return false;
}
