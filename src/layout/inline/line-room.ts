import type { RenderNode } from '../../render-tree/render-node.ts';
import type { LayoutContext } from '../contract.ts';
import { type AtomicInline, layoutAtomicInline } from './atomic-inline.ts';
import type { Band, LineSpace } from './line-space.ts';
import { type Room, TOLERANCE } from './room.ts';
import { layoutRubyColumn } from './ruby.ts';
import { isRubyColumn } from './ruby-columns.ts';

/** The room of one line among the floats, through all attempts at placing it. */
export class LineRoom implements Room {
  readonly context: LayoutContext;
  readonly space: LineSpace;
  readonly basis: number;
  readonly isForMinContent = false;
  y: number;
  band: Band;
  readonly #spareHeight: number;
  readonly #isRightToLeft: boolean;
  /** The height that the line is known to need. */
  #height = 0;
  #atomics: Map<RenderNode, AtomicInline> | undefined;
  #placedFloats: Set<RenderNode> | undefined;
  /** Once a float has to wait for the end of the line, so do all after it. */
  #defersFloats = false;

  constructor(space: LineSpace, y: number, isRightToLeft: boolean, spareHeight: number) {
    this.context = space.context;
    this.space = space;
    this.basis = space.width;
    this.y = y;
    this.band = space.band(y, 0);
    this.#isRightToLeft = isRightToLeft;
    this.#spareHeight = spareHeight;
  }

  get width(): number {
    return Math.max(0, this.band.right - this.band.left);
  }

  get offset(): number {
    return this.#isRightToLeft ? this.basis - this.band.right : this.band.left;
  }

  atomic(node: RenderNode): AtomicInline {
    this.#atomics ??= new Map();
    const atomic =
      this.#atomics.get(node) ??
      (isRubyColumn(node)
        ? layoutRubyColumn(node, this.space, this.#spareHeight)
        : layoutAtomicInline(node, this.space));
    this.#atomics.set(node, atomic);
    return atomic;
  }

  atomicWidth(node: RenderNode): number {
    return this.atomic(node).width;
  }

  meetFloat(node: RenderNode, usedWidth: number | undefined): void {
    if (this.#placedFloats?.has(node)) return;
    this.#defersFloats ||= usedWidth !== undefined && usedWidth + this.space.floatWidth(node) > this.width + TOLERANCE;
    if (this.#defersFloats) return;
    this.#placedFloats ??= new Set();
    this.#placedFloats.add(node);
    this.space.placeFloat(node, this.y);
    this.band = this.space.band(this.y, this.#height);
  }

  /** Moves on to where a float ends. False if there is no such place. */
  moveDown(): boolean {
    if (this.band.nextY === undefined || this.band.nextY <= this.y) return false;
    this.y = this.band.nextY;
    this.#height = 0;
    this.#defersFloats = false;
    this.band = this.space.band(this.y, 0);
    return true;
  }

  /** Makes room for a line of this height. True if lower floats then narrow it, so that it must be broken anew. */
  narrowsFor(height: number): boolean {
    if (height <= this.#height) return false;
    const { left, right } = this.band;
    this.#height = height;
    this.#defersFloats = false;
    this.band = this.space.band(this.y, height);
    return this.band.left !== left || this.band.right !== right;
  }
}
