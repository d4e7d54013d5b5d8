import { color } from '../../values/color.ts';
import type { Sides } from '../../values/computed.ts';
import { keyword, map, oneOf, pair, sides } from '../../values/grammar.ts';
import { imageOrNone } from '../../values/image.ts';
import {
  factor,
  length,
  lineWidth,
  nonNegativeLength,
  nonNegativeLengthPercentage,
  nonNegativeNumber,
  nonNegativePercentage,
  percent,
} from '../../values/numeric.ts';
import { SQUARE_CORNER } from '../../values/shape.ts';
import { record } from '../../values/specified.ts';
import type { Parser } from '../../values/value-stream.ts';
import { type PropertyTable, type PropertyValues, reset } from '../property.ts';

const visibleStyle = keyword('solid', 'dashed', 'dotted', 'double', 'groove', 'ridge', 'inset', 'outset');

const width = reset(3, lineWidth);
const style = reset('none', oneOf(visibleStyle, keyword('none', 'hidden')));
export const currentColor = reset('currentcolor', color);
const radius = reset(SQUARE_CORNER, map(pair(nonNegativeLengthPercentage), record));

const allSides = <T>(value: T): Sides<T> => ({ top: value, right: value, bottom: value, left: value });

const sliceOffsets = sides(oneOf(nonNegativeNumber, map(nonNegativePercentage, percent)));

const imageSlice: Parser<PropertyValues['borderImageSlice']> = (input) => {
  const startsWithFill = input.takeKeyword('fill');
  const offsets = sliceOffsets(input);
  return offsets && { ...offsets, fill: startsWithFill || input.takeKeyword('fill') };
};

export const BORDER_PROPERTIES = {
  borderTopWidth: width,
  borderRightWidth: width,
  borderBottomWidth: width,
  borderLeftWidth: width,
  borderTopStyle: style,
  borderRightStyle: style,
  borderBottomStyle: style,
  borderLeftStyle: style,
  borderTopColor: currentColor,
  borderRightColor: currentColor,
  borderBottomColor: currentColor,
  borderLeftColor: currentColor,
  borderTopLeftRadius: radius,
  borderTopRightRadius: radius,
  borderBottomRightRadius: radius,
  borderBottomLeftRadius: radius,
  borderImageSource: reset('none', imageOrNone),
  borderImageSlice: reset({ ...allSides(percent(100)), fill: false }, imageSlice),
  borderImageWidth: reset(
    allSides({ factor: 1 }),
    map(sides(oneOf(factor, nonNegativeLengthPercentage, keyword('auto'))), record),
  ),
  borderImageOutset: reset(allSides(0), map(sides(oneOf(factor, nonNegativeLength)), record)),
  borderImageRepeat: reset({ x: 'stretch', y: 'stretch' }, pair(keyword('stretch', 'repeat', 'round', 'space'))),
  outlineWidth: width,
  outlineStyle: reset('none', oneOf(visibleStyle, keyword('none', 'auto'))),
  outlineColor: currentColor,
  outlineOffset: reset(0, length),
  columnRuleWidth: width,
  columnRuleStyle: style,
  columnRuleColor: currentColor,
} satisfies Partial<PropertyTable>;
