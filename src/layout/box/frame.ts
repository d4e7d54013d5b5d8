// The outside of a box, alike in every mode: its edges, its height, and how both are cut at a break.

import { clamp } from '../../common/numbers.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { appealThrough, type Break } from '../breaking/appeal.ts';
import { fits, resumeFrom } from '../breaking/fragmentainer.ts';
import { Appeal, type BreakToken, type Constraints, type Fragmentainer, type LayoutResult } from '../contract.ts';
import { type BoxFragment, boxFragment, type Edges, type FragmentDetails, type Placed } from '../fragment.ts';
import {
  type BoxEdges,
  boxEdges,
  type ContainingBlock,
  combineEdges,
  isScrollContainer,
  marginOf,
} from './box-model.ts';
import { aspectRatioOf, heightFromRatio, heightLimits, resolveHeight } from './sizing.ts';

/** As a containing block, its `width` and `height` are those of the content box; the height only where it is definite. */
export interface Frame extends ContainingBlock {
  readonly node: RenderNode;
  readonly constraints: Constraints;
  readonly token: BreakToken | undefined;
  /** Of the whole box. */
  readonly edges: BoxEdges;
  /** Where the content starts in this fragment. */
  readonly left: number;
  readonly top: number;
  /** The bounds of the whole border box. They are equal where the content has no say. */
  readonly minHeight: number;
  readonly maxHeight: number;
  /** The fragmentainer for the content, which is smaller where the bottom edge is repeated at each break. */
  readonly fragmentainer: Fragmentainer | undefined;
}

/** What is left of a box's content after this fragment. */
export interface Remainder extends Break {
  readonly children: readonly BreakToken[];
  readonly next: number;
  /** Only floats and overflow are left, which do not make the box taller. */
  readonly isOverflow?: boolean;
  readonly state?: unknown;
}

export interface FrameContent {
  readonly children: readonly Placed[];
  /** Where the content ends, from the top of this fragment's border box. */
  readonly end: number;
  readonly firstBaseline?: number;
  readonly lastBaseline?: number;
  readonly details?: FragmentDetails;
  readonly remainder?: Remainder;
  /** Goes into the token when all content is placed and only the box's own height goes on. */
  readonly state?: unknown;
  readonly spaceShortage?: number;
}

interface HeightBounds {
  readonly min: number;
  readonly max: number;
  readonly definite: number | undefined;
}

/** https://quirks.spec.whatwg.org/#the-html-element-fills-the-viewport-quirk, and the like for the body. */
function viewportFill(node: RenderNode, { context, containingWidth, containingHeight }: Constraints): number {
  const { root, document } = context.tree;
  if (document.mode !== 'quirks' || node.placement !== 'block' || node.pseudo) return 0;
  if (node.style.height !== 'auto' || context.job.options.page?.height === 'auto') return 0;
  if (node !== root && node.element?.tagName !== 'body') return 0;
  const { top, bottom } = marginOf(node.style, containingWidth);
  return (containingHeight ?? 0) - top - bottom;
}

function heightBounds(node: RenderNode, constraints: Constraints, edges: BoxEdges): HeightBounds {
  const { style } = node;
  if (constraints.height !== undefined) {
    const height = Math.max(edges.vertical, constraints.height);
    return {
      min: height,
      max: constraints.mayGrow ? Infinity : height,
      definite: constraints.isHeightIndefinite ? undefined : height,
    };
  }
  if (constraints.ignoresOwnHeight) return { min: edges.vertical, max: Infinity, definite: undefined };
  const { min, max } = heightLimits(style, edges, constraints.containingHeight);
  const specified = resolveHeight(style.height, style, edges, constraints.containingHeight);
  const ratio = specified === undefined ? aspectRatioOf(node) : undefined;
  const preferred = ratio ? heightFromRatio(constraints.width, ratio, edges) : specified;
  if (preferred === undefined)
    return { min: clamp(viewportFill(node, constraints), min, max), max, definite: undefined };
  const height = clamp(preferred, min, max);
  const holdsContent = ratio && node.kind !== 'replaced' && style.minHeight === 'auto' && !isScrollContainer(style);
  return { min: height, max: holdsContent || constraints.mayGrow ? max : height, definite: height };
}

const clones = (node: RenderNode): boolean => node.style.boxDecorationBreak === 'clone';

export function openFrame(node: RenderNode, constraints: Constraints, token?: BreakToken): Frame {
  const own = boxEdges(node, constraints.containingWidth, constraints.context);
  const edges = constraints.border ? combineEdges(constraints.border, own.padding) : own;
  const { border, padding } = edges;
  const { min, max, definite } = heightBounds(node, constraints, edges);
  const hasTopEdge = !token || (clones(node) && !token.hasEnded);
  let { fragmentainer } = constraints;
  const endsHere = token?.hasEnded || fits(max - (token?.consumedHeight ?? 0), fragmentainer?.space ?? 0);
  if (fragmentainer && clones(node) && !endsHere) {
    fragmentainer = { ...fragmentainer, space: fragmentainer.space - border.bottom - padding.bottom };
  }
  return {
    node,
    constraints,
    token,
    edges,
    left: border.left + padding.left,
    top: hasTopEdge ? border.top + padding.top : 0,
    width: Math.max(0, constraints.width - edges.horizontal),
    height: definite === undefined ? undefined : definite - edges.vertical,
    direction: node.style.direction,
    minHeight: min,
    maxHeight: max,
    fragmentainer,
  };
}

/** The height of the whole border box, where its content box needs this much. */
export const heightForContent = (frame: Frame, contentHeight: number): number =>
  clamp(contentHeight + frame.edges.vertical, frame.minHeight, frame.maxHeight);

/** Where the box ends after content that ends at `y`, if its bottom padding and border follow that content. */
export function bottomEdgeAfter({ node, edges, minHeight, maxHeight }: Frame, y: number): number | undefined {
  const edge = edges.border.bottom + edges.padding.bottom;
  return edge > 0 && minHeight < maxHeight && !clones(node) ? y + edge : undefined;
}

export const cutEdges = (edges: Edges, top: boolean, bottom: boolean): Edges => ({
  top: top ? 0 : edges.top,
  right: edges.right,
  bottom: bottom ? 0 : edges.bottom,
  left: edges.left,
});

function buildFragment(frame: Frame, content: FrameContent, height: number, goesOn: boolean): BoxFragment {
  const { node, token, constraints } = frame;
  let { border, padding } = frame.edges;
  let { details } = content;
  if (token) details = { ...details, isContinuation: true };
  if (token?.hasEnded) details = { ...details, isUndecorated: true };
  if ((token || goesOn) && (!clones(node) || token?.hasEnded)) {
    const cuts = { top: token !== undefined, right: false, bottom: goesOn || token?.hasEnded === true, left: false };
    details = { ...details, slice: { offset: token?.consumedHeight ?? 0, cuts } };
    border = cutEdges(border, cuts.top, cuts.bottom);
    padding = cutEdges(padding, cuts.top, cuts.bottom);
  }
  const { children, firstBaseline, lastBaseline } = content;
  return boxFragment(node, {
    width: constraints.width,
    height,
    border,
    padding,
    children,
    firstBaseline,
    lastBaseline,
    details,
  });
}

function buildToken(
  frame: Frame,
  content: FrameContent,
  height: number,
  hasEnded: boolean,
  appeal: Appeal,
): BreakToken {
  const { node, fragmentainer } = frame;
  const { remainder } = content;
  // Edges that are repeated at a break are no part of the box's own height.
  const repeated = clones(node) && !hasEnded ? Math.min(frame.edges.vertical, height - 1) : 0;
  return {
    node,
    consumedHeight: (frame.token?.consumedHeight ?? 0) + height - Math.max(0, repeated),
    children: remainder?.children ?? [],
    next: remainder?.next ?? Infinity,
    hasEnded,
    appeal: fragmentainer && !hasEnded ? appealThrough([node], appeal, fragmentainer) : appeal,
    forcedBy: remainder?.forcedBy,
    state: remainder ? remainder.state : content.state,
  };
}

const hasNotStarted = (token: BreakToken): boolean => !resumeFrom(token);

/** The box ends in this fragment. Content that is left goes on as its overflow, unless the box cuts that off. */
function endBox(frame: Frame, content: FrameContent, height: number): LayoutResult {
  const { remainder, spaceShortage } = content;
  const fragment = buildFragment(frame, content, height, false);
  if (!remainder || frame.node.style.overflowY !== 'visible') return { fragment, spaceShortage };
  const appeal = frame.token?.hasEnded ? Appeal.perfect : remainder.appeal;
  return { fragment, breakToken: buildToken(frame, content, height, true, appeal), spaceShortage };
}

/** Finds the height of this fragment, and whether the box goes on after it. */
export function closeFrame(frame: Frame, content: FrameContent): LayoutResult {
  const { edges, token, minHeight, maxHeight } = frame;
  const { fragmentainer } = frame.constraints;
  const { remainder } = content;
  if (token?.hasEnded) return endBox(frame, content, 0);

  const consumed = token?.consumedHeight ?? 0;
  const bottomEdge = edges.border.bottom + edges.padding.bottom;
  const end = Math.max(content.end, frame.top);
  const needed = remainder && !remainder.isOverflow ? Infinity : end + bottomEdge;
  const height = Math.max(0, clamp(consumed + needed, minHeight, maxHeight) - consumed);
  if (!fragmentainer) return endBox(frame, content, height);

  // A sheet given in millimetres is a fraction of a pixel taller than the page area.
  const space = Math.max(0, fragmentainer.space);
  const isForgiven =
    fragmentainer.type === 'page' && height < space + 1 && (height !== needed || fragmentainer.isAtTop);
  if (fits(height, space)) return endBox(frame, content, height);
  if (isForgiven) return endBox(frame, content, space);
  // Unbreakable content overflows, and nothing is left to go on with.
  if (!remainder && !fits(end, space) && fits(height, end + bottomEdge)) return endBox(frame, content, height);

  const cutsOwnEdge = !remainder && !fits(needed, space);
  const startsEmpty =
    !token && content.children.length === 0 && !remainder?.isOverflow && remainder?.children.some(hasNotStarted);
  const appeal = cutsOwnEdge || startsEmpty ? Appeal.lastResort : (remainder?.appeal ?? Appeal.perfect);
  // An empty fragmentainer takes at least 1 px, so that a tall box comes to an end.
  const sliceHeight = Math.min(height, Math.max(space, end, fragmentainer.isAtTop ? 1 : 0));
  return {
    fragment: buildFragment(frame, content, sliceHeight, true),
    breakToken: buildToken(frame, content, sliceHeight, false, appeal),
    spaceShortage: content.spaceShortage ?? (remainder ? undefined : height - space),
  };
}
