import { color } from '../../values/color.ts';
import {
  commaSeparated,
  keyword,
  map,
  noneAsEmpty,
  oneOf,
  optional,
  repeated,
  sequence,
} from '../../values/grammar.ts';
import { url } from '../../values/image.ts';
import { BLACK } from '../../values/named-colors.ts';
import {
  alphaValue,
  lengthPercentage,
  nonNegativeLengthPercentage,
  nonNegativeNumber,
  number,
} from '../../values/numeric.ts';
import { fillRule } from '../../values/shape.ts';
import { list, record } from '../../values/specified.ts';
import { inherited, inheritedKeyword, type PropertyTable, reset, resetKeyword } from '../property.ts';

const plainPaint = oneOf(keyword('none'), color);
const paint = oneOf(
  keyword('context-fill', 'context-stroke'),
  plainPaint,
  map(sequence(url, optional(plainPaint, 'none')), ([server, fallback]) => record({ url: server.url, fallback })),
);

const offset = oneOf(number, lengthPercentage);
const extent = oneOf(nonNegativeNumber, nonNegativeLengthPercentage);
const dashes = map(commaSeparated(repeated(extent)), (groups) => list(groups.flat()));

const PAINT_ORDER = ['fill', 'stroke', 'markers'] as const;
const paintOrder = oneOf(
  map(keyword('normal'), () => PAINT_ORDER),
  map(repeated(keyword(...PAINT_ORDER)), (given) =>
    new Set(given).size < given.length ? undefined : [...new Set([...given, ...PAINT_ORDER])],
  ),
);

const BASELINES = [
  'auto',
  'alphabetic',
  'ideographic',
  'middle',
  'central',
  'mathematical',
  'hanging',
  'text-before-edge',
  'text-after-edge',
];

const opacity = inherited(1, alphaValue);
const rule = inherited('nonzero', fillRule);
const geometry = reset('auto', oneOf(keyword('auto'), offset));
const marker = inherited('none', oneOf(keyword('none'), url));

export const SVG_PROPERTIES = {
  fill: inherited(BLACK, paint),
  fillOpacity: opacity,
  fillRule: rule,
  stroke: inherited('none', paint),
  strokeWidth: inherited(1, extent),
  strokeOpacity: opacity,
  strokeLinecap: inheritedKeyword('butt', 'round', 'square'),
  strokeLinejoin: inheritedKeyword('miter', 'round', 'bevel'),
  strokeMiterlimit: inherited(4, nonNegativeNumber),
  strokeDasharray: inherited([], oneOf(noneAsEmpty, dashes)),
  strokeDashoffset: inherited(0, offset),
  paintOrder: inherited(PAINT_ORDER, paintOrder),
  vectorEffect: resetKeyword('none', 'non-scaling-stroke'),
  markerStart: marker,
  markerMid: marker,
  markerEnd: marker,
  clipRule: rule,
  maskType: resetKeyword('luminance', 'alpha'),
  stopColor: reset(BLACK, color),
  stopOpacity: reset(1, alphaValue),
  x: geometry,
  y: geometry,
  cx: geometry,
  cy: geometry,
  r: geometry,
  rx: geometry,
  ry: geometry,
  textAnchor: inheritedKeyword('start', 'middle', 'end'),
  dominantBaseline: inheritedKeyword(...BASELINES, 'text-top', 'text-bottom', 'use-script', 'no-change', 'reset-size'),
  alignmentBaseline: resetKeyword(...BASELINES, 'baseline', 'before-edge', 'after-edge'),
  baselineShift: reset(
    0,
    oneOf(
      keyword('sub', 'super'),
      map(keyword('baseline'), () => 0),
      offset,
    ),
  ),
} satisfies Partial<PropertyTable>;
