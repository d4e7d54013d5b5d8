// The least height of each row at one width of the table: https://drafts.csswg.org/css-tables/#row-layout

import { snap } from '../box/snap.ts';
import type { Constraints, LayoutContext } from '../contract.ts';
import type { BoxFragment } from '../fragment.ts';
import { bottomEdgeOf, sharedBaselineOf } from './cell-alignment.ts';
import { type CollapsedBorders, collapsedBordersOf } from './collapsed-borders.ts';
import { percentOf } from './column-measures.ts';
import { growForGroup, growForSpan, type RowExtent } from './distribute-height.ts';
import { type Cell, type Grid, type Group, lastRowOf, type Row } from './grid.ts';
import { type Columns, placeColumns, spannedWidth } from './table-widths.ts';

export interface MeasuredRow extends RowExtent {
  /** Missing where no cell is aligned by its baseline. */
  readonly ascent: number | undefined;
  /** From the lowest content edge of a cell to the bottom of the row. */
  readonly bottomEdge: number;
}

/** From here on, the paragraphs of cells that have one line take more memory than they could save time. */
const MANY_CELLS = 1000;

interface CellSpace {
  readonly context: LayoutContext;
  readonly grid: Grid;
  readonly borders: CollapsedBorders | undefined;
  readonly columns: Columns;
}

export interface MeasuredTable extends CellSpace {
  /** By `Cell.index`: each cell unbroken, and as tall as its content. */
  readonly contents: readonly BoxFragment[];
  readonly rows: readonly MeasuredRow[];
}

/** The constraints under which a cell takes the height of its content. */
export function cellConstraints({ context, columns, borders }: CellSpace, cell: Cell): Constraints {
  return {
    context,
    width: spannedWidth(columns, cell.column, cell.column + cell.columnSpan),
    ignoresOwnHeight: true,
    containingWidth: columns.width,
    containingHeight: undefined,
    border: borders?.halvesAround(cell),
  };
}

function leastHeight(content: BoxFragment, context: LayoutContext): number {
  const { style, border, padding } = content;
  if (typeof style.height !== 'number') return content.height;
  // https://quirks.spec.whatwg.org/#the-table-cell-height-box-sizing-quirk
  const includesEdges = style.boxSizing === 'border-box' || context.tree.document.mode === 'quirks';
  const edges = includesEdges ? 0 : border.top + padding.top + bottomEdgeOf(content);
  return Math.max(content.height, snap(style.height) + edges);
}

function measureRow(row: Row, contents: readonly BoxFragment[], percentLeft: number, space: CellSpace): MeasuredRow {
  const { height } = row.node.style;
  let size = typeof height === 'number' ? snap(height) : 0;
  let percent = percentOf(height);
  let isConstrained = typeof height === 'number';
  let ascent: number | undefined;
  let descent = 0;
  let bottomEdge = row.cells.length > 0 ? Infinity : 0;
  let startsSpan = false;
  for (const cell of row.cells) {
    const content = contents[cell.index];
    const baseline = sharedBaselineOf(content);
    if (baseline !== undefined) ascent = Math.max(ascent ?? 0, baseline);
    bottomEdge = Math.min(bottomEdge, bottomEdgeOf(content));
    startsSpan ||= cell.rowSpan > 1;
    if (cell.rowSpan > 1) continue;
    if (baseline !== undefined) descent = Math.max(descent, content.height - baseline);
    size = Math.max(size, leastHeight(content, space.context));
    isConstrained ||= typeof content.style.height === 'number';
    const cellPercent = percentOf(content.style.height);
    if (cellPercent !== undefined) percent = Math.max(percent ?? 0, cellPercent);
  }
  return {
    size: Math.max(size, (ascent ?? 0) + descent),
    percent: percent === undefined ? undefined : Math.min(percent, percentLeft),
    isConstrained: isConstrained || percent !== undefined,
    startsSpan,
    ascent,
    bottomEdge,
  };
}

function measureGroup({ node, start, end }: Group, contents: readonly BoxFragment[], space: CellSpace): MeasuredRow[] {
  const { grid, context } = space;
  const spanning: Cell[] = [];
  let percentLeft = 100;
  const rows = grid.rows.slice(start, end).map((row) => {
    const measured = measureRow(row, contents, percentLeft, space);
    percentLeft -= measured.percent ?? 0;
    if (measured.startsSpan) for (const cell of row.cells) if (cell.rowSpan > 1) spanning.push(cell);
    return measured;
  });
  // A span that lies within another goes first, and otherwise the upper one.
  const heightOf = (cell: Cell): number => leastHeight(contents[cell.index], context);
  spanning.sort((a, b) => lastRowOf(a) - lastRowOf(b) || b.row - a.row || heightOf(b) - heightOf(a));
  for (const cell of spanning)
    growForSpan(rows.slice(cell.row - start, cell.row - start + cell.rowSpan), heightOf(cell), grid.spacing.y);
  if (typeof node.style.height === 'number') growForGroup(rows, snap(node.style.height), grid.spacing.y);
  return rows;
}

export function measureTable(grid: Grid, contentWidth: number, context: LayoutContext): MeasuredTable {
  const columns = placeColumns(grid, contentWidth, context);
  const space = { context, grid, columns, borders: collapsedBordersOf(grid.node, context) };
  const isLong = grid.cells.length > MANY_CELLS;
  const contents = grid.cells.map((cell) => {
    const { fragment } = context.layout(cell.node, cellConstraints(space, cell));
    if (isLong && cell.node.hasInlineContent && fragment.children.length <= 1) context.forget(cell.node);
    return fragment;
  });
  return { ...space, contents, rows: grid.rowGroups.flatMap((group) => measureGroup(group, contents, space)) };
}
