import type { ComputedStyle } from '../../css/computed-style.ts';
import type { Band } from '../inline/line-space.ts';

export type FloatSide = 'left' | 'right';
type Clear = ComputedStyle['clear'];

/** The margin box of a float, in the coordinates of its block formatting context. */
export interface Exclusion {
  readonly side: FloatSide;
  /** The edge that faces the content. */
  readonly edge: number;
  readonly top: number;
  readonly bottom: number;
  /** The float goes on in the next fragmentainer. */
  readonly goesOn: boolean;
}

/** The floats so far, newest first. It is never changed, so a failed attempt needs no undoing. */
export interface Exclusions {
  readonly newest: Exclusion | undefined;
  readonly earlier: Exclusions | undefined;
  readonly leftBottom: number;
  readonly rightBottom: number;
  readonly leftGoesOn: boolean;
  readonly rightGoesOn: boolean;
}

export const NO_EXCLUSIONS: Exclusions = {
  newest: undefined,
  earlier: undefined,
  leftBottom: -Infinity,
  rightBottom: -Infinity,
  leftGoesOn: false,
  rightGoesOn: false,
};

export function withExclusion(earlier: Exclusions, newest: Exclusion): Exclusions {
  const isLeft = newest.side === 'left';
  return {
    newest,
    earlier,
    leftBottom: isLeft ? Math.max(earlier.leftBottom, newest.bottom) : earlier.leftBottom,
    rightBottom: isLeft ? earlier.rightBottom : Math.max(earlier.rightBottom, newest.bottom),
    leftGoesOn: earlier.leftGoesOn || (isLeft && newest.goesOn),
    rightGoesOn: earlier.rightGoesOn || (!isLeft && newest.goesOn),
  };
}

export const clears = (clear: Clear, side: FloatSide): boolean => clear === side || clear === 'both';

/** Where the floats that `clear` names end. */
export function clearanceOf(exclusions: Exclusions, clear: Clear): number {
  return Math.max(
    clears(clear, 'left') ? exclusions.leftBottom : -Infinity,
    clears(clear, 'right') ? exclusions.rightBottom : -Infinity,
  );
}

/** Whether a float that `clear` names goes on in the next fragmentainer. */
export const clearsPastBreak = (exclusions: Exclusions, clear: Clear): boolean =>
  (clears(clear, 'left') && exclusions.leftGoesOn) || (clears(clear, 'right') && exclusions.rightGoesOn);

/** The room that floats leave between `left` and `right`, from `top` to `bottom`. */
export function bandBetween(
  exclusions: Exclusions,
  left: number,
  right: number,
  top: number,
  bottom: number,
): Band & { readonly floatsSeen: number } {
  const band = { left, right, nextY: undefined as number | undefined, floatsSeen: 0 };
  for (let rest: Exclusions | undefined = exclusions; rest?.newest; rest = rest.earlier) {
    if (rest.leftBottom <= top && rest.rightBottom <= top) break;
    const float = rest.newest;
    band.floatsSeen++;
    // A float with no height still narrows a line that it lies within, unless it only waits for the next page.
    const waits = float.goesOn && float.bottom <= float.top;
    if (float.bottom <= top || waits || (float.top >= bottom && float.top > top)) continue;
    if (float.side === 'left' ? float.edge <= left : float.edge >= right) continue;
    if (float.side === 'left') band.left = Math.max(band.left, float.edge);
    else band.right = Math.min(band.right, float.edge);
    band.nextY = Math.min(band.nextY ?? Infinity, float.bottom);
  }
  return band;
}
