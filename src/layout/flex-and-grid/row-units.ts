// The rows of a plan, as units to break among or inside.
// https://drafts.csswg.org/css-flexbox/#pagination and https://drafts.csswg.org/css-grid/#pagination
import { marginOf, place } from '../box/box-model.ts';
import { bottomEdgeAfter, type Frame } from '../box/frame.ts';
import { appealInside, type Break, sideBySide, worseAppeal } from '../breaking/appeal.ts';
import { fillFragmentainer, type Stop } from '../breaking/breaker.ts';
import { ENDLESS, fits, fragmentainerAt, tokenBefore } from '../breaking/fragmentainer.ts';
import { shrinksOnPages } from '../breaking/too-tall.ts';
import { edgesOf, NO_BOXES, type Trial, type Unit, type Units } from '../breaking/units.ts';
import { Appeal, type BreakToken, type Fragmentainer, type LayoutResult } from '../contract.ts';
import type { Placed } from '../fragment.ts';
import { followRow, layoutSlot, type Slot } from './item-piece.ts';
import type { Plan, PlannedItem, Row } from './plan.ts';

/** A sequence of rows, and the room for it. */
export interface Flow {
  readonly plan: Plan;
  readonly rows: readonly Row[];
  readonly frame: Frame;
  readonly fragmentainer: Fragmentainer;
}

export interface OpenItem {
  readonly item: PlannedItem;
  readonly lastRow: number;
  readonly token: BreakToken;
}

export interface FlowCursor {
  /** The first row that has not ended. */
  readonly row: number;
  readonly position: 'before' | 'after-forced-break' | 'inside';
  /** Leads from the plan to the next fragment. */
  readonly shift: number;
  readonly open: readonly OpenItem[];
}

export const START_OF_FLOW: FlowCursor = { row: 0, position: 'before', shift: 0, open: [] };

export interface FlowPart extends Break {
  readonly children: readonly Placed[];
  readonly end: number;
  readonly cursor: FlowCursor;
  readonly spaceShortage: number;
}

/** An item in this fragment. It has no result if it waits for the next. */
interface Piece extends Slot {
  readonly result: LayoutResult | undefined;
}

/** How things stand between two rows. */
interface Progress {
  /** Leads from the plan to this fragment, and rises as rows grow. */
  readonly shift: number;
  readonly end: number;
  /** The pieces whose last row has not ended. */
  readonly active: readonly Piece[];
}

interface RowUnit extends Unit {
  readonly index: number;
  readonly before: Progress;
}

interface RowTrial extends Trial {
  /** Those that start in the row. */
  readonly pieces: readonly Piece[];
  readonly after: Progress;
}

class Rows implements Units<RowUnit, RowTrial> {
  readonly #flow: Flow;
  readonly #cursor: FlowCursor;
  readonly #start: Progress;
  readonly #accepted: RowTrial[] = [];
  /** Of the items. */
  #spaceShortage = Infinity;

  constructor(flow: Flow, cursor: FlowCursor) {
    this.#flow = flow;
    this.#cursor = cursor;
    const shift = flow.frame.token ? shiftOnResuming(flow, cursor) : 0;
    this.#start = { shift, end: 0, active: cursor.open.map((open) => this.#resume(open, shift)) };
  }

  get #progress(): Progress {
    return this.#accepted.at(-1)?.after ?? this.#start;
  }

  #resume({ item, lastRow, token }: OpenItem, shift: number): Piece {
    const { frame, fragmentainer } = this.#flow;
    const y = token.next < 0 ? Math.max(frame.top, item.y + shift) : frame.top;
    const slot = { item, lastRow, y, token, isFirst: y === frame.top };
    const result = layoutSlot(slot, shift, fragmentainer);
    return { ...slot, result: this.#appealOf(slot, result) === Appeal.perfect || slot.isFirst ? result : undefined };
  }

  #appealOf({ y, isFirst }: Slot, result: LayoutResult): Appeal | undefined {
    const fragmentainer = fragmentainerAt(this.#flow.fragmentainer, y, isFirst);
    const appeal = fragmentainer.space < 0 ? undefined : appealInside(result, fragmentainer);
    const shortage = appeal === undefined ? result.fragment.height - fragmentainer.space : result.spaceShortage;
    if (shortage !== undefined && shortage > 0) this.#spaceShortage = Math.min(this.#spaceShortage, shortage);
    return appeal;
  }

  next(): RowUnit | undefined {
    const { rows, fragmentainer } = this.#flow;
    const index = this.#cursor.row + this.#accepted.length;
    if (index >= rows.length) return undefined;
    const before = this.#progress;
    const boxes = fragmentainer === ENDLESS ? NO_BOXES : rows[index].items.map(({ fragment }) => fragment.node);
    const isResumed = index === this.#cursor.row && this.#cursor.position === 'inside';
    return { starts: boxes, ends: boxes, isResumed, index, before };
  }

  layOut({ index, before, isResumed }: RowUnit, mustBreak = false): RowTrial {
    const { plan, rows, frame, fragmentainer } = this.#flow;
    const row = rows[index];
    const top = row.top + before.shift;
    const isFirst = index === this.#cursor.row;
    const isAtTop = isFirst && fragmentainer.isAtTop && !gainsByWaiting(top, row.bottom - row.top, this.#flow);
    const gap = !isResumed && top > (plan.kind === 'flex-rows' ? frame.top : 0) ? 'room' : undefined;
    const spaceShortage = row.bottom + before.shift - fragmentainer.space;
    if (!isResumed && !isAtTop && top >= fragmentainer.space && !fits(spaceShortage, 0))
      return { appeal: undefined, goesOn: true, spaceShortage, isAtTop, gap, pieces: [], after: before };

    let appeal: Appeal | undefined = Appeal.perfect;
    const pieces: Piece[] = [];
    for (const item of isResumed ? [] : row.items) {
      const [piece, own] = this.#startItem(item, index, before.shift, isAtTop, mustBreak);
      pieces.push(piece);
      appeal = own === undefined || appeal === undefined ? undefined : worseAppeal(appeal, own);
    }
    const edges = fragmentainer === ENDLESS ? undefined : edgesOf(row.items.map(({ fragment }) => fragment));
    const { after, goesOn } = this.#endRow(index, { ...before, active: before.active.concat(pieces) });
    return { appeal, goesOn, isAtTop, gap: isAtTop ? undefined : gap, edges, pieces, after };
  }

  #startItem(
    item: PlannedItem,
    row: number,
    shift: number,
    isRowAtTop: boolean,
    mustBreak: boolean,
  ): [Piece, Appeal | undefined] {
    const { plan, rows, fragmentainer } = this.#flow;
    const y = item.y + shift;
    const isIndented = item.y > rows[row].top;
    const isFirst = isRowAtTop && !(isIndented && gainsByWaiting(y, item.fragment.height, this.#flow));
    const slot = { item, lastRow: row + item.rowSpan - 1, y, token: item.token, isFirst };
    const result = layoutSlot(slot, shift, fragmentainer, mustBreak);
    const appeal = this.#appealOf(slot, result);
    // An item below the top of its flex line moves on alone. In a grid it takes its row along.
    const movesAlone = plan.kind !== 'grid' || isRowAtTop || y - marginTopOf(item) >= fragmentainer.space;
    const waits = !isFirst && !mustBreak && appeal !== Appeal.perfect && isIndented && movesAlone;
    return waits ? [{ ...slot, result: undefined }, Appeal.perfect] : [{ ...slot, result }, appeal];
  }

  /** Grows a row to hold the items that end in it. */
  #endRow(index: number, progress: Progress): { readonly after: Progress; readonly goesOn: boolean } {
    const { plan, rows, fragmentainer } = this.#flow;
    const row = rows[index];
    const ending = progress.active.filter(({ lastRow }) => lastRow === index);
    const shrinks = ending.some(({ item }) => shrinksOnPages(item.fragment, fragmentainer));
    let shift = shrinks ? -row.bottom : progress.shift;
    let reach = fragmentainer.space;
    let breaksItem = false;
    for (const { item, y, token, result } of ending) {
      if (token?.hasEnded || !fits(item.y + item.fragment.height + item.marginBottom, row.bottom)) continue;
      const hasEnded = result !== undefined && result.breakToken?.hasEnded !== false;
      const bottom = result ? y + result.fragment.height : fragmentainer.space;
      // A row that goes on reaches into the next fragmentainer, and so do the items that are stretched with it.
      // As in Chromium, a grid item that grows takes up its own margin first.
      const margin = plan.kind === 'grid' ? Math.min(0, item.marginBottom) : item.marginBottom;
      shift = Math.max(shift, bottom + (hasEnded ? margin : 1) - row.bottom);
      if (!hasEnded) breaksItem = true;
      // What cannot break overflows, and so does the margin of a flex item.
      else if (bottom > fragmentainer.space || plan.kind !== 'grid')
        reach = Math.max(reach, bottom + item.marginBottom);
    }
    const bottom = row.bottom + shift;
    const isForgiven = fragmentainer.type === 'page' && bottom > reach && bottom < reach + 1;
    const goesOn = breaksItem || !(fits(bottom, reach) || isForgiven);
    const active = goesOn ? progress.active : progress.active.filter(({ lastRow }) => lastRow > index);
    return { after: { shift, end: Math.max(progress.end, Math.min(bottom, reach)), active }, goesOn };
  }

  accept(_: RowUnit, trial: RowTrial): void {
    this.#accepted.push(trial);
  }

  dropFrom({ index }: RowUnit): void {
    this.#accepted.length = index - this.#cursor.row;
  }

  /** Items side by side would each break at a place of their own. */
  breakInside(unit: RowUnit, { pieces }: RowTrial): RowTrial | undefined {
    const isAlone = pieces.length === 1 && unit.before.active.length === 0 && !pieces[0].result?.breakToken;
    return isAlone ? this.layOut(unit, true) : undefined;
  }

  bottomEdge(): number | undefined {
    const { plan, frame } = this.#flow;
    return plan.kind === 'grid' ? undefined : bottomEdgeAfter(frame, this.#progress.end);
  }

  finish(stop: Stop<RowUnit> | undefined, spaceShortage = Infinity): FlowPart {
    const { rows, fragmentainer } = this.#flow;
    const { shift, end } = this.#progress;
    const row = stop?.unit.index ?? rows.length;
    // Items that span a break between rows reach across it.
    const lastShift = stop && !stop.isInside ? Math.max(shift, fragmentainer.space - rows[row].top) : shift;
    const children: Placed[] = [];
    const open: OpenItem[] = [];
    for (const piece of this.#start.active.concat(this.#accepted.flatMap(({ pieces }) => pieces))) {
      const { item, lastRow, y } = piece;
      const rowShift =
        lastRow < this.#cursor.row ? undefined : (this.#accepted[lastRow - this.#cursor.row]?.after.shift ?? lastShift);
      const result =
        piece.result && rowShift !== undefined ? followRow(piece, piece.result, rowShift, fragmentainer) : piece.result;
      if (result) children.push(place(result.fragment, item.x, y, item.containingBlock));
      const token = result ? result.breakToken : (piece.token ?? tokenBefore(item.fragment.node));
      if (token) open.push({ item, lastRow, token });
    }
    const consumed = Math.max(fragmentainer.space, end, fragmentainer.isAtTop ? 1 : 0);
    const position = !stop || stop.isInside ? 'inside' : stop.forcedBy ? 'after-forced-break' : 'before';
    const breaks: Break[] = open.map(({ token }) => token);
    return {
      ...sideBySide(stop && !stop.isInside ? [stop, ...breaks] : breaks),
      children,
      end,
      cursor: { row, position, shift: shift - consumed, open },
      spaceShortage: Math.min(spaceShortage, this.#spaceShortage),
    };
  }
}

export function fillWithRows(flow: Flow, cursor: FlowCursor): FlowPart {
  const rows = new Rows(flow, cursor);
  const { stop, spaceShortage } = fillFragmentainer(rows, flow.fragmentainer);
  return rows.finish(stop, spaceShortage);
}

/** A row that starts after a break goes to the top, without its gap. Of the margin above an item, an unforced break keeps what had no room. */
function shiftOnResuming({ plan, rows, frame }: Flow, { row, position, shift }: FlowCursor): number {
  if (position === 'inside') return frame.top + shift;
  const { top } = rows[row];
  const above = plan.kind === 'flex-columns' && row > 0 ? rows[row - 1].bottom + plan.rowGap : top;
  return frame.top + (position === 'before' ? Math.max(Math.min(shift, -above), -top) : -above);
}

const marginTopOf = ({ fragment, constraints }: PlannedItem): number =>
  marginOf(fragment.style, constraints.containingWidth).top;

/** Whether the first thing in a fragmentainer would be better off at the very top of the next. */
function gainsByWaiting(top: number, height: number, { frame, fragmentainer }: Flow): boolean {
  return top > frame.top && (top >= fragmentainer.space || fits(height, fragmentainer.height));
}
