import type { Matrix, Sides } from '../css/values/computed.ts';

export type { Matrix };

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Dimensions {
  readonly width: number;
  readonly height: number;
}

export interface Rectangle extends Point, Dimensions {}

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

export const translation = (x: number, y: number): Matrix => [1, 0, 0, 1, x, y];

export const scaling = (x: number, y = x): Matrix => [x, 0, 0, y, 0, 0];

export const toRadians = (degrees: number): number => (degrees * Math.PI) / 180;

export function rotation(radians: number): Matrix {
  const [sine, cosine] = [Math.sin(radians), Math.cos(radians)];
  return [cosine, sine, -sine, cosine, 0, 0];
}

export const isTranslation = ([a, b, c, d]: Matrix): boolean => a === 1 && b === 0 && c === 0 && d === 1;

/** The matrix that applies `inner` first and `outer` second. */
export function multiply(outer: Matrix, inner: Matrix): Matrix {
  const [a, b, c, d, e, f] = outer;
  return [
    a * inner[0] + c * inner[1],
    b * inner[0] + d * inner[1],
    a * inner[2] + c * inner[3],
    b * inner[2] + d * inner[3],
    a * inner[4] + c * inner[5] + e,
    b * inner[4] + d * inner[5] + f,
  ];
}

/** The matrix that applies the last of these first. */
export const compose = (...matrices: Matrix[]): Matrix => matrices.reduce(multiply);

export function invert([a, b, c, d, e, f]: Matrix): Matrix | undefined {
  const determinant = a * d - b * c;
  if (determinant === 0 || !Number.isFinite(determinant)) return undefined;
  const scale = 1 / determinant;
  return [d * scale, -b * scale, -c * scale, a * scale, (c * f - d * e) * scale, (b * e - a * f) * scale];
}

export function transformPoint([a, b, c, d, e, f]: Matrix, x: number, y: number): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

/** The upright box round a transformed rectangle. */
export function transformBounds(matrix: Matrix, { x, y, width, height }: Rectangle): Rectangle {
  const [a, b, c, d] = matrix;
  const origin = transformPoint(matrix, x, y);
  return {
    x: origin.x + Math.min(0, a * width) + Math.min(0, c * height),
    y: origin.y + Math.min(0, b * width) + Math.min(0, d * height),
    width: Math.abs(a * width) + Math.abs(c * height),
    height: Math.abs(b * width) + Math.abs(d * height),
  };
}

/** Moves each side inwards, or outwards where it is negative. Sides that would cross meet instead. */
export function inset({ x, y, width, height }: Rectangle, { top, right, bottom, left }: Sides<number>): Rectangle {
  return {
    x: x + left,
    y: y + top,
    width: Math.max(0, width - left - right),
    height: Math.max(0, height - top - bottom),
  };
}

export const allSides = (length: number): Sides<number> => ({
  top: length,
  right: length,
  bottom: length,
  left: length,
});

export const outset = (rectangle: Rectangle, length: number): Rectangle => inset(rectangle, allSides(-length));

export function moveBy({ x, y, width, height }: Rectangle, offset: Point): Rectangle {
  return { x: x + offset.x, y: y + offset.y, width, height };
}

export const isEmpty = ({ width, height }: Dimensions): boolean => !(width > 0 && height > 0);

/** Empty where the two do not meet. */
export function intersect(a: Rectangle, b: Rectangle): Rectangle {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  const height = Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y);
  return { x, y, width, height };
}

export function union(a: Rectangle, b: Rectangle): Rectangle {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

export function overlaps(a: Rectangle, b: Rectangle): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function contains(outer: Rectangle, inner: Rectangle): boolean {
  return (
    inner.x >= outer.x &&
    inner.y >= outer.y &&
    inner.x + inner.width <= outer.x + outer.width &&
    inner.y + inner.height <= outer.y + outer.height
  );
}

/** Far past any page, and still in numbers that every PDF reader takes. */
export const EVERYWHERE: Rectangle = { x: -1e6, y: -1e6, width: 2e6, height: 2e6 };
