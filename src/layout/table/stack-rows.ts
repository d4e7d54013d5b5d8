// The table's own box in one fragmentainer: its edges, a head and a foot that repeat, and the rows between them.

import { clamp } from '../../common/numbers.ts';
import type { Break } from '../breaking/appeal.ts';
import { avoidsBreakInside } from '../breaking/break-values.ts';
import { ENDLESS, fits } from '../breaking/fragmentainer.ts';
import { Appeal, type Fragmentainer } from '../contract.ts';
import type { Placed, Rule } from '../fragment.ts';
import { addBorderRules } from './border-rules.ts';
import type { Group } from './grid.ts';
import { isCollapsedRow, rowBaseline, type TablePlan } from './plan.ts';
import { RowFragments } from './row-fragments.ts';
import {
  bottomOf,
  fillWithRows,
  type RowPiece,
  type RowPosition,
  type RowRun,
  type RowSpace,
  wholeRows,
} from './row-units.ts';

export interface StackedRows {
  /** Of the table's border box in this fragment. They are equal where it had no room to start. */
  readonly top: number;
  readonly bottom: number;
  readonly children: readonly Placed[];
  readonly rules?: readonly Rule[];
  readonly firstBaseline?: number;
  readonly lastBaseline?: number;
  readonly stop?: Break;
  readonly spaceShortage?: number;
  /** Chromium parts the captions from a table only where its first row, or its head, is what does not fit. */
  readonly leavesCaptions?: boolean;
  /** Where the box goes on after `stop`. Missing where it has not started. */
  readonly progress?: BoxProgress;
}

/** A head or foot that takes more of a page than this is not repeated. */
const REPEATED_SHARE = 1 / 4;

const endOf = (pieces: readonly RowPiece[], top: number): number => {
  const last = pieces.at(-1);
  return last ? bottomOf(last) : top;
};

const rowsOf = (plan: TablePlan, group: Group | undefined, top: number): RowPiece[] =>
  group ? wholeRows(plan, group.start, group.end, top) : [];

/** https://drafts.csswg.org/css-tables/#repeated-headers */
function ifRepeated(plan: TablePlan, group: Group | undefined, fragmentainer: Fragmentainer): Group | undefined {
  if (!group || !avoidsBreakInside(group.node, fragmentainer)) return undefined;
  const height = endOf(rowsOf(plan, group, 0), 0) - plan.grid.spacing.y;
  return fits(height, fragmentainer.height * REPEATED_SHARE) ? group : undefined;
}

interface Repeats {
  readonly head?: Group;
  readonly foot?: Group;
}

/** The groups that repeat. A table of nothing else has no use for that. */
function repeatedGroups(plan: TablePlan, fragmentainer: Fragmentainer | undefined): Repeats {
  if (!fragmentainer) return {};
  const head = ifRepeated(plan, plan.grid.head, fragmentainer);
  const foot = ifRepeated(plan, plan.grid.foot, fragmentainer);
  return (head?.end ?? 0) < (foot?.start ?? plan.rows.length) ? { head, foot } : {};
}

function nextPosition(last: RowPiece, { openCells }: RowFragments): RowPosition {
  if (!last.goesOn) return { index: last.index + 1, consumedHeight: undefined, openCells };
  return { index: last.index, consumedHeight: (last.consumedHeight ?? 0) + last.height, openCells };
}

function rulesAround(plan: TablePlan, pieces: readonly RowPiece[]): Rule[] | undefined {
  if (!plan.borders) return undefined;
  const rules: Rule[] = [];
  for (let start = 0, end = 1; end <= pieces.length; end++) {
    if (pieces.at(end)?.index === pieces[end - 1].index + 1 && !pieces[end].consumedHeight && !pieces[end - 1].goesOn)
      continue;
    addBorderRules(rules, plan, plan.borders, pieces.slice(start, end));
    start = end;
  }
  return rules;
}

/** Where the box goes on. */
export interface BoxProgress {
  readonly position: RowPosition;
  /** The height of its earlier pieces, without captions. */
  readonly consumedHeight: number;
  /** Settled on the first page, whatever the size of the others. */
  readonly repeats: Repeats;
}

/** `top` and `fragmentainer` are measured from the top of the table's fragment. */
export function stackRows(
  plan: TablePlan,
  top: number,
  fragmentainer: Fragmentainer | undefined,
  progress: BoxProgress | undefined,
): StackedRows {
  const { edges, grid } = plan;
  const resumed = progress?.position;
  const repeats = progress?.repeats ?? repeatedGroups(plan, fragmentainer);
  const { head, foot } = repeats;
  const clones = grid.node.style.boxDecorationBreak === 'clone';
  const contentTop = top + (resumed && !clones ? 0 : edges.border.top + edges.padding.top);
  const bottomEdge = edges.border.bottom + edges.padding.bottom;
  const headRows = rowsOf(plan, head, contentTop);
  const rowsTop = endOf(headRows, contentTop);
  const reserved = endOf(rowsOf(plan, foot, 0), 0) + (clones ? bottomEdge : 0);
  const outer = fragmentainer ?? ENDLESS;
  const space: RowSpace = {
    plan,
    from: resumed ?? { index: head?.end ?? 0, consumedHeight: undefined, openCells: [] },
    end: foot?.start ?? plan.rows.length,
    top: rowsTop,
    isAfterBreak: resumed !== undefined,
    fragmentainer: {
      ...outer,
      space: outer.space - reserved,
      height: outer.height - reserved - (rowsTop - top) - grid.spacing.y,
    },
  };
  const { pieces, stop, spaceShortage }: RowRun =
    fragmentainer || resumed ? fillWithRows(space) : { pieces: wholeRows(plan, 0, space.end, rowsTop) };
  const lastPiece = pieces.at(-1);
  const leavesCaptions = fits(contentTop + 2 * grid.spacing.y, outer.space) && !(head && fits(rowsTop, outer.space));
  if (stop && !lastPiece) return { top, bottom: top, children: [], stop, spaceShortage, leavesCaptions, progress };

  // Where room is short, the spacing above the foot gives way.
  const rowsEnd = endOf(pieces, rowsTop);
  const footRows = rowsOf(
    plan,
    foot,
    clamp(space.fragmentainer.space - grid.spacing.y, rowsEnd - grid.spacing.y, rowsEnd),
  );
  const body = lastPiece && new RowFragments(plan, pieces, space);
  const repeated = (rows: readonly RowPiece[], isCopy: boolean): Placed[] =>
    rows.length > 0 ? new RowFragments(plan, rows).build(isCopy) : [];
  const children = repeated(headRows, resumed !== undefined).concat(
    body?.build(false) ?? [],
    repeated(footRows, stop !== undefined),
  );

  const progressTo = (position: RowPosition, bottom: number): BoxProgress => ({
    position,
    consumedHeight: (progress?.consumedHeight ?? 0) + bottom - top,
    repeats,
  });
  const all = [...headRows, ...pieces, ...footRows];
  const end = endOf(all, contentTop);
  let bottom = end + (all.length > 0 ? grid.spacing.y : 0) + bottomEdge;
  if (all.length === 0 || (!resumed && !grid.rows.some((_, index) => isCollapsedRow(plan, index))))
    bottom = Math.max(bottom, top + plan.minHeight - (progress?.consumedHeight ?? 0));
  // A table without rows breaks through its height.
  const limit = Math.max(outer.space, top + 1);
  if (all.length === 0 && !fits(bottom, limit)) {
    const appeal = outer.space > contentTop ? Appeal.perfect : Appeal.lastResort;
    return {
      top,
      bottom: limit,
      children,
      stop: { appeal },
      spaceShortage: bottom - limit,
      progress: progressTo(space.from, limit),
    };
  }
  // The spacing and the edge below the last row are not worth a page of their own.
  if (stop || (lastPiece && bottom > outer.space)) bottom = Math.max(end, fragmentainer?.space ?? end);
  const baselineOf = (piece: RowPiece | undefined): number | undefined =>
    piece && piece.y + rowBaseline(plan, piece.index);
  return {
    top,
    bottom,
    children,
    spaceShortage,
    rules: rulesAround(plan, all),
    firstBaseline: baselineOf(all.at(0)),
    lastBaseline: baselineOf(all.at(-1)),
    stop,
    progress: stop && lastPiece && body && progressTo(nextPosition(lastPiece, body), bottom),
  };
}
