import { type Element, parentElement } from '../../html/dom.ts';
import { STEPS, type WorkBudget } from '../work-budget.ts';
import { type ActiveRule, byPrecedence, type RuleSet } from './rule-set.ts';

const NO_RULES: readonly ActiveRule[] = [];

/** Stands for all elements that have the same keys, and whose ancestors have too. The same rules can match them. */
interface Lineage {
  readonly parent: Lineage | undefined;
  readonly keys: readonly string[];
  /** By their keys, joined. */
  readonly children: Map<string, Lineage>;
  /** By pseudo-element. */
  candidates: ReadonlyMap<string, readonly ActiveRule[]> | undefined;
}

const createLineage = (parent: Lineage | undefined, keys: readonly string[]): Lineage => ({
  parent,
  keys,
  children: new Map(),
  candidates: undefined,
});

function hasAncestorWith({ parent }: Lineage, key: string): boolean {
  for (let ancestor = parent; ancestor; ancestor = ancestor.parent) if (ancestor.keys.includes(key)) return true;
  return false;
}

/** Narrows thousands of rules down to the few that are worth trying on an element. */
export class RuleFinder {
  readonly #rules: RuleSet;
  readonly #budget: WorkBudget;
  readonly #top = createLineage(undefined, []);
  readonly #parentLineages = new Map<Element, Lineage>();
  readonly #classKeys = new Map<string, string>();
  readonly #attributeKeys = new Map<string, string>();
  /** An element is asked about several times in a row, for its pseudo-elements. */
  #latestElement: Element | undefined;
  #latestLineage = this.#top;

  constructor(rules: RuleSet, budget: WorkBudget) {
    this.#budget = budget;
    this.#rules = rules;
  }

  /** In ascending order of precedence. `pseudoElement` is empty for the element itself. */
  candidatesFor(element: Element, pseudoElement: string): readonly ActiveRule[] {
    if (element !== this.#latestElement) {
      this.#latestLineage = this.#lineageOf(element);
      this.#latestElement = element;
    }
    const lineage = this.#latestLineage;
    lineage.candidates ??= this.#collect(lineage);
    return lineage.candidates.get(pseudoElement) ?? NO_RULES;
  }

  #lineageOfParent(parent: Element): Lineage {
    let lineage = this.#parentLineages.get(parent);
    if (!lineage) {
      lineage = parent === this.#latestElement ? this.#latestLineage : this.#lineageOf(parent);
      this.#parentLineages.set(parent, lineage);
    }
    return lineage;
  }

  #lineageOf(element: Element): Lineage {
    const parent = parentElement(element);
    const above = parent ? this.#lineageOfParent(parent) : this.#top;
    const signature = this.#signatureOf(element);
    let lineage = above.children.get(signature);
    if (!lineage) {
      lineage = createLineage(above, [...new Set(signature.toLowerCase().split('\n'))]);
      above.children.set(signature, lineage);
    }

    return lineage;
  }

  /** The tag, and the keys that some selector uses, on a line each. */
  #signatureOf({ tagName, attrs }: Element): string {
    let signature = tagName;
    for (const { name, value } of attrs) {
      signature += this.#attributeKeys.get(name) ?? this.#remember(this.#attributeKeys, name, '[', [name]);
      if (name === 'class') {
        signature +=
          this.#classKeys.get(value) ?? this.#remember(this.#classKeys, value, '.', value.split(/[ \t\n\r\f]+/));
      } else if (name === 'id') signature += this.#usedKeys('#', [value]);
    }
    return signature;
  }

  #remember(known: Map<string, string>, text: string, prefix: string, names: readonly string[]): string {
    const keys = this.#usedKeys(prefix, names);
    known.set(text, keys);
    return keys;
  }

  #usedKeys(prefix: string, names: readonly string[]): string {
    let keys = '';
    for (const name of names) {
      const key = prefix + name.toLowerCase();
      if (this.#rules.uses(key)) keys += `\n${key}`;
    }
    return keys;
  }

  #collect(lineage: Lineage): Map<string, ActiveRule[]> {
    const candidates = new Map<string, ActiveRule[]>();
    for (const key of ['*', ...lineage.keys]) {
      for (const rule of this.#rules.rulesFor(key)) {
        this.#budget.spend(STEPS.candidate);
        const { ancestorKeys, pseudoElement } = rule.selector;
        if (!ancestorKeys.every((needed) => hasAncestorWith(lineage, needed))) continue;
        if (!candidates.get(pseudoElement)?.push(rule)) candidates.set(pseudoElement, [rule]);
      }
    }
    for (const rules of candidates.values()) rules.sort(byPrecedence);
    return candidates;
  }
}
