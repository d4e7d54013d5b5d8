// Only what tells where an animation comes to rest. Paper has no time.
import { commaSeparated, customIdentifier, keyword, keywordMap, oneOf, string } from '../../values/grammar.ts';
import { nonNegativeNumber } from '../../values/numeric.ts';
import { type PropertyTable, reset } from '../property.ts';

export const animationName = oneOf(keywordMap({ none: '' }), customIdentifier(), string);
export const iterationCount = oneOf(keywordMap({ infinite: Infinity }), nonNegativeNumber);
export const animationDirection = keyword('normal', 'reverse', 'alternate', 'alternate-reverse');
export const fillMode = keyword('none', 'forwards', 'backwards', 'both');
export const playState = keyword('running', 'paused');

export const ANIMATION_PROPERTIES = {
  animationName: reset([], commaSeparated(animationName)),
  animationIterationCount: reset([1], commaSeparated(iterationCount)),
  animationDirection: reset(['normal'], commaSeparated(animationDirection)),
  animationFillMode: reset(['none'], commaSeparated(fillMode)),
  animationPlayState: reset(['running'], commaSeparated(playState)),
} satisfies Partial<PropertyTable>;
