// Stacks the lines of a block container.

import { clamp } from '../../common/numbers.ts';
import { bottomEdgeAfter } from '../box/frame.ts';
import { fillFragmentainer } from '../breaking/breaker.ts';
import { ENDLESS, fits, fragmentainerAt, tokenBefore } from '../breaking/fragmentainer.ts';
import { divideLine, type LineRest, wholeLine } from '../breaking/tall-line.ts';
import { isTooTall, staysWhole } from '../breaking/too-tall.ts';
import { NO_BOXES, type Trial, type Unit, type Units } from '../breaking/units.ts';
import { Appeal, type BreakToken, type Fragmentainer } from '../contract.ts';
import { layoutLine } from '../inline/layout-line.ts';
import type { Line, LineSpace, LineStart } from '../inline/line-space.ts';
import { clearsPastBreak } from './exclusions.ts';
import { floatOuterWidth, placeFloat } from './floats.ts';
import type { Checkpoint, Flow, FlowStop } from './flow.ts';

/** Where the lines go on after a break. */
export interface LinesState {
  readonly start: LineStart | undefined;
  /** Of a line that is taller than a page. It comes first. */
  readonly tall?: { readonly line: Line; readonly rest: LineRest };
  /** From a `<br clear>` that ended the last line. */
  readonly clear?: Line['clear'];
  /** A line may go on after the break whose floats are already placed. */
  readonly lastFloatId?: number;
}

interface LineUnit extends Unit {
  readonly state: LinesState;
  /** Missing where it waits for a float. */
  readonly line: Line | undefined;
  readonly checkpoint: Checkpoint;
}

interface LineTrial extends Trial {
  readonly line: Line;
  readonly rest: LineRest | undefined;
  /** Where the floats that pushed the line down stay, if it moves on. */
  readonly afterFloats: Checkpoint | undefined;
}

function lineSpaceOf(flow: Flow): LineSpace {
  return {
    context: flow.context,
    width: flow.frame.width,
    height: flow.containingHeight,
    spareHeight: flow.cursor.spareHeight,
    band: (y, height) => flow.band(y, height),
    floatWidth: (float) => floatOuterWidth(flow, float),
    placeFloat: (float, y) => placeFloat(flow, float, y),
  };
}

function commitLine(flow: Flow, line: Line): void {
  const { x, y, fragment } = line;
  flow.context.budget.spend(1);
  flow.children.push({ x: flow.frame.left + x, y, fragment });
  if (line.isEmpty && line.clear === 'none') return;
  flow.advance(Math.max(y + fragment.height, flow.clearance(line.clear)), line.spareHeight);
  const { cursor } = flow;
  cursor.isAtTop = false;
  cursor.firstBaseline ??= y + fragment.baseline;
  cursor.lastBaseline = y + fragment.baseline;
}

const isLastLine = (flow: Flow, line: Line): boolean =>
  !line.next || line.next.lineIndex === flow.frame.node.style.lineClamp;

function divide(flow: Flow, rest: LineRest, y: number): ReturnType<typeof divideLine> {
  const { context, frame, containingHeight, fragmentainer = ENDLESS } = flow;
  const container = { context, containingWidth: frame.width, containingHeight };
  return divideLine(rest, container, fragmentainerAt(fragmentainer, y, true));
}

/** The rest of a tall line keeps its width, and makes way for floats that have waited for this page. */
function besideFloats(flow: Flow, { x, fragment }: Line, y: number, height: number): number {
  const { left, right, nextY } = flow.band(y, height);
  return nextY !== undefined && fits(fragment.width, right - left) ? clamp(x, left, right - fragment.width) : x;
}

/** The overflow of a line goes on beside what follows, under a token that names the container itself. */
function carryOverflow(flow: Flow, x: number, rest: LineRest | undefined): void {
  if (rest?.hasEnded) flow.tokens.push({ ...tokenBefore(flow.frame.node), hasEnded: true, state: { x, rest } });
}

export function resumeLineOverflow(flow: Flow, token: BreakToken): void {
  const { x, rest } = token.state as { x: number; rest: LineRest };
  const { left, top } = flow.frame;
  const part = divide(flow, rest, top);
  flow.children.push({ x: left + x, y: top, fragment: part.fragment });
  carryOverflow(flow, x, part.rest);
}

class Lines implements Units<LineUnit, LineTrial> {
  readonly lines: Units<LineUnit, LineTrial>['lines'];
  /** What follows the lines that were accepted. Missing after the last. */
  state: LinesState | undefined;
  readonly #flow: Flow;
  readonly #space: LineSpace;
  readonly #fragmentainer: Fragmentainer;

  constructor(flow: Flow, fragmentainer: Fragmentainer, state: LinesState) {
    const { orphans, widows } = flow.frame.node.style;
    this.#flow = flow;
    this.#space = lineSpaceOf(flow);
    this.#fragmentainer = fragmentainer;
    this.state = state;
    this.lines = { orphans, widows, countFrom: (unit, limit) => this.#countFrom(unit, limit) };
  }

  #countFrom({ line }: LineUnit, limit: number): number {
    const flow = this.#flow;
    const checkpoint = flow.save();
    let count = 1;
    while (line && count < limit && !isLastLine(flow, line)) {
      line = layoutLine(flow.frame.node, line.next, line.y + line.fragment.height, this.#space);
      if (!line.isEmpty) count++;
    }
    flow.restore(checkpoint);
    return count;
  }

  next(): LineUnit | undefined {
    const flow = this.#flow;
    for (let { state } = this; state; { state } = this) {
      const { start, tall, clear = 'none' } = state;
      const waits = clearsPastBreak(flow.cursor.exclusions, clear);
      if (!waits && flow.clearance(clear) > flow.cursor.y) flow.advance(flow.clearance(clear));
      const checkpoint = flow.save();
      const line = waits ? undefined : (tall?.line ?? layoutLine(flow.frame.node, start, flow.cursor.y, this.#space));
      if (!line?.isEmpty)
        return { starts: NO_BOXES, ends: NO_BOXES, isResumed: !!tall, waits, state, line, checkpoint };
      this.#commit(line);
    }
    return undefined;
  }

  layOut(unit: LineUnit): LineTrial {
    const { frame } = this.#flow;
    const { cursor } = unit.checkpoint;
    const { space, height, cannotGrow } = this.#fragmentainer;
    let line = unit.line as Line;
    let rest = unit.state.tall?.rest;
    const { fragment } = line;
    const y = rest ? cursor.y : line.y;
    // The floats that pushed the line down are content enough for this fragmentainer.
    const isPushed = cursor.isAtTop && y > cursor.y;
    const isAtTop = cursor.isAtTop && !isPushed;
    let isAccepted = rest !== undefined || fits(y + fragment.height, space);
    // A box starts without its first line only once, and not for a line that fills most of a page.
    const mayWait = !frame.token && fragment.height <= height / 2;
    const mustStay = isAtTop && cannotGrow && !mayWait;
    if (!isAccepted && (mustStay || isTooTall(fragment.height, fragmentainerAt(this.#fragmentainer, y, isAtTop))))
      rest = wholeLine(fragment, false);
    else if (!rest && isAccepted && cannotGrow && !staysWhole(fragment, space - y)) rest = wholeLine(fragment, true);
    if (rest) {
      const part = divide(this.#flow, rest, y);
      const x = unit.isResumed ? besideFloats(this.#flow, line, y, part.fragment.height) : line.x;
      [line, rest, isAccepted] = [{ ...line, x, y, fragment: part.fragment }, part.rest, true];
    }
    return {
      appeal: isAccepted ? Appeal.perfect : undefined,
      goesOn: rest?.hasEnded === false,
      spaceShortage: isAccepted ? undefined : y + fragment.height - space,
      isAtTop,
      gap: isPushed ? 'room' : mayWait ? 'edges' : undefined,
      afterFloats: isPushed ? this.#flow.save() : undefined,
      line,
      rest,
    };
  }

  #commit(line: Line): void {
    commitLine(this.#flow, line);
    this.state = isLastLine(this.#flow, line) ? undefined : { start: line.next, clear: line.clear };
  }

  accept({ state }: LineUnit, { line, rest, goesOn }: LineTrial): void {
    this.#commit(line);
    if (rest && goesOn) this.state = { start: state.start, tall: { line, rest } };
    else carryOverflow(this.#flow, line.x, rest);
  }

  dropFrom({ state, checkpoint }: LineUnit, { afterFloats }: LineTrial): void {
    this.#flow.restore(afterFloats ?? checkpoint);
    this.state = state;
  }

  bottomEdge(): number | undefined {
    return bottomEdgeAfter(this.#flow.frame, this.#flow.cursor.y);
  }
}

export function layoutLines(flow: Flow, state: LinesState | undefined): FlowStop | undefined {
  const { fragmentainer, frame } = flow;
  if (fragmentainer || state) {
    if (state?.lastFloatId !== undefined) flow.cursor.lastFloatId = state.lastFloatId;
    const lines = new Lines(flow, fragmentainer ?? ENDLESS, state ?? { start: undefined });
    const { stop, spaceShortage } = fillFragmentainer(lines, fragmentainer ?? ENDLESS);
    flow.noteShortage(spaceShortage);
    return stop && { next: 0, appeal: stop.appeal, state: { ...lines.state, lastFloatId: flow.cursor.lastFloatId } };
  }
  const space = lineSpaceOf(flow);
  for (let start: LineStart | undefined; ; ) {
    const line = layoutLine(frame.node, start, flow.cursor.y, space);
    commitLine(flow, line);
    if (isLastLine(flow, line)) return undefined;
    start = line.next;
  }
}
