// The size of an item in its grid area: https://drafts.csswg.org/css-grid/#grid-item-sizing

import { clamp } from '../../common/numbers.ts';
import type { Alignment } from '../../css/values/computed.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { boxEdges, marginOf } from '../box/box-model.ts';
import { aspectRatioOf, usedWidth, type WidthSpace, widthLimits } from '../box/sizing.ts';
import type { Constraints } from '../contract.ts';
import { type AlignmentAxis, autoMarginEdge, selfAlignment } from '../flex-and-grid/alignment.ts';
import { stretchedHeight } from '../flex-and-grid/layout-item.ts';
import type { Axis } from './explicit-grid.ts';
import { type Grid, isSubgrid } from './grid.ts';

export const alignmentAxis = ({ node }: Grid, axis: Axis): AlignmentAxis => ({
  isHorizontal: axis === 'columns',
  direction: node.style.direction,
  isReversed: false,
});

export function alignmentOf({ style }: RenderNode, grid: Grid, axis: Axis): Alignment {
  const container = grid.node.style;
  if (axis === 'columns') return selfAlignment(style.justifySelf, container.justifyItems);
  return selfAlignment(style.alignSelf, container.alignItems);
}

/** `normal` stretches too, but gives way to an aspect ratio. */
function stretchOf(node: RenderNode, grid: Grid, axis: Axis): 'normal' | 'stretch' | undefined {
  const { style } = node;
  const { keyword } = alignmentOf(node, grid, axis);
  if (keyword !== 'stretch' && (keyword !== 'normal' || node.kind === 'replaced')) return undefined;
  const isAutomatic = (axis === 'columns' ? style.width : style.height) === 'auto';
  return isAutomatic && !autoMarginEdge(style, alignmentAxis(grid, axis)) ? keyword : undefined;
}

/** The height of an item that fills an area of this size. `undefined` where the item finds its own. */
export function imposedHeight(
  node: RenderNode,
  grid: Grid,
  width: number,
  height: number | undefined,
): number | undefined {
  if (height === undefined) return undefined;
  const margin = marginOf(node.style, width);
  const space = height - margin.top - margin.bottom;
  if (isSubgrid(node, 'rows')) return Math.max(0, space);
  if (!stretchOf(node, grid, 'rows')) return undefined;
  return stretchedHeight(node.style, boxEdges(node, width, grid.context), space, height);
}

function itemWidth(node: RenderNode, grid: Grid, space: WidthSpace): number {
  const isSubgridded = isSubgrid(node, 'columns');
  const stretch = stretchOf(node, grid, 'columns');
  if (!isSubgridded && stretch !== 'stretch') return usedWidth(node, space, stretch ? 'stretch' : 'fit-content');
  const edges = boxEdges(node, space.availableWidth, grid.context);
  const margin = marginOf(node.style, space.availableWidth);
  const { min, max } = isSubgridded ? { min: edges.horizontal, max: Infinity } : widthLimits(node, edges, space);
  return clamp(space.availableWidth - margin.left - margin.right, min, max);
}

/** The constraints of an item in an area of this size. The height is missing while the rows are being sized. */
export function itemConstraints(
  node: RenderNode,
  grid: Grid,
  containingWidth: number,
  containingHeight: number | undefined,
  inherited?: object,
): Constraints {
  const { context } = grid;
  const imposed = imposedHeight(node, grid, containingWidth, containingHeight);
  // A height that `normal` would stretch only serves an aspect ratio to find a width that nothing else settles.
  const followsRatio = aspectRatioOf(node) && stretchOf(node, grid, 'rows') === 'normal';
  const forWidth = followsRatio && stretchOf(node, grid, 'columns') ? undefined : imposed;
  const space = { context, availableWidth: containingWidth, containingWidth, containingHeight, height: forWidth };
  const height = followsRatio && !isSubgrid(node, 'rows') ? undefined : imposed;
  return { context, width: itemWidth(node, grid, space), height, containingWidth, containingHeight, inherited };
}
