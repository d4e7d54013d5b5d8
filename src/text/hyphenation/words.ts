// Finds the syllables of words, by Liang's patterns.
import createHyphenator from 'hyphen/hyphen.js';
import { patternLoaderFor } from './patterns.ts';

const SOFT_HYPHEN = '\u00ad';
const LONGEST_WORD = 64;
/** The library remembers every word that it has seen, so it is replaced from time to time. */
const WORDS_PER_HYPHENATOR = 20_000;
const WORD_END = /^[\p{L}\p{M}\u00ad]*/u;
const WORD_CHARACTER = /[\p{L}\p{M}\u00ad]/u;
const NEVER_HYPHENATED = /^(ar|bo|dz|fa|he|ja|km|ko|lo|my|ps|sd|th|ur|vi|yue|zh)\b/;

/** Gives the offsets in a word at which it may be hyphenated. */
type Hyphenator = (word: string) => readonly number[];

const hyphenators = new Map<unknown, Hyphenator>();

function hyphenatorOf(patterns: unknown): Hyphenator {
  const known = new Map<string, readonly number[]>();
  let hyphenate: (word: string) => string;
  return (word) => {
    if (known.size >= WORDS_PER_HYPHENATOR) known.clear();
    if (known.size === 0) hyphenate = createHyphenator(patterns, { html: false });
    const points = known.get(word);
    if (points) return points;
    // Joining makes a new string: a slice would keep its whole document alive.
    const copy = [...word].join('');
    const ends: number[] = [];
    for (const { length } of hyphenate(copy).split(SOFT_HYPHEN).slice(0, -1)) ends.push((ends.at(-1) ?? 0) + length);
    known.set(copy, ends);
    return ends;
  };
}

/** Resolves to false where a language that is hyphenated has no patterns. */
export async function loadPatterns(language: string): Promise<boolean> {
  const loader = patternLoaderFor(language);
  if (!loader) return NEVER_HYPHENATED.test(language);
  if (hyphenators.has(loader)) return true;
  hyphenators.set(loader, hyphenatorOf((await loader()).default));
  return true;
}

/** As in Chromium: the last word of a paragraph, unless it is the only one, and English names. */
function prefersToStayWhole(text: string, start: number, word: string, language: string): boolean {
  if (/^en\b/.test(language) && /^\p{Lu}/u.test(word)) return true;
  return text.length - start <= LONGEST_WORD && !/[ \n]/.test(text.slice(start)) && text.includes(' ');
}

export interface HyphenatedWord {
  readonly start: number;
  readonly end: number;
  /** The offsets in the text at which it may be hyphenated. */
  readonly points: readonly number[];
  readonly prefersToStayWhole: boolean;
}

/** The word round `offset`. Nothing, in a language whose patterns are not loaded. */
export function hyphenateWordAt(text: string, offset: number, language: string): HyphenatedWord | undefined {
  const hyphenate = hyphenators.get(patternLoaderFor(language));
  if (!hyphenate) return undefined;
  let start = offset;
  while (start > 0 && offset - start <= LONGEST_WORD && WORD_CHARACTER.test(text[start - 1])) start--;
  const word = WORD_END.exec(text.slice(start, offset + LONGEST_WORD))?.[0] ?? '';
  const mayBreak = word.length > 1 && word.length <= LONGEST_WORD && !word.includes(SOFT_HYPHEN);
  const points = mayBreak ? hyphenate(word).map((point) => start + point) : [];
  const isWhole = points.length > 0 && prefersToStayWhole(text, start, word, language);
  return { start, end: start + word.length, points, prefersToStayWhole: isWhole };
}
