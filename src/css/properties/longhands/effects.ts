import { color } from '../../values/color.ts';
import { type Color, usedColor } from '../../values/computed.ts';
import { filter } from '../../values/filter.ts';
import {
  commaSeparated,
  customIdentifier,
  keyword,
  keywordMap,
  map,
  oneOf,
  optional,
  repeated,
  sequence,
} from '../../values/grammar.ts';
import { BLACK } from '../../values/named-colors.ts';
import { alphaValue, length } from '../../values/numeric.ts';
import { CENTER, simplePosition } from '../../values/position.ts';
import { boxShadows } from '../../values/shadow.ts';
import { clipPath, clipRectangle } from '../../values/shape.ts';
import { type ComputeContext, compute, type Specified } from '../../values/specified.ts';
import { rotate, scale, transformList, translate } from '../../values/transform.ts';
import { inherited, type PropertyTable, reset, resetKeyword } from '../property.ts';
import { blendMode } from './backgrounds.ts';

/** In `color` itself, `currentcolor` is the inherited colour. */
const textColor = map(
  color,
  (value): Specified<Color> =>
    typeof value === 'object' ? value : (context) => usedColor(compute(value, context), context.parent),
);

/** https://drafts.csswg.org/css-color-adjust/#color-scheme-resolution */
const colorScheme = oneOf(
  keywordMap({ normal: 'light' }),
  map(repeated(oneOf(keyword('light', 'dark'), customIdentifier('normal'))), (names): Specified<'light' | 'dark'> => {
    if (!names.includes('dark')) return 'light';
    return names.includes('light') ? ({ environment }) => environment.preferredColorScheme : 'dark';
  }),
);

const imageRendering = oneOf(
  keyword('auto', 'pixelated'),
  keywordMap({
    'crisp-edges': 'pixelated',
    '-webkit-optimize-contrast': 'auto',
    optimizespeed: 'auto',
    optimizequality: 'auto',
  }),
);

const bodyColor = ({ environment, parent }: ComputeContext): Color => (environment.bodyStyle ?? parent).color;

export const EFFECT_PROPERTIES = {
  color: inherited(BLACK, oneOf(textColor, keywordMap({ '-internal-body-color': bodyColor }))),
  colorScheme: inherited('light', colorScheme),
  accentColor: inherited('auto', oneOf(keyword('auto'), color)),
  opacity: reset(1, alphaValue),
  // PDF cannot add colours. `screen` would light up the seams of map tiles.
  mixBlendMode: reset('normal', oneOf(blendMode, keywordMap({ 'plus-lighter': 'normal' } as const))),
  isolation: resetKeyword('auto', 'isolate'),
  willChange: reset([], commaSeparated(customIdentifier())),
  boxShadow: reset([], boxShadows),
  transform: reset([], transformList),
  translate: reset([], translate),
  rotate: reset([], rotate),
  scale: reset([], scale),
  transformOrigin: reset(
    CENTER,
    map(sequence(simplePosition, optional(length, 0)), ([origin]) => origin),
  ),
  transformBox: resetKeyword('view-box', 'border-box', 'content-box', 'fill-box', 'stroke-box'),
  clip: reset('auto', oneOf(keyword('auto'), clipRectangle)),
  clipPath: reset('none', clipPath),
  filter: reset([], filter),
  imageRendering: inherited('auto', imageRendering),
} satisfies Partial<PropertyTable>;
