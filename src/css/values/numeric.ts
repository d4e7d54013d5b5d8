import type { ComponentValue } from '../syntax/component-value.ts';
import {
  ANGLE,
  type Calculation,
  evaluate,
  LENGTH,
  NUMBER,
  PERCENTAGE,
  type PercentageMeaning,
  parseCalculation,
  RESOLUTION,
} from './calculation.ts';
import type { Factor, LengthPercentage, Percentage } from './computed.ts';
import { afterSlash, keyword, keywordMap, map, mapComputed, oneOf, optional, sequence } from './grammar.ts';
import type { ComputeContext, Specified } from './specified.ts';
import { PIXELS_PER_UNIT } from './units.ts';
import type { Parser, Reader, ValueStream } from './value-stream.ts';

/** The longest length that Chromium lays out, in px. */
const LONGEST = 2 ** 25 - 1;
const LARGEST_INTEGER = 2 ** 31 - 1;

/** Also turns NaN and -0 into 0, so that neither escapes a calculation. */
export function clamp(value: number, minimum: number, maximum: number): number {
  return Math.min(Math.max(value || 0, minimum), maximum);
}

/** A literal out of range is invalid, whereas a calculation is clamped. */
function quantity(type: number, minimum: number, meaning?: PercentageMeaning): Reader<number> {
  return (input) => {
    const token = input.next();
    const calculation = token && parseCalculation(token, meaning);
    if (calculation?.type !== type) return undefined;
    const { value } = calculation;
    if (typeof value !== 'number') return input.unsupported();
    if (value < minimum && token?.type !== 'function') return undefined;
    return clamp(value, Math.max(minimum, -LARGEST_INTEGER), LARGEST_INTEGER);
  };
}

export const numberFrom = (minimum: number): Reader<number> => quantity(NUMBER, minimum);
export const number = numberFrom(-Infinity);
export const nonNegativeNumber = numberFrom(0);
/** https://drafts.csswg.org/css-values/#ratios */
export const ratio = sequence(nonNegativeNumber, optional(afterSlash(nonNegativeNumber), 1));
export const factor: Reader<Factor> = map(nonNegativeNumber, (value) => ({ factor: value }));

export function integerFrom(minimum: number): Reader<number> {
  const rounded = map(numberFrom(minimum), Math.round);
  return (input) => {
    const token = input.peek();
    return token?.type === 'number' && !token.isInteger ? undefined : rounded(input);
  };
}
export const integer = integerFrom(-Infinity);
export const positiveInteger = integerFrom(1);

/** 100% is 100. */
export const percentage = quantity(PERCENTAGE, -Infinity, { type: PERCENTAGE, whole: 100 });
export const nonNegativePercentage = quantity(PERCENTAGE, 0, { type: PERCENTAGE, whole: 100 });

/** A number, or a percentage of `whole`. */
export function numberOrPercentage(whole: number): Reader<number> {
  return oneOf(
    number,
    map(percentage, (percent) => (percent * whole) / 100),
  );
}
export const zoomFactor = oneOf(
  keywordMap({ normal: 1 }),
  map(numberOrPercentage(1), (value) => (value < 0 ? undefined : value || 1)),
);
export const alphaValue = map(numberOrPercentage(1), (value) => clamp(value, 0, 1));

function zero(input: ValueStream): 0 | undefined {
  const token = input.next();
  return token?.type === 'number' && token.value === 0 ? 0 : undefined;
}

export const angle = quantity(ANGLE, -Infinity);
export const angleOrZero = oneOf(angle, zero);
export const anglePercentage = oneOf(quantity(ANGLE, -Infinity, { type: ANGLE, whole: 360 }), zero);
export const resolution = quantity(RESOLUTION, 0);

export const percent = (value: number): Percentage => ({ percent: value, px: 0 });

function computeCalculation(calculation: Calculation, context: ComputeContext, minimum: number): LengthPercentage {
  const px = evaluate(calculation, context, 0);
  if (calculation.percentages === 'none') return clamp(px, minimum, LONGEST);
  const slope = evaluate(calculation, context, 100) - px;
  const linear = { percent: clamp(slope, -LONGEST, LONGEST), px: clamp(px, -LONGEST, LONGEST) };
  const staysInRange = Number.isFinite(slope) && (minimum < 0 || (px >= 0 && slope >= 0));
  if (calculation.percentages === 'linear' && staysInRange) return linear;
  return { ...linear, evaluate: (basis) => clamp(evaluate(calculation, context, basis), minimum, LONGEST) };
}

function zoomLengths(token: ComponentValue, zoom: number): ComponentValue {
  if ('values' in token) return { ...token, values: token.values.map((value) => zoomLengths(value, zoom)) };
  const isAbsolute = token.type === 'dimension' && typeof PIXELS_PER_UNIT.get(token.unit) === 'number';
  return isAbsolute ? { ...token, value: token.value * zoom } : token;
}

function readLength(
  input: ValueStream,
  minimum: number,
  meaning?: PercentageMeaning,
): Specified<LengthPercentage> | undefined {
  const { zoom = 1 } = input.context;
  const written = input.next();
  const token = written && zoom !== 1 ? zoomLengths(written, zoom) : written;
  if (token?.type === 'function') {
    const calculation = parseCalculation(token, meaning);
    if (calculation?.type !== LENGTH) return undefined;
    if (typeof calculation.value === 'number') return clamp(calculation.value, minimum, LONGEST);
    return (context) => computeCalculation(calculation, context, minimum);
  }
  if (!token || !('unit' in token) || (token.value < 0 && minimum === 0)) return undefined;
  const value = clamp(token.value, minimum, LONGEST);
  if (token.type === 'percentage') return meaning && percent(value);
  if (token.type === 'number') {
    return value === 0 || input.allowsQuirks || input.context.isSvgAttribute ? value * zoom : undefined;
  }
  const pixels = PIXELS_PER_UNIT.get(token.unit);
  if (typeof pixels === 'number') return clamp(value * pixels, minimum, LONGEST);
  return pixels && ((context) => clamp(value * pixels(context), minimum, LONGEST));
}

const OF_A_LENGTH: PercentageMeaning = { type: LENGTH };

// Where percentages have no meaning, none can come out.
export const length = ((input) => readLength(input, -LONGEST)) as Parser<number>;
export const nonNegativeLength = ((input) => readLength(input, 0)) as Parser<number>;
export const lengthPercentage: Parser<LengthPercentage> = (input) => readLength(input, -LONGEST, OF_A_LENGTH);
export const nonNegativeLengthPercentage: Parser<LengthPercentage> = (input) => readLength(input, 0, OF_A_LENGTH);
export const lengthPercentageAuto = oneOf(lengthPercentage, keyword('auto'));

/** https://drafts.csswg.org/css-values/#snap-a-length-as-a-border-width */
function snapAsBorderWidth(width: number): number {
  // The margin keeps a width such as 0.75pt, which floating point puts just under 1px, from losing a pixel.
  return width > 0 && width < 1 ? 1 : Math.floor(width + 1e-6);
}

export const lineWidthKeyword = keywordMap({ thin: 1, medium: 3, thick: 5 });
export const lineWidth: Parser<number> = oneOf(mapComputed(nonNegativeLength, snapAsBorderWidth), lineWidthKeyword);
