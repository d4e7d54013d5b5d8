// Content that is wider than the page shrinks the whole document.
import { type Rectangle, transformBounds } from '../../graphics/geometry.ts';
import type { Options } from '../../options/options.ts';
import { transformOf } from '../box/transforms.ts';
import type { Fragment } from '../fragment.ts';
import { containsAbsolute } from '../positioned/containing-styles.ts';
import { roundedArea } from './page-box.ts';
import type { Sheet } from './paginate.ts';

/** Chromium's bound. */
const SMALLEST_AUTOMATIC_SCALE = 2 / 3;
const SMALLEST_SCALE = 0.1;

interface Reach {
  left: number;
  right: number;
}

/** https://drafts.csswg.org/css-overflow/#scrollable, across. In a box that clips, only those that escape it count. */
function extend(reach: Reach, fragment: Fragment, x: number, isClipped: boolean): void {
  if (fragment.type === 'placeholder') return;
  const isBox = fragment.type === 'box' || fragment.type === 'inline';
  if (isBox && fragment.style.position === 'fixed') return;
  const isCounted = !isClipped || (isBox && fragment.style.position === 'absolute');
  if (!isCounted && isBox && containsAbsolute(fragment.style)) return;
  const matrix = isBox && isCounted ? transformOf(fragment) : undefined;
  const own = matrix ? { left: 0, right: fragment.width } : reach;
  const left = matrix ? 0 : x;
  if (isCounted && fragment.type !== 'line' && fragment.width > 0 && fragment.height > 0) {
    own.left = Math.min(own.left, left);
    own.right = Math.max(own.right, left + fragment.width);
  }
  if (fragment.type === 'text') return;
  const clips =
    fragment.type === 'box' && (fragment.style.overflowX !== 'visible' || fragment.style.contain.includes('paint'));
  if (!(clips && containsAbsolute(fragment.style))) {
    for (const child of fragment.children) extend(own, child.fragment, left + child.x, clips || !isCounted);
  }
  if (!matrix) return;
  const bounds: Rectangle = transformBounds(matrix, {
    x: own.left,
    y: 0,
    width: own.right - own.left,
    height: fragment.height,
  });
  reach.left = Math.min(reach.left, x + bounds.x);
  reach.right = Math.max(reach.right, x + bounds.x + bounds.width);
}

/** The scale at which the widest page would fit, when the sheets were laid out at `scale`. */
export function scaleToFit(
  sheets: readonly Sheet[],
  scale: number,
  option: Options['scale'],
  direction: 'ltr' | 'rtl',
): number {
  if (typeof option === 'number') return option;
  let fitting = scale;
  for (const { content, width, box } of sheets) {
    const reach = { left: 0, right: width };
    for (const { x, fragment } of content) extend(reach, fragment, x, false);
    const needed = Math.round(direction === 'ltr' ? reach.right : width - reach.left);
    if (needed > width) fitting = Math.min(fitting, roundedArea(box, 1, 'up').width / needed);
  }
  return Math.max(fitting, option === 'fit' ? SMALLEST_SCALE : SMALLEST_AUTOMATIC_SCALE);
}
