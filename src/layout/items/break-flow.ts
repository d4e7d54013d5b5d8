// Fills one fragmentainer with the rows of a plan.
// https://drafts.csswg.org/css-flexbox/#pagination and https://drafts.csswg.org/css-grid/#pagination
import type { BreakBetween } from '../../css/computed-style.ts';
import { marginOf, place } from '../box-model.ts';
import {
  appealInside,
  appealOf,
  breakAfter,
  breakBefore,
  breakBetween,
  fits,
  fragmentainerAt,
  isForced,
  strongerBreak,
  tokenBefore,
  worseAppeal,
} from '../breaks.ts';
import { Appeal, type BreakToken, type Fragmentainer, type LayoutResult } from '../contract.ts';
import type { Placed } from '../fragment.ts';
import type { Frame } from '../frame.ts';
import { ENDLESS, followRow, layoutSlot, type Slot } from './break-item.ts';
import type { Plan, PlannedItem, Row } from './plan.ts';

export interface Flow {
  readonly plan: Plan;
  readonly rows: readonly Row[];
  readonly frame: Frame;
  readonly fragmentainer: Fragmentainer;
}

export interface FlowCursor {
  /** The first row that has not ended. */
  readonly row: number;
  readonly position: 'before' | 'after-forced-break' | 'inside';
  /** Leads from the plan to the next fragment. */
  readonly shift: number;
  readonly open: readonly { readonly item: PlannedItem; readonly lastRow: number; readonly token: BreakToken }[];
}

export const START_OF_FLOW: FlowCursor = { row: 0, position: 'before', shift: 0, open: [] };

export interface FlowPart {
  readonly children: readonly Placed[];
  readonly end: number;
  readonly cursor: FlowCursor;
  readonly appeal: Appeal;
  readonly forcedBy: BreakBetween | undefined;
  readonly spaceShortage: number;
}

/** An item in this fragment. It has no result if it waits for the next. */
interface Piece extends Slot {
  result: LayoutResult | undefined;
}

interface RowBreak {
  readonly row: number;
  readonly appeal: Appeal;
  readonly forcedBy?: BreakBetween;
}

export const breakFlow = (flow: Flow, cursor: FlowCursor): FlowPart => new FlowBreaker(flow, cursor).fill();

class FlowBreaker {
  readonly #flow: Flow;
  readonly #cursor: FlowCursor;
  readonly #pieces: Piece[] = [];
  /** Those whose last row has not ended. */
  #active: Piece[] = [];
  /** Leads from the plan to this fragment, and rises as rows grow. */
  #shift: number;
  #end = 0;
  #spaceShortage = Infinity;
  /** The last of the best places to break so far. */
  #best: RowBreak | undefined;

  constructor(flow: Flow, cursor: FlowCursor) {
    this.#flow = flow;
    this.#cursor = cursor;
    this.#shift = flow.frame.token ? shiftOnResuming(flow, cursor) : 0;
  }

  fill(earlyBreak?: RowBreak): FlowPart {
    const cursor = this.#cursor;
    this.#resumeItems();
    for (let row = cursor.row; row < this.#flow.rows.length; row++) {
      const hasStarted = row === cursor.row && cursor.position === 'inside';
      const rowBreak = row === earlyBreak?.row ? earlyBreak : hasStarted ? undefined : this.#startRow(row);
      if (rowBreak && rowBreak.row < row) return this.#refill(rowBreak);
      if (rowBreak) return this.#finish(row, rowBreak);
      if (!this.#endRow(row)) return this.#finish(row);
    }
    // There is no break point before the bottom padding and border, so the last row goes along with them.
    const best = this.#best;
    if (best && best.appeal > Appeal.lastResort && this.#cutsBottomEdge()) return this.#refill(best);
    return this.#finish(this.#flow.rows.length);
  }

  #cutsBottomEdge(): boolean {
    const { plan, frame, fragmentainer } = this.#flow;
    if (plan.kind === 'grid') return false;
    const edge = frame.edges.border.bottom + frame.edges.padding.bottom;
    if (edge === 0 || frame.minHeight === frame.maxHeight || frame.node.style.boxDecorationBreak === 'clone')
      return false;
    return this.#end + edge >= fragmentainer.space + 1;
  }

  #refill(earlyBreak: RowBreak): FlowPart {
    return { ...new FlowBreaker(this.#flow, this.#cursor).fill(earlyBreak), spaceShortage: this.#spaceShortage };
  }

  #resumeItems(): void {
    const { frame, fragmentainer } = this.#flow;
    for (const { item, lastRow, token } of this.#cursor.open) {
      const y = token.next < 0 ? Math.max(frame.top, item.y + this.#shift) : frame.top;
      const slot = { item, lastRow, y, token, isFirst: y === frame.top };
      const result = layoutSlot(slot, this.#shift, fragmentainer);
      const waits = !slot.isFirst && this.#appealOf(slot, result) !== Appeal.perfect;
      this.#add({ ...slot, result: waits ? undefined : result });
    }
  }

  #add(piece: Piece): void {
    this.#pieces.push(piece);
    this.#active.push(piece);
  }

  #appealOf({ y, isFirst }: Slot, result: LayoutResult): Appeal | undefined {
    const fragmentainer = fragmentainerAt(this.#flow.fragmentainer, y, isFirst);
    const appeal = fragmentainer.space < 0 ? undefined : appealInside(result, fragmentainer);
    const shortage = appeal === undefined ? result.fragment.height - fragmentainer.space : result.spaceShortage;
    if (shortage !== undefined && shortage > 0) this.#spaceShortage = Math.min(this.#spaceShortage, shortage);
    return appeal;
  }

  /** Adds the items that start in a row, or else says where to break instead. */
  #startRow(index: number): RowBreak | undefined {
    const { plan, rows, frame, fragmentainer } = this.#flow;
    const row = rows[index];
    const top = row.top + this.#shift;
    const isFirst = index === this.#cursor.row;
    const value = isFirst || fragmentainer === ENDLESS ? 'auto' : breakBetweenRows(rows[index - 1], row);
    if (isForced(value, fragmentainer)) return { row: index, appeal: Appeal.perfect, forcedBy: value };

    const mustStay = isFirst && fragmentainer.isAtTop && !gainsByWaiting(top, row.bottom - row.top, this.#flow);
    const isSeparated = !isFirst || top > (plan.kind === 'flex-rows' ? frame.top : 0);
    const appeal = isSeparated ? appealOf(value, fragmentainer) : Appeal.lastResort;
    if (!mustStay && appeal >= (this.#best?.appeal ?? Appeal.lastResort)) this.#best = { row: index, appeal };
    if (!mustStay && top >= fragmentainer.space && !fits(row.bottom + this.#shift, fragmentainer.space)) {
      this.#spaceShortage = Math.min(this.#spaceShortage, row.bottom + this.#shift - fragmentainer.space);
      return this.#best;
    }

    const pieces: Piece[] = [];
    for (const item of row.items) {
      const piece = this.#startItem(item, index, mustStay);
      if (!piece) return this.#best;
      pieces.push(piece);
    }
    for (const piece of pieces) this.#add(piece);
    return undefined;
  }

  /** Gives nothing where it is better to break before the item's row, or earlier. */
  #startItem(item: PlannedItem, row: number, rowMustStay: boolean): Piece | undefined {
    const { plan, rows, fragmentainer } = this.#flow;
    const y = item.y + this.#shift;
    const isIndented = item.y > rows[row].top;
    const isFirst = rowMustStay && !(isIndented && gainsByWaiting(y, item.fragment.height, this.#flow));
    const slot = { item, lastRow: row + item.rowSpan - 1, y, token: undefined, isFirst };
    const result = layoutSlot(slot, this.#shift, fragmentainer);
    const appeal = this.#appealOf(slot, result);
    if (isFirst || appeal === Appeal.perfect) return { ...slot, result };
    // An item below the top of its flex line moves on alone. In a grid it takes its row along.
    const movesAlone = plan.kind !== 'grid' || !this.#best || y - marginTopOf(item) >= fragmentainer.space;
    if (isIndented && movesAlone) return { ...slot, result: undefined };
    return this.#best && (appeal === undefined || appeal < this.#best.appeal) ? undefined : { ...slot, result };
  }

  /** Grows a row to hold the items that end in it, and says whether it ends in this fragment. */
  #endRow(index: number): boolean {
    const { plan, rows, fragmentainer } = this.#flow;
    const row = rows[index];
    let reach = fragmentainer.space;
    let goesOn = false;
    for (const { item, lastRow, y, token, result } of this.#active) {
      const plannedBottom = item.y + item.fragment.height + item.marginBottom;
      if (lastRow !== index || token?.hasEnded || !fits(plannedBottom, row.bottom)) continue;
      const hasEnded = result !== undefined && result.breakToken?.hasEnded !== false;
      const bottom = result ? y + result.fragment.height : fragmentainer.space;
      // A row that goes on reaches into the next fragmentainer, and so do the items that are stretched with it.
      this.#shift = Math.max(this.#shift, bottom + (hasEnded ? item.marginBottom : 1) - row.bottom);
      if (!hasEnded) goesOn = true;
      // What cannot break overflows, and so does the margin of a flex item.
      else if (bottom > fragmentainer.space || plan.kind !== 'grid')
        reach = Math.max(reach, bottom + item.marginBottom);
    }
    const bottom = row.bottom + this.#shift;
    const isForgiven = fragmentainer.type === 'page' && bottom > reach && bottom < reach + 1;
    this.#end = Math.max(this.#end, Math.min(bottom, reach));
    if (goesOn || !(fits(bottom, reach) || isForgiven)) return false;
    this.#active = this.#active.filter((piece) => {
      if (piece.lastRow === index) this.#stretch(piece, this.#shift);
      return piece.lastRow > index;
    });
    return true;
  }

  #stretch(piece: Piece, shift: number): void {
    if (piece.result) piece.result = followRow(piece, piece.result, shift, this.#flow.fragmentainer);
  }

  #finish(row: number, rowBreak?: RowBreak): FlowPart {
    const { rows, fragmentainer } = this.#flow;
    // Items that span a break between rows reach across it.
    const shift = rowBreak ? Math.max(this.#shift, fragmentainer.space - rows[row].top) : this.#shift;
    for (const piece of this.#active) this.#stretch(piece, shift);
    const children: Placed[] = [];
    const open: FlowCursor['open'][number][] = [];
    let appeal = rowBreak?.appeal ?? Appeal.perfect;
    let forcedBy = rowBreak?.forcedBy;
    for (const { item, lastRow, y, result } of this.#pieces) {
      if (result) children.push(place(result.fragment, item.x, y, item.containingBlock));
      const token = result ? result.breakToken : tokenBefore(item.fragment.node);
      if (!token) continue;
      open.push({ item, lastRow, token });
      appeal = worseAppeal(appeal, token.appeal);
      forcedBy ??= token.forcedBy;
    }
    const consumed = Math.max(fragmentainer.space, this.#end, fragmentainer.isAtTop ? 1 : 0);
    const position = !rowBreak ? 'inside' : rowBreak.forcedBy ? 'after-forced-break' : 'before';
    const cursor: FlowCursor = { row, position, shift: this.#shift - consumed, open };
    return { children, end: this.#end, cursor, appeal, forcedBy, spaceShortage: this.#spaceShortage };
  }
}

/** A row that starts after a break goes to the top, without its gap. Only a forced break keeps the margin above an item. */
function shiftOnResuming({ plan, rows, frame }: Flow, { row, position, shift }: FlowCursor): number {
  if (position === 'inside') return frame.top + shift;
  const { top } = rows[row];
  if (position === 'before') return frame.top + Math.max(shift - plan.rowGap, -top);
  return frame.top - (plan.kind === 'flex-columns' ? Math.min(top, rows[row - 1].bottom + plan.rowGap) : top);
}

const marginTopOf = ({ fragment, constraints }: PlannedItem): number =>
  marginOf(fragment.style, constraints.containingWidth).top;

/** Whether the first thing in a fragmentainer would be better off at the very top of the next. */
function gainsByWaiting(top: number, height: number, { frame, fragmentainer }: Flow): boolean {
  return top > frame.top && (top >= fragmentainer.space || fits(height, fragmentainer.height));
}

/** The `break-before` and `break-after` of items apply to their rows. */
function breakBetweenRows(previous: Row, next: Row): BreakBetween {
  const [last, first] = [previous.items.at(-1), next.items.at(0)];
  let value: BreakBetween = last && first ? breakBetween(last.fragment.node, first.fragment.node) : 'auto';
  for (const item of previous.items) value = strongerBreak(breakAfter(item.fragment.node), value);
  for (const item of next.items) value = strongerBreak(value, breakBefore(item.fragment.node));
  return value;
}
