import type { RenderNode } from '../../render-tree/render-node.ts';
import { place } from '../box-model.ts';
import { worseAppeal } from '../breaks.ts';
import { Appeal, type BreakToken, type Constraints, type LayoutResult } from '../contract.ts';
import type { Placed } from '../fragment.ts';
import { closeFrame, type Frame, openFrame } from '../frame.ts';
import { breakFlow, type FlowCursor, START_OF_FLOW } from './break-flow.ts';
import { ENDLESS, leastHeightOf, staysWhole } from './break-item.ts';
import type { Plan, Row } from './plan.ts';

/** What the token of a container carries, so that no page has to size it again. */
interface Progress {
  readonly plan: Plan;
  readonly flows: readonly (readonly Row[])[];
  readonly cursors: readonly FlowCursor[];
  /** Those that lie further down, from the top of the next fragment. */
  readonly placeholders: readonly Placed[];
}

/** Lays out a flex or grid container, which differ only in how they make their plan. */
export function layoutContainer(
  node: RenderNode,
  constraints: Constraints,
  token: BreakToken | undefined,
  makePlan: (frame: Frame) => Plan,
): LayoutResult {
  const { fragmentainer } = constraints;
  if (token) return layoutFragment(openFrame(node, constraints, token), token.state as Progress);
  const frame = openFrame(
    node,
    fragmentainer ? { ...constraints, fragmentainer: undefined, mayGrow: false } : constraints,
  );
  const plan = makePlan(frame);
  // What stands in a line never breaks, so Chromium leaves its items as they are on a screen.
  const grows = node.placement !== 'inline' && plan.items.some((item) => leastHeightOf(item) > item.fragment.height);
  const whole = grows ? layoutFragment(frame, startOf(plan)) : layoutAsPlanned(frame, plan);
  if (!fragmentainer || staysWhole(whole.fragment, fragmentainer.space)) return whole;
  return layoutFragment(openFrame(node, constraints), startOf(plan));
}

function startOf(plan: Plan): Progress {
  const flows = plan.flows();
  return { plan, flows, cursors: flows.map(() => START_OF_FLOW), placeholders: plan.placeholders };
}

function layoutAsPlanned(frame: Frame, plan: Plan): LayoutResult {
  const children = plan.items.map(({ fragment, x, y, containingBlock }) => place(fragment, x, y, containingBlock));
  return closeFrame(frame, {
    children: inPaintingOrder(children, plan.placeholders),
    end: frame.top + plan.contentHeight,
    firstBaseline: plan.firstBaseline,
    lastBaseline: plan.lastBaseline,
    details: plan.details,
  });
}

function layoutFragment(frame: Frame, progress: Progress): LayoutResult {
  const { plan, flows } = progress;
  const fragmentainer = frame.fragmentainer ?? ENDLESS;
  const parts = flows.map((rows, index) => breakFlow({ plan, rows, frame, fragmentainer }, progress.cursors[index]));
  const cursors = parts.map((part) => part.cursor);
  const tokens = cursors.flatMap((cursor) => cursor.open.map((open) => open.token));
  const hasRowsLeft = cursors.some((cursor, index) => cursor.row < flows[index].length);
  const goesOn = hasRowsLeft || tokens.length > 0;

  const isLast = !goesOn && frame.minHeight - (frame.token?.consumedHeight ?? 0) < fragmentainer.space + 1;
  const isHere = ({ y }: Placed): boolean => isLast || y < fragmentainer.space;
  const placeholders = progress.placeholders
    .filter((placed) => !isHere(placed))
    .map((placed) => ({ ...placed, y: placed.y - Math.max(0, fragmentainer.space) }));
  const state: Progress = { plan, flows, cursors, placeholders };
  const spaceShortage = parts.reduce((least, part) => Math.min(least, part.spaceShortage), Infinity);
  const remainder = {
    children: tokens,
    next: 0,
    appeal: parts.reduce<Appeal>((appeal, part) => worseAppeal(appeal, part.appeal), Appeal.perfect),
    isOverflow: !hasRowsLeft,
    forcedBy: parts.find((part) => part.forcedBy)?.forcedBy,
    state,
  };
  return closeFrame(frame, {
    children: inPaintingOrder(
      parts.flatMap((part) => part.children),
      progress.placeholders.filter(isHere),
    ),
    end: parts.reduce((end, part) => Math.max(end, part.end), 0),
    firstBaseline: frame.token ? undefined : plan.firstBaseline,
    lastBaseline: frame.token || goesOn ? undefined : plan.lastBaseline,
    details: plan.details,
    remainder: goesOn ? remainder : undefined,
    state,
    spaceShortage: spaceShortage === Infinity ? undefined : spaceShortage,
  });
}

function inPaintingOrder(items: readonly Placed[], placeholders: readonly Placed[]): Placed[] {
  // A positioned child is painted as if its `order` were 0.
  const orderOf = ({ fragment }: Placed): number => (fragment.type === 'box' ? fragment.style.order : 0);
  const idOf = ({ fragment }: Placed): number => ('node' in fragment ? fragment.node.id : 0);
  return items.concat(placeholders).sort((a, b) => orderOf(a) - orderOf(b) || idOf(a) - idOf(b));
}
