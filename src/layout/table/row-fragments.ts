import { clamp } from '../../common/numbers.ts';
import type { Rectangle } from '../../graphics/geometry.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { hasBackground } from '../../render-tree/style-questions.ts';
import { type ContainingBlock, place } from '../box/box-model.ts';
import { visibleBottom } from '../box/extent.ts';
import { cutEdges } from '../box/frame.ts';
import { fits } from '../breaking/fragmentainer.ts';
import { staysWhole } from '../breaking/too-tall.ts';
import type { LayoutResult } from '../contract.ts';
import { type BoxFragment, boxFragment, type FragmentDetails, NO_EDGES, type Placed } from '../fragment.ts';
import { contentShift } from './cell-alignment.ts';
import { contentPiece, type OpenCell, wholeContent } from './cell-content.ts';
import { type Cell, type Group, lastRowOf } from './grid.ts';
import { isCollapsedRow, rowBaseline, rowHeight, type TablePlan } from './plan.ts';
import { bottomOf, cellFragmentainer, type RowPiece, type RowSpace } from './row-units.ts';
import { spannedWidth } from './table-widths.ts';

type Backdrop = NonNullable<FragmentDetails['backdrops']>[number];

const UNDECORATED: FragmentDetails = { isUndecorated: true };
const COLLAPSED: FragmentDetails = { hasCollapsedBorders: true };

const NO_BACKDROPS: readonly Backdrop[] = [];

/** `x` and `y` are those of the cell. */
const backdrop = ({ style }: RenderNode, area: Rectangle, x: number, y: number): Backdrop => ({
  style,
  area: { x: area.x - x, y: area.y - y, width: area.width, height: area.height },
});

/** Where the rows start in the table's border box. */
export const rowsLeft = ({ edges, grid }: TablePlan): number => edges.border.left + edges.padding.left + grid.spacing.x;

export class RowFragments {
  /** Cells that go on after the last of the rows. */
  readonly openCells: OpenCell[] = [];
  readonly #plan: TablePlan;
  readonly #pieces: readonly RowPiece[];
  readonly #space: RowSpace | undefined;
  readonly #container: ContainingBlock;
  readonly #first: RowPiece;
  readonly #last: RowPiece;

  /** `pieces` is not empty. `space` is missing where they are whole row groups. */
  constructor(plan: TablePlan, pieces: readonly RowPiece[], space?: RowSpace) {
    this.#plan = plan;
    this.#pieces = pieces;
    this.#space = space;
    this.#container = { width: plan.columns.width, height: undefined, direction: plan.grid.node.style.direction };
    this.#first = pieces[0];
    this.#last = pieces[pieces.length - 1];
  }

  /** The row groups, placed in the table. */
  build(isRepeated: boolean): Placed[] {
    const groups: Placed[] = [];
    for (let start = this.#first.index; start <= this.#last.index; ) {
      const { group } = this.#plan.grid.rows[start];
      const area = this.#rowsArea(group);
      const pieces = this.#pieces.slice(start - this.#first.index, group.end - this.#first.index);
      const rows = pieces.map((piece) => place(this.#row(piece), 0, piece.y - area.y, this.#container));
      const isContinuation = start > group.start || pieces[0].consumedHeight !== undefined;
      const fragment = this.#band(group.node, area.height, rows, { isUndecorated: true, isRepeated, isContinuation });
      groups.push(place(fragment, rowsLeft(this.#plan), area.y, this.#container));
      start = group.end;
    }
    return groups;
  }

  /** The piece of a row, or the nearest that there is. */
  #pieceOf(row: number): RowPiece {
    return row > this.#last.index ? this.#last : this.#pieces[Math.max(0, row - this.#first.index)];
  }

  #rowsArea({ start, end }: Pick<Group, 'start' | 'end'>): Rectangle {
    const { y } = this.#pieceOf(start);
    return { x: 0, y, width: this.#plan.columns.width, height: bottomOf(this.#pieceOf(end - 1)) - y };
  }

  /** With the pieces that lie in other fragments, so that a background picture runs through. */
  #wholeRowArea(row: number): Rectangle {
    const { index, y, height, consumedHeight = 0 } = this.#pieceOf(row);
    const whole = Math.max(consumedHeight + height, rowHeight(this.#plan, index));
    return { x: 0, y: y - consumedHeight, width: this.#plan.columns.width, height: whole };
  }

  #leftOf(column: number, width: number): number {
    const { starts, width: rowWidth } = this.#plan.columns;
    return this.#container.direction === 'rtl' ? rowWidth - starts[column] - width : starts[column];
  }

  #band(node: RenderNode, height: number, children: Placed[], details: FragmentDetails): BoxFragment {
    const { width } = this.#plan.columns;
    return boxFragment(node, { width, height, border: NO_EDGES, padding: NO_EDGES, children, details });
  }

  #row(piece: RowPiece): BoxFragment {
    const { grid, columns } = this.#plan;
    const { node, cells } = grid.rows[piece.index];
    const isResumed = piece.consumedHeight !== undefined;
    const children: Placed[] = [];
    if (piece === this.#first)
      for (const open of this.#space?.from.openCells ?? []) children.push(this.#cell(open.cell, piece, open));
    if (!isResumed && !isCollapsedRow(this.#plan, piece.index)) {
      for (const cell of cells) {
        const isHidden =
          columns.collapsed.has(cell.column) && spannedWidth(columns, cell.column, cell.column + cell.columnSpan) === 0;
        if (!isHidden) children.push(this.#cell(cell, piece, undefined));
      }
    }
    return this.#band(
      node,
      piece.height,
      children.slice(),
      isResumed ? { ...UNDECORATED, isContinuation: true } : UNDECORATED,
    );
  }

  #cell(cell: Cell, first: RowPiece, open: OpenCell | undefined): Placed {
    const plan = this.#plan;
    const last = this.#pieceOf(lastRowOf(cell));
    const measured = plan.contents[cell.index];
    const { width } = measured;
    const height = bottomOf(last) - first.y;
    const x = this.#leftOf(cell.column, width);
    const goesOn = last.index < lastRowOf(cell) || last.goesOn === true;
    const result = last.index < lastRowOf(cell) ? this.#cutSpan(cell, open, first.y, height) : last.contents?.get(cell);
    const isWhole = !open && !goesOn;
    const content =
      isWhole && (!result || staysWhole(measured, Infinity)) ? wholeContent(plan, cell, height) : result?.fragment;
    let details = this.#decoration(cell, x, first.y);
    let { border, padding } = measured;
    if (!isWhole) {
      const offset = open?.consumedHeight ?? 0;
      const cuts = { top: open !== undefined, right: false, bottom: goesOn, left: false };
      details = { ...details, slice: { offset, cuts }, isContinuation: cuts.top };
      border = cutEdges(border, cuts.top, cuts.bottom);
      padding = cutEdges(padding, cuts.top, cuts.bottom);
      if (goesOn) this.openCells.push({ cell, consumedHeight: offset + height, token: result?.breakToken });
    }

    // A cell that breaks is aligned to the top. A piece that was laid out anew is on its row's baseline already.
    const isAsMeasured = isWhole || content === measured;
    const shift = isAsMeasured ? this.#shiftOf(cell, content ?? measured, first.y, isWhole ? height : 0) : 0;
    if (!details && shift === 0 && content === measured && height === measured.height)
      return place(measured, x, 0, this.#container);
    let children = (content ?? (open ? undefined : measured))?.children ?? [];
    if (shift !== 0) children = children.map((child) => ({ x: child.x, y: child.y + shift, fragment: child.fragment }));
    return place(boxFragment(cell.node, { width, height, border, padding, children, details }), x, 0, this.#container);
  }

  /** Alignment does not push what overflows a cell over the edge of the page. */
  #shiftOf(cell: Cell, content: BoxFragment, y: number, height: number): number {
    const shift = contentShift(content, height, rowBaseline(this.#plan, cell.row));
    const fragmentainer = this.#space?.fragmentainer;
    if (shift === 0 || !fragmentainer?.cannotGrow) return shift;
    return clamp(fragmentainer.space - y - visibleBottom(content), 0, shift);
  }

  /** The content of a cell whose rows go on after the break, as far as its rows reach here. */
  #cutSpan(cell: Cell, open: OpenCell | undefined, y: number, height: number): LayoutResult | undefined {
    const measured = this.#plan.contents[cell.index];
    const bottom = measured.height + contentShift(measured, 0, rowBaseline(this.#plan, cell.row));
    const outer = this.#space && cellFragmentainer(this.#space, y);
    const space = Math.min(height, outer?.space ?? Infinity);
    if (!open && fits(bottom, space) && staysWhole(measured, space)) return { fragment: measured };
    // The rows make the progress, so content that does not fit can always wait for the next of them.
    return contentPiece(this.#plan, cell, open, outer && { ...outer, space, isAtTop: false });
  }

  #decoration(cell: Cell, x: number, y: number): FragmentDetails | undefined {
    const { grid, borders } = this.#plan;
    if (!borders && cell.node.style.emptyCells === 'hide' && cell.node.children.length === 0) return UNDECORATED;
    const { node, group } = grid.rows[cell.row];
    let backdrops = cell.column < grid.columnBoxes.length ? this.#columnBackdrops(cell, x, y) : NO_BACKDROPS;
    if (hasBackground(group.node.style))
      backdrops = backdrops.concat(backdrop(group.node, this.#rowsArea(group), x, y));
    if (hasBackground(node.style)) {
      backdrops = backdrops.concat(backdrop(node, this.#wholeRowArea(cell.row), x, y));
    }
    if (backdrops.length > 0) return { hasCollapsedBorders: borders !== undefined, backdrops };
    return borders && COLLAPSED;
  }

  #columnBackdrops(cell: Cell, x: number, y: number): readonly Backdrop[] {
    const { grid, columns } = this.#plan;
    const { group, column } = grid.columnBoxes[cell.column];
    const top = this.#first.y;
    return [group, column].flatMap((box) => {
      if (!box || !hasBackground(box.node.style)) return [];
      const width = spannedWidth(columns, box.start, box.end);
      const area = { x: this.#leftOf(box.start, width), y: top, width, height: bottomOf(this.#last) - top };
      return backdrop(box.node, area, x, y);
    });
  }
}
