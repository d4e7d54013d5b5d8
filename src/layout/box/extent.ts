// How far finished fragments reach.
import type { Fragment, Placed } from '../fragment.ts';
import { translationOf } from './transforms.ts';

/** Where the content of a fragment ends. A box that goes on was stretched to the break, and that stretch is left out. */
export function contentBottom(fragment: Fragment): number {
  if (fragment.type === 'column') return Math.max(fragment.height, bottomOfAll(fragment.children));
  if (fragment.type !== 'box') return fragment.height;
  const isStretched = fragment.details?.slice?.cuts.bottom === true;
  if (!isStretched && fragment.style.overflowY !== 'visible') return fragment.height;
  let bottom = isStretched ? 0 : fragment.height;
  for (const child of fragment.children) {
    if (child.fragment.type !== 'placeholder') bottom = Math.max(bottom, child.y + contentBottom(child.fragment));
  }
  return bottom;
}

/** Where the lowest line or picture in a fragment shows. Of a positioned box that is moved down, nobody knows yet. */
export function visibleBottom(fragment: Fragment, isMovedDown = false): number {
  if (fragment.type === 'placeholder') return isMovedDown ? Infinity : -Infinity;
  if (fragment.type === 'text') return -Infinity;
  const isBox = fragment.type === 'box';
  const clips = isBox && fragment.style.overflowY !== 'visible';
  const isLeaf = fragment.type === 'line' || clips || (isBox && fragment.node.kind === 'replaced');
  const translation = isBox ? translationOf(fragment) : 0;
  const top = isBox && fragment.style.position === 'relative' ? fragment.style.top : 0;
  const movesDown = isMovedDown || translation > 0 || (typeof top === 'number' && top > 0);
  let bottom = isLeaf ? fragment.height : -Infinity;
  for (const child of clips ? [] : fragment.children)
    bottom = Math.max(bottom, child.y + visibleBottom(child.fragment, movesDown));
  return bottom + translation;
}

export const bottomOfAll = (content: readonly Placed[]): number =>
  content.reduce((end, { y, fragment }) => Math.max(end, y + contentBottom(fragment)), 0);
