import type { Sides } from '../css/values/computed.ts';

import { CLOSE, CURVE, LINE, MOVE, type Path, type Shape } from './display-list.ts';
import { contains, inset, isEmpty, type Point, type Rectangle } from './geometry.ts';
import { QUARTER_CIRCLE_HANDLE, toPath } from './path.ts';

export interface RoundedRectangle extends Rectangle {
  /** Four, clockwise from the top left. Missing where all corners are square. */
  readonly radii?: readonly Point[];
}

const SQUARE_CORNER: Point = { x: 0, y: 0 };

/** Scales down radii that would overlap. https://drafts.csswg.org/css-backgrounds/#corner-overlap */
export function roundCorners({ x, y, width, height }: Rectangle, radii: readonly Point[]): RoundedRectangle {
  const corners = radii.map((radius) => (radius.x > 0 && radius.y > 0 ? radius : SQUARE_CORNER));
  if (corners.every((corner) => corner === SQUARE_CORNER) || !(width > 0 && height > 0)) return { x, y, width, height };
  const [topLeft, topRight, bottomRight, bottomLeft] = corners;
  const scale = Math.min(
    1,
    width / Math.max(topLeft.x + topRight.x, bottomLeft.x + bottomRight.x),
    height / Math.max(topLeft.y + bottomLeft.y, topRight.y + bottomRight.y),
  );
  return { x, y, width, height, radii: corners.map((corner) => ({ x: corner.x * scale, y: corner.y * scale })) };
}

/** Moves each side inwards, and keeps the curves concentric. Square corners stay square. */
export function insetRounded(box: RoundedRectangle, sides: Sides<number>): RoundedRectangle {
  const rectangle = inset(box, sides);
  if (!box.radii) return rectangle;
  const radii = box.radii.map((radius, corner) =>
    radius.x === 0
      ? radius
      : {
          x: radius.x - (corner === 0 || corner === 3 ? sides.left : sides.right),
          y: radius.y - (corner < 2 ? sides.top : sides.bottom),
        },
  );
  return roundCorners(rectangle, radii);
}

/** Runs clockwise from the end of the top left curve, as SVG asks. */
export function roundedShape(box: RoundedRectangle): Shape {
  if (!box.radii) return box;
  const [topLeft, topRight, bottomRight, bottomLeft] = box.radii;
  const { x: left, y: top } = box;
  const right = left + box.width;
  const bottom = top + box.height;
  const path = [MOVE, left + topLeft.x, top];
  const turn = (fromX: number, fromY: number, cornerX: number, cornerY: number, toX: number, toY: number): void => {
    if (fromX !== path.at(-2) || fromY !== path.at(-1)) path.push(LINE, fromX, fromY);
    if (fromX === toX && fromY === toY) return;
    const handle = (end: number, corner: number): number => end + (corner - end) * QUARTER_CIRCLE_HANDLE;
    path.push(
      CURVE,
      handle(fromX, cornerX),
      handle(fromY, cornerY),
      handle(toX, cornerX),
      handle(toY, cornerY),
      toX,
      toY,
    );
  };
  turn(right - topRight.x, top, right, top, right, top + topRight.y);
  turn(right, bottom - bottomRight.y, right, bottom, right - bottomRight.x, bottom);
  turn(left + bottomLeft.x, bottom, left, bottom, left, bottom - bottomLeft.y);
  turn(left, top + topLeft.y, left, top, left + topLeft.x, top);
  path.push(CLOSE);
  return path;
}

/** What lies between two outlines, under the even-odd rule. */
export function ringPath(outer: RoundedRectangle, inner: RoundedRectangle): Path {
  const outline = toPath(roundedShape(outer));
  return isEmpty(inner) ? outline : outline.concat(toPath(roundedShape(inner)));
}

export function containsRounded(box: RoundedRectangle, inner: Rectangle): boolean {
  if (!contains(box, inner)) return false;
  if (!box.radii) return true;
  return box.radii.every((radius, corner) => {
    const gapX = corner === 0 || corner === 3 ? inner.x - box.x : box.x + box.width - inner.x - inner.width;
    const gapY = corner < 2 ? inner.y - box.y : box.y + box.height - inner.y - inner.height;
    return gapX >= radius.x || gapY >= radius.y || Math.hypot(1 - gapX / radius.x, 1 - gapY / radius.y) <= 1;
  });
}
