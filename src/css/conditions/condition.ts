// The `not`, `and` and `or` that @media, @supports and @container share.
import type { ComponentValue } from '../syntax/component-value.ts';
import { keywordOf, type Values, withoutWhitespace } from '../syntax/value-lists.ts';

/** https://drafts.csswg.org/mediaqueries/#evaluating */
export type Truth = boolean | 'unknown';

/** Answers for a function, or for brackets that hold no condition. */
export type LeafTest = (leaf: Extract<ComponentValue, { values: Values }>) => Truth;

export const not = (truth: Truth): Truth => (truth === 'unknown' ? truth : !truth);

export function and(truths: readonly Truth[]): Truth {
  if (truths.includes(false)) return false;
  return truths.includes('unknown') ? 'unknown' : true;
}

function evaluateOperand(value: ComponentValue | undefined, testLeaf: LeafTest): Truth | undefined {
  if (value?.type === 'function') return testLeaf(value);
  if (value?.type !== 'block' || value.opening !== '(') return undefined;
  return evaluateCondition(value.values, testLeaf) ?? testLeaf(value);
}

/** Gives `undefined` for what is not a condition. */
export function evaluateCondition(condition: Values, testLeaf: LeafTest): Truth | undefined {
  const values = withoutWhitespace(condition);
  if (keywordOf(values[0]) === 'not') {
    const operand = values.length === 2 ? evaluateOperand(values[1], testLeaf) : undefined;
    return operand === undefined ? undefined : not(operand);
  }
  const operator = values.length === 1 ? 'and' : keywordOf(values[1]);
  if (values.length % 2 === 0 || (operator !== 'and' && operator !== 'or')) return undefined;
  const truths: Truth[] = [];
  for (let index = 0; index < values.length; index += 2) {
    const truth = evaluateOperand(values[index], testLeaf);
    if (truth === undefined || (index > 0 && keywordOf(values[index - 1]) !== operator)) return undefined;
    truths.push(truth);
  }
  return operator === 'and' ? and(truths) : not(and(truths.map(not)));
}
