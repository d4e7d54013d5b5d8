// https://drafts.csswg.org/css-align/

import type { Alignment, AlignmentKeyword } from './computed.ts';
import { anyOrder, keyword, map, oneOf, optional, sequence } from './grammar.ts';
import type { Reader } from './value-stream.ts';

export const NORMAL: Alignment = { keyword: 'normal' };

const CONTENT_POSITIONS = ['center', 'start', 'end', 'flex-start', 'flex-end'] as const;
const SELF_POSITIONS = [...CONTENT_POSITIONS, 'self-start', 'self-end'] as const;
const DISTRIBUTIONS = ['normal', 'stretch', 'space-between', 'space-around', 'space-evenly'] as const;

const plain = (...names: readonly AlignmentKeyword[]): Reader<Alignment> =>
  map(keyword(...names), (name) => ({ keyword: name }));

function positional(...names: readonly AlignmentKeyword[]): Reader<Alignment> {
  const guarded = sequence(keyword('safe', 'unsafe'), keyword(...names));
  return oneOf(
    plain(...names),
    map(guarded, ([overflow, name]) => ({ keyword: name, overflow })),
  );
}

const baseline: Reader<Alignment> = map(
  sequence(optional(keyword('first', 'last'), 'first'), keyword('baseline')),
  ([which]) => ({ keyword: which === 'last' ? 'last-baseline' : 'baseline' }),
);

const legacy: Reader<Alignment> = map(
  anyOrder(keyword('legacy'), plain('left', 'right', 'center')),
  ([isLegacy, side]) => (isLegacy ? (side ?? NORMAL) : undefined),
);

export const alignContent = oneOf(plain(...DISTRIBUTIONS), positional(...CONTENT_POSITIONS), baseline);
export const justifyContent = oneOf(plain(...DISTRIBUTIONS), positional(...CONTENT_POSITIONS, 'left', 'right'));
export const alignItems = oneOf(plain('normal', 'stretch'), positional(...SELF_POSITIONS), baseline);
export const alignSelf = oneOf(plain('auto'), alignItems);
export const justifyItems = oneOf(legacy, alignItems, positional('left', 'right'));
export const justifySelf = oneOf(alignSelf, positional('left', 'right'));
