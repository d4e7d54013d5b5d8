// Values outside a declaration: in media queries, attributes and registered custom properties.

import type { ComputedStyle } from '../computed-style.ts';
import type { ComputeEnvironment } from '../declaration.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';
import { serialize } from '../syntax/serialize.ts';
import type { Values } from '../syntax/value-lists.ts';
import { color } from '../values/color.ts';
import type { Color, LengthPercentage } from '../values/computed.ts';
import { commaSeparated, customIdentifier, map, repeated, string } from '../values/grammar.ts';
import { image, url } from '../values/image.ts';
import { angle, integer, length, lengthPercentage, number, percentage, resolution } from '../values/numeric.ts';
import { type ComputeContext, compute, derive, list } from '../values/specified.ts';
import { transformList } from '../values/transform.ts';
import { type Parser, type Reader, ValueStream } from '../values/value-stream.ts';
import { INITIAL_STYLE } from './compute-style.ts';

const contextOf = (style: ComputedStyle, environment: ComputeEnvironment): ComputeContext => ({
  style,
  parent: style,
  environment,
});

/** A length in px. Font-relative units refer to `style`. */
export function absoluteLength(
  value: Values,
  environment: ComputeEnvironment,
  style = INITIAL_STYLE,
): number | undefined {
  return compute(new ValueStream(value).readAll(length), contextOf(style, environment));
}

/** A colour that is the same for every element. */
export function parseColor(text: string): Color | undefined {
  const value = new ValueStream(parseComponentValues(text)).readAll(color);
  return typeof value === 'object' ? value : undefined;
}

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

/** https://drafts.css-houdini.org/css-properties-values-api/#calculation-of-computed-values, or nothing if the value does not match. */
export function computeRegisteredValue(
  syntax: string,
  value: Values,
  style: ComputedStyle,
  environment: ComputeEnvironment,
): Values | undefined {
  if (syntax.trim() === '*') return value;
  const input = new ValueStream(value);
  for (const part of syntax.split('|')) {
    const text = input.readAll(alternative(part.trim()));
    if (text !== undefined) return parseComponentValues(compute(text, contextOf(style, environment)));
  }
  return undefined;
}
