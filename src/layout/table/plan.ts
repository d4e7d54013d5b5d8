// A table is sized once, as if it did not break. Every page then reads this plan.
import type { RenderNode } from '../../render-tree/render-node.ts';
import { type BoxEdges, boxEdges } from '../box/box-model.ts';
import { openFrame } from '../box/frame.ts';
import type { Constraints } from '../contract.ts';
import { captionsHeight } from './captions.ts';
import { percentOf } from './column-measures.ts';
import { growForGroup, growForTable, stackedHeight } from './distribute-height.ts';
import { gridOf } from './grid.ts';
import { type MeasuredTable, measureTable } from './measure-rows.ts';

export interface TablePlan extends MeasuredTable {
  readonly edges: BoxEdges;
  /** Of the border box. */
  readonly width: number;
  /** The least height of the border box without captions. The rows fill it, if there are any. */
  readonly minHeight: number;
  readonly hasOwnHeight: boolean;
}

/** The last measurement, which is asked for again at each attempt to break the table. */
const lastMeasurement = (): { width?: number; table?: MeasuredTable } => ({});

function measure(node: RenderNode, width: number, { context }: Constraints): MeasuredTable {
  const last = context.derived(node, lastMeasurement);
  if (!last.table || last.width !== width) {
    last.table = measureTable(gridOf(node, context), width, context);
    last.width = width;
  }
  return last.table;
}

function leastHeight({ grid, context }: MeasuredTable, constraints: Constraints): number {
  if (constraints.height !== undefined) return constraints.height - captionsHeight(grid, constraints);
  // https://quirks.spec.whatwg.org/#the-collapsing-table-quirk
  if (constraints.ignoresOwnHeight || (grid.rowGroups.length === 0 && context.tree.document.mode === 'quirks'))
    return 0;
  return openFrame(grid.node, constraints).minHeight;
}

function stretchRows({ grid, rows: measured }: MeasuredTable, height: number): MeasuredTable['rows'] {
  const rows = measured.map((row) => ({ ...row }));
  const groups = grid.rowGroups.map(({ node, start, end }) => {
    const own = rows.slice(start, end);
    const percent = percentOf(node.style.height);
    const isConstrained = percent !== undefined || typeof node.style.height === 'number';
    return { rows: own, size: stackedHeight(own, grid.spacing.y), percent, isConstrained };
  });
  growForTable(grid, groups, height);
  for (const group of groups) growForGroup(group.rows, group.size, grid.spacing.y);
  return rows;
}

export function planTable(node: RenderNode, constraints: Constraints): TablePlan {
  const edges = boxEdges(node, constraints.containingWidth, constraints.context);
  const table = measure(node, Math.max(0, constraints.width - edges.horizontal), constraints);
  const minHeight = leastHeight(table, constraints);
  return {
    ...table,
    rows: minHeight > edges.vertical ? stretchRows(table, minHeight - edges.vertical) : table.rows,
    edges,
    width: constraints.width - table.columns.collapsedWidth,
    minHeight,
    hasOwnHeight: node.style.height !== 'auto',
  };
}

export const isCollapsedRow = ({ grid }: TablePlan, index: number): boolean =>
  grid.rows[index].node.style.visibility === 'collapse' || grid.rows[index].group.node.style.visibility === 'collapse';

export const rowHeight = (plan: TablePlan, index: number): number =>
  isCollapsedRow(plan, index) ? 0 : plan.rows[index].size;

/** The spacing above a row. */
export const gapBefore = (plan: TablePlan, index: number): number =>
  isCollapsedRow(plan, index) ? 0 : plan.grid.spacing.y;

export function rowBaseline({ rows }: TablePlan, index: number): number {
  const { ascent, size, bottomEdge } = rows[index];
  return ascent ?? Math.max(0, size - bottomEdge);
}
