// A page shows what stays on the screen once its animations have run: https://drafts.csswg.org/css-animations/#animation-fill-mode
import type { ComputedStyle } from '../computed-style.ts';
import type { Keyframes, Source } from './rule-set.ts';

/** The keyframes at which a style's animations come to rest, in ascending order of precedence. */
export function finalKeyframes(style: ComputedStyle, find: (name: string) => Keyframes | undefined): Source[] {
  return style.animationName.flatMap((name, index) => {
    const own = <T>(values: readonly T[]): T => values[index % values.length];
    const count = own(style.animationIterationCount);
    const fillMode = own(style.animationFillMode);
    const stays = (fillMode === 'forwards' || fillMode === 'both') && own(style.animationPlayState) === 'running';
    if (!stays || !Number.isInteger(count) || count === 0) return [];
    const direction = own(style.animationDirection);
    const turnsBack = direction.startsWith('alternate') && count % 2 === 0;
    return find(name)?.[direction.endsWith('reverse') === turnsBack ? 'to' : 'from'] ?? [];
  });
}
