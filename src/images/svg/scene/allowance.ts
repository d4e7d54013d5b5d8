import { BlurBudget } from '../../../graphics/filters/blur-budget.ts';
import type { Element } from '../../../html/dom.ts';
import type { Job } from '../../../options/job.ts';

/** How much may be repeated for each element that is written out, so that a long, honest document never runs short. */
const CREDIT_PER_ELEMENT = 50;

const CHARACTERS_PER_PIECE = 200;
const PARTS_PER_PIECE = 20;
/** These are read once, however often their element is repeated. */
const READ_ONCE = new Set(['d', 'points']);

function weighElement({ attrs, childNodes }: Element): number {
  const length = attrs.reduce(
    (sum, { name, value }) => sum + (READ_ONCE.has(name) || value.startsWith('data:') ? 0 : value.length),
    0,
  );
  return 1 + Math.floor(length / CHARACTERS_PER_PIECE + (attrs.length + childNodes.length) / PARTS_PER_PIECE);
}

/** Bounds what references multiply into, over all the SVG of a document. */
export class Allowance {
  readonly blurs: BlurBudget;
  readonly #job: Job;
  #left: number;

  constructor(job: Job) {
    this.blurs = new BlurBudget(job);
    this.#job = job;
    this.#left = job.limits.expansion;
  }

  admitsElement(element: Element, isCopy: boolean, depth?: number): boolean {
    return this.admits(weighElement(element), isCopy, depth);
  }

  /** Whether a piece may be added. It is a copy where a reference led to it. */
  admits(weight: number, isCopy: boolean, depth = 0): boolean {
    const { limits, warn } = this.#job;
    if (depth > limits.depth) {
      warn(
        'limit-exceeded',
        `SVG nests more than ${limits.depth} levels deep, and the rest is left out. Raise limits.depth.`,
      );
      return false;
    }
    if (isCopy && weight > this.#left) {
      warn(
        'limit-exceeded',
        `References in SVG repeat more than ${limits.expansion} pieces, and the rest is left out. Raise limits.expansion.`,
      );
      return false;
    }
    this.#left += isCopy ? -weight : CREDIT_PER_ELEMENT + weight;
    return true;
  }
}
