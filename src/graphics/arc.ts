import { CURVE, LINE, type Path } from './display-list.ts';
import { type Matrix, type Point, toRadians, transformPoint } from './geometry.ts';
import { transformPath } from './path.ts';

/** An elliptical arc as SVG writes it. */
export interface Arc {
  readonly from: Point;
  readonly to: Point;
  readonly radiusX: number;
  readonly radiusY: number;
  /** In degrees. */
  readonly rotation: number;
  readonly isLarge: boolean;
  readonly isClockwise: boolean;
}

/**
 * The segments that continue a path along an arc.
 * https://www.w3.org/TR/SVG2/implnote.html#ArcConversionEndpointToCenter
 */
export function arcSegments(arc: Arc): Path {
  const { from, to } = arc;
  if (from.x === to.x && from.y === to.y) return [];
  const radiusX = Math.abs(arc.radiusX);
  const radiusY = Math.abs(arc.radiusY);
  if (radiusX === 0 || radiusY === 0) return [LINE, to.x, to.y];

  // Work where the ellipse is a circle, and the origin lies midway between the ends.
  const cosine = Math.cos(toRadians(arc.rotation));
  const sine = Math.sin(toRadians(arc.rotation));
  const toCircle: Matrix = [cosine / radiusX, -sine / radiusY, sine / radiusX, cosine / radiusY, 0, 0];
  const start = transformPoint(toCircle, (from.x - to.x) / 2, (from.y - to.y) / 2);
  const halfChord = Math.hypot(start.x, start.y);
  const radius = Math.max(1, halfChord);
  const reach = (Math.sqrt(radius ** 2 - halfChord ** 2) / halfChord) * (arc.isLarge === arc.isClockwise ? -1 : 1);
  const center = { x: reach * start.y, y: -reach * start.x };
  const smallSweep = 2 * Math.asin(halfChord / radius);
  const sweep = (arc.isLarge ? 2 * Math.PI - smallSweep : smallSweep) * (arc.isClockwise ? 1 : -1);
  if (!Number.isFinite(sweep + reach)) return [LINE, to.x, to.y];

  const curves = circleCurves(center, radius, Math.atan2(start.y - center.y, start.x - center.x), sweep);
  const [middleX, middleY] = [(from.x + to.x) / 2, (from.y + to.y) / 2];
  const fromCircle: Matrix = [cosine * radiusX, sine * radiusX, -sine * radiusY, cosine * radiusY, middleX, middleY];
  return [...transformPath(curves, fromCircle).slice(0, -2), to.x, to.y];
}

/** One cubic curve for each quarter turn or less. */
function circleCurves(center: Point, radius: number, startAngle: number, sweep: number): Path {
  const count = Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-6));
  const step = sweep / count;
  const handle = (4 / 3) * Math.tan(step / 4);
  const alongTangent = (angle: number, distance: number): number[] => [
    center.x + radius * (Math.cos(angle) - distance * Math.sin(angle)),
    center.y + radius * (Math.sin(angle) + distance * Math.cos(angle)),
  ];
  return Array.from({ length: count }, (_, index) => startAngle + index * step).flatMap((angle) => [
    CURVE,
    ...alongTangent(angle, handle),
    ...alongTangent(angle + step, -handle),
    ...alongTangent(angle + step, 0),
  ]);
}
