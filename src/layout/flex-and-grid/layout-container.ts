import type { RenderNode } from '../../render-tree/render-node.ts';
import { place } from '../box/box-model.ts';
import { closeFrame, type Frame, openFrame } from '../box/frame.ts';
import { sideBySide } from '../breaking/appeal.ts';
import { ENDLESS } from '../breaking/fragmentainer.ts';
import { staysWhole } from '../breaking/too-tall.ts';
import type { BreakToken, Constraints, LayoutResult } from '../contract.ts';
import type { Placed } from '../fragment.ts';
import { leastHeightOf } from './item-piece.ts';
import type { Plan, PlannedItem } from './plan.ts';
import { atWidth, type Progress } from './replan.ts';
import { fillWithRows, START_OF_FLOW } from './row-units.ts';

/** Lays out a flex or grid container, which differ only in how they make their plan. */
export function layoutContainer(
  node: RenderNode,
  constraints: Constraints,
  token: BreakToken | undefined,
  makePlan: (frame: Frame) => Plan,
): LayoutResult {
  const { fragmentainer } = constraints;
  const unbroken = fragmentainer ? { ...constraints, fragmentainer: undefined, mayGrow: false } : constraints;
  if (token) {
    const progress = atWidth(token.state as Progress, constraints.width, (rest) => makePlan(openFrame(rest, unbroken)));
    return layoutFragment(openFrame(node, constraints, token), progress);
  }
  const frame = openFrame(node, unbroken);
  const plan = withEdgeItems(makePlan(frame));
  // What stands in a line never breaks, so Chromium leaves its items as they are on a screen.
  const grows = node.placement !== 'inline' && plan.items.some((item) => leastHeightOf(item) > item.fragment.height);
  const whole = grows ? layoutFragment(frame, startOf(frame, plan)) : layoutAsPlanned(frame, plan);
  if (!fragmentainer || (!fragmentainer.mustBreak && staysWhole(whole.fragment, fragmentainer.space))) return whole;
  return layoutFragment(openFrame(node, constraints), startOf(frame, plan));
}

function withEdgeItems(plan: Plan): Plan {
  const hasValue = ({ fragment: { node, style } }: PlannedItem): boolean =>
    node.hasForcedBreak || style.breakBefore !== 'auto' || style.breakAfter !== 'auto';
  if (!plan.items.some(hasValue)) return plan;
  const flows = plan.flows();
  const [starts, ends] = [0, -1].map((row) =>
    flows.flatMap((rows) => rows.at(row)?.items.map(({ fragment }) => fragment.node) ?? []),
  );
  return { ...plan, details: { ...plan.details, edgeItems: { starts, ends } } };
}

function startOf({ node, constraints: { width } }: Frame, plan: Plan): Progress {
  const flows = plan.flows();
  const cursors = flows.map(() => START_OF_FLOW);
  return { width, node, plan, flows, cursors, placeholders: plan.placeholders, plans: new Map(), restarts: 0 };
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
  const parts = flows.map((rows, index) => fillWithRows({ plan, rows, frame, fragmentainer }, progress.cursors[index]));
  const cursors = parts.map((part) => part.cursor);
  const tokens = cursors.flatMap((cursor) => cursor.open.map((open) => open.token));
  const hasRowsLeft = cursors.some((cursor, index) => cursor.row < flows[index].length);
  const goesOn = hasRowsLeft || tokens.length > 0;

  const consumed = frame.token?.consumedHeight ?? 0;
  const end = parts.reduce((lowest, part) => Math.max(lowest, part.end), 0);
  const isLast = !goesOn && frame.minHeight - consumed < fragmentainer.space + 1;
  const isHere = ({ y }: Placed): boolean => isLast || y < fragmentainer.space;
  const placeholders = progress.placeholders
    .filter((placed) => !isHere(placed))
    .map((placed) => ({ ...placed, y: placed.y - Math.max(0, fragmentainer.space) }));
  // One that is aligned to the end moves down as far as breaks have made the rows grow.
  const growth =
    isLast && frame.minHeight < frame.maxHeight
      ? Math.max(0, end - (frame.edges.border.top + frame.edges.padding.top + plan.contentHeight - consumed))
      : 0;
  const followingEnd = (placed: Placed): Placed =>
    placed.fragment.type === 'placeholder' && placed.fragment.verticalEdge === 'end'
      ? { ...placed, y: placed.y + growth }
      : placed;
  const state: Progress = { ...progress, cursors, placeholders };
  const spaceShortage = parts.reduce((least, part) => Math.min(least, part.spaceShortage), Infinity);
  const remainder = { ...sideBySide(parts), children: tokens, next: 0, isOverflow: !hasRowsLeft, state };
  return closeFrame(frame, {
    children: inPaintingOrder(
      parts.flatMap((part) => part.children),
      progress.placeholders.filter(isHere).map(followingEnd),
    ),
    end,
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
