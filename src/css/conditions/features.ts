// https://drafts.csswg.org/mediaqueries/#mq-features, which container queries have too.
import type { ComponentValue } from '../syntax/component-value.ts';
import { keywordOf, type Values, withoutWhitespace } from '../syntax/value-lists.ts';
import { map } from '../values/grammar.ts';
import { ratio } from '../values/numeric.ts';
import { type Reader, ValueStream } from '../values/value-stream.ts';
import { and, type Truth } from './condition.ts';

/** A keyword, or a quantity with the way to read one of its kind. */
export type Feature = string | { readonly value: number; readonly read: (values: Values) => number | undefined };

export const quantity = (value: number, reader: Reader<number>): Feature => ({
  value,
  read: (values) => new ValueStream(values).readAll(reader),
});

const quotient = map(ratio, ([width, height]) => width / height);

export function shapeFeatures(width: number, height: number): Record<string, Feature> {
  return { 'aspect-ratio': quantity(width / height, quotient), orientation: width > height ? 'landscape' : 'portrait' };
}

const TOLERANCE = 1e-6;

/** Whether `difference`, the left side less the right, fits the operator. */
function compare(difference: number, operator: string): boolean {
  if (Math.abs(difference) < TOLERANCE) return operator.endsWith('=');
  return operator[0] === (difference < 0 ? '<' : '>');
}

function testQuantity(feature: Feature | undefined, operator: string, values: Values, sign = 1): Truth {
  if (typeof feature !== 'object') return 'unknown';
  const wanted = feature.read(values);
  return wanted === undefined ? 'unknown' : compare(sign * (feature.value - wanted), operator);
}

type Lookup = (name: string) => Feature | undefined;

function testPlain(name: string, values: Values, lookup: Lookup): Truth {
  const [, vendor = '', bound, bare] = /^(-webkit-)?(?:(min|max)-)?(.*)$/s.exec(name) ?? [];
  const feature = lookup(vendor + bare);
  if (typeof feature !== 'string' || bound)
    return testQuantity(feature, bound ? (bound === 'min' ? '>=' : '<=') : '=', values);
  const wanted = values.length === 1 ? keywordOf(values[0]) : undefined;
  return wanted === undefined ? 'unknown' : wanted === feature;
}

function testRange(values: Values, lookup: Lookup): Truth {
  const operands: ComponentValue[][] = [[]];
  const operators: string[] = [];
  for (const value of values) {
    const operand = operands[operands.length - 1];
    if (value.type !== 'delim' || !'<=>'.includes(value.value)) operand.push(value);
    else if (operand.length === 0 && operators.length > 0) operators[operators.length - 1] += value.value;
    else {
      operators.push(value.value);
      operands.push([]);
    }
  }
  if (!/^(?:=|[<>]=?|<=? <=?|>=? >=?)$/.test(operators.join(' '))) return 'unknown';
  const featureOf = (operand: Values): Feature | undefined =>
    operand.length === 1 ? lookup(keywordOf(operand[0]) ?? '') : undefined;
  const first = operators.length === 1 && featureOf(operands[0]);
  if (first) return testQuantity(first, operators[0], operands[1]);
  const feature = featureOf(operands[1]);
  const lower = testQuantity(feature, operators[0], operands[0], -1);
  return operators.length === 1 ? lower : and([lower, testQuantity(feature, operators[1], operands[2])]);
}

/** Tests what stands between the brackets. */
export function testFeature(content: Values, lookup: Lookup): Truth {
  const values = withoutWhitespace(content);
  const name = keywordOf(values[0]);
  if (name && values[1]?.type === 'colon') return testPlain(name, values.slice(2), lookup);
  if (!name || values.length > 1) return testRange(values, lookup);
  const feature = lookup(name);
  if (feature === undefined) return 'unknown';
  return typeof feature === 'string' ? feature !== 'none' && feature !== 'no-preference' : feature.value !== 0;
}
