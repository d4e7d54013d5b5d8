// What each column asks for: https://drafts.csswg.org/css-tables/#computing-column-measures

import { clamp } from '../../common/numbers.ts';
import type { ComputedStyle } from '../../css/computed-style.ts';
import type { MaximumSize, Size } from '../../css/values/computed.ts';
import { hasAttribute } from '../../html/dom.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { styleEdges } from '../box/box-model.ts';
import { toBorderBox } from '../box/sizing.ts';
import { snap } from '../box/snap.ts';
import type { LayoutContext } from '../contract.ts';
import { type CollapsedBorders, collapsedBordersOf } from './collapsed-borders.ts';
import { distributeAutomatic, type Measure } from './distribute-width.ts';
import { type Cell, type ColumnBoxes, type Grid, gridOf } from './grid.ts';
import { sum } from './share.ts';

/** A column in which no cell starts and that has no width is `undefined`: it takes neither room nor spacing. */
export type ColumnMeasures = readonly (Measure | undefined)[];

const emptyMeasure = (): Measure => ({ min: 0, max: 0, percent: undefined, percentEdges: 0, isConstrained: false });

/** A `calc()` that mixes a percentage with a length counts as `auto` in a table. */
export const percentOf = (size: Size | MaximumSize): number | undefined =>
  typeof size === 'object' && size.px === 0 && !size.evaluate ? size.percent : undefined;

function percentWidthOf(style: ComputedStyle): number | undefined {
  const percent = percentOf(style.width);
  return percent === undefined ? undefined : Math.min(percent, percentOf(style.maxWidth) ?? Infinity);
}

const lengthOf = (size: Size | MaximumSize, style: ComputedStyle, edges: number): number | undefined =>
  typeof size === 'number' ? toBorderBox(size, style, edges) : undefined;

function measureCell(cell: Cell, grid: Grid, borders: CollapsedBorders | undefined, context: LayoutContext): Measure {
  const { style, element } = cell.node;
  const { border, padding } = styleEdges(style, 0);
  const { left, right } = borders?.halvesAround(cell) ?? border;
  const edges = left + right + padding.left + padding.right;
  const width = lengthOf(style.width, style, edges);
  const lower = grid.isFixed ? 0 : (lengthOf(style.minWidth, style, edges) ?? 0);
  const upper = grid.isFixed ? Infinity : (lengthOf(style.maxWidth, style, edges) ?? Infinity);
  const content = context.contentWidths(cell.node);
  let min = grid.isFixed ? 0 : content.min + edges;
  // https://quirks.spec.whatwg.org/#the-table-cell-nowrap-minimum-width-calculation-quirk
  if (width !== undefined && !grid.isFixed && context.tree.document.mode === 'quirks')
    if (element && hasAttribute(element, 'nowrap')) min = Math.max(min, width);
  min = clamp(min, lower, upper);
  return {
    min,
    max: Math.max(min, clamp(width ?? content.max + edges, lower, upper)),
    percent: percentWidthOf(style),
    percentEdges: grid.isFixed && style.boxSizing === 'content-box' ? edges : 0,
    isConstrained: width !== undefined,
  };
}

function measureColumnBoxes({ column, group }: ColumnBoxes, isFixed: boolean): Measure | undefined {
  const style = (column ?? group)?.node.style;
  if (!style) return undefined;
  const width = style.width === 'auto' && group && !isFixed ? group.node.style.width : style.width;
  const min = typeof style.minWidth === 'number' ? snap(style.minWidth) : 0;
  const max = Math.max(min, typeof width === 'number' ? snap(width) : 0);
  const percent = percentWidthOf(style) || undefined;
  if (!isFixed && max === 0 && percent === undefined) return undefined;
  return { min, max, percent, percentEdges: 0, isConstrained: typeof style.width === 'number' };
}

/** Where only one side has a width of its own, the other's content wraps to it. */
function merge(into: Measure, other: Measure, keepsOwnMax = false): void {
  into.min = Math.max(into.min, other.min);
  const own = other.isConstrained && !into.isConstrained && !keepsOwnMax ? 0 : into.max;
  into.max = Math.max(into.min, own, into.isConstrained && !other.isConstrained ? 0 : other.max);
  into.isConstrained ||= other.isConstrained;
  if (other.percent !== undefined && other.percent > (into.percent ?? -1)) {
    into.percent = other.percent;
    into.percentEdges = other.percentEdges;
  }
}

function spreadFixed(cell: Measure, columns: readonly Measure[], spacing: number): void {
  const max = snap(Math.max(0, cell.max - spacing) / columns.length);
  for (const column of columns) {
    if (column.isConstrained || column.percent !== undefined) continue;
    column.max = max;
    column.isConstrained = cell.isConstrained;
    if (cell.percent !== undefined) column.percent = cell.percent / columns.length;
  }
}

function spreadAutomatic(cell: Measure, columns: readonly Measure[], spacing: number): void {
  const surplus = (cell.percent ?? 0) - sum(columns, (column) => column.percent ?? 0);
  if (surplus > 0) {
    const others = columns.filter((column) => column.percent === undefined);
    const total = sum(others, (column) => column.max);
    for (const column of others) column.percent = surplus * (total > 0 ? column.max / total : 1 / others.length);
  }
  const minimums = distributeAutomatic(cell.min - spacing, columns, true);
  for (const [index, column] of columns.entries()) {
    column.min = Math.max(column.min, minimums[index]);
    column.max = Math.max(column.min, column.max);
  }
  const maximums = distributeAutomatic(cell.max - spacing, columns, cell.isConstrained);
  for (const [index, column] of columns.entries()) column.max = Math.max(column.max, maximums[index]);
}

function capPercentages(columns: ColumnMeasures): void {
  let left = 100;
  for (const column of columns) {
    if (column?.percent === undefined) continue;
    column.percent = Math.min(column.percent, left);
    left -= column.percent;
  }
}

function measureColumns(table: RenderNode, context: LayoutContext): ColumnMeasures {
  const grid = gridOf(table, context);
  const { isFixed, columnBoxes, columnCount } = grid;
  const borders = collapsedBordersOf(table, context);
  const ofCells = new Array<Measure | undefined>(columnCount).fill(undefined);
  const spanning: { readonly cell: Cell; readonly measure: Measure }[] = [];
  for (const cell of isFixed ? (grid.rows.at(0)?.cells ?? []) : grid.cells) {
    const measure = measureCell(cell, grid, borders, context);
    const known = ofCells[cell.column];
    if (cell.columnSpan > 1) spanning.push({ cell, measure });
    else if (known) merge(known, measure);
    else ofCells[cell.column] = measure;
  }

  const columns = ofCells.map((cells, index) => {
    const column = index < columnBoxes.length ? measureColumnBoxes(columnBoxes[index], isFixed) : undefined;
    if (column && cells && !(isFixed && column.isConstrained)) merge(column, cells, true);
    return column ?? cells ?? (isFixed ? emptyMeasure() : undefined);
  });
  for (const { cell } of spanning) columns[cell.column] ??= emptyMeasure();
  for (const { cell, measure } of spanning.sort((a, b) => a.cell.columnSpan - b.cell.columnSpan)) {
    const spanned = columns.slice(cell.column, cell.column + cell.columnSpan).filter((column) => column !== undefined);
    (isFixed ? spreadFixed : spreadAutomatic)(measure, spanned, (spanned.length - 1) * grid.spacing.x);
  }
  if (!isFixed) capPercentages(columns);
  return columns;
}

export const columnMeasuresOf = (table: RenderNode, context: LayoutContext): ColumnMeasures =>
  context.derived(table, measureColumns);
