// What has no break point moves to the next page whole. Only where no page could hold it is it scaled or broken.
import { oncePer } from '../../common/remember.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { Fragmentainer } from '../contract.ts';
import type { BoxFragment, Fragment } from '../fragment.ts';
import { avoidsBreakInside, breakBetween, isAvoided } from './break-values.ts';
import { isDisplaced } from './displaced.ts';
import { fits } from './fragmentainer.ts';

/** With this share of a page left, a new page would gain little, and would part the box from its heading. */
const MOST_OF_A_PAGE = 0.7;
const MOST_CAPTIONS = 8;

/** https://drafts.csswg.org/css-break/#monolithic */
export const isMonolithic = ({ kind, style, element, pseudo }: RenderNode): boolean =>
  kind === 'replaced' || style.contain.includes('size') || (element?.isScrolled === true && !pseudo);

/** Whether something is taller than any page, and has to start on this one. */
export const isTooTall = (height: number, { cannotGrow, isAtTop, space, height: whole }: Fragmentainer): boolean =>
  cannotGrow && height >= whole + 1 && (isAtTop || space >= whole * MOST_OF_A_PAGE);

function reachesBeyond(fragment: Fragment, space: number): boolean {
  if (fragment.type === 'text' || fragment.type === 'placeholder') return false;
  if (fragment.type === 'box') {
    if (!fits(fragment.height, space) || isDisplaced(fragment.node)) return true;
    if (fragment.style.overflowY !== 'visible') return false;
  }
  for (const child of fragment.children) {
    if (child.fragment.type === 'line' && !fits(child.y + child.fragment.height, space)) return true;
    if (reachesBeyond(child.fragment, space - child.y)) return true;
  }
  return false;
}

/** Whether something that was laid out unbroken can stay as it is, overflow and all. */
export const staysWhole = (fragment: Fragment, space: number): boolean =>
  !(fragment.type === 'box' && fragment.node.hasForcedBreak) && !reachesBeyond(fragment, space);

/** A picture that is scaled down to a height. Its padding and border keep their size. */
export function scaleToHeight(picture: BoxFragment, height: number): BoxFragment {
  const { border, padding } = picture;
  const vertical = border.top + border.bottom + padding.top + padding.bottom;
  const horizontal = border.left + border.right + padding.left + padding.right;
  if (height <= vertical || picture.height <= height) return picture;
  const scale = (height - vertical) / (picture.height - vertical);
  const details = { ...picture.details, isScaled: true };
  return { ...picture, height, width: (picture.width - horizontal) * scale + horizontal, details };
}

/** No balanced column is lower than this. */
export function tallestUnbreakable(fragment: Fragment, fragmentainer: Pick<Fragmentainer, 'type'>): number {
  if (fragment.type === 'text' || fragment.type === 'placeholder' || fragment.type === 'column') return 0;
  if (fragment.type !== 'box' || isMonolithic(fragment.node)) return fragment.height;
  if (avoidsBreakInside(fragment.node, fragmentainer) && !fragment.details?.slice) return fragment.height;
  return fragment.children.reduce(
    (most, child) => Math.max(most, tallestUnbreakable(child.fragment, fragmentainer)),
    0,
  );
}

export function endsInScaledPicture(fragment: Fragment): boolean {
  if (fragment.type === 'text' || fragment.type === 'placeholder') return false;
  if (fragment.type === 'box' && fragment.details?.isScaled) return true;
  const last = fragment.type === 'box' ? fragment.children.slice(-1) : fragment.children;
  return last.some((child) => endsInScaledPicture(child.fragment));
}

/** The children after the one at `index` that must stay with it: a scaled picture leaves room for them. */
export function keptWith(parent: RenderNode, index: number, fragmentainer: Fragmentainer): RenderNode[] {
  const { children, element } = parent;
  const isOne = element?.tagName === 'figure' || avoidsBreakInside(parent, fragmentainer);
  let end = index + 1;
  const isKept = (): boolean => isOne || isAvoided(breakBetween([children[end - 1]], [children[end]]), fragmentainer);
  while (end < Math.min(children.length, index + 1 + MOST_CAPTIONS) && isKept()) end++;
  return children.slice(index + 1, end).filter(({ placement }) => placement === 'block');
}

/** The most that a scaled picture gives up for its caption. */
export const mostRoomForCaption = ({ height }: Fragmentainer): number => height * (1 - MOST_OF_A_PAGE);

function tallestPictureIn(fragment: Fragment): number {
  if (fragment.type === 'text' || fragment.type === 'placeholder') return 0;
  if (fragment.type === 'box' && fragment.node.kind === 'replaced') return fragment.height;
  return fragment.children.reduce((tallest, child) => Math.max(tallest, tallestPictureIn(child.fragment)), 0);
}

/** Each page of a long row asks. */
const tallestPictureOf = oncePer((measured: BoxFragment) => ({ height: tallestPictureIn(measured) }));

/** Whether a box that was measured unbroken will be lower on pages, so that its row must not keep the height. */
export const shrinksOnPages = (measured: BoxFragment, { cannotGrow, height }: Fragmentainer): boolean =>
  cannotGrow && measured.height >= height + 1 && tallestPictureOf(measured).height >= height + 1;
