import type { Element } from '../../html/dom.ts';
import { STEPS } from '../work-budget.ts';
import type { MatchContext } from './match-context.ts';

export type Matcher = (element: Element, context: MatchContext) => boolean;

/** What any part of a selector compiles to. A key is `tag`, `.class`, `#id` or `[attribute`, in lower case. */
export interface Test {
  readonly matches: Matcher;
  readonly specificity: number;
  /** An element that matches has one of these keys. Empty where nothing is known. */
  readonly keys: readonly string[];
}

export interface Selector extends Test {
  /** Empty where it selects the element itself. */
  readonly pseudoElement: string;
  /** What `::slotted()` and `::part()` ask of the element that they reach. */
  readonly matchesTarget: Matcher;
  /** Each is a key of some ancestor of an element that matches. */
  readonly ancestorKeys: readonly string[];
  /** How deep matching may recurse, with the selectors that it stands in. */
  readonly depth: number;
}

export interface SelectorContext {
  /** By prefix; the empty prefix is the default namespace. */
  readonly namespaces?: ReadonlyMap<string, string>;
  /** What `&` stands for. */
  readonly nesting?: Test;
  /** What `:scope` stands for. */
  readonly scope?: Test;
  readonly isInsideHas?: boolean;
  /** The depth of the selectors that this one stands in. */
  readonly depth?: number;
}

export const ID = 2 ** 20;
export const CLASS = 2 ** 10;
export const TYPE = 1;

export const ALWAYS: Matcher = () => true;
/** Known by its identity, so that a rule for `:hover` is never even indexed. */
export const NEVER: Matcher = () => false;

export const test = (matches: Matcher, specificity: number, key?: string): Test => ({
  matches,
  specificity,
  keys: key === undefined ? [] : [key.toLowerCase()],
});

export function allOf(matchers: readonly Matcher[]): Matcher {
  const needed = matchers.filter((matcher) => matcher !== ALWAYS);
  if (needed.includes(NEVER)) return NEVER;
  if (needed.length <= 1) return needed[0] ?? ALWAYS;
  return (element, context) => {
    for (const matcher of needed) if (!matcher(element, context)) return false;
    return true;
  };
}

/** More keys than this would index one rule in too many places. */
const MOST_KEYS = 32;

/** As `:is()`. */
export function anyOf(tests: readonly Test[]): Test {
  const specificity = tests.reduce((highest, { specificity }) => Math.max(highest, specificity), 0);
  const possible = tests.filter(({ matches }) => matches !== NEVER);
  if (possible.length <= 1)
    return { matches: possible[0]?.matches ?? NEVER, specificity, keys: possible[0]?.keys ?? [] };
  const keys = possible.every(({ keys }) => keys.length > 0) ? [...new Set(possible.flatMap(({ keys }) => keys))] : [];
  const matches: Matcher = (element, context) => {
    context.budget.spend(possible.length);
    for (const { matches } of possible) if (matches(element, context)) return true;
    return false;
  };
  return { matches, specificity, keys: keys.length > MOST_KEYS ? [] : keys };
}

/** Tests each element only once. */
export function memoized(matcher: Matcher): Matcher {
  if (matcher === NEVER) return NEVER;
  const remembering: Matcher = (element, context) => {
    const answers = context.memory<boolean>(remembering);
    let answer = answers.get(element);
    if (answer === undefined) {
      answer = matcher(element, context);
      answers.set(element, answer);
      context.budget.spend(STEPS.rememberedAnswer);
    }
    return answer;
  };
  return remembering;
}
