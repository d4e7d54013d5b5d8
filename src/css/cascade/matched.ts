import type { ComputedStyle } from '../computed-style.ts';
import { STEPS, type WorkBudget } from '../work-budget.ts';
import type { DeclaredValues } from './declared-values.ts';
import type { Source } from './rule-set.ts';

/**
 * A list of sources, as a path in a tree of all such lists. Elements that reach the same node and inherit from the same
 * style share their style, so a table of any length computes only a handful.
 */
export class Matched {
  readonly #previous: Matched | undefined;
  readonly #step: Source | string;
  readonly #budget: WorkBudget;
  #next: Map<Source | string, Matched> | undefined;
  values: DeclaredValues | undefined;
  styles: Map<ComputedStyle | undefined, ComputedStyle> | undefined;

  constructor(previous: Matched | undefined, step: Source | string, budget: WorkBudget) {
    budget.spend(STEPS.matchedList);
    this.#budget = budget;
    this.#previous = previous;
    this.#step = step;
  }

  /** A string stands for something else that the style depends on. */
  and(step: Source | string): Matched {
    this.#next ??= new Map();
    let next = this.#next.get(step);
    if (!next) {
      next = new Matched(this, step, this.#budget);
      this.#next.set(step, next);
    }
    return next;
  }

  andAll(sources: readonly Source[]): Matched {
    return sources.reduce<Matched>((matched, source) => matched.and(source), this);
  }

  get sources(): Source[] {
    const sources: Source[] = [];
    for (let at: Matched | undefined = this; at; at = at.#previous)
      if (typeof at.#step !== 'string') sources.push(at.#step);
    return sources.reverse();
  }
}
