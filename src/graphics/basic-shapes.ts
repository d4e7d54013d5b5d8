import {
  type BasicShape,
  type CornerRadius,
  type Position,
  resolveLength,
  type ShapeRadius,
} from '../css/values/computed.ts';
import type { Clip } from './display-list.ts';
import { type Dimensions, inset, type Point, type Rectangle, translation } from './geometry.ts';
import { ellipsePath, polygonPath, transformPath } from './path.ts';
import { parsePathData } from './path-data.ts';
import { type RoundedRectangle, roundCorners, roundedShape } from './rounded-rectangle.ts';

export const resolvePosition = ({ x, y }: Position, { width, height }: Dimensions): Point => ({
  x: resolveLength(x, width),
  y: resolveLength(y, height),
});

/** Percentages refer to `basis`. */
export function withRadii(area: Rectangle, radii: readonly CornerRadius[], basis: Dimensions = area): RoundedRectangle {
  return roundCorners(
    area,
    radii.map((radius) => resolvePosition(radius, basis)),
  );
}

function resolveRadius(radius: ShapeRadius, basis: number, distances: readonly number[]): number {
  if (typeof radius !== 'string') return resolveLength(radius, basis);
  return (radius === 'closest-side' ? Math.min : Math.max)(...distances.map(Math.abs));
}

/** https://drafts.csswg.org/css-shapes/#basic-shape-functions */
export function shapeClip(shape: BasicShape, box: Rectangle): Clip {
  const { width, height } = box;
  const toBox = translation(box.x, box.y);
  if (shape.type === 'path') return { shape: transformPath(parsePathData(shape.data), toBox), rule: shape.rule };
  if (shape.type === 'polygon') {
    return {
      shape: transformPath(polygonPath(shape.points.map((point) => resolvePosition(point, box))), toBox),
      rule: shape.rule,
    };
  }
  if (shape.type === 'inset') {
    const { top, right, bottom, left } = shape.offsets;
    const start = resolvePosition({ x: left, y: top }, box);
    const end = resolvePosition({ x: right, y: bottom }, box);
    const area = inset(box, { top: start.y, right: end.x, bottom: end.y, left: start.x });
    return { shape: roundedShape(withRadii(area, shape.radii, box)) };
  }
  const center = resolvePosition(shape.position, box);
  const [across, down] = [
    [center.x, width - center.x],
    [center.y, height - center.y],
  ];
  const radiusX =
    shape.type === 'circle'
      ? resolveRadius(shape.radius, Math.hypot(width, height) / Math.SQRT2, [...across, ...down])
      : resolveRadius(shape.x, width, across);
  const radiusY = shape.type === 'circle' ? radiusX : resolveRadius(shape.y, height, down);
  return { shape: transformPath(ellipsePath(center, radiusX, radiusY), toBox) };
}
