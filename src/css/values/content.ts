// https://drafts.csswg.org/css-content/ and https://drafts.csswg.org/css-gcpm/

import type { ContentItem, CounterChange } from './computed.ts';
import {
  afterComma,
  customIdentifier,
  functions,
  keyword,
  keywordMap,
  map,
  mapComputed,
  noneAsEmpty,
  oneOf,
  optional,
  repeated,
  sequence,
  spaceList,
  string,
} from './grammar.ts';
import { image, urlText } from './image.ts';
import { integer } from './numeric.ts';
import type { Parser, Reader } from './value-stream.ts';

/** The names that CSS itself defines, which alone are not case-sensitive. */
const PREDEFINED_STYLE =
  /^(?:none|disc|circle|square|decimal(?:-leading-zero)?|(?:lower|upper|disclosure|cjk|japanese|korean|simp|trad|ethiopic)-[a-z-]+|(?:hira|kata)[gk]ana(?:-iroha)?|armenian|georgian|hebrew|arabic-indic|persian|bengali|cambodian|khmer|devanagari|gujarati|gurmukhi|kannada|lao|malayalam|mongolian|myanmar|oriya|tamil|telugu|thai|tibetan)$/i;

export const counterStyleName = map(customIdentifier(), (name) =>
  PREDEFINED_STYLE.test(name) ? name.toLowerCase() : name,
);

const name = customIdentifier('none');
const style = optional(afterComma(counterStyleName), 'decimal');
const separator = afterComma(string);
const target = oneOf(string, urlText);
const runningPosition = optional(afterComma(keyword('first', 'start', 'last', 'first-except')), 'first');

const running = (type: 'named-string' | 'element'): Reader<ContentItem> =>
  map(sequence(name, runningPosition), ([name, position]) => ({ type, name, position }));

const contentFunction: Reader<ContentItem> = functions({
  counter: map(sequence(name, style), ([name, style]) => ({ type: 'counter', name, style })),
  counters: map(sequence(name, separator, style), ([name, separator, style]) => ({
    type: 'counter',
    name,
    style,
    separator,
  })),
  'target-counter': map(sequence(target, afterComma(name), style), ([url, name, style]) => ({
    type: 'target-counter',
    url,
    name,
    style,
  })),
  'target-counters': map(sequence(target, afterComma(name), separator, style), ([url, name, separator, style]) => ({
    type: 'target-counter',
    url,
    name,
    style,
    separator,
  })),
  'target-text': map(
    sequence(target, optional(afterComma(keyword('content', 'before', 'after', 'first-letter')), 'content')),
    ([url, part]) => ({ type: 'target-text', url, part }),
  ),
  leader: map(oneOf(string, keywordMap({ dotted: '.', solid: '_', space: ' ' })), (value) => ({
    type: 'leader',
    value,
  })),
  string: running('named-string'),
  element: running('element'),
  content: map(optional(keyword('text', 'before', 'after', 'marker', 'first-letter'), 'text'), (part) => ({
    type: 'content',
    part,
  })),
});

export const contentList: Parser<readonly ContentItem[]> = spaceList(
  oneOf(
    map(string, (value) => ({ type: 'string', value })),
    map(keyword('open-quote', 'close-quote', 'no-open-quote', 'no-close-quote'), (value) => ({ type: 'quote', value })),
    contentFunction,
    mapComputed(image, (value) => ({ type: 'image', image: value })),
  ),
);

const counterChange = (amount: number): Reader<CounterChange> =>
  map(sequence(name, optional(integer, amount)), ([name, value]) => ({ name, value }));

const reversedName = functions({ reversed: name });

const reversedCounter: Reader<CounterChange> = (input) => {
  const name = reversedName(input);
  return name === undefined ? undefined : { name, value: input.read(integer), reversed: true };
};

export const counterReset = oneOf(noneAsEmpty, repeated(oneOf(counterChange(0), reversedCounter)));
export const counterIncrement = oneOf(noneAsEmpty, repeated(counterChange(1)));
export const counterSet = oneOf(noneAsEmpty, repeated(counterChange(0)));
