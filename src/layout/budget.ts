// Bounds the work of layout, which a small document can multiply: by nesting columns, or by repeating much on every page.

import { oncePer } from '../common/remember.ts';
import { PagewrightError } from '../diagnostics/errors.ts';
import type { Job } from '../options/job.ts';
import type { Fragment } from './fragment.ts';

/** A step is about the work of one box or one line. */
export class Budget {
  readonly #limit: number;
  #spent = 0;

  constructor(limit: number) {
    this.#limit = limit;
  }

  spend(steps: number): void {
    this.#spent += steps;
    if (this.#spent <= this.#limit) return;
    const message = `Layout takes more than ${this.#limit} steps. Split or simplify the document, or raise limits.layoutSteps.`;
    throw new PagewrightError('limit-exceeded', message);
  }
}

const budgetUnder = oncePer((limits: Job['limits']) => new Budget(limits.layoutSteps));

/** One for all passes over a document, and over the documents inside it, whose jobs share its limits. */
export const budgetOf = (job: Job): Budget => budgetUnder(job.limits);

const CHARACTERS_PER_STEP = 8;

/** What it costs to print a finished fragment once more. */
export function stepsToRepeat(fragment: Fragment): number {
  if (fragment.type === 'text') return 1 + (fragment.end - fragment.start) / CHARACTERS_PER_STEP;
  if (fragment.type === 'placeholder') return 0;
  return fragment.children.reduce((steps, child) => steps + stepsToRepeat(child.fragment), 1);
}
