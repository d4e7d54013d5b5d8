// Lays out what a cell holds, where its first measurement will not do.
import type { RenderNode } from '../../render-tree/render-node.ts';
import { marginOf } from '../box-model.ts';
import type { BreakToken, Fragmentainer, LayoutResult } from '../contract.ts';
import { type BoxFragment, boxFragment } from '../fragment.ts';
import { bottomEdgeOf, contentShift } from './cell-alignment.ts';
import type { Cell } from './grid.ts';
import { cellConstraints } from './measure-rows.ts';
import { rowBaseline, type TablePlan } from './plan.ts';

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

/** The content of an unbroken cell. Percentages in it refer to `height` where the cell or the table has a height. */
export function wholeContent(plan: TablePlan, cell: Cell, height: number): BoxFragment {
  const { context } = plan;
  const measured = plan.contents[cell.index];
  const isDefinite = typeof cell.node.style.height === 'number' || (plan.hasOwnHeight && height > measured.height);
  if (!isDefinite || !hasPercentageHeights(cell.node, context.tree.document.mode === 'quirks')) return measured;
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
  return plan.context.layout(cell.node, { ...cellConstraints(plan, cell), contentOffset, fragmentainer }, open?.token);
}
