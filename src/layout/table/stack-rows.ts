// The table's own box in one fragmentainer: its edges, a head and a foot that repeat, and the rows between them.

import { clamp } from '../../common/numbers.ts';
import type { BreakBetween } from '../../css/computed-style.ts';
import { breakBetween, fits, isAvoided } from '../breaks.ts';
import type { Fragmentainer } from '../contract.ts';
import type { Rule } from '../fragment.ts';
import { ENDLESS } from '../items/break-item.ts';
import { addBorderRules } from './border-rules.ts';
import {
  bottomOf,
  breakRows,
  type RowBreak,
  type RowPiece,
  type RowPosition,
  type RowRun,
  type RowSpace,
  wholeRows,
} from './break-rows.ts';
import type { Stack } from './captions.ts';
import type { Grid, Group } from './grid.ts';
import { isCollapsedRow, rowBaseline, type TablePlan } from './plan.ts';
import { RowFragments } from './row-fragments.ts';

export interface StackedRows {
  /** Of the table's border box in this fragment. They are equal where it had no room to start. */
  readonly top: number;
  readonly bottom: number;
  readonly rules?: readonly Rule[];
  readonly firstBaseline?: number;
  readonly lastBaseline?: number;
  readonly stop?: RowBreak;
  /** Where the rows go on after `stop`. Missing where the box has not started. */
  readonly position?: RowPosition;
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
  if (!group || !isAvoided(group.node.style.breakInside, fragmentainer)) return undefined;
  const height = endOf(rowsOf(plan, group, 0), 0) - plan.grid.spacing.y;
  return fits(height, fragmentainer.height * REPEATED_SHARE) ? group : undefined;
}

/** The groups that repeat. A table of nothing else has no use for that. */
function repeatedGroups(plan: TablePlan, fragmentainer: Fragmentainer | undefined): { head?: Group; foot?: Group } {
  if (!fragmentainer) return {};
  const head = ifRepeated(plan, plan.grid.head, fragmentainer);
  const foot = ifRepeated(plan, plan.grid.foot, fragmentainer);
  return (head?.end ?? 0) < (foot?.start ?? plan.rows.length) ? { head, foot } : {};
}

function breakAfterCaptions({ captions, rowGroups }: Grid): BreakBetween | undefined {
  const caption = captions.findLast(({ style }) => style.captionSide === 'top');
  return caption && rowGroups.length > 0 ? breakBetween(caption, rowGroups[0].node) : undefined;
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

export function stackRows(stack: Stack, plan: TablePlan, resumed: RowPosition | undefined): StackedRows {
  const { edges, grid } = plan;
  const { fragmentainer } = stack.constraints;
  const top = stack.y;
  const { head, foot } = repeatedGroups(plan, fragmentainer);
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
    afterCaptions: stack.isEmpty ? undefined : breakAfterCaptions(plan.grid),
    // Chromium parts the captions from a table only where its first part is what does not fit.
    keepsCaptions:
      !fits(contentTop + 2 * grid.spacing.y, outer.space) || (head !== undefined && fits(rowsTop, outer.space)),
    fragmentainer: {
      ...outer,
      space: outer.space - reserved,
      height: outer.height - reserved - (rowsTop - top) - grid.spacing.y,
      isAtTop: outer.isAtTop && stack.isEmpty,
    },
  };
  const { pieces, stop }: RowRun =
    fragmentainer || resumed ? breakRows(space) : { pieces: wholeRows(plan, 0, space.end, rowsTop) };
  const lastPiece = pieces.at(-1);
  if (stop && !lastPiece) return { top, bottom: top, stop, position: resumed };

  // Where room is short, the spacing above the foot gives way.
  const rowsEnd = endOf(pieces, rowsTop);
  const footRows = rowsOf(
    plan,
    foot,
    clamp(space.fragmentainer.space - grid.spacing.y, rowsEnd - grid.spacing.y, rowsEnd),
  );
  const body = lastPiece && new RowFragments(plan, pieces, space);
  if (headRows.length > 0) stack.children.push(...new RowFragments(plan, headRows).build(resumed !== undefined));
  for (const group of body?.build(false) ?? []) stack.children.push(group);
  if (footRows.length > 0) stack.children.push(...new RowFragments(plan, footRows).build(stop !== undefined));

  const all = [...headRows, ...pieces, ...footRows];
  const end = endOf(all, contentTop);
  let bottom = end + (all.length > 0 ? grid.spacing.y : 0) + bottomEdge;
  if (!resumed && !grid.rows.some((_, index) => isCollapsedRow(plan, index)))
    bottom = Math.max(bottom, top + plan.minHeight);
  // The spacing and the edge below the last row are not worth a page of their own.
  if (stop || (lastPiece && bottom > outer.space)) bottom = Math.max(end, fragmentainer?.space ?? end);
  stack.y = bottom;
  stack.isEmpty = false;
  const baselineOf = (piece: RowPiece | undefined): number | undefined =>
    piece && piece.y + rowBaseline(plan, piece.index);
  return {
    top,
    bottom,
    rules: rulesAround(plan, all),
    firstBaseline: baselineOf(all.at(0)),
    lastBaseline: baselineOf(all.at(-1)),
    stop,
    position: stop && lastPiece && body && nextPosition(lastPiece, body),
  };
}
