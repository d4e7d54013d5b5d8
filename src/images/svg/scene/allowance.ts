import { BlurBudget } from '../../../graphics/filters/blur-budget.ts';
import type { Job } from '../../../options/job.ts';

/** How much may be repeated for each element that is written out, so that a long, honest document never runs short. */
const CREDIT_PER_ELEMENT = 50;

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
