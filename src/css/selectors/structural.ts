// https://drafts.csswg.org/selectors/#structural-pseudos
import { type Element, isElement, isText, ownChildrenOf } from '../../html/dom.ts';
import type { Values } from '../syntax/value-lists.ts';
import { STEPS } from '../work-budget.ts';
import type { MatchContext } from './match-context.ts';
import { allOf, type Matcher } from './selector.ts';

/** Whether a position, counted from 1, is selected. */
export type Positions = (position: number) => boolean;

const AN_PLUS_B = /^(?:([+-]?)(\d*)n ?(?:([+-]) ?(\d+))?|([+-]?\d+))$/;

/** https://drafts.csswg.org/css-syntax/#anb-microsyntax */
export function parsePositions(values: Values): Positions | undefined {
  const pieces = values.map((value) => {
    if (value.type === 'ident') return value.keyword;
    if (value.type === 'delim') return value.value;
    return 'source' in value ? value.source.toLowerCase() : value.type === 'whitespace' ? ' ' : '?';
  });
  const text = pieces.join('').trim();
  const match = AN_PLUS_B.exec(text === 'odd' ? '2n+1' : text === 'even' ? '2n' : text);
  if (!match) return undefined;
  const [, stepSign, stepDigits, offsetSign = '', offsetDigits = '0', only] = match;
  const step = only ? 0 : Number(stepSign + (stepDigits || '1'));
  const offset = Number(only ?? offsetSign + offsetDigits);
  if (step === 0) return (position) => position === offset;
  return (position) => (position - offset) % step === 0 && (position - offset) / step >= 0;
}

export const nthChild =
  (positions: Positions, isFromEnd: boolean): Matcher =>
  (element, context) => {
    const index = context.indexOf(element);
    return positions(isFromEnd ? context.siblingsOf(element).length - index : index + 1);
  };

/** Counts each sibling within its group. One without a group never matches. */
export function nthInGroup(
  positions: Positions,
  isFromEnd: boolean,
  groupOf: (element: Element, context: MatchContext) => unknown,
): Matcher {
  const matches: Matcher = (element, context) => {
    const answers = context.memory<boolean>(matches);
    if (!answers.has(element)) {
      const counts = new Map<unknown, number>();
      const siblings = context.siblingsOf(element);
      context.budget.spend(STEPS.rememberedAnswer * siblings.length);
      for (const sibling of isFromEnd ? siblings.toReversed() : siblings) {
        const group = groupOf(sibling, context);
        const position = (counts.get(group) ?? 0) + 1;
        counts.set(group, position);
        answers.set(sibling, !!group && positions(position));
      }
    }
    return answers.get(element) === true;
  };
  return matches;
}

export const nthOfType = (positions: Positions, isFromEnd: boolean): Matcher =>
  nthInGroup(positions, isFromEnd, ({ tagName }) => tagName);

const isFirst: Positions = (position) => position === 1;
const [firstChild, lastChild] = [nthChild(isFirst, false), nthChild(isFirst, true)];
const [firstOfType, lastOfType] = [nthOfType(isFirst, false), nthOfType(isFirst, true)];

export const isRoot: Matcher = ({ parentNode, host }) => (parentNode ? parentNode.nodeName === '#document' : !host);

export const STRUCTURAL: Readonly<Record<string, Matcher>> = {
  root: isRoot,
  empty: (element) =>
    !ownChildrenOf(element).some((child) => isElement(child) || (isText(child) && child.value !== '')),
  'first-child': firstChild,
  'last-child': lastChild,
  'only-child': allOf([firstChild, lastChild]),
  'first-of-type': firstOfType,
  'last-of-type': lastOfType,
  'only-of-type': allOf([firstOfType, lastOfType]),
};
