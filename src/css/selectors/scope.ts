// https://drafts.csswg.org/css-cascade-6/#scoped-styles
import { parentElement } from '../../html/dom.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';
import { serialize } from '../syntax/serialize.ts';
import { keywordOf, type Values, withoutWhitespace } from '../syntax/value-lists.ts';
import { compileSelectorList, deepest } from './compile-selector.ts';
import {
  ALWAYS,
  anyOf,
  type Matcher,
  memoized,
  NEVER,
  type Selector,
  type SelectorContext,
  type Test,
  test,
} from './selector.ts';

export interface Scope {
  readonly root: Selector;
  /** For the selectors of the rules inside. */
  readonly context: SelectorContext;
  readonly contains: Matcher;
}

type Boundary = Test & Pick<Selector, 'depth'>;

function compileBoundary([block]: Values, context: SelectorContext): Boundary | undefined {
  if (block?.type !== 'block' || block.opening !== '(') return undefined;
  const selectors = compileSelectorList(serialize(block.values), context);
  return selectors && { ...anyOf(selectors), depth: deepest(selectors) };
}

/** Without a root, it is the parent of the `<style>` element. */
const holdsScopedStyle: Matcher = ({ childNodes }) => childNodes.some(({ nodeName }) => nodeName === 'style');

export function compileScope(prelude: string, outer: SelectorContext): Scope | undefined {
  const values = withoutWhitespace(parseComponentValues(prelude));
  const hasStart = values[0]?.type === 'block';
  const start = hasStart
    ? compileBoundary(values, outer)
    : { ...test(memoized(holdsScopedStyle), 0), depth: outer.depth ?? 0 };
  if (!start) return undefined;
  const root: Selector = { ...start, specificity: 0, pseudoElement: '', matchesTarget: ALWAYS, ancestorKeys: [] };
  const context = { namespaces: outer.namespaces, nesting: root, scope: root, depth: root.depth };
  const [to, ...rest] = values.slice(Number(hasStart));
  const limit = to ? keywordOf(to) === 'to' && compileBoundary(rest, context) : test(NEVER, 0);
  if (!limit) return undefined;
  const contains: Matcher = memoized((element, state) => {
    if (root.matches(element, state)) return true;
    const parent = parentElement(element);
    return parent !== undefined && contains(parent, state) && !limit.matches(element, state);
  });
  return { root, context, contains };
}
