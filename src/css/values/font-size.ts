import { type FontFamily, type FontSizeOrigin, resolveLength } from './computed.ts';
import { keywordMap, oneOf } from './grammar.ts';
import { nonNegativeLengthPercentage } from './numeric.ts';
import { type ComputeContext, compute, type Deferred } from './specified.ts';
import type { Parser, ValueStream } from './value-stream.ts';

export interface FontSize {
  readonly size: number;
  readonly origin: FontSizeOrigin;
}

const MEDIUM_SIZE = 16;
const MEDIUM_MONOSPACE_SIZE = 13;
/** Chromium's limit. */
const LARGEST_SIZE = 10_000;
const STEP = 1.2;

const named = (proportional: number, monospace: number): FontSize => ({
  size: proportional,
  origin: { proportional, monospace },
});

export const MEDIUM = named(MEDIUM_SIZE, MEDIUM_MONOSPACE_SIZE);

const sizeKeyword = (quirks: boolean): Parser<FontSize> =>
  keywordMap({
    'xx-small': named(9, 9),
    'x-small': named(10, quirks ? 9 : 10),
    small: named(13, quirks ? 10 : 12),
    medium: MEDIUM,
    large: named(18, 16),
    'x-large': named(24, 20),
    'xx-large': named(32, 26),
    'xxx-large': named(48, quirks ? 40 : 39),
    '-webkit-xxx-large': named(48, quirks ? 40 : 39),
    larger: scaled(STEP),
    smaller: scaled(1 / STEP),
    math: scaled(1),
  });

const relativeOrigin = ({ parent }: ComputeContext): FontSizeOrigin =>
  parent.fontSizeOrigin === 'absolute' ? 'absolute' : 'relative';

function scaled(factor: number): Deferred<FontSize> {
  return (context) => ({ size: context.parent.fontSize * factor, origin: relativeOrigin(context) });
}

const PARENT_RELATIVE_UNITS = ['em', 'ex', 'ch', 'ic', 'cap', 'lh'];

function sizeLength(input: ValueStream): Deferred<FontSize> | undefined {
  const token = input.peek();
  const isRelative =
    token?.type === 'percentage' || (token?.type === 'dimension' && PARENT_RELATIVE_UNITS.includes(token.unit));
  const length = nonNegativeLengthPercentage(input);
  if (length === undefined) return undefined;
  return (context) => ({
    size: resolveLength(compute(length, context), context.parent.fontSize),
    origin: isRelative ? relativeOrigin(context) : 'absolute',
  });
}

const standardSize = oneOf(sizeLength, sizeKeyword(false));
const quirkySize = oneOf(sizeLength, sizeKeyword(true));

export const fontSize: Parser<FontSize> = (input) => (input.context.quirks ? quirkySize : standardSize)(input);

const isMonospace = (families: readonly FontFamily[]): boolean =>
  families.length === 1 && families[0].isGeneric && families[0].name === 'monospace';

/** In Chromium `medium` is 13px where the family is `monospace` alone, and sizes that rest on a keyword follow it. */
export function sizeForFamily(
  { size, origin }: FontSize,
  families: readonly FontFamily[],
  parentFamilies: readonly FontFamily[],
  zoom: number,
): number {
  const medium = (list: readonly FontFamily[]): number => (isMonospace(list) ? MEDIUM_MONOSPACE_SIZE : MEDIUM_SIZE);
  if (typeof origin === 'object')
    return Math.min(zoom * (isMonospace(families) ? origin.monospace : origin.proportional), LARGEST_SIZE);
  return Math.min(origin === 'absolute' ? size : size * (medium(families) / medium(parentFamilies)), LARGEST_SIZE);
}
