import type { ComputedStyle } from '../../css/computed-style.ts';
import { type LengthPercentageAuto, resolveLength } from '../../css/values/computed.ts';
import type { Point } from '../../graphics/geometry.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { LayoutContext } from '../contract.ts';
import { type BoxFragment, type Edges, NO_EDGES, type Placed } from '../fragment.ts';
import { collapsedBordersOf } from '../table/collapsed-borders.ts';
import { snap } from './snap.ts';

export interface BoxEdges {
  readonly border: Edges;
  readonly padding: Edges;
  /** Border and padding together: left plus right, and top plus bottom. */
  readonly horizontal: number;
  readonly vertical: number;
}

/** `auto` gives 0. */
export const usedLength = (length: LengthPercentageAuto, basis: number): number =>
  length === 'auto' ? 0 : snap(resolveLength(length, basis));

function edges(top: number, right: number, bottom: number, left: number): Edges {
  return top === 0 && right === 0 && bottom === 0 && left === 0 ? NO_EDGES : { top, right, bottom, left };
}

export function combineEdges(border: Edges, padding: Edges): BoxEdges {
  return {
    border,
    padding,
    horizontal: border.left + border.right + padding.left + padding.right,
    vertical: border.top + border.bottom + padding.top + padding.bottom,
  };
}

const hasPercentage = (...lengths: LengthPercentageAuto[]): boolean =>
  lengths.some((length) => typeof length === 'object');

// Without percentages, edges depend on the style alone, and thousands of like boxes share one object.
const fixedEdges = new WeakMap<ComputedStyle, BoxEdges>();
const fixedMargins = new WeakMap<ComputedStyle, Edges>();

export function styleEdges(style: ComputedStyle, containingWidth: number): BoxEdges {
  const known = fixedEdges.get(style);
  if (known) return known;
  const { paddingTop, paddingRight, paddingBottom, paddingLeft } = style;
  const padding = (length: LengthPercentageAuto): number => Math.max(0, usedLength(length, containingWidth));
  const result = combineEdges(
    edges(style.borderTopWidth, style.borderRightWidth, style.borderBottomWidth, style.borderLeftWidth),
    edges(padding(paddingTop), padding(paddingRight), padding(paddingBottom), padding(paddingLeft)),
  );
  if (!hasPercentage(paddingTop, paddingRight, paddingBottom, paddingLeft)) fixedEdges.set(style, result);
  return result;
}

/** The border and padding of any box. A table with collapsed borders has others than its style says. */
export function boxEdges(node: RenderNode, containingWidth: number, context: LayoutContext): BoxEdges {
  const borders = node.kind === 'table' ? collapsedBordersOf(node, context) : undefined;
  return borders ? combineEdges(borders.outer, NO_EDGES) : styleEdges(node.style, containingWidth);
}

/** `auto` margins are 0. */
export function marginOf(style: ComputedStyle, containingWidth: number): Edges {
  const known = fixedMargins.get(style);
  if (known) return known;
  const { marginTop, marginRight, marginBottom, marginLeft } = style;
  const result = edges(
    usedLength(marginTop, containingWidth),
    usedLength(marginRight, containingWidth),
    usedLength(marginBottom, containingWidth),
    usedLength(marginLeft, containingWidth),
  );
  if (!hasPercentage(marginTop, marginRight, marginBottom, marginLeft)) fixedMargins.set(style, result);
  return result;
}

/** The share of the free space that `auto` margins put before a box, or `undefined` if it has none. */
export function autoMarginShare(before: LengthPercentageAuto, after: LengthPercentageAuto): number | undefined {
  if (before === 'auto') return after === 'auto' ? 0.5 : 1;
  return after === 'auto' ? 0 : undefined;
}

export const isScrollContainer = (style: ComputedStyle): boolean =>
  style.overflowY !== 'visible' && style.overflowY !== 'clip';

/** What a relative offset is measured against: the content box of the parent. */
export interface ContainingBlock {
  readonly width: number;
  readonly height: number | undefined;
  readonly direction: 'ltr' | 'rtl';
}

const NO_OFFSET: Point = { x: 0, y: 0 };

/** https://drafts.csswg.org/css-position/#relpos-insets */
export function relativeOffset(style: ComputedStyle, { width, height, direction }: ContainingBlock): Point {
  if (style.position !== 'relative') return NO_OFFSET;
  const isSet = (inset: LengthPercentageAuto): boolean =>
    typeof inset === 'number' || (inset !== 'auto' && height !== undefined);
  const usesRight = style.left === 'auto' || (style.right !== 'auto' && direction === 'rtl');
  const bottom = isSet(style.bottom) ? usedLength(style.bottom, height ?? 0) : 0;
  return {
    x: usesRight ? 0 - usedLength(style.right, width) : usedLength(style.left, width),
    y: isSet(style.top) ? usedLength(style.top, height ?? 0) : 0 - bottom,
  };
}

/** Puts a child in its place, moved by `position: relative`. */
export function place(fragment: BoxFragment, x: number, y: number, container: ContainingBlock): Placed<BoxFragment> {
  const offset = relativeOffset(fragment.style, container);
  return { x: x + offset.x, y: y + offset.y, fragment };
}
