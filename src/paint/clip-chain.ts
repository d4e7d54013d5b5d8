import type { Clip, DrawCommand } from '../graphics/display-list.ts';
import { EVERYWHERE, intersect, invert, type Matrix, type Rectangle, transformBounds } from '../graphics/geometry.ts';
import { shapeBounds } from '../graphics/path.ts';

export const NOWHERE: Rectangle = { x: 0, y: 0, width: 0, height: 0 };

/**
 * The clips over a box, innermost first, back to the nearest transform. They follow containing blocks while painting
 * follows stacking order, so they cannot simply be nested groups.
 */
export interface ClipChain {
  readonly link: { readonly clip: Clip; readonly parent: ClipChain } | undefined;
  readonly depth: number;
  /** The bounds of what all clips let through. */
  readonly visible: Rectangle;
  /** The same without the edges of the page and of scrolling boxes: what a reader could reach on a screen. */
  readonly reachable: Rectangle;
  readonly isInScroller: boolean;
}

export function startChain(visible: Rectangle, reachable = EVERYWHERE, isInScroller = false): ClipChain {
  return { link: undefined, depth: 0, visible, reachable, isInScroller };
}

export function addClip(parent: ClipChain, clip: Clip, scrolls = false): ClipChain {
  const bounds = shapeBounds(clip.shape);
  const visible = intersect(parent.visible, bounds);
  const reachable = intersect(parent.reachable, bounds);
  const link = { clip, parent };
  const chain = { link, depth: parent.depth + 1, visible, reachable, isInScroller: parent.isInScroller };
  if (!scrolls || reachable.width <= 1 || reachable.height <= 1) return chain;
  // Scrolling brings anything into view, unless the box is a drawer that has been pushed off to the left.
  const isDrawer = bounds.x + bounds.width <= parent.visible.x;
  return { ...chain, reachable: isDrawer ? NOWHERE : EVERYWHERE, isInScroller: true };
}

/** Notes that an effect hides all outside an area, so that what the page cuts off there is no loss. */
export function hideOutside(chain: ClipChain, area: Rectangle): ClipChain {
  return { ...chain, reachable: intersect(chain.reachable, area) };
}

/** The start of the chain inside a transform, or `undefined` if that flattens everything. */
export function enterTransform(
  { visible, reachable, isInScroller }: ClipChain,
  transform: Matrix,
): ClipChain | undefined {
  const inverse = invert(transform);
  return inverse && startChain(transformBounds(inverse, visible), transformBounds(inverse, reachable), isInScroller);
}

/** Collects commands, and nests them in a group for each clip. Neighbours share their groups. */
export class ClippedList {
  readonly commands: DrawCommand[] = [];
  readonly #baseDepth: number;
  #open: { readonly chain: ClipChain; readonly children: DrawCommand[] }[] | undefined;

  /** The clips up to `baseDepth` are left to the caller. */
  constructor(baseDepth: number) {
    this.#baseDepth = baseDepth;
  }

  /** Where the next commands under these clips go. */
  under(chain: ClipChain): DrawCommand[] {
    const level = chain.depth - this.#baseDepth;
    if (level <= 0 || !chain.link) {
      this.#open = undefined;
      return this.commands;
    }
    const open = this.#open?.[level - 1];
    if (this.#open && open?.chain === chain) {
      this.#open.length = level;
      return open.children;
    }
    const children: DrawCommand[] = [];
    this.under(chain.link.parent).push({ type: 'group', clip: chain.link.clip, children });
    this.#open ??= [];
    this.#open.push({ chain, children });
    return children;
  }
}
