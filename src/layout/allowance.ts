// A few bytes of `colspan` or `repeat()` can ask for millions of slots. All tables and grids draw them from one pool.
import type { RenderNode } from '../render-tree/render-node.ts';
import type { LayoutContext } from './contract.ts';

/** What each cell, row or item brings along, so that an ordinary table or grid of any length costs the pool nothing. */
const SLOTS_PER_BOX = 16;
/** The pool, in multiples of `limits.expansion`. */
const POOL_FACTOR = 10;

const createPool = (_root: RenderNode, { job }: LayoutContext): { left: number } => ({
  left: job.limits.expansion * POOL_FACTOR,
});

/** The slots or tracks that one table or grid may have. It is settled once, so that every layout of it agrees. */
export class Allowance {
  readonly slots: number;
  readonly #pool: { left: number };
  #paidFor: number;

  constructor(boxCount: number, context: LayoutContext) {
    this.#pool = context.derived(context.tree.root, createPool);
    this.#paidFor = (boxCount + 1) * SLOTS_PER_BOX;
    this.slots = this.#paidFor + Math.max(0, this.#pool.left);
  }

  use(slots: number): void {
    if (slots <= this.#paidFor) return;
    this.#pool.left -= slots - this.#paidFor;
    this.#paidFor = slots;
  }
}

export function warnOfCut({ element }: RenderNode, what: string, { job, tree }: LayoutContext): void {
  const message = `${what} than the document may have, and was cut down. Use fewer, or raise limits.expansion.`;
  job.warn('limit-exceeded', message, element && tree.document.lineOf(element));
}
