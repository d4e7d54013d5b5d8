import { CLOSE, CURVE, isPath, LINE, MOVE, type Path, type Shape } from './display-list.ts';
import type { Matrix, Point, Rectangle } from './geometry.ts';

/** How far along its tangents the control points of a quarter circle stand, as a share of the radius. */
export const QUARTER_CIRCLE_HANDLE = 0.5522847498;

/** How many numbers a verb takes up, itself included. */
export const segmentLength = (verb: number): number => (verb === CURVE ? 7 : verb === CLOSE ? 1 : 3);

export function rectanglePath({ x, y, width, height }: Rectangle): Path {
  return [MOVE, x, y, LINE, x + width, y, LINE, x + width, y + height, LINE, x, y + height, CLOSE];
}

export const toPath = (shape: Shape): Path => (isPath(shape) ? shape : rectanglePath(shape));

export function polylinePath(points: readonly Point[]): Path {
  return points.flatMap(({ x, y }, index) => [index === 0 ? MOVE : LINE, x, y]);
}

export const polygonPath = (points: readonly Point[]): Path =>
  points.length === 0 ? [] : [...polylinePath(points), CLOSE];

/** Runs clockwise from the rightmost point, as SVG asks. */
export function ellipsePath({ x, y }: Point, radiusX: number, radiusY: number): Path {
  const handleX = radiusX * QUARTER_CIRCLE_HANDLE;
  const handleY = radiusY * QUARTER_CIRCLE_HANDLE;
  const [left, right, top, bottom] = [x - radiusX, x + radiusX, y - radiusY, y + radiusY];
  return [
    [MOVE, right, y],
    [CURVE, right, y + handleY, x + handleX, bottom, x, bottom],
    [CURVE, x - handleX, bottom, left, y + handleY, left, y],
    [CURVE, left, y - handleY, x - handleX, top, x, top],
    [CURVE, x + handleX, top, right, y - handleY, right, y],
    [CLOSE],
  ].flat();
}

/** Appends to `result`, where one is given. */
export function transformPath(path: Path, [a, b, c, d, e, f]: Matrix, result: number[] = []): Path {
  for (let index = 0; index < path.length; ) {
    const end = index + segmentLength(path[index]);
    result.push(path[index++]);
    for (; index < end; index += 2) {
      const x = path[index];
      const y = path[index + 1];
      result.push(a * x + c * y + e, b * x + d * y + f);
    }
  }
  return result;
}

function cubicAt(start: number, first: number, second: number, end: number, time: number): number {
  const rest = 1 - time;
  return rest ** 3 * start + 3 * rest * time * (rest * first + time * second) + time ** 3 * end;
}

/** The values at which one coordinate of a cubic curve turns round. */
function cubicExtremes(start: number, first: number, second: number, end: number): number[] {
  const a = end - start + 3 * (first - second);
  const b = 2 * (start - 2 * first + second);
  const c = first - start;
  const root = Math.sqrt(b * b - 4 * a * c);
  const times = Math.abs(a) < 1e-9 ? [-c / b] : [(root - b) / (2 * a), (-root - b) / (2 * a)];
  return times.filter((time) => time > 0 && time < 1).map((time) => cubicAt(start, first, second, end, time));
}

/** The least and the greatest x (axis 0) or y (axis 1) on a path. */
function extent(path: Path, axis: 0 | 1): [number, number] {
  let [least, greatest, current] = [Infinity, -Infinity, 0];
  const include = (value: number): void => {
    least = Math.min(least, value);
    greatest = Math.max(greatest, value);
  };
  for (let index = 0; index < path.length; index += segmentLength(path[index])) {
    const verb = path[index];
    if (verb === CLOSE) continue;
    const first = index + 1 + axis;
    const end = path[verb === CURVE ? first + 4 : first];
    if (verb === CURVE) cubicExtremes(current, path[first], path[first + 2], end).forEach(include);
    include(end);
    current = end;
  }
  return least > greatest ? [0, 0] : [least, greatest];
}

/** The tight box round a shape, which control points may lie outside of. */
export function shapeBounds(shape: Shape): Rectangle {
  if (!isPath(shape)) return shape;
  const [left, right] = extent(shape, 0);
  const [top, bottom] = extent(shape, 1);
  return { x: left, y: top, width: right - left, height: bottom - top };
}

const LINES_PER_CURVE = 8;

/** Visits the straight lines that approximate a path. */
export function forEachLine(
  path: Path,
  visit: (fromX: number, fromY: number, toX: number, toY: number) => void,
  linesPerCurve = LINES_PER_CURVE,
): void {
  let [x, y, startX, startY] = [0, 0, 0, 0];
  const lineTo = (toX: number, toY: number): void => {
    visit(x, y, toX, toY);
    x = toX;
    y = toY;
  };
  for (let index = 0; index < path.length; index += segmentLength(path[index])) {
    const verb = path[index];
    if (verb === MOVE) {
      x = startX = path[index + 1];
      y = startY = path[index + 2];
    } else if (verb === LINE) lineTo(path[index + 1], path[index + 2]);
    else if (verb === CLOSE) lineTo(startX, startY);
    else {
      const [fromX, fromY] = [x, y];
      for (let step = 1; step <= linesPerCurve; step++) {
        const time = step / linesPerCurve;
        lineTo(
          cubicAt(fromX, path[index + 1], path[index + 3], path[index + 5], time),
          cubicAt(fromY, path[index + 2], path[index + 4], path[index + 6], time),
        );
      }
    }
  }
}

/** The same for a filled path, whose open parts count as closed. */
export function forEachEdge(path: Path, visit: Parameters<typeof forEachLine>[1]): void {
  let start = 0;
  for (let index = 0; index < path.length; ) {
    index += segmentLength(path[index]);
    if (index < path.length && path[index] !== MOVE) continue;
    forEachLine([...path.slice(start, index), CLOSE], visit);
    start = index;
  }
}

/** Roughly what a stroke covers, without its joins and dashes: enough for something that will be blurred. */
export function roughStroke(path: Path, width: number): Path {
  const strips: number[] = [];
  forEachLine(path, (fromX, fromY, toX, toY) => {
    const scale = width / 2 / Math.hypot(toX - fromX, toY - fromY);
    if (!Number.isFinite(scale)) return;
    const [x, y] = [(fromY - toY) * scale, (toX - fromX) * scale];
    strips.push(
      MOVE,
      fromX + x,
      fromY + y,
      LINE,
      toX + x,
      toY + y,
      LINE,
      toX - x,
      toY - y,
      LINE,
      fromX - x,
      fromY - y,
      CLOSE,
    );
  });
  return strips;
}

export function pathLength(path: Path): number {
  let length = 0;
  forEachLine(path, (fromX, fromY, toX, toY) => {
    length += Math.hypot(toX - fromX, toY - fromY);
  });
  return length;
}
