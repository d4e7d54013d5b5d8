// Assistive software finds a cell by counting, so the rows that are kept must form a full grid.
import { getAttribute } from '../../html/dom.ts';
import { StructureElement } from './element.ts';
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

/** Sets the spans of the cells of a row group, and gives the number of columns that each kept row fills. */
function describeRows(rows: readonly StructureElement[], widths: Map<StructureElement, number>): void {
  const fromAbove = rows.map(() => 0);
  for (const [index, row] of rows.entries()) {
    if (!row.isKept && fromAbove[index] === 0) continue;
    let width = fromAbove[index];
    for (const cell of row.children) {
      const { columnSpan = 1, rowSpan = 1 } = cell.node?.details ?? {};
      const rowsSpanned = Math.min(rowSpan || Infinity, rows.length - index);
      for (let below = 1; below < rowsSpanned; below++) fromAbove[index + below] += columnSpan;
      width += columnSpan;
      if (cell.role !== 'TH' && columnSpan === 1 && rowsSpanned === 1) continue;
      cell.set('A', {
        O: 'Table',
        Scope: cell.role === 'TH' ? scopeOf(cell, row) : undefined,
        ColSpan: columnSpan > 1 ? columnSpan : undefined,
        RowSpan: rowsSpanned > 1 ? rowsSpanned : undefined,
      });
    }
    widths.set(row, width);
  }
}

export function completeTable(table: StructureElement): void {
  const widths = new Map<StructureElement, number>();
  for (const group of [table, ...table.children.filter(({ role }) => role !== 'Caption' && role !== 'TR')]) {
    describeRows(
      group.children.filter(({ role }) => role === 'TR'),
      widths,
    );
  }
  const columns = [...widths.values()].reduce((widest, width) => Math.max(widest, width), 0);
  for (const [row, width] of widths) {
    if (columns <= WIDEST_PADDED_ROW)
      for (let at = width; at < columns; at++) new StructureElement('TD', row, Number.MAX_SAFE_INTEGER);
    row.keep();
    for (const cell of row.children) cell.keep();
  }
}
