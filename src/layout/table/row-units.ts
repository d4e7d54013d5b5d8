// The rows of a table, as units to break among or inside.
import { appealInside, appealThrough, type Break, worseAppeal } from '../breaking/appeal.ts';
import { fillFragmentainer } from '../breaking/breaker.ts';
import { fits, fragmentainerAt } from '../breaking/fragmentainer.ts';
import { shrinksOnPages, staysWhole } from '../breaking/too-tall.ts';
import type { Trial, Unit, Units } from '../breaking/units.ts';
import { Appeal, type ForcedBreak, type Fragmentainer, type LayoutResult } from '../contract.ts';
import type { BoxFragment } from '../fragment.ts';
import { bottomEdgeOf } from './cell-alignment.ts';
import { contentPiece, type OpenCell } from './cell-content.ts';
import { type Cell, lastRowOf } from './grid.ts';
import { gapBefore, rowHeight, type TablePlan } from './plan.ts';

/** The part of a row in one fragment of the table. */
export interface RowPiece {
  readonly index: number;
  /** From the top of the table's fragment. */
  readonly y: number;
  readonly height: number;
  /** The height of its earlier pieces, if it has any. */
  readonly consumedHeight?: number;
  readonly goesOn?: boolean;
  /** Of the cells that end in this row and could not be taken as they were measured. */
  readonly contents?: ReadonlyMap<Cell, LayoutResult | undefined>;
}

/** Where the rows go on. */
export interface RowPosition {
  readonly index: number;
  /** Of that row, if it has started. */
  readonly consumedHeight: number | undefined;
  readonly openCells: readonly OpenCell[];
}

export interface RowRun {
  readonly pieces: readonly RowPiece[];
  /** Missing where all rows were placed. */
  readonly stop?: Break;
  readonly spaceShortage?: number;
}

/** The rows to place, and the room for them. */
export interface RowSpace {
  readonly plan: TablePlan;
  readonly from: RowPosition;
  readonly end: number;
  /** Where the spacing above the first row starts. */
  readonly top: number;
  /** There is no spacing between a break and the row after it. */
  readonly isAfterBreak: boolean;
  /** The table's, less what a repeated head and foot take. */
  readonly fragmentainer: Fragmentainer;
}

export const bottomOf = (piece: RowPiece): number => piece.y + piece.height;

/** Stacks rows that do not break. */
export function wholeRows(plan: TablePlan, start: number, end: number, top: number): RowPiece[] {
  const pieces: RowPiece[] = [];
  for (let index = start, bottom = top; index < end; index++) {
    const piece = { index, y: bottom + gapBefore(plan, index), height: rowHeight(plan, index) };
    pieces.push(piece);
    bottom = bottomOf(piece);
  }
  return pieces;
}

/** The fragmentainer as a cell sees it. `y` is the top of its first piece here. */
export function cellFragmentainer({ plan, top, fragmentainer }: RowSpace, y: number): Fragmentainer {
  return fragmentainerAt(fragmentainer, y, y <= top + plan.grid.spacing.y);
}

/** A cell whose content fits, but not its padding, rather moves on with its row than leave some content behind. */
const cutsOnlyEdge = (content: BoxFragment, space: number): boolean =>
  !content.node.hasForcedBreak && !fits(content.height, space) && fits(content.height - bottomEdgeOf(content), space);

interface RowUnit extends Unit {
  readonly index: number;
  /** The cells that end in it. */
  readonly ending: readonly Cell[];
}

interface RowTrial extends Trial {
  readonly piece: RowPiece;
}

class Rows implements Units<RowUnit, RowTrial> {
  readonly hasPageNames = true;
  readonly pieces: RowPiece[] = [];
  readonly #space: RowSpace;
  /** Cells from rows above that have not ended. */
  #spanning: readonly Cell[];

  constructor(space: RowSpace) {
    this.#space = space;
    this.#spanning = space.from.openCells.map(({ cell }) => cell);
  }

  next(): RowUnit | undefined {
    const { plan, from, end } = this.#space;
    const index = from.index + this.pieces.length;
    if (index >= end) return undefined;
    const { node, group, cells } = plan.grid.rows[index];
    const isResumed = index === from.index && from.consumedHeight !== undefined;
    const above = this.#spanning;
    const present = isResumed ? above : above.length > 0 ? above.concat(cells) : cells;
    const hasSpan = present.some((cell) => lastRowOf(cell) > index);
    this.#spanning = hasSpan ? present.filter((cell) => lastRowOf(cell) > index) : [];
    const spannedBy = above.map((cell) => cell.node);
    if (index > group.start) spannedBy.push(group.node);
    return {
      starts: [index === group.start ? group.node : node],
      ends: [index === group.end - 1 ? group.node : node],
      spannedBy,
      isResumed,
      index,
      ending: hasSpan ? present.filter((cell) => lastRowOf(cell) === index) : present,
    };
  }

  layOut(unit: RowUnit): RowTrial {
    const { plan, from, top, isAfterBreak, fragmentainer } = this.#space;
    const { index, ending, isResumed } = unit;
    const previous = this.pieces.at(-1);
    const y = previous
      ? bottomOf(previous) + gapBefore(plan, index)
      : top + (isAfterBreak ? 0 : gapBefore(plan, index));
    const piece = { index, y, height: rowHeight(plan, index) };
    const isAtTop = !previous && fragmentainer.isAtTop;
    const isJoined = index === plan.grid.head?.end;
    const firstWhole = from.consumedHeight === undefined ? from.index : from.index + 1;
    const isAsMeasured = (cell: Cell): boolean =>
      cell.row >= firstWhole && staysWhole(plan.contents[cell.index], fragmentainer.space - this.#topOf(cell, y));
    if (isResumed || !fits(bottomOf(piece), fragmentainer.space) || !ending.every(isAsMeasured))
      return { ...this.#split(unit, y), isAtTop, isJoined };
    return { appeal: Appeal.perfect, goesOn: false, isAtTop, isJoined, piece };
  }

  /** Of a cell's first piece here. `y` is that of the latest row. */
  #topOf({ row }: Cell, y: number): number {
    return this.pieces.at(Math.max(0, row - this.#space.from.index))?.y ?? y;
  }

  /** Lays out the cells that end in a row, side by side, into the room that is left. */
  #split({ index, ending, isResumed }: RowUnit, y: number): Omit<RowTrial, 'isAtTop'> {
    const { plan, from, fragmentainer } = this.#space;
    const consumedHeight = isResumed ? from.consumedHeight : undefined;
    const contents = new Map<Cell, LayoutResult | undefined>();
    let appeal: Appeal = Appeal.perfect;
    let forcedBy: ForcedBreak | undefined;
    let [contentEnd, breaksContent, spaceShortage] = [y, false, Infinity];
    for (const cell of ending) {
      const cellTop = this.#topOf(cell, y);
      const inner = cellFragmentainer(this.#space, cellTop);
      const open = from.openCells.find((candidate) => candidate.cell === cell);
      const result = contentPiece(plan, cell, open, inner);
      contents.set(cell, result);
      if (!result) continue;
      contentEnd = Math.max(contentEnd, cellTop + result.fragment.height);
      appeal = worseAppeal(appeal, appealInside(result, inner) ?? Appeal.lastResort);
      if (!open && cutsOnlyEdge(plan.contents[cell.index], inner.space)) appeal = Appeal.lastResort;
      breaksContent ||= result.breakToken !== undefined;
      forcedBy ??= result.breakToken?.forcedBy;
      spaceShortage = Math.min(spaceShortage, result.spaceShortage ?? Infinity);
    }

    const keepsHeight = !ending.some((cell) => shrinksOnPages(plan.contents[cell.index], fragmentainer));
    const bottom = Math.max(contentEnd, keepsHeight ? y + rowHeight(plan, index) - (consumedHeight ?? 0) : 0);
    // An empty fragmentainer takes at least 1 px, so that a tall row comes to an end.
    const limit = Math.max(fragmentainer.space, fragmentainer.cannotGrow || !breaksContent ? contentEnd : 0, y + 1);
    const isForgiven = fragmentainer.type === 'page' && appeal === Appeal.perfect && bottom < limit + 1;
    const goesOn = breaksContent || !(fits(bottom, limit) || isForgiven);
    const { node, group } = plan.grid.rows[index];
    if (goesOn && !forcedBy)
      appeal = appealThrough([node, group.node, ...ending.map((cell) => cell.node)], appeal, fragmentainer);
    if (!fits(y + Math.min(1, bottom - y), fragmentainer.space)) appeal = Appeal.lastResort;
    return {
      appeal,
      goesOn,
      forcedBy,
      spaceShortage: spaceShortage === Infinity ? bottom - fragmentainer.space : spaceShortage,
      piece: { index, y, height: (goesOn ? limit : Math.min(bottom, limit)) - y, consumedHeight, goesOn, contents },
    };
  }

  accept(_: RowUnit, { piece }: RowTrial): void {
    this.pieces.push(piece);
  }

  dropFrom({ index }: RowUnit): void {
    this.pieces.length = index - this.#space.from.index;
  }
}

export function fillWithRows(space: RowSpace): RowRun {
  const rows = new Rows(space);
  return { ...fillFragmentainer(rows, space.fragmentainer), pieces: rows.pieces };
}
