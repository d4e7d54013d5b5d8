import { type Element, isElement, ownChildrenOf, type ParentNode } from '../../html/dom.ts';
import type { WorkBudget } from '../work-budget.ts';

/** What selectors remember about a tree, so that long lists of siblings cost linear time. The tree must not change meanwhile. */
export class MatchContext {
  /** Classes and ids then match in any case. */
  readonly isQuirks: boolean;
  readonly budget: WorkBudget;
  readonly #siblings = new Map<ParentNode, readonly Element[]>();
  readonly #indexes = new Map<Element, number>();
  readonly #memories = new Map<object, Map<object, unknown>>();

  constructor(isQuirks: boolean, budget: WorkBudget) {
    this.budget = budget;
    this.isQuirks = isQuirks;
  }

  /** With the element itself. The list is the same object for all of them. */
  siblingsOf(element: Element): readonly Element[] {
    const parent = element.parentNode;
    if (!parent) return [element];
    let siblings = this.#siblings.get(parent);
    if (!siblings) {
      siblings = ownChildrenOf(parent).filter(isElement);
      this.#siblings.set(parent, siblings);
      for (let index = 0; index < siblings.length; index++) this.#indexes.set(siblings[index], index);
    }
    return siblings;
  }

  /** The place among `siblingsOf`, from 0. */
  indexOf(element: Element): number {
    const index = this.#indexes.get(element);
    if (index !== undefined) return index;
    this.siblingsOf(element);
    return this.#indexes.get(element) ?? 0;
  }

  /** A store that belongs to one matcher. */
  memory<T>(owner: object): Map<object, T> {
    let memory = this.#memories.get(owner);
    if (!memory) {
      memory = new Map();
      this.#memories.set(owner, memory);
    }
    return memory as Map<object, T>;
  }
}
