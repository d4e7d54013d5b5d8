// An item is measured and then given its height. Most contents do not care, and are laid out only once.

import { clamp } from '../../common/numbers.ts';
import type { ComputedStyle } from '../../css/computed-style.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { hasColumns } from '../block/formatting-context.ts';
import { type BoxEdges, boxEdges, isScrollContainer } from '../box/box-model.ts';
import { contentBottom } from '../box/extent.ts';
import { aspectRatioOf, heightLimits } from '../box/sizing.ts';
import { fits } from '../breaking/fragmentainer.ts';
import type { Constraints } from '../contract.ts';
import { type BoxFragment, boxFragment } from '../fragment.ts';

/** In px. A card of `height: 100%` sticks out of its item by so little. */
const BORDERS = 8;

const isRelative = (size: unknown): boolean => typeof size === 'object' || size === 'stretch';

/** Whether a box's size or place follows the height of its containing block. */
export function followsContainingHeight({ style, kind, children }: RenderNode): boolean {
  if (kind === 'text') return false;
  if (isRelative(style.height) || isRelative(style.minHeight) || isRelative(style.maxHeight)) return true;
  if (style.position === 'relative' && (isRelative(style.top) || isRelative(style.bottom))) return true;
  return kind === 'inline' && children.some(followsContainingHeight);
}

export function hasRelativeContent(node: RenderNode): boolean {
  return node.children.some(
    (child) =>
      (child.placement !== 'positioned' && followsContainingHeight(child)) ||
      (child.kind === 'block' && !child.element && hasRelativeContent(child)),
  );
}

function contentIgnoresHeight(node: RenderNode, isHeightIndefinite: boolean | undefined): boolean {
  const { style, details } = node;
  if (node.kind !== 'block' || details?.control || details?.legend) return false;
  if (hasColumns(style) || style.alignContent.keyword !== 'normal') return false;
  return isHeightIndefinite || !hasRelativeContent(node);
}

const hasNoOwnHeight = (node: RenderNode): boolean =>
  node.style.height === 'auto' &&
  (node.style.minHeight === 'auto' || node.style.minHeight === 0) &&
  node.style.maxHeight === 'none' &&
  node.kind !== 'replaced' &&
  !aspectRatioOf(node);

/** The item at the height of its content. The constraints always take one form, so that the result is remembered. */
export function measureContent(node: RenderNode, constraints: Constraints): BoxFragment {
  const { context, width, containingWidth, inherited } = constraints;
  const measuring = { context, width, containingWidth, containingHeight: undefined, ignoresOwnHeight: true, inherited };
  return context.layout(node, measuring).fragment;
}

export function withHeight(fragment: BoxFragment, height: number): BoxFragment {
  if (fragment.height === height) return fragment;
  const { node, width, border, padding, children, firstBaseline, lastBaseline, details } = fragment;
  return boxFragment(node, { width, height, border, padding, children, firstBaseline, lastBaseline, details });
}

export function layoutItem(node: RenderNode, constraints: Constraints): BoxFragment {
  if (constraints.height === undefined) {
    if (hasNoOwnHeight(node)) return measureContent(node, constraints);
  } else if (contentIgnoresHeight(node, constraints.isHeightIndefinite)) {
    return withHeight(measureContent(node, constraints), constraints.height);
  } else if (constraints.isHeightIndefinite) {
    const measured = measureContent(node, constraints);
    if (measured.height === constraints.height) return measured;
  }
  return constraints.context.layout(node, constraints).fragment;
}

/** Content that fills the height that it is given, and then goes on sideways. */
export const fillsColumns = ({ kind, style }: RenderNode): boolean =>
  kind === 'flex'
    ? style.flexWrap !== 'nowrap' && style.flexDirection.startsWith('column')
    : kind === 'block' && hasColumns(style);

/** Content that is sized by a percentage of its item, and overflows it, would grow along with it without end. */
export function canGrow(fragment: BoxFragment, { isHeightIndefinite }: Constraints): boolean {
  const { node, height } = fragment;
  if (node.kind === 'replaced' || node.kind === 'table' || node.details?.control) return false;
  if (fillsColumns(node)) return isHeightIndefinite === true;
  return !hasRelativeContent(node) || fits(contentBottom(fragment), height + BORDERS);
}

/** The height at which an item holds all its content, as far as `max-height` allows. */
export function grownHeight({ node, height }: BoxFragment, constraints: Constraints): number {
  if (constraints.height === undefined && !aspectRatioOf(node)) return height;
  const content = measureContent(node, constraints).height;
  if (content <= height) return height;
  const edges = boxEdges(node, constraints.containingWidth, constraints.context);
  return clamp(content, height, heightLimits(node.style, edges, constraints.containingHeight).max);
}

/** The height of an item whose border box is stretched to fill `space`. */
export function stretchedHeight(
  style: ComputedStyle,
  edges: BoxEdges,
  space: number,
  containingHeight: number | undefined,
): number {
  const { min, max } = heightLimits(style, edges, containingHeight);
  return clamp(space, min, max);
}

/** Whether `min-width` or `min-height` keeps an item from getting smaller than its content. */
export const hasAutomaticMinimum = (style: ComputedStyle, minimum: ComputedStyle['minWidth']): boolean =>
  minimum === 'auto' && !isScrollContainer(style);

export const isContentKeyword = (size: unknown): boolean =>
  size === 'min-content' || size === 'max-content' || size === 'fit-content';
