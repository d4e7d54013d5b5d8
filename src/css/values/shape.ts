import type { BasicShape, ClipPath, CornerRadius, LengthPercentage, Sides } from './computed.ts';
import {
  afterKeyword,
  afterSlash,
  anyOrder,
  commaList,
  functions,
  keyword,
  keywordMap,
  map,
  mapComputed,
  oneOf,
  optional,
  sequence,
  sides,
  string,
} from './grammar.ts';
import { url } from './image.ts';
import { length, lengthPercentage, nonNegativeLengthPercentage } from './numeric.ts';
import { addLengths, CENTER, fromFarEdge, position } from './position.ts';
import { derive, list, record, type Specified } from './specified.ts';
import type { Parser, Reader, ValueStream } from './value-stream.ts';

export const fillRule = keyword('nonzero', 'evenodd');
export const visualBox = keyword('border-box', 'padding-box', 'content-box');
/** SVG's boxes stand for their nearest match among those of CSS. */
export const paintBox = oneOf(
  visualBox,
  keywordMap({ 'fill-box': 'content-box', 'stroke-box': 'border-box', 'view-box': 'border-box' }),
);

export const SQUARE_CORNER: CornerRadius = { x: 0, y: 0 };

const radii = sides(nonNegativeLengthPercentage);
const verticalRadii = afterSlash(radii);

/** The value of `border-radius`, clockwise from the top left. */
export const cornerRadii: Reader<Specified<CornerRadius>[]> = (input) => {
  const x = radii(input);
  if (!x) return undefined;
  const y = input.read(verticalRadii) ?? x;
  return (['top', 'right', 'bottom', 'left'] as const).map((corner) => record({ x: x[corner], y: y[corner] }));
};

const rounding = optional(map(afterKeyword('round', cornerRadii), list), Array<CornerRadius>(4).fill(SQUARE_CORNER));

function inset(offsets: Parser<Sides<LengthPercentage>>): Parser<BasicShape> {
  return map(sequence(offsets, rounding), ([offsets, radii]) => record({ type: 'inset', offsets, radii }));
}

const autoAsZero = keywordMap({ auto: 0 });
const nearEdge = oneOf(lengthPercentage, autoAsZero);
const farEdge = oneOf(mapComputed(lengthPercentage, fromFarEdge), autoAsZero);
const rectOffsets = map(sequence(nearEdge, farEdge, farEdge, nearEdge), ([top, right, bottom, left]) =>
  record({ top, right, bottom, left }),
);

const xywhOffsets = map(
  sequence(lengthPercentage, lengthPercentage, nonNegativeLengthPercentage, nonNegativeLengthPercentage),
  (values) =>
    derive(list(values), ([left, top, width, height]) => ({
      top,
      right: fromFarEdge(addLengths(left, width, 1)),
      bottom: fromFarEdge(addLengths(top, height, 1)),
      left,
    })),
);

const radius = oneOf(nonNegativeLengthPercentage, keyword('closest-side', 'farthest-side'));
const center = optional(afterKeyword('at', position), CENTER);
const point = map(sequence(lengthPercentage, lengthPercentage), ([x, y]) => record({ x, y }));
const leadingRule = optional((input) => {
  const rule = fillRule(input);
  return input.takeComma() ? rule : undefined;
}, 'nonzero');

/** https://drafts.csswg.org/css-shapes/#basic-shape-functions */
const basicShape: Parser<BasicShape> = functions({
  inset: inset(map(sides(lengthPercentage), record)),
  rect: inset(rectOffsets),
  xywh: inset(xywhOffsets),
  circle: map(sequence(optional(radius, 'closest-side'), center), ([radius, position]) =>
    record({ type: 'circle', radius, position }),
  ),
  ellipse: map(
    sequence(optional(sequence(radius, radius), ['closest-side', 'closest-side']), center),
    ([[x, y], position]) => record({ type: 'ellipse', x, y, position }),
  ),
  polygon: map(sequence(leadingRule, commaList(point)), ([rule, points]) => record({ type: 'polygon', rule, points })),
  path: map(sequence(leadingRule, string), ([rule, data]) => ({ type: 'path', rule, data })),
  shape: (input: ValueStream) => input.unsupported(),
});

const geometryBox = oneOf(paintBox, keyword('margin-box'));

export const clipPath: Parser<ClipPath | 'none'> = oneOf(
  keyword('none'),
  url,
  map(anyOrder(basicShape, geometryBox), ([shape, box]) => record({ type: 'shape', shape, box: box ?? 'border-box' })),
);

const clipEdge = oneOf(length, keyword('auto'));

/** The `rect()` of the `clip` property, with commas throughout or not at all. */
export const clipRectangle: Parser<Sides<number | 'auto'>> = functions({
  rect: (input: ValueStream) => {
    input.allowsQuirks = input.context.quirks;
    const top = clipEdge(input);
    const hasCommas = input.peek()?.type === 'comma';
    const nextEdge: typeof clipEdge = () => (input.takeComma() === hasCommas ? clipEdge(input) : undefined);
    const rest = sequence(nextEdge, nextEdge, nextEdge)(input);
    return top === undefined || !rest ? undefined : record({ top, right: rest[0], bottom: rest[1], left: rest[2] });
  },
});
