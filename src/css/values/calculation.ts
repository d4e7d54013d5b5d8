import type { ComponentValue, FunctionValue, Numeric } from '../syntax/component-value.ts';
import { splitAtCommas } from '../syntax/value-lists.ts';
import { MATH_CONSTANTS, MATH_FUNCTIONS, type MathFunction, ROUNDING_STRATEGIES } from './math-functions.ts';
import type { ComputeContext } from './specified.ts';
import { DEGREES_PER_UNIT, DOTS_PER_PIXEL_PER_UNIT, PIXELS_PER_UNIT } from './units.ts';

// A type holds the exponent of each base type as one digit in base 256, so that multiplying values adds their types.
export const NUMBER = 0;
export const LENGTH = 1;
export const ANGLE = 2 ** 8;
export const RESOLUTION = 2 ** 16;
export const PERCENTAGE = 2 ** 24;

/** Chromium's limit. Every operator counts, so evaluating a calculation cannot overflow the stack. */
const MAXIMUM_DEPTH = 100;

type Evaluate = (context: ComputeContext, basis: number) => number;

/** https://drafts.csswg.org/css-values/#calculation-tree, in px, degrees and dppx. */
export interface Calculation {
  readonly type: number;
  /** A number where it depends on neither the element nor the basis of percentages. */
  readonly value: number | Evaluate;
  readonly percentages: 'none' | 'linear' | 'non-linear';
  readonly depth: number;
}

/** What a percentage stands for: a type, and how much 100% is, unless only layout knows. */
export interface PercentageMeaning {
  readonly type: number;
  readonly whole?: number;
}

export function evaluate({ value }: Calculation, context: ComputeContext, basis: number): number {
  return typeof value === 'number' ? value : value(context, basis);
}

/** Parses a numeric token or a math function. */
export function parseCalculation(value: ComponentValue, meaning?: PercentageMeaning): Calculation | undefined {
  if (value.type === 'function') return parseMathFunction(value, meaning, 0);
  return 'unit' in value ? parseNumeric(value, meaning) : undefined;
}

const leaf = (type: number, value: Calculation['value']): Calculation => ({
  type,
  value,
  percentages: 'none',
  depth: 0,
});

function parseNumeric({ type, value, unit }: Numeric, meaning: PercentageMeaning | undefined): Calculation | undefined {
  if (type === 'number') return leaf(NUMBER, value);
  if (type === 'percentage') {
    if (meaning?.whole !== undefined) return leaf(meaning.type, (value * meaning.whole) / 100);
    return meaning && { ...leaf(meaning.type, (_, basis) => (value * basis) / 100), percentages: 'linear' };
  }
  const pixels = PIXELS_PER_UNIT.get(unit);
  if (pixels) return leaf(LENGTH, typeof pixels === 'number' ? value * pixels : (context) => value * pixels(context));
  const degrees = DEGREES_PER_UNIT.get(unit);
  if (degrees) return leaf(ANGLE, value * degrees);
  const dots = DOTS_PER_PIXEL_PER_UNIT.get(unit);
  return dots ? leaf(RESOLUTION, value * dots) : undefined;
}

function combine(
  type: number,
  operands: readonly Calculation[],
  apply: MathFunction['apply'],
  isLinear: boolean,
): Calculation | undefined {
  const values = operands.map(({ value }) => value);
  if (values.every((value) => typeof value === 'number')) return leaf(type, apply(...values));
  const depth = 1 + Math.max(...operands.map((operand) => operand.depth));
  if (depth > MAXIMUM_DEPTH) return undefined;
  const value: Evaluate = (context, basis) => apply(...operands.map((operand) => evaluate(operand, context, basis)));
  if (operands.every(hasNoPercentage)) return { type, value, percentages: 'none', depth };
  const staysLinear = isLinear && operands.every(({ percentages }) => percentages !== 'non-linear');
  return { type, value, percentages: staysLinear ? 'linear' : 'non-linear', depth };
}

const hasNoPercentage = (operand: Calculation): boolean => operand.percentages === 'none';

function applyOperator(operator: string, left: Calculation, right: Calculation): Calculation | undefined {
  const operands = [left, right];
  if (operator === '*')
    return combine(left.type + right.type, operands, (a, b) => a * b, operands.some(hasNoPercentage));
  if (operator === '/') return combine(left.type - right.type, operands, (a, b) => a / b, hasNoPercentage(right));
  if (left.type !== right.type) return undefined;
  return combine(left.type, operands, operator === '+' ? (a, b) => a + b : (a, b) => a - b, true);
}

function parseOperand(
  value: ComponentValue,
  meaning: PercentageMeaning | undefined,
  depth: number,
): Calculation | undefined {
  if (depth > MAXIMUM_DEPTH) return undefined;
  if (value.type === 'function') return parseMathFunction(value, meaning, depth + 1);
  if (value.type === 'block') return value.opening === '(' ? parseSum(value.values, meaning, depth + 1) : undefined;
  if (value.type !== 'ident') return parseCalculation(value, meaning);
  const constant = MATH_CONSTANTS.get(value.keyword);
  return constant === undefined ? undefined : leaf(NUMBER, constant);
}

/** https://drafts.csswg.org/css-values/#typedef-calc-sum */
function parseSum(
  values: readonly ComponentValue[],
  meaning: PercentageMeaning | undefined,
  depth: number,
): Calculation | undefined {
  const terms: Calculation[] = [];
  const signs: string[] = [];
  let operator: string | undefined = '+';
  for (const [index, value] of values.entries()) {
    if (value.type === 'whitespace') continue;
    if (operator === undefined) {
      operator = operatorAt(values, index);
      if (operator === undefined) return undefined;
      continue;
    }
    let term = parseOperand(value, meaning, depth);
    if (operator === '+' || operator === '-') signs.push(operator);
    else term &&= applyOperator(operator, terms.splice(-1)[0], term);
    if (!term) return undefined;
    terms.push(term);
    operator = undefined;
  }
  if (operator !== undefined) return undefined;
  let sum: Calculation | undefined = terms[0];
  for (let index = 1; sum && index < terms.length; index++) sum = applyOperator(signs[index], sum, terms[index]);
  return sum;
}

function operatorAt(values: readonly ComponentValue[], index: number): string | undefined {
  const token = values[index];
  if (token.type !== 'delim') return undefined;
  if (token.value === '*' || token.value === '/') return token.value;
  const isSpaced = values[index - 1]?.type === 'whitespace' && values[index + 1]?.type === 'whitespace';
  return isSpaced && (token.value === '+' || token.value === '-') ? token.value : undefined;
}

function loneKeyword(values: readonly ComponentValue[] = []): string {
  const [first, second] = values.filter(({ type }) => type !== 'whitespace');
  return first?.type === 'ident' && !second ? first.keyword : '';
}

function parseMathFunction(
  { name, values }: FunctionValue,
  meaning: PercentageMeaning | undefined,
  depth: number,
): Calculation | undefined {
  const named = MATH_FUNCTIONS.get(name);
  if (!named) return undefined;
  if (name.endsWith('calc')) return parseSum(values, meaning, depth);
  const parts = splitAtCommas(values);
  const strategy = name === 'round' ? ROUNDING_STRATEGIES.get(loneKeyword(parts[0])) : undefined;
  if (strategy) parts.shift();
  if (parts.length < named.arity[0] || parts.length > named.arity[1]) return undefined;
  const operands = parts.map((part) => parseSum(part, meaning, depth));
  if (name === 'clamp' && operands[1]) {
    if (loneKeyword(parts[0]) === 'none') operands[0] = leaf(operands[1].type, -Infinity);
    if (loneKeyword(parts[2]) === 'none') operands[2] = leaf(operands[1].type, Infinity);
  }
  if (!operands.every((operand) => operand !== undefined)) return undefined;
  if (name === 'round' && operands.length === 1 && operands[0].type !== NUMBER) return undefined;
  return applyFunction(strategy ?? named, operands);
}

function applyFunction(
  { takes, gives, apply }: MathFunction,
  operands: readonly Calculation[],
): Calculation | undefined {
  const { type } = operands[0];
  if (operands.some((operand) => operand.type !== type)) return undefined;
  if (takes === 'angle' && type === ANGLE) {
    return combine(NUMBER, operands, (degrees) => apply((degrees * Math.PI) / 180), false);
  }
  if (takes !== 'any' && type !== NUMBER) return undefined;
  return combine({ same: type, number: NUMBER, angle: ANGLE }[gives], operands, apply, false);
}
