// The cascade knows where a stylesheet's animations come to rest. Those that a script made or holds are read here.
import { cssNameOf } from '../../css/properties/aliases.ts';
import type { Element as Copy } from '../../html/dom.ts';
import { addLiveStyle, computedValue } from './live-styles.ts';

const NOT_PROPERTIES = new Set(['offset', 'computedOffset', 'easing', 'composite']);

/** The keyframe that stays once the animation has run, if one does and it alone tells the values. */
function lastKeyframe(animation: Animation, effect: KeyframeEffect): ComputedKeyframe | undefined {
  const { direction = 'normal', iterations = 1 } = effect.getComputedTiming();
  if (!Number.isInteger(iterations) || effect.composite !== 'replace') return undefined;
  const turnsBack = direction.startsWith('alternate') && iterations % 2 === 0;
  const offset = animation.playbackRate >= 0 && direction.endsWith('reverse') === turnsBack ? 1 : 0;
  const frames = effect.getKeyframes().filter(({ computedOffset }) => computedOffset === offset);
  return frames.length > 0 ? Object.assign({}, ...frames) : undefined;
}

function declarationsOf(animation: Animation, effect: KeyframeEffect, target: Element): string[] {
  const { endTime, fill } = effect.getComputedTiming();
  // One that is paused, endless or driven by scrolling has no end to wait for.
  const ends = animation.playState !== 'paused' && Number.isFinite(endTime);
  const stays = fill === 'both' || fill === (animation.playbackRate < 0 ? 'backwards' : 'forwards');
  if ('transitionProperty' in animation || (ends && (!stays || 'animationName' in animation))) return [];
  const last = ends ? lastKeyframe(animation, effect) : undefined;
  const keys = new Set(effect.getKeyframes().flatMap(Object.keys));
  return [...keys]
    .filter((key) => !NOT_PROPERTIES.has(key))
    .map((key) => `${cssNameOf(key)}: ${last?.[key] ?? computedValue(target, effect.pseudoElement, cssNameOf(key))}`);
}

export function captureAnimations(
  trees: readonly (Document | ShadowRoot)[],
  displayed: ReadonlyMap<Element, Copy>,
): void {
  for (const animation of trees.flatMap((tree) => tree.getAnimations?.() ?? [])) {
    const effect = animation.effect as KeyframeEffect | null;
    const copy = effect?.target && displayed.get(effect.target);
    if (!copy || !effect.target) continue;
    const declarations = declarationsOf(animation, effect, effect.target);
    if (declarations.length > 0) addLiveStyle(copy, effect.pseudoElement, declarations.join(';'));
  }
}
