// https://drafts.csswg.org/selectors/#combinators
import { type Element, isElement, ownChildrenOf, parentElement } from '../../html/dom.ts';
import { STEPS } from '../work-budget.ts';
import { type Matcher, memoized, NEVER } from './selector.ts';

export type Combinator = ' ' | '>' | '+' | '~';

const hasAncestor =
  (matcher: Matcher): Matcher =>
  (element, context) => {
    for (let ancestor = parentElement(element); ancestor; ancestor = parentElement(ancestor)) {
      context.budget.spend(1);
      if (matcher(ancestor, context)) return true;
    }
    return false;
  };

const hasParent =
  (matcher: Matcher): Matcher =>
  (element, context) => {
    const parent = parentElement(element);
    return parent !== undefined && matcher(parent, context);
  };

const hasNeighbor =
  (matcher: Matcher, step: 1 | -1): Matcher =>
  (element, context) => {
    const index = context.indexOf(element) + step;
    const siblings = context.siblingsOf(element);
    return index >= 0 && index < siblings.length && matcher(siblings[index], context);
  };

/** Only the outermost sibling that matches counts, and it is looked for once. */
function hasSibling(matcher: Matcher, step: 1 | -1): Matcher {
  const has: Matcher = (element, context) => {
    const siblings = context.siblingsOf(element);
    const found = context.memory<number>(has);
    let outermost = found.get(siblings);
    if (outermost === undefined) {
      const matches = (sibling: Element): boolean => matcher(sibling, context);
      context.budget.spend(siblings.length + STEPS.rememberedAnswer);
      outermost = step < 0 ? siblings.findIndex(matches) : siblings.findLastIndex(matches);
      found.set(siblings, outermost);
    }
    return outermost >= 0 && (outermost - context.indexOf(element)) * step > 0;
  };
  return has;
}

const hasChild =
  (matcher: Matcher): Matcher =>
  (element, context) =>
    ownChildrenOf(element).some((child) => isElement(child) && matcher(child, context));

function hasDescendant(matcher: Matcher): Matcher {
  const has: Matcher = memoized(hasChild((child, context) => matcher(child, context) || has(child, context)));
  return has;
}

/** Matches what stands on the right of the combinator, given what stands on its left. */
export function following(left: Matcher, combinator: Combinator): Matcher {
  if (left === NEVER) return NEVER;
  if (combinator === ' ') return hasAncestor(left);
  if (combinator === '>') return hasParent(left);
  return combinator === '+' ? hasNeighbor(left, -1) : hasSibling(left, -1);
}

/** The reverse, for `:has()`. */
export function preceding(combinator: Combinator, right: Matcher): Matcher {
  if (right === NEVER) return NEVER;
  if (combinator === ' ') return hasDescendant(right);
  if (combinator === '>') return memoized(hasChild(right));
  return combinator === '+' ? hasNeighbor(right, 1) : hasSibling(right, 1);
}
