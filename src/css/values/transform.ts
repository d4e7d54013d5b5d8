// https://drafts.csswg.org/css-transforms-2/. Each 3D function is flattened onto the page by itself.

import type { LengthPercentage, Matrix, TransformFunction } from './computed.ts';
import {
  afterComma,
  anyOrder,
  commaSeparated,
  functions,
  keyword,
  keywordMap,
  map,
  mapComputed,
  noneAsEmpty,
  oneOf,
  optional,
  repeated,
  sequence,
  spaceList,
} from './grammar.ts';
import {
  angle,
  angleOrZero,
  length,
  lengthPercentage,
  nonNegativeLength,
  number,
  numberOrPercentage,
} from './numeric.ts';
import { record, type Specified } from './specified.ts';
import type { Parser, Reader } from './value-stream.ts';

type Axis = readonly [x: number, y: number, z: number];
type Offset = Specified<LengthPercentage>;

const AXES = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] } as const;

const matrix = (...values: Matrix): TransformFunction => ({ type: 'matrix', matrix: values });
const IDENTITY = matrix(1, 0, 0, 1, 0, 0);

const radians = (degrees: number): number => (degrees * Math.PI) / 180;
const translation = (x: Offset, y: Offset): Specified<TransformFunction> => record({ type: 'translate', x, y });
const scaling = (x: number, y: number): TransformFunction => matrix(x, 0, 0, y, 0, 0);
const skewing = (x: number, y: number): TransformFunction =>
  matrix(1, Math.tan(radians(y)), Math.tan(radians(x)), 1, 0, 0);

function rotation(axis: Axis, degrees: number): TransformFunction {
  const norm = Math.hypot(...axis);
  if (norm === 0) return IDENTITY;
  const [x, y, z] = axis.map((component) => component / norm);
  // Quarter turns are exact, so that edges stay on whole pixels.
  const exact = degrees % 90 === 0 ? Math.round : Number;
  const sine = exact(Math.sin(radians(degrees)));
  const cosine = exact(Math.cos(radians(degrees)));
  const rest = 1 - cosine;
  return matrix(cosine + x * x * rest, x * y * rest + z * sine, x * y * rest - z * sine, cosine + y * y * rest, 0, 0);
}

const scaleFactor = numberOrPercentage(1);
const nextNumber = afterComma(number);

function numbers(reader: Reader<number>, minimum: number, maximum = minimum): Reader<number[]> {
  return map(commaSeparated(reader), (all) => (all.length >= minimum && all.length <= maximum ? all : undefined));
}

const rotateAbout = (axis: Axis): Reader<TransformFunction> => map(angleOrZero, (degrees) => rotation(axis, degrees));

const transformFunction: Parser<TransformFunction> = functions({
  matrix: map(numbers(number, 6), ([a, b, c, d, e, f]) => matrix(a, b, c, d, e, f)),
  matrix3d: map(numbers(number, 16), (m) => matrix(m[0], m[1], m[4], m[5], m[12], m[13])),
  translate: map(sequence(lengthPercentage, optional(afterComma(lengthPercentage), 0)), ([x, y]) => translation(x, y)),
  translatex: map(lengthPercentage, (x) => translation(x, 0)),
  translatey: map(lengthPercentage, (y) => translation(0, y)),
  translatez: map(length, () => IDENTITY),
  translate3d: map(sequence(lengthPercentage, afterComma(lengthPercentage), afterComma(length)), ([x, y]) =>
    translation(x, y),
  ),
  scale: map(numbers(scaleFactor, 1, 2), ([x, y = x]) => scaling(x, y)),
  scalex: map(scaleFactor, (x) => scaling(x, 1)),
  scaley: map(scaleFactor, (y) => scaling(1, y)),
  scalez: map(scaleFactor, () => IDENTITY),
  scale3d: map(numbers(scaleFactor, 3), ([x, y]) => scaling(x, y)),
  rotate: rotateAbout(AXES.z),
  rotatex: rotateAbout(AXES.x),
  rotatey: rotateAbout(AXES.y),
  rotatez: rotateAbout(AXES.z),
  rotate3d: map(sequence(number, nextNumber, nextNumber, afterComma(angleOrZero)), ([x, y, z, degrees]) =>
    rotation([x, y, z], degrees),
  ),
  skew: map(numbers(angleOrZero, 1, 2), ([x, y = 0]) => skewing(x, y)),
  skewx: map(angleOrZero, (x) => skewing(x, 0)),
  skewy: map(angleOrZero, (y) => skewing(0, y)),
  perspective: map(oneOf(nonNegativeLength, keyword('none')), () => IDENTITY),
});

export const transformList: Parser<readonly TransformFunction[]> = oneOf(noneAsEmpty, spaceList(transformFunction));

function individualTransform(parser: Parser<TransformFunction>): Parser<readonly TransformFunction[]> {
  return oneOf(
    noneAsEmpty,
    mapComputed(parser, (transform) => [transform]),
  );
}

export const translate = individualTransform(
  map(sequence(lengthPercentage, optional(lengthPercentage, 0), optional(length, 0)), ([x, y]) => translation(x, y)),
);

export const scale = individualTransform(map(repeated(scaleFactor, 3), ([x, y = x]) => scaling(x, y)));

export const rotate = individualTransform(
  map(anyOrder(angle, oneOf(keywordMap(AXES), sequence(number, number, number))), ([degrees, axis]) =>
    degrees === undefined ? undefined : rotation(axis ?? AXES.z, degrees),
  ),
);
