// https://drafts.csswg.org/css-grid/#auto-placement-algo, in the words of `grid-auto-flow: row`.
import type { LinePosition } from './grid-lines.ts';
import type { Span } from './track.ts';

/** Lines count from the start of the implicit grid. */
export interface Request {
  readonly row: LinePosition;
  readonly column: LinePosition;
}

export interface Area {
  readonly rows: Span;
  readonly columns: Span;
}

interface Cell {
  readonly row: number;
  readonly column: number;
}

const ORIGIN: Cell = { row: 0, column: 0 };

/** The columns that are taken in each row. */
class Occupancy {
  readonly #rows: Span[][] = [];

  take(request: Request, { row, column }: Cell): Area {
    const rows = { start: row, end: row + request.row.span };
    const columns = { start: column, end: column + request.column.span };
    for (let index = row; index < rows.end; index++) {
      this.#rows[index] ??= [];
      const taken = this.#rows[index];
      // Joining neighbours keeps a long row as cheap to search as a short one.
      const last = taken.at(-1);
      if (last?.end === column) taken[taken.length - 1] = { start: last.start, end: columns.end };
      else taken.push(columns);
    }
    return { rows, columns };
  }

  /**
   * The first column, from that of the cell on, at which the item overlaps nothing. The search stops beyond `lastColumn`.
   * Whatever was in the way stays so in every row before `nextRow`.
   */
  search(request: Request, { row, column }: Cell, lastColumn: number): { column: number; nextRow: number } {
    let [free, nextRow] = [column, Infinity];
    for (let tried = -1; tried !== free && free <= lastColumn; ) {
      tried = free;
      const lastRow = Math.min(row + request.row.span, this.#rows.length) - 1;
      for (let index = lastRow; index >= row && free <= lastColumn; index--) {
        for (const taken of this.#rows[index] ?? []) {
          if (taken.start < free + request.column.span && taken.end > free) {
            free = taken.end;
            nextRow = Math.min(nextRow, index + 1);
          }
        }
      }
    }
    return { column: free, nextRow };
  }
}

export function placeItems(requests: readonly Request[], explicitColumns: number, isDense: boolean): Area[] {
  const occupancy = new Occupancy();
  const areas: Area[] = new Array(requests.length);
  requests.forEach((request, index) => {
    const { row, column } = request;
    if (row.start === undefined || column.start === undefined) return;
    areas[index] = occupancy.take(request, { row: row.start, column: column.start });
  });
  placeItemsLockedToRows(requests, areas, occupancy, isDense);
  const columnCount = requests.reduce(
    (count, { column }, index) => Math.max(count, areas[index]?.columns.end ?? (column.start ?? 0) + column.span),
    explicitColumns,
  );
  // The grid only fills up, so a dense search may start where the last one for the same shape ended.
  const cursors = new Map<string, Cell>();
  requests.forEach((request, index) => {
    if (areas[index]) return;
    const shape = isDense ? `${request.row.span} ${request.column.span} ${request.column.start}` : '';
    const cell = findCell(request, cursors.get(shape) ?? ORIGIN, columnCount, occupancy);
    areas[index] = occupancy.take(request, cell);
    cursors.set(shape, cell);
  });
  return areas;
}

function placeItemsLockedToRows(
  requests: readonly Request[],
  areas: Area[],
  occupancy: Occupancy,
  isDense: boolean,
): void {
  const cursors = new Map<number, number>();
  requests.forEach((request, index) => {
    const row = request.row.start;
    if (row === undefined || areas[index]) return;
    const { column } = occupancy.search(request, { row, column: cursors.get(row) ?? 0 }, Infinity);
    areas[index] = occupancy.take(request, { row, column });
    if (!isDense) cursors.set(row, areas[index].columns.end);
  });
}

function findCell(request: Request, cursor: Cell, columnCount: number, occupancy: Occupancy): Cell {
  const { start, span } = request.column;
  const lastColumn = start ?? columnCount - span;
  let row = start !== undefined && start < cursor.column ? cursor.row + 1 : cursor.row;
  for (;;) {
    const from = start ?? (row === cursor.row ? cursor.column : 0);
    const { column, nextRow } = occupancy.search(request, { row, column: from }, lastColumn);
    if (column <= lastColumn) return { row, column };
    row = from === (start ?? 0) ? nextRow : row + 1;
  }
}
