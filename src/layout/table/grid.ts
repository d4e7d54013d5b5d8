// Which cell stands in which slot: https://html.spec.whatwg.org/#forming-a-table
import type { RenderNode } from '../../render-tree/render-node.ts';
import { Allowance, warnOfCut } from '../allowance.ts';
import type { LayoutContext } from '../contract.ts';
import { sum } from './share.ts';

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

function collectColumnBoxes(table: RenderNode, columnLimit: number): ColumnBoxes[] {
  const boxes: ColumnBoxes[] = [];
  const spanOf = (node: RenderNode): number => node.details?.columnSpan ?? 1;
  const cover = (node: RenderNode, span: number): Group => ({
    node,
    start: boxes.length,
    end: Math.min(boxes.length + span, columnLimit),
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
    const group = cover(child, sum(child.children, spanOf) || spanOf(child));
    for (const column of child.children) addColumn(column, group);
    add(group.end, { column: undefined, group });
  }
  return boxes;
}

/** Gives each cell its slots, within a number of columns and a total area. */
class RowBuilder {
  readonly rows: Row[] = [];
  readonly cells: Cell[] = [];
  area = 0;
  isCut = false;
  readonly #columnLimit: number;
  readonly #areaLimit: number;

  constructor(columnLimit: number, areaLimit: number) {
    this.#columnLimit = columnLimit;
    this.#areaLimit = areaLimit;
  }

  addGroup(node: RenderNode): Group {
    const { rows } = this;
    const group = { node, start: rows.length, end: rows.length + node.children.length };
    /** For each column, the first row that no cell from above reaches. */
    const freeFrom: number[] = [];
    for (const rowNode of node.children) {
      const row = rows.length;
      let next = 0;
      const cells = rowNode.children.map((cellNode) => {
        while (next < freeFrom.length && freeFrom[next] > row) next++;
        const cell = this.#addCell(cellNode, next, group);
        next = cell.column + cell.columnSpan;
        if (cell.rowSpan === 1) return cell;
        while (freeFrom.length < next) freeFrom.push(0);
        for (let at = cell.column; at < next; at++) freeFrom[at] = Math.max(freeFrom[at], row + cell.rowSpan);
        return cell;
      });
      rows.push({ node: rowNode, group, cells });
    }
    return group;
  }

  #addCell(node: RenderNode, firstFree: number, group: Group): Cell {
    const row = this.rows.length;
    const wantedSpan = node.details?.columnSpan ?? 1;
    const column = Math.min(firstFree, this.#columnLimit - 1);
    let columnSpan = Math.min(wantedSpan, this.#columnLimit - column);
    let rowSpan = Math.min((node.details?.rowSpan ?? 1) || Infinity, group.end - row);
    const isTooLarge = this.area + rowSpan * columnSpan > this.#areaLimit;
    if (isTooLarge) [rowSpan, columnSpan] = [1, 1];
    this.isCut ||= isTooLarge || column + columnSpan < firstFree + wantedSpan;
    this.area += rowSpan * columnSpan;
    const cell = { node, index: this.cells.length, row, column, rowSpan, columnSpan };
    this.cells.push(cell);
    return cell;
  }
}

const hasWidth = (box: Group | undefined): boolean =>
  box !== undefined && box.node.style.width !== 'auto' && box.node.style.width !== 0;

function buildGrid(node: RenderNode, context: LayoutContext): Grid {
  const { style, children } = node;
  const groups = children.filter((child) => child.kind === 'table-row-group');
  const head = groups.find((group) => group.style.display === 'table-header-group');
  const foot = groups.find((group) => group.style.display === 'table-footer-group');
  const ordered = [head, ...groups.filter((group) => group !== head && group !== foot), foot];
  const rowNodes = groups.flatMap((group) => group.children);
  const allowance = new Allowance(
    sum(rowNodes, (row) => row.children.length + 1),
    context,
  );
  const columnLimit = Math.min(MAXIMUM_COLUMNS, Math.floor(allowance.slots / (rowNodes.length + 1)));
  const builder = new RowBuilder(columnLimit, allowance.slots);
  const rowGroups = ordered.filter((group) => group !== undefined).map((group) => builder.addGroup(group));
  const { rows, cells } = builder;

  const isFixed = style.tableLayout === 'fixed' && style.width !== 'auto' && style.width !== 'max-content';
  const columnBoxes = collectColumnBoxes(node, columnLimit);
  const declared = columnBoxes.findLastIndex(({ column, group }) => isFixed || hasWidth(column) || hasWidth(group)) + 1;
  const columnCount = cells.reduce((count, cell) => Math.max(count, cell.column + cell.columnSpan), declared);
  allowance.use(Math.max(builder.area, columnBoxes.length, columnCount * (rows.length + 1)));
  if (builder.isCut) warnOfCut(node, 'a table has more columns or larger spans', context);
  const { x, y } = style.borderCollapse === 'collapse' || columnCount === 0 ? { x: 0, y: 0 } : style.borderSpacing;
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
