// Stacks block-level children, and chooses where among them to break.
import type { RenderNode } from '../../render-tree/render-node.ts';
import { appealInside, appealOf, breakBetween, isForced } from '../breaks.ts';
import { Appeal, type BreakToken, type Fragmentainer } from '../contract.ts';
import { placeholder } from '../fragment.ts';
import type { Remainder } from '../frame.ts';
import { type Attempt, commitChildBlock, layoutChildBlock } from './child-block.ts';
import { leavesContent, withRoomRestored } from './early-break.ts';
import { clearsPastBreak } from './exclusions.ts';
import { placeFloat } from './floats.ts';
import type { Checkpoint, Flow } from './flow.ts';
import { collapsedMargin } from './margins.ts';

/** Where the in-flow content stops in this fragmentainer. */
export type Stop = Pick<Remainder, 'next' | 'appeal' | 'forcedBy' | 'state'>;

/** A child that was tried, with what is needed to go back and break before or inside it. */
interface Step {
  readonly attempt: Attempt;
  /** Its index, and that of the child after it. They are equal for a child that started earlier. */
  readonly index: number;
  readonly next: number;
  readonly token: BreakToken | undefined;
  readonly checkpoint: Checkpoint;
  /** Missing where nothing would be left in this fragmentainer. */
  readonly appealBefore: Appeal | undefined;
}

function addOutOfFlow(flow: Flow, child: RenderNode): void {
  const { cursor, frame } = flow;
  const y = cursor.y + collapsedMargin(cursor.margin);
  if (child.placement === 'float') {
    placeFloat(flow, child, y);
    return;
  }
  // A box that was inline stands where a line would have put it.
  const isInline = child.style.originalDisplay.startsWith('inline');
  const { left, right } = isInline ? flow.band(y, 0) : { left: 0, right: frame.width };
  const isRightToLeft = frame.direction === 'rtl';
  const align = isInline ? frame.node.style.textAlign.replace('-webkit-', '') : 'start';
  const isAtRight = align === 'right' || (align !== 'left' && (align === 'end') !== isRightToLeft);
  const x = align === 'center' ? (left + right) / 2 : isAtRight ? right : left;
  flow.children.push({ x: frame.left + x, y, fragment: placeholder(child, isRightToLeft ? 'end' : 'start') });
}

const breaksInFlow = ({ result }: Attempt): boolean => result.breakToken !== undefined && !result.breakToken.hasEnded;

function stopInside(flow: Flow, step: Step, attempt: Attempt): Stop {
  commitChildBlock(flow, attempt, step.token);
  const { breakToken } = attempt.result;
  return { next: step.next, appeal: breakToken?.appeal ?? Appeal.lastResort, forcedBy: breakToken?.forcedBy };
}

/** Goes back to the last break point of the best appeal, if that is better than `toBeat`. */
function breakEarlier(flow: Flow, steps: readonly Step[], toBeat: number): Stop | undefined {
  const now = flow.save();
  const [children, tokens] = [[...flow.children], [...flow.tokens]];
  let best: { step: Step; inside?: Attempt; appeal: Appeal } | undefined;
  for (const step of steps.toReversed()) {
    const { height } = step.attempt.result.fragment;
    if (!step.attempt.result.breakToken) {
      flow.restore(step.checkpoint);
      // With a little less room than it needs, a child finds its own last break point.
      const space = Math.min(height - 1, step.attempt.fragmentainer?.space ?? 0);
      const inside = space > 0 ? layoutChildBlock(flow, step.attempt.node, { token: step.token, space }) : undefined;
      const token = inside?.result.breakToken;
      const isBreakPoint = token && !token.hasEnded && leavesContent(token);
      const appeal =
        inside?.fragmentainer && isBreakPoint ? appealInside(inside.result, inside.fragmentainer) : undefined;
      if (inside && appeal !== undefined && appeal > (best?.appeal ?? toBeat)) {
        const result = withRoomRestored(inside.result, (step.attempt.fragmentainer?.space ?? 0) - space);
        best = { step, inside: { ...inside, result }, appeal };
      }
    }
    if (step.appealBefore !== undefined && step.appealBefore > (best?.appeal ?? toBeat))
      best = { step, appeal: step.appealBefore };
    if (best?.appeal === Appeal.perfect) break;
  }
  flow.children.splice(0, Infinity, ...children);
  flow.tokens.splice(0, Infinity, ...tokens);
  flow.restore(best?.step.checkpoint ?? now);
  if (!best) return undefined;
  return best.inside ? stopInside(flow, best.step, best.inside) : { next: best.step.index, appeal: best.appeal };
}

/** Decides on a child that does not simply fit. `undefined` lets it stay, and the flow go on. */
function chooseBreak(flow: Flow, steps: readonly Step[], step: Step, inside: Appeal | undefined): Stop | undefined {
  const { attempt, appealBefore } = step;
  const here = Math.max(inside ?? -1, appealBefore ?? -1);
  const earlier = here < Appeal.perfect ? breakEarlier(flow, steps, Math.max(here, Appeal.lastResort)) : undefined;
  if (earlier) return earlier;
  if (appealBefore !== undefined && appealBefore >= (inside ?? -1)) return { next: step.index, appeal: appealBefore };
  if (breaksInFlow(attempt)) return stopInside(flow, step, attempt);
  commitChildBlock(flow, attempt, step.token);
  return undefined;
}

/** At the top of a page, a break still helps a child that margins or padding pushed over the edge. */
function appealAtTop(flow: Flow, attempt: Attempt, inside: Appeal | undefined): Appeal | undefined {
  const { frame, fragmentainer } = flow;
  const hasGap = attempt.y > frame.top || (!frame.token && frame.top > 0);
  return inside === undefined && hasGap && fragmentainer?.type === 'page' ? Appeal.lastResort : undefined;
}

function fillFragmentainer(
  flow: Flow,
  fragmentainer: Fragmentainer,
  next: number,
  resumed: BreakToken | undefined,
): Stop | undefined {
  const { node, edges } = flow.frame;
  const steps: Step[] = [];
  for (let index = resumed ? next - 1 : next; index < node.children.length || resumed; index++) {
    const token = resumed;
    resumed = undefined;
    const child = token?.node ?? node.children[index];
    if (child.placement !== 'block') {
      addOutOfFlow(flow, child);
      continue;
    }
    const previous = steps.at(-1)?.attempt.node;
    const between = previous ? breakBetween(previous, child) : 'auto';
    if (isForced(between, fragmentainer)) return { next: index, appeal: Appeal.perfect, forcedBy: between };
    if (!token && clearsPastBreak(flow.cursor.exclusions, child.style.clear))
      return { next: index, appeal: Appeal.perfect };

    const checkpoint = flow.save();
    const attempt = layoutChildBlock(flow, child, { token });
    const inner = attempt.fragmentainer ?? fragmentainer;
    const inside = appealInside(attempt.result, inner);
    let appealBefore: Appeal | undefined =
      previous || attempt.isPushed ? appealOf(between, fragmentainer) : Appeal.lastResort;
    if (token) appealBefore = undefined;
    else if (inner.isAtTop) appealBefore = appealAtTop(flow, attempt, inside);
    const step: Step = { attempt, index, next: index + 1, token, checkpoint, appealBefore };
    if (inside !== Appeal.perfect || attempt.result.breakToken) {
      flow.noteShortage(attempt.result.spaceShortage ?? attempt.result.fragment.height - inner.space);
    }
    if (inside !== Appeal.perfect) {
      const stop = chooseBreak(flow, steps, step, inside);
      if (stop) return stop;
    } else if (breaksInFlow(attempt)) return stopInside(flow, step, attempt);
    else commitChildBlock(flow, attempt, token);
    steps.push(step);
  }
  // There is no break point before the bottom padding and border, so some content goes along with them.
  const end = flow.cursor.y + edges.border.bottom + edges.padding.bottom;
  const cutsEdge = end > flow.cursor.y && end >= fragmentainer.space + 1 && flow.frame.minHeight < flow.frame.maxHeight;
  if (!cutsEdge || node.style.boxDecorationBreak === 'clone') return undefined;
  flow.noteShortage(end - fragmentainer.space);
  return breakEarlier(flow, steps, Appeal.lastResort);
}

/** Lays out the children from `next` on, after the in-flow child that `resumed` goes on with. */
export function layoutBlockChildren(flow: Flow, next: number, resumed: BreakToken | undefined): Stop | undefined {
  if (flow.fragmentainer) return fillFragmentainer(flow, flow.fragmentainer, next, resumed);
  if (resumed) commitChildBlock(flow, layoutChildBlock(flow, resumed.node, { token: resumed }), resumed);
  const { children } = flow.frame.node;
  for (let index = next; index < children.length; index++) {
    const child = children[index];
    if (child.placement === 'block') commitChildBlock(flow, layoutChildBlock(flow, child));
    else addOutOfFlow(flow, child);
  }
  return undefined;
}
