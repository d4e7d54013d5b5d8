// The one place that ranks break points: https://drafts.csswg.org/css-break/#breaking-rules
import type { BreakBetween } from '../css/computed-style.ts';
import type { RenderNode } from '../render-tree/render-node.ts';
import { Appeal, type BreakToken, type Fragmentainer, type LayoutResult } from './contract.ts';

const STRENGTH: Readonly<Record<BreakBetween, number>> = {
  auto: 0,
  'avoid-column': 1,
  'avoid-page': 2,
  avoid: 3,
  column: 4,
  page: 5,
  left: 6,
  right: 6,
  recto: 6,
  verso: 6,
};

/** Of two values that meet at one break point, the stronger. The later one wins a tie. */
export const strongerBreak = (earlier: BreakBetween, later: BreakBetween): BreakBetween =>
  STRENGTH[later] >= STRENGTH[earlier] ? later : earlier;

const isInFlowBlock = (node: RenderNode): boolean =>
  node.placement === 'block' && node.kind !== 'table-column-group' && node.kind !== 'table-column';

function edgeChild(node: RenderNode, edge: 'first' | 'last'): RenderNode | undefined {
  if (node.hasInlineContent || node.kind === 'table-row') return undefined;
  return edge === 'first' ? node.children.find(isInFlowBlock) : node.children.findLast(isInFlowBlock);
}

/** `break-before`, with the values that first children pass up. */
export function breakBefore(node: RenderNode): BreakBetween {
  const child = edgeChild(node, 'first');
  return child ? strongerBreak(node.style.breakBefore, breakBefore(child)) : node.style.breakBefore;
}

/** `break-after`, with the values that last children pass up. */
export function breakAfter(node: RenderNode): BreakBetween {
  const child = edgeChild(node, 'last');
  return child ? strongerBreak(breakAfter(child), node.style.breakAfter) : node.style.breakAfter;
}

/** The page name that a box asks for at its start or end, or `auto` for that of its parent. */
export function pageNameAt(node: RenderNode, edge: 'first' | 'last'): string {
  const child = node.hasForcedBreak ? edgeChild(node, edge) : undefined;
  const inner = child ? pageNameAt(child, edge) : 'auto';
  return inner === 'auto' ? node.style.page : inner;
}

/** The value that governs the break point between two siblings. A change of page name forces a break. */
export function breakBetween(previous: RenderNode, next: RenderNode): BreakBetween {
  const value = strongerBreak(breakAfter(previous), breakBefore(next));
  return pageNameAt(previous, 'last') === pageNameAt(next, 'first') ? value : strongerBreak(value, 'page');
}

export function isForced(value: BreakBetween, { type }: Fragmentainer): boolean {
  return type === 'column' ? value === 'column' : STRENGTH[value] >= STRENGTH.page;
}

export function isAvoided(value: BreakBetween, { type }: Fragmentainer): boolean {
  return value === 'avoid' || value === (type === 'page' ? 'avoid-page' : 'avoid-column');
}

export const appealOf = (value: BreakBetween, fragmentainer: Fragmentainer): Appeal =>
  isAvoided(value, fragmentainer) ? Appeal.violatesAvoid : Appeal.perfect;

export const worseAppeal = (first: Appeal, second: Appeal): Appeal => (first < second ? first : second);

/** The fragmentainer as a child sees it, whose border box starts `y` below that of its parent. */
export function fragmentainerAt(parent: Fragmentainer, y: number, isFirst: boolean): Fragmentainer {
  const { type, space, height, isAtTop, cannotGrow } = parent;
  return { type, space: space - y, height, isAtTop: isAtTop && isFirst, cannotGrow };
}

/** Chromium cannot tell less than 1/64 px. */
export const fits = (height: number, space: number): boolean => height <= space + 1 / 128;

/**
 * How good it is to leave a child as it was laid out into `fragmentainer`: `perfect` where it fits or breaks well, and
 * `undefined` where it overflows. The parent breaks before the child instead if that is better, unless it is at the top.
 */
export function appealInside({ fragment, breakToken }: LayoutResult, fragmentainer: Fragmentainer): Appeal | undefined {
  if (!fits(fragment.height, Math.max(0, fragmentainer.space))) return undefined;
  if (!breakToken || breakToken.forcedBy) return Appeal.perfect;
  return fragmentainer.space <= 0 && !breakToken.hasEnded ? undefined : breakToken.appeal;
}

/** A token for a child that has not started, and is to start at the top of the next fragmentainer. */
export function tokenBefore(node: RenderNode): BreakToken {
  return { node, consumedHeight: 0, children: [], next: -1, hasEnded: false, appeal: Appeal.perfect };
}

/** What to pass to `layout` for a token that may have come from `tokenBefore`. */
export const resumeFrom = (token: BreakToken | undefined): BreakToken | undefined =>
  token && token.next >= 0 ? token : undefined;
