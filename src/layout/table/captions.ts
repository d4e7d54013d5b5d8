import type { RenderNode } from '../../render-tree/render-node.ts';
import { autoMarginShare, marginOf, place } from '../box/box-model.ts';
import { usedWidth } from '../box/sizing.ts';
import { snap } from '../box/snap.ts';
import type { BreakToken, Constraints, Fragmentainer, LayoutResult } from '../contract.ts';
import type { Placed } from '../fragment.ts';
import type { Grid } from './grid.ts';

export interface PlacedCaption {
  readonly result: LayoutResult;
  readonly placed: Placed;
  /** Of its margin box, unless it goes on. */
  readonly bottom: number;
}

function captionLeft({ style }: RenderNode, table: RenderNode, width: number, tableWidth: number): number {
  const margin = marginOf(style, tableWidth);
  const freeSpace = tableWidth - width - margin.left - margin.right;
  const share = freeSpace > 0 ? autoMarginShare(style.marginLeft, style.marginRight) : undefined;
  return margin.left + snap(freeSpace * (share ?? Number(table.style.direction === 'rtl')));
}

/** `y` is the top of its border box. */
export function layoutCaption(
  caption: RenderNode,
  table: RenderNode,
  { context, width: containingWidth }: Constraints,
  y: number,
  fragmentainer?: Fragmentainer,
  token?: BreakToken,
): PlacedCaption {
  const space = { context, availableWidth: containingWidth, containingWidth, containingHeight: undefined };
  const width = usedWidth(caption, space, 'stretch');
  const constraints = { context, width, containingWidth, containingHeight: undefined, fragmentainer };
  const result = context.layout(caption, constraints, token);
  const container = { width: containingWidth, height: undefined, direction: table.style.direction };
  return {
    result,
    placed: place(result.fragment, captionLeft(caption, table, width, containingWidth), y, container),
    bottom: y + result.fragment.height + (result.breakToken ? 0 : marginOf(caption.style, containingWidth).bottom),
  };
}

/** The room that all captions take, unbroken. */
export const captionsHeight = ({ node, captions }: Grid, constraints: Constraints): number =>
  captions.reduce(
    (y, caption) =>
      layoutCaption(caption, node, constraints, y + marginOf(caption.style, constraints.width).top).bottom,
    0,
  );
