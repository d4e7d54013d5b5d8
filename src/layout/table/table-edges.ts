import { type BoxEdges, combineEdges, styleEdges } from '../box-model.ts';
import type { CollapsedBorders } from './collapsed-borders.ts';
import type { Cell } from './grid.ts';

export function cellEdges(cell: Cell, containingWidth: number, borders: CollapsedBorders | undefined): BoxEdges {
  const own = styleEdges(cell.node.style, containingWidth);
  return borders ? combineEdges(borders.halvesAround(cell), own.padding) : own;
}
