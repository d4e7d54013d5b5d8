// https://drafts.csswg.org/css-sizing/. Every size here is of the border box, unless its name says content.

import { clamp } from '../../common/numbers.ts';
import type { ComputedStyle } from '../../css/computed-style.ts';
import { type MaximumSize, resolveLength, type Size } from '../../css/values/computed.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { IntrinsicWidths, LayoutContext } from '../contract.ts';
import { type BoxEdges, boxEdges, isScrollContainer, marginOf } from './box-model.ts';
import { snap } from './snap.ts';

/** What the width of a box is resolved against. */
export interface WidthSpace {
  readonly context: LayoutContext;
  /** The room for the margin box. */
  readonly availableWidth: number;
  /** Missing while the container's own intrinsic width is being found: percentages then behave as `auto`. */
  readonly containingWidth: number | undefined;
  readonly containingHeight: number | undefined;
  /** A height that the parent imposes, which an aspect ratio carries over to the width. */
  readonly height?: number;
}

export interface Limits {
  readonly min: number;
  /** Never less than `min`. */
  readonly max: number;
}

export interface AspectRatio {
  /** Width over height. */
  readonly value: number;
  readonly isOfBorderBox: boolean;
}

export function aspectRatioOf(node: RenderNode): AspectRatio | undefined {
  const { auto, ratio } = node.style.aspectRatio;
  const natural = node.kind === 'replaced' && auto ? node.details?.image?.ratio : undefined;
  if (natural) return { value: natural, isOfBorderBox: false };
  if (!ratio || !Number.isFinite(ratio) || node.kind === 'table-cell') return undefined;
  return { value: ratio, isOfBorderBox: !auto && node.style.boxSizing === 'border-box' };
}

function widthFromRatio(height: number, ratio: AspectRatio, edges: BoxEdges): number {
  if (ratio.isOfBorderBox) return Math.max(edges.horizontal, snapFinite(height * ratio.value));
  return snapFinite((height - edges.vertical) * ratio.value) + edges.horizontal;
}

export function heightFromRatio(width: number, ratio: AspectRatio, edges: BoxEdges): number {
  if (ratio.isOfBorderBox) return Math.max(edges.vertical, snapFinite(width / ratio.value));
  return snapFinite((width - edges.horizontal) / ratio.value) + edges.vertical;
}

const snapFinite = (size: number): number => (Number.isFinite(size) ? snap(size) : size);

/** Applies `box-sizing` to a resolved length. */
export function toBorderBox(length: number, style: ComputedStyle, edges: number): number {
  return style.boxSizing === 'border-box' ? Math.max(edges, snap(length)) : Math.max(0, snap(length)) + edges;
}

/** `undefined` where the content decides: `auto`, `none`, a keyword, or a percentage of nothing. */
export function resolveHeight(
  value: Size | MaximumSize,
  style: ComputedStyle,
  edges: BoxEdges,
  containingHeight: number | undefined,
): number | undefined {
  if (typeof value === 'number') return toBorderBox(value, style, edges.vertical);
  if (containingHeight === undefined) return undefined;
  if (typeof value === 'object') return toBorderBox(resolveLength(value, containingHeight), style, edges.vertical);
  if (value !== 'stretch') return undefined;
  const margin = marginOf(style, 0);
  return Math.max(edges.vertical, containingHeight - margin.top - margin.bottom);
}

export function heightLimits(style: ComputedStyle, edges: BoxEdges, containingHeight: number | undefined): Limits {
  const min = resolveHeight(style.minHeight, style, edges, containingHeight ?? 0) ?? edges.vertical;
  return { min, max: Math.max(min, resolveHeight(style.maxHeight, style, edges, containingHeight) ?? Infinity) };
}

/** The box's `height` within its limits, where it does not depend on the content or the width. */
export function specifiedHeight(
  style: ComputedStyle,
  edges: BoxEdges,
  containingHeight: number | undefined,
): number | undefined {
  const height = resolveHeight(style.height, style, edges, containingHeight);
  if (height === undefined) return undefined;
  const { min, max } = heightLimits(style, edges, containingHeight);
  return clamp(height, min, max);
}

/** The min-content and max-content widths, whatever `width` and its limits say. An aspect ratio counts. */
export function intrinsicWidths(node: RenderNode, edges: BoxEdges, space: WidthSpace): IntrinsicWidths {
  const { style } = node;
  const height = space.height ?? specifiedHeight(style, edges, space.containingHeight);
  const content = space.context.contentWidths(node, height === undefined ? undefined : height - edges.vertical);
  const [min, max] = [content.min + edges.horizontal, content.max + edges.horizontal];
  const ratio = aspectRatioOf(node);
  if (!ratio) return { min, max };
  if (height !== undefined) {
    const hasAutomaticMinimum = node.kind !== 'replaced' && style.minWidth === 'auto' && !isScrollContainer(style);
    const width = Math.max(widthFromRatio(height, ratio, edges), hasAutomaticMinimum ? min : 0);
    return { min: width, max: width };
  }
  return {
    min: withinTransferredLimits(min, node, edges, space),
    max: withinTransferredLimits(max, node, edges, space),
  };
}

/** https://drafts.csswg.org/css-sizing-4/#aspect-ratio-size-transfers */
function withinTransferredLimits(width: number, node: RenderNode, edges: BoxEdges, space: WidthSpace): number {
  const ratio = aspectRatioOf(node);
  if (!ratio) return width;
  const { min, max } = heightLimits(node.style, edges, space.containingHeight);
  return clamp(width, widthFromRatio(min, ratio, edges), widthFromRatio(max, ratio, edges));
}

function stretchedWidth(style: ComputedStyle, edges: BoxEdges, space: WidthSpace): number {
  const margin = marginOf(style, space.containingWidth ?? 0);
  return Math.max(edges.horizontal, space.availableWidth - margin.left - margin.right);
}

/** Resolves a value of `width`, its limits or `flex-basis`. `undefined` for `auto`, `none` and a percentage of nothing. */
export function resolveWidth(
  value: Size | MaximumSize,
  node: RenderNode,
  edges: BoxEdges,
  space: WidthSpace,
): number | undefined {
  const { style } = node;
  if (typeof value === 'number') return toBorderBox(value, style, edges.horizontal);
  if (value === 'auto' || value === 'none') return undefined;
  if (typeof value === 'object' || value === 'stretch') {
    if (space.containingWidth === undefined) return undefined;
    if (value === 'stretch') return stretchedWidth(style, edges, space);
    return toBorderBox(resolveLength(value, space.containingWidth), style, edges.horizontal);
  }
  const { min, max } = intrinsicWidths(node, edges, space);
  if (value === 'fit-content') return clamp(stretchedWidth(style, edges, space), min, max);
  return value === 'min-content' ? min : max;
}

/** `min-width: auto` gives no limit here. A table is never narrower than its content, and a formula never wider than its room. */
export function widthLimits(node: RenderNode, edges: BoxEdges, space: WidthSpace): Limits {
  const { minWidth, maxWidth } = node.style;
  const percentagesOfZero = space.containingWidth === undefined && typeof minWidth === 'object';
  let min =
    resolveWidth(minWidth, node, edges, percentagesOfZero ? { ...space, containingWidth: 0 } : space) ??
    edges.horizontal;
  if (node.kind === 'table') min = Math.max(min, space.context.contentWidths(node).min + edges.horizontal);
  const max = resolveWidth(
    maxWidth === 'none' && node.details?.image?.formula ? 'stretch' : maxWidth,
    node,
    edges,
    space,
  );
  return { min, max: Math.max(min, max ?? Infinity) };
}

/** An SVG with only a `viewBox` has no width to go by, and takes what there is. */
function hasOnlyRatio(node: RenderNode): boolean {
  const image = node.details?.image;
  return image?.ratio !== undefined && image.width === undefined && image.height === undefined;
}

function automaticWidth(node: RenderNode, edges: BoxEdges, space: WidthSpace, auto: 'stretch' | 'fit-content'): number {
  const { style } = node;
  const followsHeight =
    aspectRatioOf(node) && (space.height ?? specifiedHeight(style, edges, space.containingHeight)) !== undefined;
  const stretches = auto === 'stretch' || (hasOnlyRatio(node) && space.containingWidth !== undefined);
  const available = stretchedWidth(style, edges, space);
  if (stretches && !followsHeight) return withinTransferredLimits(available, node, edges, space);
  const { min, max } = intrinsicWidths(node, edges, space);
  const isSizedTable = node.kind === 'table' && space.containingWidth !== undefined;
  const preferred = isSizedTable ? space.context.contentWidths(node).preferred : undefined;
  return clamp(available, min, preferred === undefined ? max : preferred + edges.horizontal);
}

/** The width of a box within its limits. `auto` says what `width: auto` means where it stands. */
export function usedWidth(node: RenderNode, space: WidthSpace, auto: 'stretch' | 'fit-content'): number {
  const edges = boxEdges(node, space.containingWidth ?? 0, space.context);
  const width = resolveWidth(node.style.width, node, edges, space) ?? automaticWidth(node, edges, space, auto);
  const { min, max } = widthLimits(node, edges, space);
  return clamp(width, min, max);
}

/** Whether `width: auto` fills a block container. Tables, form controls and pictures, but for a tagged formula, keep to their content. */
export const fillsBlockContainer = ({ kind, details }: RenderNode): boolean =>
  kind === 'replaced' ? details?.image?.formula?.spreads === true : kind !== 'table' && !details?.control;

/** https://drafts.csswg.org/css-sizing/#min-content-zero */
function isCompressible(node: RenderNode): boolean {
  const { width, maxWidth } = node.style;
  if (node.kind === 'replaced') return typeof width === 'object' || typeof maxWidth === 'object' || hasOnlyRatio(node);
  return isCompressibleControl(node);
}

export function isCompressibleControl({ details, style }: RenderNode): boolean {
  return details?.control !== undefined && details.control.type !== 'button' && typeof style.width === 'object';
}

/** What a box adds to the intrinsic widths of its container, with its margins. */
export function widthContribution(
  node: RenderNode,
  context: LayoutContext,
  containingHeight?: number,
  height?: number,
): IntrinsicWidths {
  const margin = marginOf(node.style, 0);
  const narrow: WidthSpace = { context, availableWidth: 0, containingWidth: undefined, containingHeight, height };
  const wide: WidthSpace = { context, availableWidth: Infinity, containingWidth: undefined, containingHeight, height };
  const min = usedWidth(node, isCompressible(node) ? { ...narrow, containingWidth: 0 } : narrow, 'fit-content');
  const max = usedWidth(node, wide, 'fit-content');
  return { min: Math.min(min, max) + margin.left + margin.right, max: max + margin.left + margin.right };
}
