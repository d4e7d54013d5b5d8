/** What a math function asks of its arguments, which all have one type, and what it gives. */
export interface MathFunction {
  readonly arity: readonly [minimum: number, maximum: number];
  readonly takes: 'any' | 'number' | 'angle';
  readonly gives: 'same' | 'number' | 'angle';
  readonly apply: (...operands: number[]) => number;
}

const DEGREES_PER_RADIAN = 180 / Math.PI;
/** Far beyond any real stylesheet, and well within what a call can be spread over. */
const MANY = 1000;

const sameType = (minimum: number, maximum: number, apply: MathFunction['apply']): MathFunction => ({
  arity: [minimum, maximum],
  takes: 'any',
  gives: 'same',
  apply,
});

const ofNumbers = (minimum: number, maximum: number, apply: MathFunction['apply']): MathFunction => ({
  ...sameType(minimum, maximum, apply),
  takes: 'number',
});

const ofAngle = (apply: MathFunction['apply']): MathFunction => ({
  arity: [1, 1],
  takes: 'angle',
  gives: 'number',
  apply,
});

const toAngle = (apply: MathFunction['apply']): MathFunction => ({
  ...ofNumbers(1, 1, (value) => apply(value) * DEGREES_PER_RADIAN),
  gives: 'angle',
});

const rounding = (round: (value: number) => number): MathFunction =>
  sameType(1, 2, (value, step = 1) => round(value / Math.abs(step)) * Math.abs(step));

/** The first argument of `round()`. */
export const ROUNDING_STRATEGIES: ReadonlyMap<string, MathFunction> = new Map([
  ['nearest', rounding(Math.round)],
  ['up', rounding(Math.ceil)],
  ['down', rounding(Math.floor)],
  ['to-zero', rounding(Math.trunc)],
]);

/** https://drafts.csswg.org/css-values/#math. Functions that take an angle are given radians. */
export const MATH_FUNCTIONS: ReadonlyMap<string, MathFunction> = new Map(
  Object.entries<MathFunction>({
    calc: sameType(1, 1, (value) => value),
    '-webkit-calc': sameType(1, 1, (value) => value),
    min: sameType(1, MANY, Math.min),
    max: sameType(1, MANY, Math.max),
    clamp: sameType(3, 3, (minimum, value, maximum) => Math.max(minimum, Math.min(value, maximum))),
    round: rounding(Math.round),
    mod: sameType(2, 2, (value, step) => value - step * Math.floor(value / step)),
    rem: sameType(2, 2, (value, step) => value % step),
    abs: sameType(1, 1, Math.abs),
    sign: { ...sameType(1, 1, Math.sign), gives: 'number' },
    hypot: sameType(1, MANY, Math.hypot),
    sin: ofAngle(Math.sin),
    cos: ofAngle(Math.cos),
    tan: ofAngle(Math.tan),
    asin: toAngle(Math.asin),
    acos: toAngle(Math.acos),
    atan: toAngle(Math.atan),
    atan2: { ...sameType(2, 2, (y, x) => Math.atan2(y, x) * DEGREES_PER_RADIAN), gives: 'angle' },
    pow: ofNumbers(2, 2, Math.pow),
    sqrt: ofNumbers(1, 1, Math.sqrt),
    exp: ofNumbers(1, 1, Math.exp),
    log: ofNumbers(1, 2, (value, base = Math.E) => Math.log(value) / Math.log(base)),
  }),
);

export const MATH_CONSTANTS: ReadonlyMap<string, number> = new Map(
  Object.entries({ e: Math.E, pi: Math.PI, infinity: Infinity, '-infinity': -Infinity, nan: Number.NaN }),
);
