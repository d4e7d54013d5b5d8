// Decides which rows go into one fragmentainer, and where among or inside them the table breaks.
import type { BreakBetween } from '../../css/computed-style.ts';
import {
  appealInside,
  appealOf,
  breakAfter,
  breakBefore,
  breakBetween,
  fits,
  fragmentainerAt,
  isAvoided,
  isForced,
  strongerBreak,
  worseAppeal,
} from '../breaks.ts';
import { Appeal, type Fragmentainer, type LayoutResult } from '../contract.ts';
import type { BoxFragment } from '../fragment.ts';
import { staysWhole } from '../items/break-item.ts';
import { bottomEdgeOf } from './cell-alignment.ts';
import { contentPiece, type OpenCell } from './cell-content.ts';
import { type Cell, lastRowOf, type Row } from './grid.ts';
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

export interface RowBreak {
  readonly appeal: Appeal;
  readonly forcedBy?: BreakBetween;
  readonly spaceShortage?: number;
}

export interface RowRun {
  readonly pieces: readonly RowPiece[];
  /** Missing where all rows were placed. */
  readonly stop?: RowBreak;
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
  /** The value between the captions above and the first row, where there are such. */
  readonly afterCaptions: BreakBetween | undefined;
  /** The captions rather move on with the first row than stay behind. */
  readonly keepsCaptions: boolean;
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

function breakBetweenRows(previous: Row, next: Row): BreakBetween {
  const isInGroup = previous.group === next.group;
  let value = isInGroup ? breakBetween(previous.node, next.node) : breakBetween(previous.group.node, next.group.node);
  for (const cell of previous.cells) value = strongerBreak(breakAfter(cell.node), value);
  for (const cell of next.cells) value = strongerBreak(value, breakBefore(cell.node));
  return value;
}

function appealBefore({ plan, from, fragmentainer, afterCaptions, keepsCaptions }: RowSpace, index: number): Appeal {
  const { rows, head } = plan.grid;
  if (index === from.index && afterCaptions && !keepsCaptions) return appealOf(afterCaptions, fragmentainer);
  if (index === from.index || index === head?.end) return Appeal.lastResort;
  const { group } = rows[index];
  if (index > group.start && isAvoided(group.node.style.breakInside, fragmentainer)) return Appeal.violatesAvoid;
  return appealOf(breakBetweenRows(rows[index - 1], rows[index]), fragmentainer);
}

/** The fragmentainer as a cell sees it. `y` is the top of its first piece here. */
export function cellFragmentainer({ plan, top, fragmentainer }: RowSpace, y: number): Fragmentainer {
  return fragmentainerAt(fragmentainer, y, y <= top + plan.grid.spacing.y);
}

/** A cell whose content fits, but not its padding, rather moves on with its row than leave some content behind. */
const cutsOnlyEdge = (content: BoxFragment, space: number): boolean =>
  !content.node.hasForcedBreak && !fits(content.height, space) && fits(content.height - bottomEdgeOf(content), space);

/** Lays out the cells that end in a row, side by side, into the room that is left. */
function splitRow(
  space: RowSpace,
  pieces: readonly RowPiece[],
  cells: readonly Cell[],
  y: number,
): { readonly piece: RowPiece; readonly inside: RowBreak } {
  const { plan, from, fragmentainer } = space;
  const index = from.index + pieces.length;
  const consumedHeight = pieces.length === 0 ? from.consumedHeight : undefined;
  const contents = new Map<Cell, LayoutResult | undefined>();
  let appeal: Appeal = Appeal.perfect;
  let forcedBy: BreakBetween | undefined;
  let [contentEnd, breaksContent, spaceShortage] = [y, false, Infinity];
  for (const cell of cells) {
    const cellTop = pieces.at(Math.max(0, cell.row - from.index))?.y ?? y;
    const inner = cellFragmentainer(space, cellTop);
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

  const bottom = Math.max(contentEnd, y + rowHeight(plan, index) - (consumedHeight ?? 0));
  // An empty fragmentainer takes at least 1 px, so that a tall row comes to an end.
  const limit = Math.max(fragmentainer.space, contentEnd, y + 1);
  const isForgiven = fragmentainer.type === 'page' && appeal === Appeal.perfect && bottom < limit + 1;
  const goesOn = breaksContent || !(fits(bottom, limit) || isForgiven);
  const { node, group } = plan.grid.rows[index];
  const avoids = [node, group.node].some(({ style }) => isAvoided(style.breakInside, fragmentainer));
  if (goesOn && avoids && !forcedBy) appeal = worseAppeal(appeal, Appeal.violatesAvoid);
  if (!fits(y + Math.min(1, bottom - y), fragmentainer.space)) appeal = Appeal.lastResort;
  if (spaceShortage === Infinity) spaceShortage = bottom - fragmentainer.space;
  return {
    piece: { index, y, height: (goesOn ? limit : Math.min(bottom, limit)) - y, consumedHeight, goesOn, contents },
    inside: { appeal, forcedBy, spaceShortage: spaceShortage > 0 ? spaceShortage : undefined },
  };
}

/** The last of the best break points before the row after `pieces`, if it is no worse than breaking `inside` that row. */
function breakBeforeRow(space: RowSpace, pieces: readonly RowPiece[], inside: RowBreak): RowRun | undefined {
  const { from, fragmentainer } = space;
  const mayBeEmpty = !fragmentainer.isAtTop && from.consumedHeight === undefined;
  let best: { readonly count: number; readonly appeal: Appeal } | undefined;
  for (let count = pieces.length; count >= (mayBeEmpty ? 0 : 1) && best?.appeal !== Appeal.perfect; count--) {
    const appeal = appealBefore(space, from.index + count);
    const isBetter = count === pieces.length ? appeal >= inside.appeal : appeal > (best ?? inside).appeal;
    if (isBetter) best = { count, appeal };
  }
  if (!best) return undefined;
  return { pieces: pieces.slice(0, best.count), stop: { appeal: best.appeal, spaceShortage: inside.spaceShortage } };
}

export function breakRows(space: RowSpace): RowRun {
  const { plan, from, end, fragmentainer } = space;
  const { rows } = plan.grid;
  const pieces: RowPiece[] = [];
  const { afterCaptions } = space;
  if (afterCaptions && isForced(afterCaptions, fragmentainer)) {
    return { pieces, stop: { appeal: Appeal.perfect, forcedBy: afterCaptions } };
  }
  /** Cells from rows above that have not ended. */
  let spanning = from.openCells.map(({ cell }) => cell);
  for (let index = from.index, bottom = space.top; index < end; index++) {
    const row = rows[index];
    const isResumed = index === from.index && from.consumedHeight !== undefined;
    if (index > from.index && (row.node.hasForcedBreak || row.group.node.hasForcedBreak || index === row.group.start)) {
      const forcedBy = breakBetweenRows(rows[index - 1], row);
      if (isForced(forcedBy, fragmentainer)) return { pieces, stop: { appeal: Appeal.perfect, forcedBy } };
    }
    const present = isResumed ? spanning : spanning.concat(row.cells);
    const ending = present.filter((cell) => lastRowOf(cell) === index);
    spanning = present.filter((cell) => lastRowOf(cell) > index);

    const y = bottom + (isResumed || (index === from.index && space.isAfterBreak) ? 0 : gapBefore(plan, index));
    let piece: RowPiece = { index, y, height: rowHeight(plan, index) };
    const isAsMeasured =
      !isResumed &&
      ending.every(
        (cell) =>
          cell.row >= from.index &&
          staysWhole(plan.contents[cell.index], fragmentainer.space - (pieces[cell.row - from.index]?.y ?? y)),
      );
    const resumesSpan = from.consumedHeight !== undefined && ending.some((cell) => cell.row === from.index);
    if (!isAsMeasured || resumesSpan || !fits(bottomOf(piece), fragmentainer.space)) {
      const split = splitRow(space, pieces, ending, y);
      const earlier = split.inside.appeal === Appeal.perfect ? undefined : breakBeforeRow(space, pieces, split.inside);
      if (earlier) return earlier;
      piece = split.piece;
      if (piece.goesOn) return { pieces: [...pieces, piece], stop: split.inside };
    }
    pieces.push(piece);
    bottom = bottomOf(piece);
  }
  return { pieces };
}
