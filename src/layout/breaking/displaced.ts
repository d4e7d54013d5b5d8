// An offset or a transform can move a box over the edge of the page. It then breaks where it shows, and not where it
// stands in the flow, and goes on from there on the next page.
import type { Point } from '../../graphics/geometry.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { relativeOffset } from '../box/box-model.ts';
import { syntheticBlock } from '../box/synthetic-block.ts';
import { hasTransform, transformOf } from '../box/transforms.ts';
import { Appeal, type BreakToken, type Constraints, type Fragmentainer, type LayoutResult } from '../contract.ts';
import { type BoxFragment, boxFragment, NO_EDGES, type Placed } from '../fragment.ts';
import { ENDLESS, fits } from './fragmentainer.ts';

type Layout = (constraints: Constraints, token?: BreakToken) => LayoutResult;

/** In px. Such a nudge, as of an icon, costs no line. */
const NEGLIGIBLE = 3;
/** As a share of the page. */
const MOST_REPEATED = 1 / 4;

/** The state of the token of a displaced box. */
interface Progress {
  /** Missing where the box has not come into view yet. */
  readonly token: BreakToken | undefined;
  /** How far down the next page it starts. */
  readonly offset: number;
  readonly stretch: number;
}

/** In a line, and in a table, the parent has moved the box already. */
function hasOffset({ style, placement }: RenderNode): boolean {
  if (style.position !== 'relative' || placement === 'inline') return false;
  const inset = style.top === 'auto' ? style.bottom : style.top;
  return typeof inset === 'object' || (inset !== 'auto' && Math.abs(inset) > NEGLIGIBLE);
}

export const isDisplaced = (node: RenderNode): boolean =>
  (hasOffset(node) || hasTransform(node.style)) && node.kind !== 'table-cell';

/** How far an upright transform moves the top of a box, and how much taller it makes it. */
function transformedReach(fragment: BoxFragment): { top: number; stretch: number } {
  const [, skew = 0, , stretch = 1, , top = 0] = transformOf(fragment) ?? [];
  const staysInside = stretch < 1 && top >= 0 && fits(top + stretch * fragment.height, fragment.height);
  return skew !== 0 || stretch <= 0 || staysInside ? { top: 0, stretch: 1 } : { top, stretch: Math.max(1, stretch) };
}

/** What takes the box's room in the flow, and holds the part of it that shows here. */
function standIn(node: RenderNode, { context, width }: Constraints, height: number, children: Placed[]): BoxFragment {
  const holder = syntheticBlock(context.tree.anonymousStyle(node.style, 'block'), []);
  return boxFragment(holder, { width, height, border: NO_EDGES, padding: NO_EDGES, children });
}

/** `undefined` where the box stays within the page, and needs no care. */
function startOf(whole: BoxFragment, constraints: Constraints, fragmentainer: Fragmentainer): Progress | undefined {
  const { space, height, followsPage } = fragmentainer;
  const { top, stretch } = transformedReach(whole);
  const offset = top + offsetOf(whole.node, constraints).y;
  if (stretch === 1 && Math.abs(offset) <= NEGLIGIBLE) return undefined;
  // The page before is finished, so the box stops at the top of this one. One that is moved further is hidden on purpose.
  const highest = Math.min(0, space - height);
  if (offset <= -height) return undefined;
  if (offset < highest && followsPage) return { token: undefined, offset: highest, stretch };
  const isInside = fits(whole.height, space) && fits(offset + whole.height * stretch, space);
  return isInside && !whole.node.hasForcedBreak && offset <= 0 ? undefined : { token: undefined, offset, stretch };
}

const offsetOf = (node: RenderNode, { containingWidth: width, containingHeight: height }: Constraints): Point =>
  node.placement === 'inline'
    ? { x: 0, y: 0 }
    : relativeOffset(node.style, { width, height, direction: node.style.direction });

export function layoutDisplaced(
  node: RenderNode,
  constraints: Constraints,
  token: BreakToken | undefined,
  layout: Layout,
): LayoutResult {
  const { fragmentainer = ENDLESS } = constraints;
  // Without a flow the result is remembered, and only floats beside the box make one matter.
  const flow = constraints.flow?.exclusions.newest && constraints.flow;
  const whole = token
    ? undefined
    : constraints.context.layout(node, { ...constraints, fragmentainer: undefined, flow }).fragment;
  const progress = whole ? startOf(whole, constraints, fragmentainer) : (token?.state as Progress);
  if (!progress) return layout(constraints);

  const { space, isAtTop, height: pageHeight } = fragmentainer;
  const { offset, stretch } = progress;
  const inner = {
    ...fragmentainer,
    space: (space - offset) / stretch,
    height: (pageHeight - (progress.token ? offset : 0)) / stretch,
    isAtTop: isAtTop && (offset <= 0 || progress.token !== undefined),
    mustBreak: false,
  };
  const result = layout({ ...constraints, fragmentainer: inner }, progress.token);
  const { fragment, breakToken } = result;
  const isInView =
    progress.token || inner.isAtTop || (fits(fragment.height, inner.space) && breakToken?.appeal !== Appeal.lastResort);
  const isUnchanged =
    whole?.height === fragment.height && isInView && !breakToken && fits(fragment.height, space) && offset > 0;
  if (isUnchanged) return result;

  // Where its place in the flow fits, what follows it need not wait.
  const hasEnded = whole ? fits(whole.height, space) && !breakToken?.forcedBy : token?.hasEnded === true;
  const goesOn = !isInView || breakToken?.hasEnded === false;
  let height = goesOn ? space : Math.min(fragment.height, Math.max(space, fragment.height + offset));
  if (hasEnded) height = whole ? (goesOn ? whole : fragment).height : 0;
  const placed = { x: offsetOf(node, constraints).x, y: offset - transformedReach(fragment).top, fragment };
  // A box that runs over pages is moved on each, which is how authors keep it clear of a fixed bar.
  const repeated = !hasEnded && offset > 0 && offset < pageHeight * MOST_REPEATED ? offset : 0;
  const rest: Progress = {
    token: isInView ? breakToken : undefined,
    offset: isInView ? repeated : Math.max(0, offset - space),
    stretch,
  };
  const next: BreakToken = {
    node,
    consumedHeight: (token?.consumedHeight ?? 0) + height,
    children: [],
    next: 0,
    hasEnded: hasEnded || !goesOn,
    appeal: hasEnded ? Appeal.perfect : isInView ? (breakToken?.appeal ?? Appeal.perfect) : Appeal.lastResort,
    forcedBy: isInView ? breakToken?.forcedBy : undefined,
    isDisplaced: true,
    state: rest,
  };
  return {
    fragment: standIn(node, constraints, Math.max(0, height), isInView ? [placed] : []),
    breakToken: breakToken || !isInView ? next : undefined,
    spaceShortage: result.spaceShortage,
    flow: isInView ? result.flow : undefined,
  };
}
