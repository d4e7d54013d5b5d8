// https://drafts.csswg.org/css-align/. `start` is the top, or the side at which the container's text starts.

import { clamp } from '../../common/numbers.ts';
import type { ComputedStyle } from '../../css/computed-style.ts';
import type { Alignment, AlignmentKeyword } from '../../css/values/computed.ts';
import { isScrollContainer, usedLength } from '../box/box-model.ts';
import { snap } from '../box/snap.ts';
import type { BoxFragment, StaticEdge } from '../fragment.ts';

/** The axis of a container along which something is aligned. */
export interface AlignmentAxis {
  readonly isHorizontal: boolean;
  readonly direction: 'ltr' | 'rtl';
  /** `flex-start` is at the end. */
  readonly isReversed: boolean;
}

export const usedGap = (gap: ComputedStyle['rowGap'], basis: number | undefined): number =>
  gap === 'normal' ? 0 : Math.max(0, usedLength(gap, basis ?? 0));

export const stretches = ({ keyword }: Alignment): boolean => keyword === 'normal' || keyword === 'stretch';

export const isBaseline = ({ keyword }: Alignment): boolean => keyword === 'baseline' || keyword === 'last-baseline';

const NORMAL: Alignment = { keyword: 'normal' };

/** `align-self` or `justify-self`, where `auto` takes the container's value for its items. */
export function selfAlignment(own: Alignment, ofContainer: Alignment): Alignment {
  if (own.keyword !== 'auto') return own;
  return ofContainer.keyword === 'auto' ? NORMAL : ofContainer;
}

const opposite = (edge: StaticEdge): StaticEdge => (edge === 'center' ? edge : edge === 'start' ? 'end' : 'start');

/** The edge that a keyword aligns to, or falls back to. */
export function alignedEdge(keyword: AlignmentKeyword, axis: AlignmentAxis, ownDirection = axis.direction): StaticEdge {
  switch (keyword) {
    case 'start':
    case 'end':
    case 'center':
      return keyword;
    case 'space-around':
    case 'space-evenly':
      return 'center';
    case 'self-start':
    case 'self-end':
      return (axis.isHorizontal && ownDirection !== axis.direction) === (keyword === 'self-end') ? 'start' : 'end';
    case 'left':
    case 'right':
      return axis.isHorizontal && (keyword === 'left') === (axis.direction === 'rtl') ? 'end' : 'start';
    case 'flex-end':
    case 'last-baseline':
      return axis.isReversed ? 'start' : 'end';
    default:
      return axis.isReversed ? 'end' : 'start';
  }
}

/** Turns an edge of the horizontal axis into one where `start` is the left. */
export const physicalEdge = (edge: StaticEdge, direction: 'ltr' | 'rtl'): StaticEdge =>
  direction === 'rtl' ? opposite(edge) : edge;

export const offsetTo = (edge: StaticEdge, freeSpace: number): number =>
  edge === 'start' ? 0 : edge === 'end' ? freeSpace : snap(freeSpace / 2);

/** The edge that `auto` margins push a box to, if it has any. */
export function autoMarginEdge(style: ComputedStyle, axis: AlignmentAxis): StaticEdge | undefined {
  const before = (axis.isHorizontal ? style.marginLeft : style.marginTop) === 'auto';
  const after = (axis.isHorizontal ? style.marginRight : style.marginBottom) === 'auto';
  if (before === after) return before ? 'center' : undefined;
  return physicalEdge(before ? 'end' : 'start', axis.isHorizontal ? axis.direction : 'ltr');
}

/** The offset of an item's margin box in its line or area. */
export function alignSelf(style: ComputedStyle, alignment: Alignment, axis: AlignmentAxis, freeSpace: number): number {
  const pushedTo = autoMarginEdge(style, axis);
  if (freeSpace < 0 && (pushedTo || alignment.overflow === 'safe')) return 0;
  return offsetTo(pushedTo ?? alignedEdge(alignment.keyword, axis, style.direction), freeSpace);
}

export interface Distribution {
  readonly offset: number;
  /** Added to each gap. */
  readonly between: number;
}

/** Places `count` items, lines or tracks by `justify-content` or `align-content`. */
export function alignContent(
  alignment: Alignment,
  axis: AlignmentAxis,
  freeSpace: number,
  count: number,
): Distribution {
  const { keyword } = alignment;
  const isSpaced = keyword === 'space-around' || keyword === 'space-evenly';
  if (freeSpace < 0 && (isSpaced || alignment.overflow === 'safe')) return { offset: 0, between: 0 };
  if (freeSpace > 0 && count > 1) {
    if (keyword === 'space-between') return { offset: 0, between: snap(freeSpace / (count - 1)) };
    if (keyword === 'space-around') return { offset: snap(freeSpace / count / 2), between: snap(freeSpace / count) };
    const even = snap(freeSpace / (count + 1));
    if (keyword === 'space-evenly') return { offset: even, between: even };
  }
  return { offset: offsetTo(alignedEdge(isBaseline(alignment) ? 'normal' : keyword, axis), freeSpace), between: 0 };
}

/** From the top of the border box. A box without a baseline stands on its bottom edge. */
export function baselineOf(fragment: BoxFragment, isLast: boolean): number {
  const baseline = (isLast ? fragment.lastBaseline : fragment.firstBaseline) ?? fragment.height;
  return isScrollContainer(fragment.style) ? clamp(baseline, 0, fragment.height) : baseline;
}
