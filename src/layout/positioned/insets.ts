// The size and place of an absolutely positioned box: https://drafts.csswg.org/css-position/#abspos-layout

import { clamp } from '../../common/numbers.ts';
import type { Alignment, LengthPercentageAuto } from '../../css/values/computed.ts';
import type { Dimensions, Point } from '../../graphics/geometry.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { autoMarginShare, boxEdges, marginOf, usedLength } from '../box/box-model.ts';
import { aspectRatioOf, heightLimits, usedWidth } from '../box/sizing.ts';
import { snap } from '../box/snap.ts';
import type { Constraints, LayoutContext } from '../contract.ts';
import { alignedEdge, offsetTo, physicalEdge } from '../flex-and-grid/alignment.ts';
import type { BoxFragment, Placeholder, StaticEdge } from '../fragment.ts';

export interface PositionedBox extends Point {
  readonly constraints: Constraints;
  /** Unbroken. */
  readonly fragment: BoxFragment;
}

/** The inset-modified containing block, along one axis. */
interface Span {
  readonly start: number;
  readonly size: number;
  /** Where a box that is smaller stands. */
  readonly bias: StaticEdge;
  readonly hasBothInsets: boolean;
}

interface Axis {
  readonly size: number;
  readonly insets: readonly [LengthPercentageAuto, LengthPercentageAuto];
  readonly staticOffset: number;
  readonly staticEdge: StaticEdge;
  readonly alignment: Alignment;
  /** The edge at which the containing block starts, and the one that `alignment` asks for. */
  readonly start: StaticEdge;
  readonly alignedEdge: StaticEdge;
}

function spanOf(axis: Axis): Span {
  const { size, insets, staticOffset, staticEdge } = axis;
  const hasBothInsets = insets[0] !== 'auto' && insets[1] !== 'auto';
  let [start, end] = [usedLength(insets[0], size), size - usedLength(insets[1], size)];
  if (hasBothInsets) {
    if (end < start) [start, end] = axis.start === 'start' ? [start, start] : [end, end];
    return { start, size: end - start, bias: axis.alignedEdge, hasBothInsets };
  }
  if (insets[0] !== 'auto' || insets[1] !== 'auto') {
    return { start, size: end - start, bias: insets[0] === 'auto' ? 'end' : 'start', hasBothInsets };
  }
  const half = Math.min(staticOffset, size - staticOffset);
  if (staticEdge === 'center') [start, end] = [staticOffset - half, staticOffset + half];
  else if (staticEdge === 'start') start = staticOffset;
  else end = staticOffset;
  return { start, size: end - start, bias: staticEdge, hasBothInsets };
}

const isUnaligned = ({ keyword }: Alignment): boolean => keyword === 'auto' || keyword === 'normal';

function stretches(node: RenderNode, span: Span, alignment: Alignment): boolean {
  if (!span.hasBothInsets) return false;
  return (
    alignment.keyword === 'stretch' || (isUnaligned(alignment) && node.kind !== 'replaced' && node.kind !== 'table')
  );
}

/** Where the margin box starts. */
function align(axis: Axis, span: Span, outerSize: number): number {
  const freeSpace = span.size - outerSize;
  const { overflow } = axis.alignment;
  const bias =
    freeSpace < 0 && overflow === 'safe' && (axis.insets[0] === 'auto') === (axis.insets[1] === 'auto')
      ? axis.start
      : span.bias;
  const offset = span.start + offsetTo(bias, freeSpace);
  if (freeSpace >= 0 || overflow || !span.hasBothInsets || isUnaligned(axis.alignment)) return offset;
  // https://drafts.csswg.org/css-align/#auto-safety-position
  const [first, last] = [Math.min(0, span.start), Math.max(axis.size, span.start + span.size) - outerSize];
  return axis.start === 'start' ? clamp(offset, first, last) : Math.min(last, Math.max(first, offset));
}

function constrain(node: RenderNode, block: Dimensions, across: Span, down: Span, context: LayoutContext): Constraints {
  const { style } = node;
  const { width: containingWidth, height: containingHeight } = block;
  const fillsWidth = stretches(node, across, style.justifySelf);
  const followsWidth =
    aspectRatioOf(node) && style.alignSelf.keyword !== 'stretch' && (fillsWidth || style.width !== 'auto');
  let height: number | undefined;
  if (
    style.height === 'stretch' ||
    (style.height === 'auto' && !followsWidth && stretches(node, down, style.alignSelf))
  ) {
    const margin = marginOf(style, containingWidth);
    const { min, max } = heightLimits(style, boxEdges(node, containingWidth, context), containingHeight);
    height = clamp(down.size - margin.top - margin.bottom, min, max);
  }
  const space = { context, availableWidth: Math.max(0, across.size), containingWidth, containingHeight, height };
  const width = usedWidth(node, space, fillsWidth ? 'stretch' : 'fit-content');
  return { context, width, height, containingWidth, containingHeight };
}

/** `staticPosition` and the result are relative to the containing block. */
export function layoutPositioned(
  { node, horizontalEdge, verticalEdge }: Placeholder,
  staticPosition: Point,
  block: Dimensions & { readonly direction: 'ltr' | 'rtl' },
  context: LayoutContext,
): PositionedBox {
  const { style } = node;
  const { direction } = block;
  const edgeOf = ({ keyword }: Alignment, isHorizontal: boolean): StaticEdge =>
    alignedEdge(keyword, { isHorizontal, direction, isReversed: false }, style.direction);
  const horizontal: Axis = {
    size: block.width,
    insets: [style.left, style.right],
    staticOffset: staticPosition.x,
    staticEdge: horizontalEdge,
    alignment: style.justifySelf,
    start: physicalEdge('start', direction),
    alignedEdge: physicalEdge(edgeOf(style.justifySelf, true), direction),
  };
  const vertical: Axis = {
    size: block.height,
    insets: [style.top, style.bottom],
    staticOffset: staticPosition.y,
    staticEdge: verticalEdge,
    alignment: style.alignSelf,
    start: 'start',
    alignedEdge: edgeOf(style.alignSelf, false),
  };
  const [across, down] = [spanOf(horizontal), spanOf(vertical)];
  const constraints = constrain(node, block, across, down, context);
  const { fragment } = context.layout(node, constraints);

  const margin = marginOf(style, block.width);
  const outerWidth = fragment.width + margin.left + margin.right;
  const outerHeight = fragment.height + margin.top + margin.bottom;
  let leftShare = across.hasBothInsets ? autoMarginShare(style.marginLeft, style.marginRight) : undefined;
  if (leftShare === 0.5 && outerWidth > across.size) leftShare = block.direction === 'ltr' ? 0 : 1;
  const topShare = down.hasBothInsets ? autoMarginShare(style.marginTop, style.marginBottom) : undefined;
  const offset = (axis: Axis, span: Span, size: number, share: number | undefined): number =>
    share === undefined ? align(axis, span, size) : span.start + snap((span.size - size) * share);
  return {
    x: offset(horizontal, across, outerWidth, leftShare) + margin.left,
    y: offset(vertical, down, outerHeight, topShare) + margin.top,
    constraints,
    fragment,
  };
}
