import { type LengthPercentage, type Position, resolveLength } from './computed.ts';
import { anyOrder, keyword, keywordMap, map, mapComputed, oneOf, sequence } from './grammar.ts';
import { lengthPercentage, percent } from './numeric.ts';
import { record, type Specified } from './specified.ts';
import type { Parser, Reader } from './value-stream.ts';

const HALF = percent(50);
export const CENTER: Position = { x: HALF, y: HALF };

export function addLengths(first: LengthPercentage, second: LengthPercentage, sign: 1 | -1): LengthPercentage {
  if (typeof first === 'number' && typeof second === 'number') return first + sign * second;
  const [a, b] = [first, second].map((value) => (typeof value === 'number' ? { percent: 0, px: value } : value));
  const linear = { percent: a.percent + sign * b.percent, px: a.px + sign * b.px };
  if (!a.evaluate && !b.evaluate) return linear;
  return { ...linear, evaluate: (basis) => resolveLength(a, basis) + sign * resolveLength(b, basis) };
}

/** `100% - offset` */
export const fromFarEdge = (offset: LengthPercentage): LengthPercentage => addLengths(percent(100), offset, -1);

type Offset = Specified<LengthPercentage>;
type Offsets = { readonly x: Offset; readonly y: Offset };

function edgeWithOffset(near: string, far: string): Parser<LengthPercentage> {
  const fromNear = sequence(keyword(near), lengthPercentage);
  const fromFar = sequence(keyword(far), mapComputed(lengthPercentage, fromFarEdge));
  return map(oneOf(fromNear, fromFar), ([, offset]) => offset);
}

const center = keywordMap({ center: HALF });
const horizontalEdge = keywordMap({ left: percent(0), right: percent(100) });
const verticalEdge = keywordMap({ top: percent(0), bottom: percent(100) });
const horizontalKeyword = oneOf(horizontalEdge, center);
const verticalKeyword = oneOf(verticalEdge, center);
const horizontalOffset = edgeWithOffset('left', 'right');
const verticalOffset = edgeWithOffset('top', 'bottom');

const inOrder = (x: Reader<Offset>, y: Reader<Offset>): Reader<Offsets> => map(sequence(x, y), ([x, y]) => ({ x, y }));

function eitherOrder(x: Reader<Offset>, y: Reader<Offset>): Reader<Offsets> {
  const swapped = map(sequence(y, x), ([y, x]) => ({ x, y }));
  return oneOf(inOrder(x, y), swapped);
}

const fourValues = eitherOrder(horizontalOffset, verticalOffset);
const threeValues = oneOf(
  eitherOrder(horizontalOffset, verticalKeyword),
  eitherOrder(horizontalKeyword, verticalOffset),
);
const oneOrTwoValues: Reader<Offsets> = oneOf(
  inOrder(oneOf(horizontalKeyword, lengthPercentage), oneOf(verticalKeyword, lengthPercentage)),
  eitherOrder(horizontalKeyword, verticalKeyword),
  map(oneOf(horizontalKeyword, lengthPercentage), (x) => ({ x, y: HALF })),
  map(verticalEdge, (y) => ({ x: HALF, y })),
);

/** https://drafts.csswg.org/css-values/#position */
export const position: Parser<Position> = map(oneOf(fourValues, oneOrTwoValues), record);
/** The form of `transform-origin`, which takes no offsets from an edge. */
export const simplePosition: Parser<Position> = map(oneOrTwoValues, record);
/** https://drafts.csswg.org/css-backgrounds/#typedef-bg-position */
export const backgroundPosition: Reader<Offsets> = oneOf(fourValues, threeValues, oneOrTwoValues);
export const horizontalPosition = oneOf(horizontalOffset, horizontalKeyword, lengthPercentage);
export const verticalPosition = oneOf(verticalOffset, verticalKeyword, lengthPercentage);

/** A side or a corner, where -1 is left or top and 0 is neither. */
export const sideOrCorner = map(
  anyOrder(keywordMap({ left: -1, right: 1 }), keywordMap({ top: -1, bottom: 1 })),
  ([x, y]) => ({ x: x ?? 0, y: y ?? 0 }),
);
