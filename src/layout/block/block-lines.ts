// Stacks the lines of a block container, and chooses where among them to break.
import { fits } from '../breaks.ts';
import { Appeal, type Fragmentainer } from '../contract.ts';
import type { Placed } from '../fragment.ts';
import { layoutLine } from '../inline/layout-line.ts';
import type { Line, LineSpace, LineStart } from '../inline/line-space.ts';
import { splitOversized } from '../oversized.ts';
import type { Stop } from './block-children.ts';
import { clearsPastBreak } from './exclusions.ts';
import { floatOuterWidth, placeFloat } from './floats.ts';
import type { Checkpoint, Flow } from './flow.ts';

/** Where the lines go on after a break. */
export interface LinesState {
  readonly start: LineStart | undefined;
  /** The rest of a line that is taller than a page. It comes before `start`, if that is there. */
  readonly tail?: Placed;
  /** From a `<br clear>` that ended the last line. */
  readonly clear?: Line['clear'];
  /** A line may go on after the break whose floats are already placed. */
  readonly lastFloatId?: number;
}

interface LineStep {
  readonly start: LineStart | undefined;
  readonly checkpoint: Checkpoint;
}

function stopBefore(flow: Flow, state: LinesState, appeal: Appeal = Appeal.perfect): Stop {
  return { next: 0, appeal, state: { ...state, lastFloatId: flow.cursor.lastFloatId } };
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

/** The number of lines from `line` on, as far as `limit`. */
function countLines(flow: Flow, space: LineSpace, first: Line, limit: number): number {
  let count = 1;
  for (let line = first; count < limit && !isLastLine(flow, line); ) {
    line = layoutLine(flow.frame.node, line.next, line.y + line.fragment.height, space);
    if (!line.isEmpty) count++;
  }
  return count;
}

/**
 * Breaks before the last of `steps`, or earlier for the sake of `widows`. `following` lines come after that point.
 * `isForEdge`: the lines would fit, but for the bottom padding and border.
 */
function breakAmongLines(flow: Flow, steps: readonly LineStep[], following: number, isForEdge: boolean): Stop {
  const { orphans, widows } = flow.frame.node.style;
  const fitting = steps.length - 1;
  const total = fitting + following;
  const kept = Math.min(fitting, Math.max(total - widows, Math.min(fitting, orphans)));
  const { start, checkpoint } = steps[kept];
  flow.restore(checkpoint);
  // As in Chromium, a paragraph that is too short for both rules keeps its orphans here, and is not moved whole.
  const isClean = kept >= orphans || isForEdge;
  const appeal = kept === 0 ? Appeal.lastResort : isClean ? Appeal.perfect : Appeal.violatesOrphansOrWidows;
  return stopBefore(flow, { start }, appeal);
}

/** Places what fits of something that has no break point, and returns the rest. */
function placeOversized(flow: Flow, placed: Placed): Placed | undefined {
  const { head, tail } = splitOversized(placed.fragment, (flow.fragmentainer?.space ?? Infinity) - placed.y);
  flow.children.push({ ...placed, fragment: head });
  flow.advance(placed.y + head.height);
  flow.cursor.isAtTop = false;
  return tail && { x: placed.x, y: 0, fragment: tail };
}

/**
 * Margins or alignment can push even the first line of a page over its edge. The box then starts without it, and so
 * waits only once. A line that fills most of a page rather overflows a little than leave this one empty.
 */
const isPushedOverEdge = ({ frame }: Flow, { fragment }: Line, { type, height }: Fragmentainer): boolean =>
  type === 'page' && !frame.token && fragment.height <= height / 2;

function fillWithLines(flow: Flow, fragmentainer: Fragmentainer, from: LineStart | undefined): Stop | undefined {
  const { node, edges, minHeight, maxHeight, left } = flow.frame;
  const space = lineSpaceOf(flow);
  const steps: LineStep[] = [];
  // The last line goes along with the bottom padding and border, as there is no break point between them.
  const keepsEdge = minHeight < maxHeight && node.style.boxDecorationBreak !== 'clone';
  const bottomEdge = keepsEdge ? edges.border.bottom + edges.padding.bottom : 0;
  for (let start = from; ; ) {
    const checkpoint = flow.save();
    const line = layoutLine(node, start, flow.cursor.y, space);
    const isLast = isLastLine(flow, line);
    const bottom = line.y + line.fragment.height + (isLast && steps.length > 0 ? bottomEdge : 0);
    if (!line.isEmpty) steps.push({ start, checkpoint });
    if (line.isEmpty || fits(bottom, fragmentainer.space)) commitLine(flow, line);
    else {
      flow.noteShortage(bottom - fragmentainer.space);
      if (!checkpoint.cursor.isAtTop)
        return breakAmongLines(
          flow,
          steps,
          countLines(flow, space, line, node.style.widows),
          fits(line.y + line.fragment.height, fragmentainer.space),
        );
      // The floats that pushed the line down are content enough for this fragmentainer.
      if (line.y > checkpoint.cursor.y) return stopBefore(flow, { start });
      if (isPushedOverEdge(flow, line, fragmentainer)) {
        flow.restore(checkpoint);
        return stopBefore(flow, { start }, Appeal.lastResort);
      }
      if (fragmentainer.cannotGrow && line.fragment.height > fragmentainer.height - 1 / 64) {
        const tail = placeOversized(flow, { x: left + line.x, y: line.y, fragment: line.fragment });
        if (tail) return stopBefore(flow, { start: isLast ? undefined : line.next, tail });
      } else commitLine(flow, line);
    }
    if (isLast) return undefined;
    start = line.next;
    if (clearsPastBreak(flow.cursor.exclusions, line.clear)) return stopBefore(flow, { start, clear: line.clear });
  }
}

export function layoutLines(flow: Flow, state: LinesState | undefined): Stop | undefined {
  const { fragmentainer, frame } = flow;
  if (state?.lastFloatId !== undefined) flow.cursor.lastFloatId = state.lastFloatId;
  if (state?.tail) {
    const placed = { ...state.tail, y: frame.top };
    const tail = placeOversized(flow, placed);
    if (tail) return stopBefore(flow, { ...state, tail });
    if (!state.start) return undefined;
  }
  if (state?.clear) {
    if (clearsPastBreak(flow.cursor.exclusions, state.clear)) return stopBefore(flow, state);
    flow.advance(Math.max(flow.cursor.y, flow.clearance(state.clear)));
  }
  if (fragmentainer) return fillWithLines(flow, fragmentainer, state?.start);
  const space = lineSpaceOf(flow);
  for (let start = state?.start; ; ) {
    const line = layoutLine(frame.node, start, flow.cursor.y, space);
    commitLine(flow, line);
    if (isLastLine(flow, line)) return undefined;
    start = line.next;
  }
}
