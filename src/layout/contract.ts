// The one contract of every layout mode: (node, constraints, breakToken?) => { fragment, breakToken? }.
import type { BreakBetween } from '../css/computed-style.ts';
import type { Dimensions } from '../graphics/geometry.ts';
import type { Job } from '../options/job.ts';
import type { RenderNode } from '../render-tree/render-node.ts';
import type { RenderTree } from '../render-tree/render-tree.ts';
import type { FontSet } from '../text/font.ts';
import type { FlowEnd, FlowStart } from './block/flow.ts';
import type { Budget } from './budget.ts';
import type { BoxFragment, Edges } from './fragment.ts';

export interface IntrinsicWidths {
  readonly min: number;
  readonly max: number;
}

export interface ContentWidths extends IntrinsicWidths {
  /** Of a table: the width that its percentage columns ask for once its container is sized. */
  readonly preferred?: number;
}

/** One pass over one document. Layout modes reach each other only through it. */
export interface LayoutContext {
  readonly job: Job;
  readonly budget: Budget;
  readonly tree: RenderTree;
  readonly fonts: FontSet;
  /** The area of the first page. */
  readonly viewport: Dimensions;
  /** Lays out any box in its own mode. Unbroken results are remembered, so asking again is cheap. */
  layout(node: RenderNode, constraints: Constraints, breakToken?: BreakToken): LayoutResult;
  /**
   * The min-content and max-content widths of the content box, whatever the node's own `width` says. `height` is its
   * content height where that is definite, for pictures that are sized by a percentage of it. Computed once.
   */
  contentWidths(node: RenderNode, height?: number): ContentWidths;
  /** Keeps what a mode derives from a node alone, such as a shaped paragraph. `derive` is the key, so it must be constant. */
  derived<T>(node: RenderNode, derive: (node: RenderNode, context: LayoutContext) => T): T;
  /** Frees what is remembered of a node that is cheap to lay out again, and is unlikely to be. */
  forget(node: RenderNode): void;
}

/** The page or column that a box is being laid out into. */
export interface Fragmentainer {
  readonly type: 'page' | 'column';
  /** From the top of this fragment's border box to the end of the fragmentainer. It may be negative. */
  readonly space: number;
  /** The height of an empty one. */
  readonly height: number;
  /** Nothing comes before this box here, so it must take some content even if that overflows. */
  readonly isAtTop: boolean;
  /** It reaches to the end of the page, so what is taller than it must be cut or scaled. A balanced column can grow. */
  readonly cannotGrow: boolean;
  /** It is not on the first page. */
  readonly followsPage?: boolean;
  /** What follows cannot break, so the box is to break at its last good break point although it fits. */
  readonly mustBreak?: boolean;
}

export interface ForcedBreak {
  readonly value: BreakBetween;
  /** Of the next page, where the boxes at the break decide that. */
  readonly pageName?: string;
}

/** The parent decides a box's width and margins. The box finds its own height, unless it is given one. */
export interface Constraints {
  readonly context: LayoutContext;
  /** Of the border box. */
  readonly width: number;
  /** Of the whole border box, over all its fragments. It overrides `height`, `min-height` and `max-height`. */
  readonly height?: number;
  /** Its height is only a minimum, as a break may push its content down. */
  readonly mayGrow?: boolean;
  /** The given `height` is no basis for the percentages of children. */
  readonly isHeightIndefinite?: boolean;
  /** Finds the height of the content, as if `height`, `min-height`, `max-height` and `aspect-ratio` were not set. */
  readonly ignoresOwnHeight?: boolean;
  /** The bases of percentages. */
  readonly containingWidth: number;
  readonly containingHeight: number | undefined;
  /** Replaces the style's border widths, for a cell with collapsed borders. */
  readonly border?: Edges;
  /** Moves the content down inside the box, for a cell's `vertical-align`. */
  readonly contentOffset?: number;
  /** What a parent tells a child of its own mode, such as the tracks of a subgrid. Compared by identity. */
  readonly inherited?: object;
  /** Missing where the box must not break. */
  readonly fragmentainer?: Fragmentainer;
  /** Only from a block to a child block in the same formatting context. */
  readonly flow?: FlowStart;
}

/** How good a place is for a break. Higher is better. */
export const Appeal = { lastResort: 0, violatesAvoid: 1, violatesOrphansOrWidows: 2, perfect: 3 } as const;
export type Appeal = (typeof Appeal)[keyof typeof Appeal];

/** Where a box goes on in the next fragmentainer. */
export interface BreakToken {
  readonly node: RenderNode;
  /** The height of the box's fragments so far. A fragment that breaks reaches to the end of its fragmentainer. */
  readonly consumedHeight: number;
  /** Children that have started and not finished. They go on side by side. */
  readonly children: readonly BreakToken[];
  /** The first child, row or line that has not started. It is past the end once all were seen. */
  readonly next: number;
  /** The box itself has ended and only its overflow goes on, so what follows it need not wait. */
  readonly hasEnded: boolean;
  readonly appeal: Appeal;
  /** What forced the break, here or further in. */
  readonly forcedBy?: ForcedBreak;
  /** The box breaks where an offset or a transform shows it, and `state` holds the token of its mode. */
  readonly isDisplaced?: boolean;
  /** The mode's own record, such as the plan of a table. */
  readonly state?: unknown;
}

export interface LayoutResult {
  /** It is taller than the space only where nothing in it could break; the parent may then break before it. */
  readonly fragment: BoxFragment;
  readonly breakToken?: BreakToken;
  /** The least extra space with which more would have fitted, for balancing columns. */
  readonly spaceShortage?: number;
  /** The answer to `Constraints.flow`. */
  readonly flow?: FlowEnd;
}

export interface LayoutMode {
  layout(node: RenderNode, constraints: Constraints, breakToken?: BreakToken): LayoutResult;
  contentWidths(node: RenderNode, context: LayoutContext, height: number | undefined): ContentWidths;
}
