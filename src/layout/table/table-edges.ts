import { type BoxEdges, combineEdges, styleEdges } from '../box-model.ts';
import type { Edges } from '../fragment.ts';
import type { CollapsedBorders } from './collapsed-borders.ts';
import type { Cell } from './grid.ts';

export function cellEdges(cell: Cell, containingWidth: number, borders: CollapsedBorders | undefined): BoxEdges {
  const own = styleEdges(cell.node.style, containingWidth);
  return borders ? combineEdges(borders.halvesAround(cell), own.padding) : own;
}

export const cutEdges = (edges: Edges, top: boolean, bottom: boolean): Edges => ({
  ...edges,
  top: top ? 0 : edges.top,
  bottom: bottom ? 0 : edges.bottom,
});
