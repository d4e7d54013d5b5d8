// https://drafts.csswg.org/css-fonts/

import type { FontFamily, GenericFamily } from './computed.ts';
import {
  afterKeyword,
  commaSeparated,
  customIdentifier,
  keyword,
  keywordMap,
  map,
  oneOf,
  optional,
  repeated,
  sequence,
  string,
} from './grammar.ts';
import { angle, integerFrom, nonNegativePercentage, number, numberFrom } from './numeric.ts';
import type { Deferred } from './specified.ts';
import type { Parser, Reader, ValueStream } from './value-stream.ts';

const genericFamily = keyword<GenericFamily>(
  'serif',
  'sans-serif',
  'monospace',
  'cursive',
  'fantasy',
  'system-ui',
  'emoji',
  'math',
  'fangsong',
  'ui-serif',
  'ui-sans-serif',
  'ui-monospace',
  'ui-rounded',
);

function word(input: ValueStream): string | undefined {
  const token = input.next();
  return token?.type === 'ident' ? token.value : undefined;
}

const severalWords = map(repeated(word), (words) => (words.length > 1 ? words.join(' ') : undefined));

export const familyName: Reader<string> = oneOf(string, severalWords, customIdentifier());

export const fontFamilies: Reader<readonly FontFamily[]> = commaSeparated(
  oneOf(
    map(genericFamily, (name) => ({ name, isGeneric: true })),
    map(familyName, (name) => ({ name, isGeneric: false })),
  ),
);

export const absoluteWeight: Reader<number> = oneOf(
  keywordMap({ normal: 400, bold: 700 }),
  map(numberFrom(1), (weight) => (weight <= 1000 ? weight : undefined)),
);

/** https://drafts.csswg.org/css-fonts/#relative-weights */
export const fontWeight: Parser<number> = oneOf(
  absoluteWeight,
  keywordMap<Record<string, Deferred<number>>>({
    bolder: ({ parent: { fontWeight } }) =>
      fontWeight < 350 ? 400 : fontWeight < 550 ? 700 : Math.max(fontWeight, 900),
    lighter: ({ parent: { fontWeight } }) =>
      fontWeight < 550 ? Math.min(fontWeight, 100) : fontWeight < 750 ? 400 : 700,
  }),
);

export const stretchKeyword: Reader<number> = keywordMap({
  'ultra-condensed': 50,
  'extra-condensed': 62.5,
  condensed: 75,
  'semi-condensed': 87.5,
  normal: 100,
  'semi-expanded': 112.5,
  expanded: 125,
  'extra-expanded': 150,
  'ultra-expanded': 200,
});
export const fontStretch = oneOf(stretchKeyword, nonNegativePercentage);

export const obliqueAngle = map(angle, (degrees) => (Math.abs(degrees) <= 90 ? degrees : undefined));

export const fontStyle = oneOf(
  keyword('normal', 'italic'),
  map(afterKeyword('oblique', optional(obliqueAngle, 14)), (degrees) => (degrees === 0 ? 'normal' : 'oblique')),
);

const tag = map(string, (text) => (/^[ -~]{4}$/.test(text) ? text : undefined));

function settings(value: Reader<number>): Reader<Readonly<Record<string, number>>> {
  return oneOf(
    keywordMap({ normal: {} }),
    map(commaSeparated(sequence(tag, value)), (entries) => Object.fromEntries(entries)),
  );
}

export const featureSettings = settings(optional(oneOf(integerFrom(0), keywordMap({ on: 1, off: 0 })), 1));
export const variationSettings = settings(number);
