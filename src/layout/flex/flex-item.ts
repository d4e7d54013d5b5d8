// https://drafts.csswg.org/css-flexbox/#algo-main-item. Sizes are of the border box.

import { clamp } from '../../common/numbers.ts';
import type { ComputedStyle } from '../../css/computed-style.ts';
import type { Alignment } from '../../css/values/computed.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { type BoxEdges, boxEdges, marginOf } from '../box/box-model.ts';
import {
  aspectRatioOf,
  heightFromRatio,
  heightLimits,
  intrinsicWidths,
  isCompressibleControl,
  resolveHeight,
  resolveWidth,
  usedWidth,
  type WidthSpace,
  widthLimits,
} from '../box/sizing.ts';
import { snap } from '../box/snap.ts';
import type { Constraints, LayoutContext } from '../contract.ts';
import { type AlignmentAxis, autoMarginEdge, selfAlignment, stretches, usedGap } from '../flex-and-grid/alignment.ts';
import {
  hasAutomaticMinimum,
  isContentKeyword,
  measureContent,
  stretchedHeight,
} from '../flex-and-grid/layout-item.ts';
import type { Edges } from '../fragment.ts';

export interface FlexContainer {
  readonly context: LayoutContext;
  readonly style: ComputedStyle;
  readonly isColumn: boolean;
  readonly isMultiLine: boolean;
  readonly isBalanced: boolean;
  readonly mainAxis: AlignmentAxis;
  readonly crossAxis: AlignmentAxis;
  readonly mainGap: number;
  readonly crossGap: number;
  /** Of the content box, where definite. */
  readonly width: number | undefined;
  readonly height: number | undefined;
}

export function flexContainer(
  { style }: RenderNode,
  context: LayoutContext,
  width: number | undefined,
  height: number | undefined,
): FlexContainer {
  const { direction, flexDirection, flexWrap } = style;
  const isColumn = flexDirection === 'column' || flexDirection === 'column-reverse';
  const [rowGap, columnGap] = [usedGap(style.rowGap, height), usedGap(style.columnGap, width)];
  return {
    context,
    style,
    isColumn,
    isMultiLine: flexWrap !== 'nowrap',
    isBalanced: flexWrap.endsWith('balance'),
    mainAxis: { isHorizontal: !isColumn, direction, isReversed: flexDirection.endsWith('reverse') },
    crossAxis: { isHorizontal: isColumn, direction, isReversed: flexWrap.startsWith('wrap-reverse') },
    mainGap: isColumn ? rowGap : columnGap,
    crossGap: isColumn ? columnGap : rowGap,
    width,
    height,
  };
}

export class FlexItem {
  readonly node: RenderNode;
  readonly edges: BoxEdges;
  readonly margin: Edges;
  /** Both margins together. */
  readonly mainMargin: number;
  readonly crossMargin: number;
  readonly alignment: Alignment;
  readonly isStretched: boolean;
  baseSize = 0;
  isBasedOnContent = false;
  minSize = 0;
  maxSize = Infinity;
  /** The hypothetical size, until the line is flexed. */
  mainSize = 0;
  crossSize = 0;
  /** From the cross margin edge that the item is aligned to, if it is aligned by its baseline. */
  ascent: number | undefined;

  constructor(node: RenderNode, container: FlexContainer) {
    const { style } = node;
    const margin = marginOf(style, container.width ?? 0);
    const [horizontal, vertical] = [margin.left + margin.right, margin.top + margin.bottom];
    this.node = node;
    this.edges = boxEdges(node, container.width ?? 0, container.context);
    this.margin = margin;
    this.mainMargin = container.isColumn ? vertical : horizontal;
    this.crossMargin = container.isColumn ? horizontal : vertical;
    this.alignment = selfAlignment(style.alignSelf, container.style.alignItems);
    this.isStretched =
      stretches(this.alignment) &&
      (container.isColumn ? style.width : style.height) === 'auto' &&
      !autoMarginEdge(style, container.crossAxis);
  }
}

export function createItem(node: RenderNode, container: FlexContainer): FlexItem {
  const item = new FlexItem(node, container);
  if (container.isColumn) measureColumnItem(item, container);
  else measureRowItem(item, container);
  item.mainSize = clamp(item.baseSize, item.minSize, item.maxSize);
  return item;
}

export function widthSpace(container: FlexContainer, itemHeight?: number): WidthSpace {
  const { context, width, height, crossGap } = container;
  const lineCount = container.isColumn && container.isBalanced ? container.style.flexLineCount : 1;
  return {
    context,
    availableWidth: width === undefined ? Infinity : Math.max(0, snap((width + crossGap) / lineCount - crossGap)),
    containingWidth: width,
    containingHeight: height,
    height: itemHeight,
  };
}

export function itemConstraints(container: FlexContainer, width: number, height?: number): Constraints {
  const { context } = container;
  return { context, width, height, containingWidth: container.width ?? 0, containingHeight: container.height };
}

/** The cross size of a stretched item in a line of this size. */
export function stretchedSize(item: FlexItem, lineSize: number, container: FlexContainer): number {
  const space = lineSize - item.crossMargin;
  if (!container.isColumn) return stretchedHeight(item.node.style, item.edges, space, container.height);
  const { min, max } = widthLimits(item.node, item.edges, widthSpace(container));
  return clamp(space, min, max);
}

/** https://drafts.csswg.org/css-flexbox/#definite-sizes */
export function definiteCrossSize(item: FlexItem, container: FlexContainer): number | undefined {
  const size = container.isColumn ? container.width : container.height;
  if (size === undefined || container.isMultiLine || !item.isStretched) return undefined;
  return stretchedSize(item, size, container);
}

function measureRowItem(item: FlexItem, container: FlexContainer): void {
  const { node, edges } = item;
  const { style } = node;
  const space = widthSpace(container, definiteCrossSize(item, container));
  const basis = style.flexBasis === 'auto' ? style.width : style.flexBasis;
  const resolved = basis === 'content' ? undefined : resolveWidth(basis, node, edges, space);
  item.isBasedOnContent = resolved === undefined || isContentKeyword(basis);
  item.baseSize = resolved ?? intrinsicWidths(node, edges, space).max;
  const { min, max } = widthLimits(node, edges, space);
  item.minSize = min;
  item.maxSize = max;
  if (!hasAutomaticMinimum(style, style.minWidth)) return;
  const specifiedSpace = isCompressibleControl(node) ? { ...space, containingWidth: 0 } : space;
  const specified = resolveWidth(style.width, node, edges, specifiedSpace) ?? Infinity;
  item.minSize = clamp(Math.min(specified, intrinsicWidths(node, edges, space).min), min, max);
}

function measureColumnItem(item: FlexItem, container: FlexContainer): void {
  const { node, edges } = item;
  const { style } = node;
  item.crossSize = definiteCrossSize(item, container) ?? usedWidth(node, widthSpace(container), 'fit-content');
  const resolve = (size: ComputedStyle['flexBasis' | 'maxHeight']): number | undefined =>
    size === 'content' ? undefined : resolveHeight(size, style, edges, container.height);
  const resolved = resolve(style.flexBasis === 'auto' ? style.height : style.flexBasis);
  item.isBasedOnContent = resolved === undefined;
  item.baseSize = resolved ?? preferredHeight(item, container);

  const limits = heightLimits(style, edges, container.height);
  item.minSize = isContentKeyword(style.minHeight) ? preferredHeight(item, container) : limits.min;
  item.maxSize = isContentKeyword(style.maxHeight) ? preferredHeight(item, container) : limits.max;
  if (node.kind === 'table') item.minSize = Math.max(item.minSize, contentHeight(item, container));
  item.maxSize = Math.max(item.minSize, item.maxSize);
  if (!hasAutomaticMinimum(style, style.minHeight)) return;
  let content = preferredHeight(item, container);
  if (node.kind !== 'replaced' && aspectRatioOf(node)) content = Math.max(content, contentHeight(item, container));
  item.minSize = clamp(Math.min(resolve(style.height) ?? Infinity, content), item.minSize, item.maxSize);
}

function contentHeight(item: FlexItem, container: FlexContainer): number {
  return measureContent(item.node, itemConstraints(container, item.crossSize)).height;
}

/** The height that an item of a column takes from its content or aspect ratio, whatever its `height` says. */
function preferredHeight(item: FlexItem, container: FlexContainer): number {
  const { node, edges } = item;
  const ratio = aspectRatioOf(node);
  if (!ratio) return contentHeight(item, container);
  const hasNaturalWidth =
    node.kind === 'replaced' && node.style.width === 'auto' && definiteCrossSize(item, container) === undefined;
  if (!hasNaturalWidth) return heightFromRatio(item.crossSize, ratio, edges);
  const { min, max } = widthLimits(node, edges, widthSpace(container));
  return heightFromRatio(clamp(container.context.contentWidths(node).max + edges.horizontal, min, max), ratio, edges);
}
