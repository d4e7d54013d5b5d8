// Fills one row of columns, and balances it: https://drafts.csswg.org/css-multicol/#filling-columns
import type { RenderNode } from '../../render-tree/render-node.ts';
import { contentBottom, visibleBottom } from '../box/extent.ts';
import type { Frame } from '../box/frame.ts';
import { snapUp } from '../box/snap.ts';
import { fits } from '../breaking/fragmentainer.ts';
import { tallestUnbreakable } from '../breaking/too-tall.ts';
import { Appeal, type BreakToken, type Fragmentainer } from '../contract.ts';
import type { BoxFragment } from '../fragment.ts';
import { bottomOfPositioned } from '../positioned/place-positioned.ts';
import type { ColumnGeometry } from './column-geometry.ts';

export interface RowRequest {
  readonly frame: Frame;
  readonly content: RenderNode;
  readonly token: BreakToken | undefined;
  readonly geometry: ColumnGeometry;
  /** The most that a column may be tall. */
  readonly limit: number;
  /** Given where the page or an outer column sets the limit, so that what is left goes on there and not sideways. */
  readonly outer: Fragmentainer | undefined;
  readonly isBalanced: boolean;
}

export interface ColumnRow {
  readonly columns: readonly BoxFragment[];
  readonly height: number;
  /** The height at which they were broken. */
  readonly space: number;
  readonly breakToken: BreakToken | undefined;
  /** Of the worst break between columns. */
  readonly appeal: Appeal;
  /** The least extra height with which a column would have taken more. */
  readonly spaceShortage: number | undefined;
  readonly overflows: boolean;
  readonly cannotGrow: boolean;
}

/** Stands for no limit. A box that breaks is stretched to the end of its column, so this must be finite. */
const UNLIMITED = 2 ** 24;
const MOST_STRETCHES = 100;

function fillColumns(request: RowRequest, height: number, most: number): ColumnRow {
  const { frame, content, geometry, outer, limit } = request;
  const { context } = frame.constraints;
  const isFull = outer !== undefined && height >= limit;
  const cannotGrow = isFull && outer.cannotGrow;
  const fragmentainer: Fragmentainer = {
    type: 'column',
    space: height,
    height: isFull ? outer.height : height,
    // What does not fit in the rest of a page can wait for the next.
    isAtTop: isFull ? outer.isAtTop : true,
    cannotGrow,
    followsPage: outer?.followsPage,
  };
  const { width } = geometry;
  const constraints = { context, width, containingWidth: width, containingHeight: frame.height, fragmentainer };
  const columns: BoxFragment[] = [];
  let { token } = request;
  let [appeal, shortage, overflows]: [number, number, boolean] = [Appeal.perfect, Infinity, false];
  do {
    const { fragment, breakToken, spaceShortage } = context.layout(content, constraints, token);
    columns.push(fragment);
    token = breakToken;
    overflows ||= !fits(fragment.height, height);
    if (token && !token.forcedBy) appeal = Math.min(appeal, token.appeal);
    for (const lack of [spaceShortage ?? 0, fragment.height - height])
      if (lack > 0) shortage = Math.min(shortage, lack);
  } while (token && columns.length < most);
  const spaceShortage = Number.isFinite(shortage) ? shortage : undefined;
  return {
    columns,
    height,
    space: height,
    breakToken: token,
    appeal: appeal as Appeal,
    spaceShortage,
    overflows,
    cannotGrow,
  };
}

/** The height that would do if content could break anywhere. Forced breaks cut it into runs, which share the columns. */
function leastHeight(request: RowRequest): number {
  const { count } = request.geometry;
  const { columns } = fillColumns({ ...request, outer: undefined }, UNLIMITED, count);
  const { context } = request.frame.constraints;
  const heightOf = (column: BoxFragment): number =>
    Math.max(contentBottom(column), bottomOfPositioned(column, context));
  const runs = columns.map((column) => ({ height: heightOf(column), columns: 1 }));
  const tallest = (): (typeof runs)[number] =>
    runs.reduce((best, run) => (run.height / run.columns > best.height / best.columns ? run : best));
  for (let spare = count - runs.length; spare > 0; spare--) tallest().columns++;
  const unbreakable = columns.map((column) => tallestUnbreakable(column, { type: 'column' }));
  return snapUp(Math.max(tallest().height / tallest().columns, ...unbreakable));
}

function balance(request: RowRequest): ColumnRow {
  const { limit, geometry } = request;
  let row = fillColumns(request, Math.min(limit, leastHeight(request)), geometry.count);
  for (let round = 0; round < MOST_STRETCHES && row.height < limit && row.spaceShortage !== undefined; round++) {
    const isDone = !row.breakToken || row.breakToken.forcedBy;
    if (isDone && !row.overflows && row.appeal === Appeal.perfect) break;
    row = fillColumns(request, Math.min(limit, row.height + snapUp(row.spaceShortage)), geometry.count);
  }
  return row;
}

const shortened = (row: ColumnRow, limit: number): ColumnRow => ({
  ...row,
  height: Math.min(limit, Math.max(...row.columns.map(contentBottom))),
});

export function layoutColumnRow(request: RowRequest): ColumnRow {
  const { geometry, limit, outer, frame } = request;
  const most = outer ? geometry.count : frame.constraints.context.job.limits.expansion;
  const full = outer || !request.isBalanced ? fillColumns(request, limit, most) : undefined;
  if (full?.breakToken) return full;
  if (full && !request.isBalanced) return shortened(full, limit);
  const row = balance(request);
  // In a balanced column, an offset can move content over the edge of the page.
  if (full && outer?.cannotGrow && row.columns.some((column) => !fits(visibleBottom(column), limit)))
    return shortened(full, limit);
  return row.breakToken ? (full ?? fillColumns(request, row.height, most)) : row;
}
