// https://drafts.csswg.org/css-scoping/: each shadow tree has its own rules.
import { type Element, hasAttribute, parentElement } from '../../html/dom.ts';
import { SHADOW_ROOT } from '../../html/shadow-trees.ts';
import type { MatchContext } from '../selectors/match-context.ts';
import { INNER_TREE_RANK } from './layers.ts';
import { RuleFinder } from './rule-finder.ts';
import type { ActiveRule, Keyframes, RuleSet, Source } from './rule-set.ts';

/** The rules of a document, and of each shadow root in it. Like shadow trees share theirs. */
export interface ScopedRules {
  readonly document: RuleSet;
  readonly shadowTrees: ReadonlyMap<Element, RuleSet>;
}

function rootOf(element: Element): Element {
  const parent = parentElement(element);
  return parent ? rootOf(parent) : element;
}

export class TreeScopes {
  readonly hasShadowTrees: boolean;
  readonly #rules: ScopedRules;
  readonly #context: MatchContext;
  readonly #documentFinder: RuleFinder;
  readonly #finders = new Map<RuleSet, RuleFinder>();
  readonly #demoted = new Map<ActiveRule, Source>();

  constructor(rules: ScopedRules, context: MatchContext) {
    this.hasShadowTrees = rules.shadowTrees.size > 0;
    this.#rules = rules;
    this.#context = context;
    this.#documentFinder = new RuleFinder(rules.document, context.budget);
  }

  /** The rules of the element's own tree that may match it, in ascending order of precedence. */
  candidatesFor(element: Element, pseudoElement: string): readonly ActiveRule[] {
    const rules = this.hasShadowTrees ? this.#rules.shadowTrees.get(rootOf(element)) : undefined;
    if (!rules) return this.#documentFinder.candidatesFor(element, pseudoElement);
    const finder = this.#finders.get(rules) ?? new RuleFinder(rules, this.#context.budget);
    this.#finders.set(rules, finder);
    return finder.candidatesFor(element, pseudoElement);
  }

  /** A host may be animated by its own shadow tree, and a part by the document. */
  keyframesFor(element: Element, name: string): Keyframes | undefined {
    const { document, shadowTrees } = this.#rules;
    const inTree = (root: Element | undefined): Keyframes | undefined => root && shadowTrees.get(root)?.keyframes(name);
    return inTree(rootOf(element)) ?? inTree(element.shadowRoot) ?? document.keyframes(name);
  }

  /** What `:host` and `::slotted()` give, which loses to the rules of the element's own tree. */
  fromInnerTrees(element: Element, pseudoElement: string): Source[] {
    const { shadowRoot, assignedSlot } = element;
    const ofHost = shadowRoot ? this.#matching(shadowRoot, pseudoElement, element) : [];
    let rules = ofHost.filter(({ selector }) => selector.keys[0] === SHADOW_ROOT);
    for (let slot = pseudoElement ? undefined : assignedSlot; slot; slot = slot.assignedSlot) {
      rules = rules.concat(this.#matching(slot, 'slotted', element));
    }
    return rules.map((rule) => {
      const source = this.#demoted.get(rule) ?? { block: rule.block, origin: rule.origin, rank: INNER_TREE_RANK };
      this.#demoted.set(rule, source);
      return source;
    });
  }

  /** What `::part()` gives, which wins over them. */
  fromOuterTree(element: Element): Source[] {
    const host = hasAttribute(element, 'part') && rootOf(element).host;
    return host ? this.#matching(host, 'part', element) : [];
  }

  #matching(subject: Element, pseudoElement: string, target: Element): ActiveRule[] {
    return this.candidatesFor(subject, pseudoElement).filter(
      ({ selector }) => selector.matches(subject, this.#context) && selector.matchesTarget(target, this.#context),
    );
  }
}
