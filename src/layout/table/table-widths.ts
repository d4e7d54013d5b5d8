// https://drafts.csswg.org/css-tables/#computing-the-table-width
import type { RenderNode } from '../../render-tree/render-node.ts';
import { boxEdges } from '../box/box-model.ts';
import { widthContribution } from '../box/sizing.ts';
import { snap } from '../box/snap.ts';
import type { ContentWidths, LayoutContext } from '../contract.ts';
import { columnMeasuresOf } from './column-measures.ts';
import { distributeAutomatic, distributeFixed, type Measure } from './distribute-width.ts';
import { type Grid, gridOf } from './grid.ts';
import { sum } from './share.ts';

/** As wide as any container. */
const UNBOUNDED_WIDTH = 1_000_000;

const totalSpacing = (grid: Grid, count: number): number => (count > 0 ? (count + 1) * grid.spacing.x : 0);

/** The width at which every percentage holds and no content wraps. */
function widthForPercentages(columns: readonly Measure[]): number {
  let [width, percentTotal, othersWidth] = [0, 0, 0];
  for (const { percent, max, percentEdges } of columns) {
    if (percent) width = Math.max(width, ((max - percentEdges) * 100) / percent);
    else othersWidth += max;
    percentTotal += percent ?? 0;
  }
  if (othersWidth > 0) width = Math.max(width, (othersWidth * 100) / Math.max(0, 100 - percentTotal));
  return snap(Math.min(width, UNBOUNDED_WIDTH));
}

export function tableContentWidths(table: RenderNode, context: LayoutContext): ContentWidths {
  const grid = gridOf(table, context);
  const columns = columnMeasuresOf(table, context).filter((column) => column !== undefined);
  const spacing = totalSpacing(grid, columns.length);
  const isRigid = (column: Measure): boolean => grid.isFixed && column.isConstrained && column.percent === undefined;
  let min = sum(columns, (column) => (isRigid(column) ? column.max : column.min)) + spacing;
  for (const caption of grid.captions)
    min = Math.max(min, widthContribution(caption, context).min - boxEdges(table, 0, context).horizontal);

  const { width } = table.style;
  if (grid.isFixed && typeof width === 'object') return { min, max: UNBOUNDED_WIDTH };
  const max = Math.max(min, sum(columns, (column) => column.max) + spacing);
  if (width === 'max-content') return { min, max };
  const preferred = Math.max(max, widthForPercentages(columns) + spacing);
  // In a cell, a flex item or a grid item, percentages widen the table and not its container.
  const isInTrack = preferred > max && context.derived(context.tree.root, tablesInTracks).has(table);
  return { min, max: isInTrack ? max : preferred, preferred };
}

function tablesInTracks(root: RenderNode): Set<RenderNode> {
  const tables = new Set<RenderNode>();
  const visit = (node: RenderNode, isInTrack: boolean): void => {
    const { kind } = node;
    if (kind === 'table' && isInTrack) tables.add(node);
    for (const child of node.children)
      visit(child, isInTrack || kind === 'table-cell' || kind === 'flex' || kind === 'grid');
  };
  visit(root, false);
  return tables;
}

/** Where the columns stand, from the start of the rows in the table's direction. */
export interface Columns {
  readonly starts: readonly number[];
  readonly ends: readonly number[];
  /** Of a row. */
  readonly width: number;
  /** What `visibility: collapse` takes from the table's width. */
  readonly collapsedWidth: number;
  readonly collapsed: ReadonlySet<number>;
}

/** Shares out the width of the table's content box. */
export function placeColumns(grid: Grid, contentWidth: number, context: LayoutContext): Columns {
  const measures = columnMeasuresOf(grid.node, context);
  const present = measures.filter((column) => column !== undefined);
  const target = Math.max(0, contentWidth - totalSpacing(grid, present.length));
  const widths = grid.isFixed ? distributeFixed(target, present) : distributeAutomatic(target, present, true);
  const [starts, ends]: [number[], number[]] = [[], []];
  const collapsed = new Set<number>();
  let [next, start, end, collapsedWidth] = [0, 0, 0, 0];
  for (const [index, measure] of measures.entries()) {
    const boxes = grid.columnBoxes.at(index);
    starts.push(start);
    if ((boxes?.column ?? boxes?.group)?.node.style.visibility === 'collapse') {
      collapsed.add(index);
      if (measure) collapsedWidth += widths[next++] + grid.spacing.x;
    } else if (measure) {
      end = start + widths[next++];
      start = end + grid.spacing.x;
    }
    ends.push(end);
  }
  const width = present.length > 0 ? end : Math.max(0, contentWidth - 2 * grid.spacing.x);
  return { starts, ends, width, collapsedWidth, collapsed };
}

export const spannedWidth = ({ starts, ends }: Columns, start: number, end: number): number =>
  Math.max(0, ends[Math.min(end, ends.length) - 1] - starts[start]);
