// https://drafts.css-houdini.org/css-properties-values-api/#calculation-of-computed-values, for `@property` and `attr()`.

import type { ComputeEnvironment } from '../compute-environment.ts';
import type { ComputedStyle } from '../computed-style.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';
import { serialize } from '../syntax/serialize.ts';
import { color } from '../values/color.ts';
import type { LengthPercentage } from '../values/computed.ts';
import { commaSeparated, customIdentifier, map, repeated, string } from '../values/grammar.ts';
import { image, url } from '../values/image.ts';
import { angle, integer, length, lengthPercentage, number, percentage, resolution } from '../values/numeric.ts';
import { compute, derive, list } from '../values/specified.ts';
import { transformList } from '../values/transform.ts';
import { type Parser, type Reader, ValueStream } from '../values/value-stream.ts';

/** Reads one value, and gives the text of its computed value. */
type Component = Parser<string>;

const withUnit = (reader: Reader<number>, unit: string): Component => map(reader, (value) => value + unit);

function asWritten(reader: Reader<unknown>): Component {
  return (input) => {
    const consumed = input.consumedBy(reader);
    return consumed?.map((value) => serialize([value])).join(' ');
  };
}

function lengthText(value: LengthPercentage, source: string): string {
  if (typeof value === 'number') return `${value}px`;
  if (value.evaluate) return source;
  return value.px === 0 ? `${value.percent}%` : `calc(${value.percent}% + ${value.px}px)`;
}

function absolutized(parser: Parser<LengthPercentage>): Component {
  return (input) => {
    const token = input.peek();
    const value = parser(input);
    return token && value !== undefined ? derive(value, (known) => lengthText(known, serialize([token]))) : undefined;
  };
}

const time: Reader<unknown> = (input) => {
  const token = input.next();
  return token?.type === 'dimension' && /^m?s$/.test(token.unit) ? token : undefined;
};

const COMPONENTS: ReadonlyMap<string, Component> = new Map([
  ['<length>', absolutized(length)],
  ['<length-percentage>', absolutized(lengthPercentage)],
  ['<number>', withUnit(number, '')],
  ['<integer>', withUnit(integer, '')],
  ['<percentage>', withUnit(percentage, '%')],
  ['<angle>', withUnit(angle, 'deg')],
  ['<resolution>', withUnit(resolution, 'dppx')],
  ['<time>', asWritten(time)],
  ['<color>', asWritten(color)],
  ['<image>', asWritten(image)],
  ['<url>', asWritten(url)],
  ['<string>', asWritten(string)],
  ['<custom-ident>', asWritten(customIdentifier())],
  ['<transform-function>', asWritten(transformList)],
  ['<transform-list>', asWritten(transformList)],
]);

/** One alternative of a syntax string, such as `<length>+` or `auto`. */
function alternative(syntax: string): Component {
  const name = syntax.replace(/[+#]$/, '');
  const one = COMPONENTS.get(name) ?? map(customIdentifier(), (word) => (word === name ? word : undefined));
  if (name === syntax) return one;
  const hasCommas = syntax.endsWith('#');
  return map(hasCommas ? commaSeparated(one) : repeated(one), (items) =>
    derive(list(items), (texts) => texts.join(hasCommas ? ', ' : ' ')),
  );
}

/** The text of the computed value, or `undefined` where the value does not fit the syntax. */
export function computeRegisteredValue(
  syntax: string,
  text: string,
  style: ComputedStyle,
  environment: ComputeEnvironment,
): string | undefined {
  const values = parseComponentValues(text);
  if (syntax.trim() === '*') return serialize(values);
  const input = new ValueStream(values);
  for (const part of syntax.split('|')) {
    const value = input.readAll(alternative(part.trim()));
    if (value !== undefined) return compute(value, { style, parent: style, environment });
  }
  return undefined;
}
