// https://drafts.csswg.org/css2/#border-conflict-resolution

import { oncePer } from '../../common/remember.ts';
import type { ComputedStyle } from '../../css/computed-style.ts';
import { type BorderStyle, type Color, type ColorValue, type Sides, usedColor } from '../../css/values/computed.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { LayoutContext } from '../contract.ts';
import type { Edges } from '../fragment.ts';
import { type Cell, type Grid, gridOf } from './grid.ts';

export interface Border {
  readonly width: number;
  readonly style: BorderStyle;
  readonly color: Color;
}

/** A rectangle of slots. */
type Area = Pick<Cell, 'row' | 'column' | 'rowSpan' | 'columnSpan'>;

/** From the weakest to the strongest. */
const STYLES: readonly BorderStyle[] = ['groove', 'ridge', 'dotted', 'dashed', 'solid', 'double'];
/** Stands inside a cell that spans, where no row or column may draw. */
const COVERED: Border = { width: 0, style: 'hidden', color: { red: 0, green: 0, blue: 0, alpha: 0 } };

/** Positive where the first is the stronger by width and style. */
export const compareBorders = (first: Border, second: Border): number =>
  first.width - second.width || STYLES.indexOf(first.style) - STYLES.indexOf(second.style);

const sidesOf = oncePer((style: ComputedStyle): Sides<Border | undefined> => {
  const side = (width: number, line: BorderStyle, color: ColorValue): Border | undefined => {
    if (line === 'none') return undefined;
    const collapsed = line === 'inset' ? 'ridge' : line === 'outset' ? 'groove' : line;
    return { width, style: collapsed, color: usedColor(color, style) };
  };
  return {
    top: side(style.borderTopWidth, style.borderTopStyle, style.borderTopColor),
    right: side(style.borderRightWidth, style.borderRightStyle, style.borderRightColor),
    bottom: side(style.borderBottomWidth, style.borderBottomStyle, style.borderBottomColor),
    left: side(style.borderLeftWidth, style.borderLeftStyle, style.borderLeftColor),
  };
});

/** The winning border of each stretch of each grid line. Lines without any take no memory. */
class Lines {
  readonly #lines: ((Border | undefined)[] | undefined)[];
  readonly #length: number;

  constructor(count: number, length: number) {
    this.#length = length;
    this.#lines = new Array(count).fill(undefined);
  }

  at(line: number, position: number): Border | undefined {
    return this.#lines[line]?.[position];
  }

  /** Of two that are as strong, the one that came first stays. */
  offer(line: number, start: number, length: number, border: Border | undefined): void {
    if (!border) return;
    this.#lines[line] ??= new Array(this.#length).fill(undefined);
    const borders = this.#lines[line];
    for (let position = start; position < start + length; position++) {
      const held = borders[position];
      if (held?.style === 'hidden') continue;
      if (!held || border.style === 'hidden' || compareBorders(border, held) > 0) borders[position] = border;
    }
  }

  widest(line: number, start: number, length: number): number {
    let width = 0;
    for (let position = start; position < start + length; position++)
      width = Math.max(width, this.at(line, position)?.width ?? 0);
    return width;
  }
}

export class CollapsedBorders {
  /** Line `n` lies above row `n`. */
  readonly horizontal: Lines;
  /** Line `n` lies before column `n`. */
  readonly vertical: Lines;
  /** The halves that lie within the table's box. */
  readonly outer: Edges;
  readonly #isRightToLeft: boolean;
  #lastHalves: Edges | undefined;

  constructor({ node, rows, rowGroups, cells, columnBoxes, columnCount }: Grid) {
    this.horizontal = new Lines(rows.length + 1, columnCount);
    this.vertical = new Lines(columnCount + 1, rows.length);
    this.#isRightToLeft = node.style.direction === 'rtl';
    const whole = { row: 0, column: 0, rowSpan: rows.length, columnSpan: columnCount };
    for (const cell of cells) this.#addCell(cell);
    for (const [row, { node }] of rows.entries()) this.#add(node, { ...whole, row, rowSpan: 1 });
    for (const { node, start, end } of rowGroups) this.#add(node, { ...whole, row: start, rowSpan: end - start });
    for (const [index, { column }] of columnBoxes.entries())
      if (column) this.#add(column.node, { ...whole, column: index, columnSpan: 1 });
    for (const [index, { group }] of columnBoxes.entries()) {
      if (group?.start !== index) continue;
      this.#add(group.node, { ...whole, column: index, columnSpan: Math.min(group.end, columnCount) - index });
    }
    this.#add(node, whole);
    this.outer = this.halvesAround(whole);
  }

  #addCell(cell: Cell): void {
    const { row, column, rowSpan, columnSpan } = cell;
    for (let line = row + 1; line < row + rowSpan; line++) this.horizontal.offer(line, column, columnSpan, COVERED);
    for (let line = column + 1; line < column + columnSpan; line++) this.vertical.offer(line, row, rowSpan, COVERED);
    this.#add(cell.node, cell);
  }

  #add(node: RenderNode, { row, column, rowSpan, columnSpan }: Area): void {
    if (rowSpan === 0 || columnSpan === 0) return;
    const { top, right, bottom, left } = sidesOf(node.style);
    this.horizontal.offer(row, column, columnSpan, top);
    this.horizontal.offer(row + rowSpan, column, columnSpan, bottom);
    this.vertical.offer(column, row, rowSpan, this.#isRightToLeft ? right : left);
    this.vertical.offer(column + columnSpan, row, rowSpan, this.#isRightToLeft ? left : right);
  }

  /** The border widths of a cell: half of the widest border along each side. */
  halvesAround({ row, column, rowSpan, columnSpan }: Area): Edges {
    const top = this.horizontal.widest(row, column, columnSpan) / 2;
    const bottom = this.horizontal.widest(row + rowSpan, column, columnSpan) / 2;
    const start = this.vertical.widest(column, row, rowSpan) / 2;
    const end = this.vertical.widest(column + columnSpan, row, rowSpan) / 2;
    const left = this.#isRightToLeft ? end : start;
    const right = this.#isRightToLeft ? start : end;
    // Neighbours are mostly alike, and then share one object.
    let halves = this.#lastHalves;
    if (halves?.top !== top || halves.right !== right || halves.bottom !== bottom || halves.left !== left)
      halves = { top, right, bottom, left };
    this.#lastHalves = halves;
    return halves;
  }
}

const collapse = (table: RenderNode, context: LayoutContext): CollapsedBorders =>
  new CollapsedBorders(gridOf(table, context));

/** `undefined` where the borders are separate. */
export function collapsedBordersOf(table: RenderNode, context: LayoutContext): CollapsedBorders | undefined {
  return table.style.borderCollapse === 'collapse' ? context.derived(table, collapse) : undefined;
}
