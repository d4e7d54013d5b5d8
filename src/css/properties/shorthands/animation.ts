import { anyOrder, commaSeparated, keyword, map, oneOf } from '../../values/grammar.ts';
import type { Reader } from '../../values/value-stream.ts';
import { type Definitions, shorthand } from '../definition.ts';
import { animationDirection, animationName, fillMode, iterationCount, playState } from '../longhands/animations.ts';

/** A time, or a function that gives a time or an easing. None of them changes where an animation ends. */
const timeOrFunction: Reader<true> = (input) => {
  const value = input.next();
  return value?.type === 'function' || (value?.type === 'dimension' && /^m?s$/i.test(value.unit)) || undefined;
};
const duration = oneOf(timeOrFunction, keyword('auto'));
const easing = oneOf(
  timeOrFunction,
  keyword('linear', 'ease', 'ease-in', 'ease-out', 'ease-in-out', 'step-start', 'step-end'),
);

/** The name comes last, as it would take any keyword. */
const singleAnimation = anyOrder(
  iterationCount,
  animationDirection,
  fillMode,
  playState,
  duration,
  easing,
  timeOrFunction,
  animationName,
);

export const ANIMATION_SHORTHANDS: Definitions = {
  animation: shorthand(
    ['animationIterationCount', 'animationDirection', 'animationFillMode', 'animationPlayState', 'animationName'],
    map(commaSeparated(singleAnimation), (animations) => [
      animations.map((parts) => parts[0] ?? 1),
      animations.map((parts) => parts[1] ?? 'normal'),
      animations.map((parts) => parts[2] ?? 'none'),
      animations.map((parts) => parts[3] ?? 'running'),
      animations.map((parts) => parts[7] ?? ''),
    ]),
  ),
};
