// Lays out what a cell holds, where its first measurement will not do.
import type { RenderNode } from '../../render-tree/render-node.ts';
import { marginOf } from '../box/box-model.ts';
import type { BreakToken, Fragmentainer, LayoutResult } from '../contract.ts';
import { type BoxFragment, boxFragment } from '../fragment.ts';
import { bottomEdgeOf, contentShift } from './cell-alignment.ts';
import type { Cell } from './grid.ts';
import { cellConstraints } from './measure-rows.ts';
import { rowBaseline, rowHeight, type TablePlan } from './plan.ts';

/** A cell that started in an earlier fragmentainer. */
export interface OpenCell {
  readonly cell: Cell;
  readonly consumedHeight: number;
  /** Missing once its content has ended. */
  readonly token: BreakToken | undefined;
}

function hasPercentageHeights(parent: RenderNode, isQuirky: boolean): boolean {
  for (const child of parent.children) {
    if (child.kind === 'text' || child.placement === 'positioned') continue;
    const { height, minHeight, maxHeight } = child.style;
    if (typeof height === 'object' || typeof minHeight === 'object' || typeof maxHeight === 'object') return true;
    const passesHeightOn = child.kind === 'block' && (!child.element || (isQuirky && height === 'auto'));
    if ((child.kind === 'inline' || passesHeightOn) && hasPercentageHeights(child, isQuirky)) return true;
  }
  return false;
}

/** Percentages in a cell refer to its height where the cell or the table has a height. */
function needsHeight(plan: TablePlan, cell: Cell, height: number): boolean {
  const isDefinite =
    typeof cell.node.style.height === 'number' || (plan.hasOwnHeight && height > plan.contents[cell.index].height);
  return isDefinite && hasPercentageHeights(cell.node, plan.context.tree.document.mode === 'quirks');
}

/** The content of an unbroken cell. */
export function wholeContent(plan: TablePlan, cell: Cell, height: number): BoxFragment {
  const { context } = plan;
  const measured = plan.contents[cell.index];
  if (!needsHeight(plan, cell, height)) return measured;
  const { fragment } = context.layout(cell.node, { ...cellConstraints(plan, cell), height });
  let end = 0;
  for (const { y, fragment: child } of fragment.children) {
    const margin = child.type === 'box' ? marginOf(child.style, fragment.width).bottom : 0;
    end = Math.max(end, y + child.height + margin);
  }
  return boxFragment(cell.node, { ...fragment, height: end + bottomEdgeOf(fragment) });
}

/** The part of a cell's content that goes into one fragmentainer. `undefined` where none was left. */
export function contentPiece(
  plan: TablePlan,
  cell: Cell,
  open: OpenCell | undefined,
  fragmentainer: Fragmentainer | undefined,
): LayoutResult | undefined {
  if (open && !open.token) return undefined;
  // With no height to go by, only the baseline moves the content.
  const contentOffset = contentShift(plan.contents[cell.index], 0, rowBaseline(plan, cell.row));
  const constraints = { ...cellConstraints(plan, cell), contentOffset, fragmentainer };
  const height = rowHeight(plan, cell.row);
  const isSized = cell.rowSpan === 1 && needsHeight(plan, cell, height);
  return plan.context.layout(cell.node, isSized ? { ...constraints, height, mayGrow: true } : constraints, open?.token);
}
