// The last resort for a line that is taller than a page, such as one that holds a tall inline block or picture.

import { fits } from './breaks.ts';
import type { BoxFragment, Fragment, Placed } from './fragment.ts';

export interface Split {
  readonly head: Fragment;
  readonly tail?: Fragment;
}

/** A picture that is scaled down to a height. Its padding and border keep their size. */
export function scaleToHeight(picture: BoxFragment, height: number): BoxFragment {
  const { border, padding } = picture;
  const vertical = border.top + border.bottom + padding.top + padding.bottom;
  const horizontal = border.left + border.right + padding.left + padding.right;
  if (height <= vertical || picture.height <= height) return picture;
  const scale = (height - vertical) / (picture.height - vertical);
  return { ...picture, height, width: (picture.width - horizontal) * scale + horizontal };
}

const isPicture = (fragment: Fragment): fragment is BoxFragment =>
  fragment.type === 'box' && fragment.node.kind === 'replaced';

/** Lines stay whole where a page can hold them. */
function isWhole(fragment: Fragment, space: number): boolean {
  if (fragment.type === 'text' || fragment.type === 'placeholder' || isPicture(fragment)) return true;
  return fragment.type === 'line' && fragment.height <= space;
}

/** The top of the highest whole piece that reaches past `space`, or `space` itself. */
function findCut(fragment: Fragment, y: number, space: number): number {
  if (isWhole(fragment, space)) return fits(y + fragment.height, space) || y <= 0 ? space : Math.min(y, space);
  let cut = space;
  if ('children' in fragment)
    for (const child of fragment.children) cut = Math.min(cut, findCut(child.fragment, y + child.y, space));
  return cut;
}

function piece(fragment: Fragment, height: number, children: Placed[], offset: number, goesOn: boolean): Fragment {
  if (fragment.type === 'line' || fragment.type === 'column') return { ...fragment, height, children };
  if (fragment.type !== 'box' && fragment.type !== 'inline') return fragment;
  const earlier = fragment.details?.slice;
  const cuts = { right: false, left: false, bottom: false, top: false, ...earlier?.cuts };
  if (offset > 0) cuts.top = true;
  if (goesOn) cuts.bottom = true;
  const side = offset > 0 ? 'top' : 'bottom';
  const rules = fragment.details?.rules?.flatMap((rule) => {
    const top = Math.max(0, rule.y - offset);
    const bottom = Math.min(height, rule.y + rule.height - offset);
    return bottom > top ? [{ ...rule, y: top, height: bottom - top }] : [];
  });
  const slice = { offset: (earlier?.offset ?? 0) + offset, cuts };
  const isContinuation = offset > 0 || fragment.details?.isContinuation;
  return {
    ...fragment,
    height,
    children,
    border: { ...fragment.border, [side]: 0 },
    padding: { ...fragment.padding, [side]: 0 },
    details: { ...fragment.details, slice, rules, isContinuation, decoratedArea: undefined },
  };
}

/** The head keeps what ends within `space`. The tail holds the rest, and starts at `cut`. */
function split(fragment: Fragment, y: number, space: number, cut: number): Partial<Split> {
  if (isWhole(fragment, space) || !('children' in fragment)) {
    if (fits(y + fragment.height, space)) return { head: fragment };
    if (y > 0) return { tail: fragment };
    return { head: isPicture(fragment) ? scaleToHeight(fragment, space - y) : fragment };
  }
  if (y >= space) return { tail: fragment };
  const offset = Math.max(0, cut - y);
  const [above, below]: [Placed[], Placed[]] = [[], []];
  for (const child of fragment.children) {
    const { head, tail } = split(child.fragment, y + child.y, space, cut);
    if (head) above.push({ ...child, fragment: head });
    if (tail) below.push({ x: child.x, y: Math.max(child.y, head ? offset : -Infinity) - offset, fragment: tail });
  }
  if (below.length === 0 && fits(y + fragment.height, space)) return { head: fragment };
  // A line has no height of its own to carry over.
  if (below.length === 0 && fragment.type !== 'box') return { head: piece(fragment, space - y, above, 0, false) };
  if (above.length === 0 && y >= cut) return { tail: fragment };
  return {
    head: piece(fragment, Math.min(fragment.height, space - y), above, 0, true),
    tail: piece(fragment, Math.max(0, fragment.height - offset), below, offset, false),
  };
}

/** Cuts a finished fragment between the lines inside it. A picture at its top is scaled to fit instead. */
export function splitOversized(fragment: Fragment, space: number): Split {
  if (space < 1) return { head: fragment };
  const { head = fragment, tail } = split(fragment, 0, space, findCut(fragment, 0, space));
  return { head, tail };
}
