// Assistive software finds a cell by counting, so the rows that are kept must form a full grid.
import { getAttribute } from '../../html/dom.ts';
import { LAST, type Role, StructureElement } from './element.ts';
import { ariaRoleOf } from './roles.ts';

/** Past this many cells in a row, filling the short rows would cost more than the table itself. */
const WIDEST_PADDED_ROW = 100;

function scopeOf({ node }: StructureElement, row: StructureElement): 'Row' | 'Column' {
  const element = node?.element;
  const given = element && (getAttribute(element, 'scope')?.toLowerCase() ?? ariaRoleOf(element));
  if (given?.startsWith('row')) return 'Row';
  if (given?.startsWith('col') || row.parent?.role === 'THead') return 'Column';
  return row.children.some((cell) => cell.role === 'TD' && cell.isKept) && !isTopRow(row) ? 'Row' : 'Column';
}

/** The first row of a table without a head, if it has more headers than one. */
function isTopRow(row: StructureElement): boolean {
  const isFirst = (element: StructureElement | undefined): boolean =>
    !element || element.role === 'Table' || (element.parent?.kids[0] === element && isFirst(element.parent));
  return isFirst(row) && row.children.filter(({ role }) => role === 'TH').length > 1;
}

function describeCell(cell: StructureElement, row: StructureElement, columns: number, rows: number): void {
  if (cell.role !== 'TH' && columns === 1 && rows === 1) return;
  cell.set('A', {
    O: 'Table',
    Scope: cell.role === 'TH' ? scopeOf(cell, row) : undefined,
    ColSpan: columns > 1 ? columns : undefined,
    RowSpan: rows > 1 ? rows : undefined,
  });
}

/** Places the cells of a row group, and notes the number of columns that each kept row fills. */
function placeCells(group: StructureElement, widths: Map<StructureElement, number>): void {
  const rows = group.children.filter(({ role }) => role === 'TR');
  /** For each column that a cell above spans, the first row in which it is free again. */
  const freeFrom = new Map<number, number>();
  for (const [index, row] of rows.entries()) {
    if (freeFrom.size > 0) for (const [column, free] of freeFrom) if (free <= index) freeFrom.delete(column);
    if (!row.isKept && freeFrom.size === 0) continue;
    let width = freeFrom.size;
    let column = 0;
    for (const cell of row.children) {
      const { columnSpan = 1, rowSpan = 1 } = cell.node?.details ?? {};
      const rowsSpanned = Math.min(rowSpan || Infinity, rows.length - index);
      while (freeFrom.has(column)) column++;
      const start = column;
      // HTML lets cells overlap, and PDF does not.
      for (; column < start + columnSpan && !freeFrom.has(column); column++) {
        if (rowsSpanned > 1) freeFrom.set(column, index + rowsSpanned);
      }
      width += column - start;
      describeCell(cell, row, column - start, rowsSpanned);
    }
    widths.set(row, width);
  }
}

/** A table has one caption, which comes first. It has one head and one foot at most, and only beside a body. */
function arrangeParts(table: StructureElement): void {
  const kept = (role: Role): StructureElement[] => table.children.filter((part) => part.isKept && part.role === role);
  for (const part of [...kept('THead').slice(1), ...kept('TFoot').slice(1)]) part.role = 'TBody';
  if (kept('TBody').length === 0) for (const part of [...kept('THead'), ...kept('TFoot')]) part.role = 'TBody';
  const [caption, ...others] = kept('Caption');
  if (caption) caption.order = table.order;
  for (const other of others) {
    other.role = 'Div';
    caption.kids.push(other);
    table.kids.splice(table.kids.indexOf(other), 1);
  }
}

export function completeTable(table: StructureElement): void {
  const widths = new Map<StructureElement, number>();
  for (const group of [table, ...table.children.filter(({ role }) => role !== 'TR')]) placeCells(group, widths);
  const columns = [...widths.values()].reduce((widest, width) => Math.max(widest, width), 0);
  for (const [row, width] of widths) {
    const missing = columns <= WIDEST_PADDED_ROW ? columns - width : 0;
    for (let added = 0; added < missing; added++) new StructureElement('TD', row, LAST);
    for (const cell of row.children) cell.keep();
    row.keep();
  }
  arrangeParts(table);
}
