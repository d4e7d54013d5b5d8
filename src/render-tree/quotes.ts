import type { ComputedStyle } from '../css/computed-style.ts';

/** The outer and the inner pair of marks, and the languages that use them, after the Unicode CLDR. */
const LANGUAGES_BY_MARKS: Readonly<Record<string, string>> = {
  '«»‹›': 'am fa fr-ch',
  '«»«»': 'fr',
  '«»“”': 'ca el it pt-pt',
  '«»”“': 'fr-ca',
  '«»„“': 'be ru uk',
  '«»‘’': 'nb nn no',
  '„“‚‘': 'cs de et hr is sk sl',
  '„“„“': 'bg lt',
  '„”«»': 'pl ro',
  '„”»«': 'hu',
  '„”’’': 'sr',
  '””’’': 'fi he sv',
  '”“’‘': 'ar ur',
  '‘’‘’': 'nl',
  '「」『』': 'ja zh-hant zh-hk zh-tw',
};
const DEFAULT_MARKS = '“”‘’';

const MARKS = new Map(
  Object.entries(LANGUAGES_BY_MARKS).flatMap(([marks, languages]) =>
    languages.split(' ').map((language) => [language, marks]),
  ),
);

/** https://drafts.csswg.org/css-content/#quotes-property */
export function quotationMark({ quotes, language }: ComputedStyle, depth: number, side: 'open' | 'close'): string {
  const index = side === 'open' ? 0 : 1;
  if (quotes !== 'auto') return quotes.at(Math.min(depth, quotes.length - 1))?.[index] ?? '';
  const [primary, secondary] = language.split('-');
  const marks = MARKS.get(`${primary}-${secondary}`) ?? MARKS.get(primary) ?? DEFAULT_MARKS;
  return marks[Math.min(depth, 1) * 2 + index];
}
