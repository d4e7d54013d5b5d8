// How far finished fragments reach.
import type { Fragment, Placed } from './fragment.ts';

/** Where the content of a fragment ends. A box that goes on was stretched to the break, and that stretch is left out. */
export function contentBottom(fragment: Fragment): number {
  if (fragment.type !== 'box') return fragment.height;
  const isStretched = fragment.details?.slice?.cuts.bottom === true;
  if (!isStretched && fragment.style.overflowY !== 'visible') return fragment.height;
  let bottom = isStretched ? 0 : fragment.height;
  for (const child of fragment.children) {
    if (child.fragment.type !== 'placeholder') bottom = Math.max(bottom, child.y + contentBottom(child.fragment));
  }
  return bottom;
}

export const bottomOfAll = (content: readonly Placed[]): number =>
  content.reduce((end, { y, fragment }) => Math.max(end, y + contentBottom(fragment)), 0);
