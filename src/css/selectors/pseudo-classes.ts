import { directionOf } from '../../html/direction.ts';
import { type Element, getAttribute, parentElement } from '../../html/dom.ts';
import { SHADOW_ROOT } from '../../html/shadow-trees.ts';
import type { FunctionValue } from '../syntax/component-value.ts';
import { serialize } from '../syntax/serialize.ts';
import { keywordOf, splitAtCommas, trimWhitespace, type Values } from '../syntax/value-lists.ts';
import { askOriginal, ELEMENT_STATES } from './element-states.ts';
import { ALWAYS, CLASS, type Matcher, NEVER, type SelectorContext, type Test, test } from './selector.ts';
import { isRoot, nthChild, nthInGroup, nthOfType, parsePositions, STRUCTURAL } from './structural.ts';

const PSEUDO_CLASSES: ReadonlyMap<string, Matcher> = new Map(Object.entries({ ...STRUCTURAL, ...ELEMENT_STATES }));

/** Compile the selectors that a pseudo-class takes as its argument. */
export interface SelectorLists {
  forgiving(values: Values): Test;
  strict(values: Values): Test | undefined;
  relative(values: Values): Test | undefined;
}

export function pseudoClass(name: string, { scope }: SelectorContext): Test | undefined {
  if (name === 'scope') return test(scope?.matches ?? isRoot, CLASS);
  if (name === 'host') return test(({ host }) => host !== undefined, CLASS, SHADOW_ROOT);
  const matches = PSEUDO_CLASSES.get(name);
  if (!matches) return undefined;
  return test(matches, CLASS, name.endsWith('link') ? '[href' : undefined);
}

function nthChildOf(values: Values, isFromEnd: boolean, lists: SelectorLists): Test | undefined {
  const split = values.findIndex((value) => keywordOf(value) === 'of');
  const positions = parsePositions(split < 0 ? values : values.slice(0, split));
  if (split < 0) return positions && test(nthChild(positions, isFromEnd), CLASS);
  const filter = lists.strict(values.slice(split + 1));
  if (!positions || !filter) return undefined;
  return {
    ...filter,
    matches: nthInGroup(positions, isFromEnd, filter.matches),
    specificity: CLASS + filter.specificity,
  };
}

const languageOf = (element: Element | undefined): string =>
  element ? (getAttribute(element, 'lang')?.toLowerCase() ?? languageOf(parentElement(element) ?? element.host)) : '';

function language(values: Values): Test | undefined {
  const ranges: string[] = [];
  for (const [range, excess] of splitAtCommas(values)) {
    if (excess || (range?.type !== 'ident' && range?.type !== 'string')) return undefined;
    ranges.push(`${range.value.toLowerCase()}-`);
  }
  return test((element) => ranges.some((range) => `${languageOf(element)}-`.startsWith(range)), CLASS);
}

/** The shadow root stands in for its host, as the parent of the shadow tree. */
function hostOf(wanted: Test | undefined, looksUp: boolean): Test | undefined {
  if (!wanted) return undefined;
  const matches: Matcher = ({ host }, context) => {
    for (let at = host; at; at = looksUp ? (parentElement(at) ?? at.host) : undefined) {
      if (wanted.matches(at, context)) return true;
    }
    return false;
  };
  return test(matches, CLASS + wanted.specificity, SHADOW_ROOT);
}

function negate({ matches, specificity }: Test): Test {
  return test(matches === NEVER ? ALWAYS : (element, context) => !matches(element, context), specificity);
}

export function functionalPseudoClass({ name, values }: FunctionValue, lists: SelectorLists): Test | undefined {
  switch (name) {
    case 'is':
      return lists.forgiving(values);
    case 'where':
      return { ...lists.forgiving(values), specificity: 0 };
    case '-webkit-any':
      return { ...lists.forgiving(values), specificity: CLASS };
    case 'not': {
      const excluded = lists.strict(values);
      return excluded && negate(excluded);
    }
    case 'has':
      return lists.relative(values);
    case 'nth-child':
    case 'nth-last-child':
      return nthChildOf(values, name === 'nth-last-child', lists);
    case 'nth-of-type':
    case 'nth-last-of-type': {
      const positions = parsePositions(values);
      return positions && test(nthOfType(positions, name === 'nth-last-of-type'), CLASS);
    }
    case 'lang':
      return language(values);
    case 'dir': {
      const direction = keywordOf(trimWhitespace(values)[0]);
      return direction ? test((element) => directionOf(element) === direction, CLASS) : undefined;
    }
    case 'host':
    case 'host-context':
      return hostOf(lists.strict(values), name === 'host-context');
    case 'state': {
      const selector = `:state(${serialize(values)})`;
      return test((element) => !!askOriginal(element, selector), CLASS);
    }
    case 'active-view-transition-type':
      return test(NEVER, CLASS);
    default:
      return undefined;
  }
}
