// Lays out and places one in-flow, block-level child.
import type { ComputedStyle } from '../../css/computed-style.ts';
import type { Alignment } from '../../css/values/computed.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { autoMarginShare, isScrollContainer, marginOf, place } from '../box/box-model.ts';
import { fillsBlockContainer, usedWidth } from '../box/sizing.ts';
import { snap } from '../box/snap.ts';
import { fits, fragmentainerAt } from '../breaking/fragmentainer.ts';
import type { BreakToken, Constraints, Fragmentainer, LayoutResult } from '../contract.ts';
import { alignSelf, baselineOf, selfAlignment, stretches } from '../flex-and-grid/alignment.ts';
import type { BoxFragment, Edges } from '../fragment.ts';
import type { Flow } from './flow.ts';
import { isFormattingContextRoot } from './formatting-context.ts';
import { collapsedMargin, LeadingMargins, type MarginStrut, NO_MARGIN, withMargin } from './margins.ts';

/** Where a child's border box starts, by its margins and clearance. */
interface Start {
  readonly y: number;
  /** The margins above it. */
  readonly margin: MarginStrut;
  readonly collapsesThrough: boolean;
  readonly hasClearance: boolean;
}

/** A child that is laid out, and not yet part of the flow. */
export interface Attempt {
  readonly node: RenderNode;
  readonly start: Start;
  readonly x: number;
  readonly y: number;
  readonly result: LayoutResult;
  readonly fragmentainer: Fragmentainer | undefined;
  /** Floats moved it down. */
  readonly isPushed: boolean;
}

function findStart(flow: Flow, child: RenderNode): Start {
  const { cursor, frame } = flow;
  const gather = (strut: MarginStrut): { margin: MarginStrut; collapsesThrough: boolean } => {
    const leading = new LeadingMargins(flow.context, cursor.exclusions, flow.y + cursor.y, strut);
    const collapsesThrough = leading.enter(child, frame.width, flow.containingHeight);
    return { margin: leading.strut, collapsesThrough };
  };
  const { margin, collapsesThrough } = gather(cursor.margin);
  const y = cursor.skipsMargins ? cursor.y : cursor.y + collapsedMargin(margin);
  const clearance = flow.clearance(child.style.clear);
  if (clearance <= y) return { y, margin, collapsesThrough, hasClearance: false };
  // In Chromium's print, negative margins inside a box with clearance do not eat the margins above it.
  const above = collapsedMargin(withMargin(cursor.margin, marginOf(child.style, frame.width).top));
  const top = Math.max(clearance, cursor.y + (cursor.skipsMargins ? 0 : above));
  return { y: top, ...gather(NO_MARGIN), hasClearance: true };
}

/** https://drafts.csswg.org/css2/#blockwidth, and the legacy alignment of `<center>` and `align`. */
function alignedLeft(
  style: ComputedStyle,
  parent: ComputedStyle,
  left: number,
  freeSpace: number,
  alignment: Alignment,
): number {
  if (!stretches(alignment)) {
    const { direction } = parent;
    const offset = alignSelf(style, alignment, { isHorizontal: true, direction, isReversed: false }, freeSpace);
    return left + (direction === 'ltr' ? offset : freeSpace - offset);
  }

  if (freeSpace > 0) {
    const share = autoMarginShare(style.marginLeft, style.marginRight);
    if (share !== undefined) return left + snap(freeSpace * share);
    if (parent.textAlign === '-webkit-center') return left + snap(freeSpace / 2);
    if (parent.textAlign === '-webkit-right') return left + freeSpace;
    if (parent.textAlign === '-webkit-left') return left;
  }
  return parent.direction === 'rtl' ? left + freeSpace : left;
}

/** Sizes the child for the room from `left` to `right`, which its margins are already taken from. */
function layoutBetween(
  flow: Flow,
  child: RenderNode,
  start: Start,
  y: number,
  left: number,
  right: number,
  options: ChildOptions,
): Attempt {
  const { context, frame, containingHeight, cursor } = flow;
  const containingWidth = frame.width;
  const margin = marginOf(child.style, containingWidth);
  const space = {
    context,
    availableWidth: right - left + margin.left + margin.right,
    containingWidth,
    containingHeight,
  };
  const alignment = selfAlignment(
    child.style.justifySelf,
    child.element ? frame.node.style.justifyItems : child.style.justifySelf,
  );
  const fills = alignment.keyword === 'stretch' || (alignment.keyword === 'normal' && fillsBlockContainer(child));
  const width = usedWidth(child, space, fills ? 'stretch' : 'fit-content');
  const x = frame.left + alignedLeft(child.style, frame.node.style, left, right - left - width, alignment);
  const isPushed = start.hasClearance || y > start.y;
  const { token, reserved = 0, mustBreak } = options;
  const isFirst = (token !== undefined || cursor.isAtTop) && !isPushed;
  const fragmentainer = flow.fragmentainer && fragmentainerAt(flow.fragmentainer, y + reserved, isFirst, mustBreak);
  const constraints: Constraints = {
    context,
    width,
    containingWidth,
    containingHeight,
    fragmentainer,
    // A box that fills its item grows with it.
    mayGrow: frame.constraints.mayGrow && typeof child.style.height === 'object',
    flow: isFormattingContextRoot(child)
      ? undefined
      : {
          x: flow.x + x,
          y: flow.y + y,
          exclusions: cursor.exclusions,
          spareHeight: Math.max(0, cursor.spareHeight + y - cursor.y),
        },
  };
  return {
    node: child,
    start,
    x,
    y,
    result: context.layout(child, constraints, token),
    fragmentainer,
    isPushed,
  };
}

/** https://drafts.csswg.org/css2/#bfc-next-to-float */
function layoutBesideFloats(
  flow: Flow,
  child: RenderNode,
  start: Start,
  margin: Edges,
  options: ChildOptions,
): Attempt {
  const { width } = flow.frame;
  let y = start.y;
  let height = 0;
  for (;;) {
    const band = flow.band(y, height);
    const left = band.left > 0 ? Math.max(band.left, margin.left) : margin.left;
    const right = band.right < width ? Math.min(band.right, width - margin.right) : width - margin.right;
    const attempt = layoutBetween(flow, child, start, y, left, right, options);
    const { fragment } = attempt.result;
    const whole = flow.band(y, fragment.height);
    const x = attempt.x - flow.frame.left;
    const isClear =
      (whole.left <= 0 || fits(whole.left, x)) && (whole.right >= width || fits(x + fragment.width, whole.right));
    const hasRoom = isClear && fits(fragment.width, whole.right - whole.left);
    if (whole.nextY === undefined || hasRoom || options.token?.hasEnded) return attempt;
    // A float further down may leave enough room for a narrower box.
    if ((whole.left !== band.left || whole.right !== band.right) && fragment.height > height) height = fragment.height;
    else [y, height] = [band.nextY ?? whole.nextY, 0];
  }
}

interface ChildOptions {
  readonly token?: BreakToken;
  /** Room that it leaves at the end of the fragmentainer. */
  readonly reserved?: number;
  readonly mustBreak?: boolean;
}

export function layoutChildBlock(flow: Flow, child: RenderNode, options: ChildOptions = {}): Attempt {
  const start = options.token
    ? { y: flow.frame.top, margin: NO_MARGIN, collapsesThrough: false, hasClearance: false }
    : findStart(flow, child);
  const margin = marginOf(child.style, flow.frame.width);
  if (flow.cursor.exclusions.newest && isFormattingContextRoot(child))
    return layoutBesideFloats(flow, child, start, margin, options);
  return layoutBetween(flow, child, start, start.y, margin.left, flow.frame.width - margin.right, options);
}

/** The baseline that a child gives an inline block. Chromium looks past tables, and not into scrolling boxes. */
function lastBaselineOf(
  { node, firstBaseline, lastBaseline, height }: BoxFragment,
  marginBottom: number,
): number | undefined {
  if (node.kind === 'table' || node.kind === 'replaced') return undefined;
  if (node.kind !== 'block') return firstBaseline;
  return isScrollContainer(node.style) && !node.details?.control ? height + marginBottom : lastBaseline;
}

/** Makes an attempt part of the flow. */
export function commitChildBlock(flow: Flow, { node, start, x, y, result }: Attempt, token?: BreakToken): void {
  const { cursor, frame } = flow;
  const { fragment, breakToken } = result;
  flow.children.push(place(fragment, x, y, frame));
  if (breakToken) flow.tokens.push(breakToken);
  if (result.flow) cursor.exclusions = result.flow.exclusions;
  if (token?.hasEnded) return;

  const marginBottom = marginOf(node.style, frame.width).bottom;
  if (start.collapsesThrough && fragment.height === 0) {
    if (start.hasClearance) {
      flow.advance(y - collapsedMargin(start.margin));
      cursor.holdsMargin = true;
      cursor.isAtTop = false;
    }
    if (!cursor.skipsMargins) cursor.margin = withMargin(start.margin, marginBottom);
    return;
  }
  flow.advance(y + fragment.height, result.flow?.spareHeight);
  cursor.margin = withMargin(result.flow?.margin ?? NO_MARGIN, marginBottom);
  if (fragment.height > 0) cursor.isAtTop = false;
  if (fragment.firstBaseline !== undefined) cursor.firstBaseline ??= y + baselineOf(fragment, false);
  const lastBaseline = lastBaselineOf(fragment, marginBottom);
  if (lastBaseline !== undefined) cursor.lastBaseline = y + lastBaseline;
}
