import { transformBounds } from '../graphics/geometry.ts';
import { transformOf } from '../layout/box/transforms.ts';
import type { BoxFragment } from '../layout/fragment.ts';

/** How far boxes reach from the top left of a fragment. */
export interface Reach {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
}

export function join(reach: Reach | undefined, other: Reach | undefined, x = 0, y = 0): Reach | undefined {
  if (!other) return reach;
  return {
    left: Math.min(reach?.left ?? Infinity, other.left + x),
    right: Math.max(reach?.right ?? -Infinity, other.right + x),
    bottom: Math.max(reach?.bottom ?? -Infinity, other.bottom + y),
  };
}

export function transformed(reach: Reach | undefined, fragment: BoxFragment): Reach | undefined {
  const matrix = reach && transformOf(fragment);
  if (!matrix) return reach;
  const { x, y, width, height } = transformBounds(matrix, {
    x: reach.left,
    y: 0,
    width: reach.right - reach.left,
    height: reach.bottom,
  });
  return { left: x, right: x + width, bottom: y + height };
}

/** On the side to which the box could scroll. */
export function overflowOf(reach: Reach | undefined, { width, border, style }: BoxFragment): number {
  if (!reach) return 0;
  return style.direction === 'ltr' ? reach.right - width + border.right : border.left - reach.left;
}
