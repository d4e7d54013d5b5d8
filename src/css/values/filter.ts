// https://drafts.fxtf.org/filter-effects/#FilterProperty
import type { ColorFilter, FilterFunction } from './computed.ts';
import { functions, map, mapComputed, noneAsEmpty, oneOf, optional, spaceList, unsupported } from './grammar.ts';
import { url } from './image.ts';
import { angleOrZero, nonNegativeLength, numberOrPercentage } from './numeric.ts';
import { dropShadow } from './shadow.ts';
import type { Parser } from './value-stream.ts';

const withAmount = (type: ColorFilter['type'] | 'opacity', maximum: number): Parser<FilterFunction> =>
  map(optional(numberOrPercentage(1), 1), (amount) =>
    amount < 0 ? undefined : { type, amount: Math.min(amount, maximum) },
  );

const filterFunction: Parser<FilterFunction> = functions({
  blur: mapComputed(optional(nonNegativeLength, 0), (deviation) => ({ type: 'blur', deviation })),
  brightness: withAmount('brightness', Infinity),
  contrast: withAmount('contrast', Infinity),
  'drop-shadow': mapComputed(dropShadow, (shadow) => ({ type: 'drop-shadow', shadow })),
  grayscale: withAmount('grayscale', 1),
  'hue-rotate': map(optional(angleOrZero, 0), (amount) => ({ type: 'hue-rotate', amount })),
  invert: withAmount('invert', 1),
  opacity: withAmount('opacity', 1),
  saturate: withAmount('saturate', Infinity),
  sepia: withAmount('sepia', 1),
});

export const filter = oneOf(noneAsEmpty, spaceList(oneOf(filterFunction, unsupported(url))));
