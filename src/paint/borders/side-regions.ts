// How a border is shared out among its sides, which are numbered clockwise from the top.
import type { Path } from '../../graphics/display-list.ts';
import type { Point, Rectangle } from '../../graphics/geometry.ts';
import { polygonPath } from '../../graphics/path.ts';
import type { RoundedRectangle } from '../../graphics/rounded-rectangle.ts';
import type { Edges } from '../../layout/fragment.ts';

export const SIDES = ['top', 'right', 'bottom', 'left'] as const;

/** The whole length of a side, with both its corners. */
export function sideStrip({ x, y, width, height }: Rectangle, widths: Edges, side: number): Rectangle {
  const thickness = widths[SIDES[side]];
  if (side % 2 === 0) return { x, y: side === 0 ? y : y + height - thickness, width, height: thickness };
  return { x: side === 3 ? x : x + width - thickness, y, width: thickness, height };
}

/** The line where two sides meet: from the outer corner through the inner one, and on until it has passed the curve. */
function mitre(outer: RoundedRectangle, inner: RoundedRectangle, widths: Edges, corner: number): [Point, Point] {
  const [isLeft, isTop] = [corner === 0 || corner === 3, corner < 2];
  const start = { x: isLeft ? outer.x : outer.x + outer.width, y: isTop ? outer.y : outer.y + outer.height };
  const across = isLeft ? widths.left : widths.right;
  const down = isTop ? widths.top : widths.bottom;
  const radius = inner.radii?.[corner];
  const reach = radius && radius.x > 0 && across + down > 0 ? 1 + 1 / (across / radius.x + down / radius.y) : 1;
  return [start, { x: start.x + (isLeft ? across : -across) * reach, y: start.y + (isTop ? down : -down) * reach }];
}

/** The region that some sides own. */
export function sideRegions(
  outer: RoundedRectangle,
  inner: RoundedRectangle,
  widths: Edges,
  sides: readonly number[],
): Path {
  return sides.flatMap((side) => {
    const [start, innerStart] = mitre(outer, inner, widths, side);
    const [end, innerEnd] = mitre(outer, inner, widths, (side + 1) % 4);
    return polygonPath([start, end, innerEnd, innerStart]);
  });
}
