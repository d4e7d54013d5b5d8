// Which cell stands in which slot: https://html.spec.whatwg.org/#forming-a-table
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { LayoutContext } from '../contract.ts';

/** Columns are counted in the table's direction, and rows with the head first and the foot last. */
export interface Cell {
  readonly node: RenderNode;
  /** Its place among all cells of the table. */
  readonly index: number;
  readonly row: number;
  readonly column: number;
  readonly rowSpan: number;
  readonly columnSpan: number;
}

/** A row group, column or column group, and the rows or columns that it covers. `end` is past the last. */
export interface Group {
  readonly node: RenderNode;
  readonly start: number;
  readonly end: number;
}

export interface Row {
  readonly node: RenderNode;
  readonly group: Group;
  /** Those that start here. */
  readonly cells: readonly Cell[];
}

/** The boxes that stand for one column. */
export interface ColumnBoxes {
  readonly column: Group | undefined;
  readonly group: Group | undefined;
}

export interface Grid {
  readonly node: RenderNode;
  readonly isFixed: boolean;
  readonly spacing: { readonly x: number; readonly y: number };
  readonly captions: readonly RenderNode[];
  readonly rowGroups: readonly Group[];
  readonly head: Group | undefined;
  readonly foot: Group | undefined;
  readonly rows: readonly Row[];
  readonly cells: readonly Cell[];
  /** It may be shorter than `columnCount`. */
  readonly columnBoxes: readonly ColumnBoxes[];
  readonly columnCount: number;
}

/** Chromium's bound. Cells beyond it share the last column. */
const MAXIMUM_COLUMNS = 8192;

function collectColumnBoxes(table: RenderNode): ColumnBoxes[] {
  const boxes: ColumnBoxes[] = [];
  const spanOf = (node: RenderNode): number => node.details?.columnSpan ?? 1;
  const cover = (node: RenderNode, span: number): Group => ({
    node,
    start: boxes.length,
    end: Math.min(boxes.length + span, MAXIMUM_COLUMNS),
  });
  const add = (end: number, entry: ColumnBoxes): void => {
    while (boxes.length < end) boxes.push(entry);
  };
  const addColumn = (node: RenderNode, group?: Group): void => {
    const column = cover(node, spanOf(node));
    add(column.end, { column, group });
  };
  for (const child of table.children) {
    if (child.kind === 'table-column') addColumn(child);
    if (child.kind !== 'table-column-group') continue;
    const group = cover(child, child.children.reduce((sum, column) => sum + spanOf(column), 0) || spanOf(child));
    for (const column of child.children) addColumn(column, group);
    add(group.end, { column: undefined, group });
  }
  return boxes;
}

function addRowGroup(node: RenderNode, rows: Row[], cells: Cell[]): Group {
  const group = { node, start: rows.length, end: rows.length + node.children.length };
  /** For each column, the first row that no cell from above reaches. */
  const freeFrom: number[] = [];
  for (const rowNode of node.children) {
    const row = rows.length;
    let next = 0;
    const own = rowNode.children.map((cellNode): Cell => {
      while (next < freeFrom.length && freeFrom[next] > row) next++;
      const column = Math.min(next, MAXIMUM_COLUMNS - 1);
      const columnSpan = Math.min(cellNode.details?.columnSpan ?? 1, MAXIMUM_COLUMNS - column);
      const rowSpan = Math.min((cellNode.details?.rowSpan ?? 1) || Infinity, group.end - row);
      next = column + columnSpan;
      if (rowSpan > 1) {
        while (freeFrom.length < next) freeFrom.push(0);
        for (let at = column; at < next; at++) freeFrom[at] = Math.max(freeFrom[at], row + rowSpan);
      }
      const cell = { node: cellNode, index: cells.length, row, column, rowSpan, columnSpan };
      cells.push(cell);
      return cell;
    });
    rows.push({ node: rowNode, group, cells: own });
  }
  return group;
}

const hasWidth = (box: Group | undefined): boolean =>
  box !== undefined && box.node.style.width !== 'auto' && box.node.style.width !== 0;

function buildGrid(node: RenderNode): Grid {
  const { style, children } = node;
  const groups = children.filter((child) => child.kind === 'table-row-group');
  const head = groups.find((group) => group.style.display === 'table-header-group');
  const foot = groups.find((group) => group.style.display === 'table-footer-group');
  const ordered = [head, ...groups.filter((group) => group !== head && group !== foot), foot];
  const [rows, cells]: [Row[], Cell[]] = [[], []];
  const rowGroups = ordered.filter((group) => group !== undefined).map((group) => addRowGroup(group, rows, cells));

  const isFixed = style.tableLayout === 'fixed' && style.width !== 'auto' && style.width !== 'max-content';
  const columnBoxes = collectColumnBoxes(node);
  const declared = columnBoxes.findLastIndex(({ column, group }) => isFixed || hasWidth(column) || hasWidth(group)) + 1;
  const columnCount = cells.reduce((count, cell) => Math.max(count, cell.column + cell.columnSpan), declared);
  const { x, y } = style.borderCollapse === 'collapse' ? { x: 0, y: 0 } : style.borderSpacing;
  return {
    node,
    isFixed,
    // Chromium keeps the spacing in whole pixels.
    spacing: { x: Math.floor(x + 0.01), y: Math.floor(y + 0.01) },
    captions: children.filter((child) => child.kind === 'block'),
    rowGroups,
    head: head && rowGroups[0],
    foot: foot && rowGroups.at(-1),
    rows,
    cells,
    columnBoxes: columnBoxes.slice(0, columnCount),
    columnCount,
  };
}

export const gridOf = (table: RenderNode, context: LayoutContext): Grid => context.derived(table, buildGrid);

export const lastRowOf = (cell: Cell): number => cell.row + cell.rowSpan - 1;
