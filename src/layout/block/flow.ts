import type { RenderNode } from '../../render-tree/render-node.ts';
import type { Frame, Remainder } from '../box/frame.ts';
import type { BreakToken, Constraints, Fragmentainer, LayoutContext } from '../contract.ts';
import type { Placed } from '../fragment.ts';
import type { Band } from '../inline/line-space.ts';
import { bandBetween, clearanceOf, type Exclusions, NO_EXCLUSIONS } from './exclusions.ts';
import { type MarginStrut, NO_MARGIN } from './margins.ts';

const FLOATS_PER_STEP = 100;

/** Where a block stands in the formatting context that it shares with its parent. Its top margins are settled. */
export interface FlowStart {
  readonly x: number;
  readonly y: number;
  readonly exclusions: Exclusions;
  /** The margins and the leading above it, which a ruby annotation may reach into. */
  readonly spareHeight: number;
}

export interface FlowEnd {
  /** The leading under its last line. */
  readonly spareHeight: number;
  readonly exclusions: Exclusions;
  /** The margins of last children that adjoin the block's bottom margin. */
  readonly margin: MarginStrut;
}

/** Where the in-flow content stops in this fragmentainer. */
export type FlowStop = Pick<Remainder, 'next' | 'appeal' | 'forcedBy' | 'state'>;

/** How far a block container has got. Going back to an earlier break point is a matter of restoring one. */
export interface Cursor {
  /** The end of the last in-flow content, from the top of the border box. */
  y: number;
  /** The margins that wait below `y`. */
  margin: MarginStrut;
  /** Margins here take no room: they are part of the container's own, or they follow an unforced break. */
  skipsMargins: boolean;
  /** The waiting margins belong to a box with clearance, and so stay inside the container. */
  holdsMargin: boolean;
  exclusions: Exclusions;
  /** The newest float that was placed, as a line may meet one twice. */
  lastFloatId: number;
  isAtTop: boolean;
  /** The blank room above `y`: padding, margins or leading. */
  spareHeight: number;
  firstBaseline: number | undefined;
  lastBaseline: number | undefined;
}

export interface Checkpoint {
  readonly cursor: Cursor;
  readonly children: number;
  readonly tokens: number;
}

/** Blocks whose percentage heights look past them when they have no height of their own. */
function passesHeightOn(node: RenderNode, constraints: Constraints): boolean {
  if (!node.element) return constraints.flow !== undefined || node.id < 0;
  if (!constraints.flow && node !== constraints.context.tree.root) return false;
  // https://quirks.spec.whatwg.org/#the-percentage-height-calculation-quirk
  return constraints.context.tree.document.mode === 'quirks' && node.style.height === 'auto';
}

/** The content of one fragment of a block container, while it is laid out. Every y is from the top of its border box. */
export class Flow {
  readonly frame: Frame;
  readonly context: LayoutContext;
  readonly fragmentainer: Fragmentainer | undefined;
  /** The basis of the children's percentage heights. */
  readonly containingHeight: number | undefined;
  /** The border box in the block formatting context. */
  readonly x: number;
  readonly y: number;
  readonly children: Placed[] = [];
  /** Children that go on in the next fragmentainer. */
  readonly tokens: BreakToken[] = [];
  cursor: Cursor;
  spaceShortage: number | undefined;

  constructor(frame: Frame, top: number, skipsMargins: boolean) {
    const { constraints, node } = frame;
    const { border, padding } = frame.edges;
    this.frame = frame;
    this.context = constraints.context;
    this.fragmentainer = frame.fragmentainer;
    this.containingHeight =
      frame.height ?? (passesHeightOn(node, constraints) ? constraints.containingHeight : undefined);
    this.x = constraints.flow?.x ?? 0;
    this.y = constraints.flow?.y ?? 0;
    this.spaceShortage = undefined;
    this.cursor = {
      y: top,
      margin: NO_MARGIN,
      skipsMargins,
      holdsMargin: false,
      exclusions: constraints.flow?.exclusions ?? NO_EXCLUSIONS,
      lastFloatId: -1,
      isAtTop: frame.fragmentainer?.isAtTop ?? false,
      spareHeight: frame.token ? 0 : padding.top + (border.top > 0 ? 0 : (constraints.flow?.spareHeight ?? 0)),
      firstBaseline: undefined,
      lastBaseline: undefined,
    };
  }

  save(): Checkpoint {
    return { cursor: { ...this.cursor }, children: this.children.length, tokens: this.tokens.length };
  }

  restore(checkpoint: Checkpoint): void {
    this.cursor = { ...checkpoint.cursor };
    this.children.length = checkpoint.children;
    this.tokens.length = checkpoint.tokens;
  }

  /** The room between floats, from the left of the content box. `left` and `right` bound it. */
  band(y: number, height: number, left = 0, right = this.frame.width): Band {
    const { exclusions } = this.cursor;
    if (!exclusions.newest) return { left, right, nextY: undefined };
    const x = this.x + this.frame.left;
    const band = bandBetween(exclusions, x + left, x + right, this.y + y, this.y + y + height);
    this.context.budget.spend(band.floatsSeen / FLOATS_PER_STEP);
    return {
      left: band.left - x,
      right: band.right - x,
      nextY: band.nextY === undefined ? undefined : band.nextY - this.y,
    };
  }

  clearance(clear: RenderNode['style']['clear']): number {
    return clearanceOf(this.cursor.exclusions, clear) - this.y;
  }

  /** Moves past in-flow content that ends at `y`. */
  advance(y: number, spareHeight = 0): void {
    const { cursor } = this;
    cursor.y = y;
    cursor.spareHeight = spareHeight;
    cursor.margin = NO_MARGIN;
    cursor.skipsMargins = false;
    cursor.holdsMargin = false;
  }

  noteShortage(shortage: number | undefined): void {
    if (shortage !== undefined && shortage > 0) this.spaceShortage = Math.min(this.spaceShortage ?? Infinity, shortage);
  }
}
