import type { ComputedStyle } from '../css/computed-style.ts';
import type { BorderStyle, Color, Sides } from '../css/values/computed.ts';
import type { Rectangle } from '../graphics/geometry.ts';
import type { RenderNode } from '../render-tree/render-node.ts';
import type { ShapedText } from '../text/font.ts';

export type Edges = Sides<number>;

export const NO_EDGES: Edges = { top: 0, right: 0, bottom: 0, left: 0 };

/** A fragment, and the offset of its border box from that of its parent. */
export interface Placed<F extends Fragment = Fragment> {
  readonly x: number;
  readonly y: number;
  readonly fragment: F;
}

/** A stretch of a collapsed table border or a column rule: the whole area that it covers. */
export interface Rule extends Rectangle {
  readonly direction: 'horizontal' | 'vertical';
  readonly style: BorderStyle;
  readonly color: Color;
}

/** Where a fragment stands in a box that breaks across pages, columns or lines. */
export interface Slice {
  /** The length of the earlier fragments: their height, or for an inline box their width. */
  readonly offset: number;
  /** The sides at which the box was cut. They have no border, padding or rounded corners. */
  readonly cuts: Sides<boolean>;
}

/** The boxes whose `break-before` and `break-after` apply to something. */
export interface EdgeBoxes {
  readonly starts: readonly RenderNode[];
  readonly ends: readonly RenderNode[];
}

/** Facts that few fragments have. */
export interface FragmentDetails {
  /** Missing where the box is whole, or has `box-decoration-break: clone`. */
  readonly slice?: Slice;
  /** Not the box's first fragment. */
  readonly isContinuation?: boolean;
  /** A second copy, such as a repeated table head or fixed box: no anchor, and decoration to a screen reader. */
  readonly isRepeated?: boolean;
  /** A picture that was too tall for the page. */
  readonly isScaled?: boolean;
  /** Where the background, border and shadow go if not on the whole box: a table less its captions, or a fieldset. */
  readonly decoratedArea?: Rectangle;
  /** Of a fieldset: the legend's box, where the border is left out. */
  readonly borderGap?: Rectangle;
  /** `border` takes room but is not painted, as in a table with collapsed borders. */
  readonly hasCollapsedBorders?: boolean;
  /** Neither background nor border is painted: `empty-cells: hide`, and rows and row groups, whose cells do it. */
  readonly isUndecorated?: boolean;
  /** Of a cell: the column group, column, row group and row behind it, each with its area relative to the cell. */
  readonly backdrops?: readonly { readonly style: ComputedStyle; readonly area: Rectangle }[];
  /** Collapsed borders or column rules. */
  readonly rules?: readonly Rule[];
  /** Of a flex or grid container whose items ask for breaks, or avoid them: those in its first and last rows. */
  readonly edgeItems?: EdgeBoxes;
  /** Of a grid: the containing block that it gives a positioned descendant, relative to the unbroken border box. */
  readonly containingBlockOf?: (positioned: RenderNode, paddingBoxHeight: number) => Rectangle;
}

/** The part of a box on one page, column or line. Sizes are of the border box, in px. */
export interface BoxFragment {
  /** An `inline` box spans the content area of its font, with padding and border round it. */
  readonly type: 'box' | 'inline';
  readonly node: RenderNode;
  /** The node's style, or its first-line style. */
  readonly style: ComputedStyle;
  readonly width: number;
  readonly height: number;
  readonly border: Edges;
  readonly padding: Edges;
  /** In painting order: source order, or `order` in flex and grid. */
  readonly children: readonly Placed[];
  /** From the top of the border box. Missing where there is none. */
  readonly firstBaseline: number | undefined;
  readonly lastBaseline: number | undefined;
  readonly details: FragmentDetails | undefined;
}

/** A line box, or a column of a multi-column container: it only holds others. */
export interface ContainerFragment {
  readonly type: 'line' | 'column';
  readonly width: number;
  readonly height: number;
  /** Of a line, from its top. */
  readonly baseline: number;
  /** In a line: text, inline boxes, atomic inlines and placeholders, in logical order. */
  readonly children: readonly Placed[];
  readonly column?: ColumnFacts;
}

/** What a positioned box needs to know to go on from one column to the next. */
export interface ColumnFacts {
  /** It reaches to the end of the page. */
  readonly cannotGrow: boolean;
  /** The height at which content breaks. */
  readonly space: number;
  /** From this column to the next in its row. */
  readonly step: number;
  readonly position: number;
  /** Of the columns in a row. Without limit where the container has a height, and more columns overflow it. */
  readonly count: number;
}

/** Text of one style and direction on one line. It spans the ascent and descent of its primary font. */
export interface TextFragment {
  readonly type: 'text';
  readonly node: RenderNode;
  readonly style: ComputedStyle;
  readonly width: number;
  readonly height: number;
  readonly baseline: number;
  /** The glyphs are `shaped.glyphRuns(start, end, expansion)`. */
  readonly shaped: ShapedText;
  readonly start: number;
  readonly end: number;
  readonly expansion: ((index: number) => number) | undefined;
}

/** Which edge of a positioned box's margin box, or its middle, stands at the static position. */
export type StaticEdge = 'start' | 'center' | 'end';

/**
 * The point where a box placed as `positioned` or `page` would have stood. Once the pages are laid out, a positioned box
 * takes the place of its placeholder, so no layout mode has to know containing blocks. `start` is the left or the top.
 */
export interface Placeholder {
  readonly type: 'placeholder';
  readonly node: RenderNode;
  readonly width: 0;
  readonly height: 0;
  readonly horizontalEdge: StaticEdge;
  readonly verticalEdge: StaticEdge;
}

export type Fragment = BoxFragment | ContainerFragment | TextFragment | Placeholder;

export function placeholder(
  node: RenderNode,
  horizontalEdge: StaticEdge = 'start',
  verticalEdge: StaticEdge = 'start',
): Placeholder {
  return { type: 'placeholder', node, width: 0, height: 0, horizontalEdge, verticalEdge };
}

interface BoxParts extends Pick<BoxFragment, 'width' | 'height' | 'border' | 'padding' | 'children'> {
  readonly firstBaseline?: number;
  readonly lastBaseline?: number;
  readonly details?: FragmentDetails;
}

/** Builds every box fragment with the same fields in the same order, which keeps their readers fast. */
export function boxFragment(
  node: RenderNode,
  parts: BoxParts,
  type: 'box' | 'inline' = 'box',
  style = node.style,
): BoxFragment {
  const { width, height, border, padding, children, firstBaseline, lastBaseline, details } = parts;
  return { type, node, style, width, height, border, padding, children, firstBaseline, lastBaseline, details };
}
