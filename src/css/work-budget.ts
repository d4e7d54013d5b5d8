import { PagewrightError } from '../diagnostics/errors.ts';
import type { Limits } from '../options/limits.ts';

/** What each kind of work counts for. Trying a selector is 1, and what stays in memory is about 1 for every two bytes. */
export const STEPS = {
  longhand: 4,
  candidate: 8,
  declaration: 30,
  /** Of a long value that `var()` has made. */
  character: 30,
  rememberedAnswer: 50,
  matchedList: 150,
  /** A selector, a declaration or an item of a list, in a stylesheet. */
  piece: 300,
  rule: 1000,
  style: 1500,
} as const;

/** Rules times elements can be any amount of work. This ends it at `limits.styleSteps`. */
export class WorkBudget {
  readonly #limit: number;
  #spent = 0;

  constructor({ styleSteps }: Limits) {
    this.#limit = styleSteps;
  }

  spend(steps: number): void {
    this.#spent += steps;
    if (this.#spent <= this.#limit) return;
    const cause = `Styling the document takes more than ${this.#limit} steps`;
    throw new PagewrightError('limit-exceeded', `${cause}. Use fewer rules or elements, or raise limits.styleSteps.`);
  }

  /** Each pass over the document has the whole budget. */
  restart(): void {
    this.#spent = 0;
  }
}
