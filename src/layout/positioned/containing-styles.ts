import type { ComputedStyle } from '../../css/computed-style.ts';
import { hasTransform } from '../box/transforms.ts';

const CONTAINING_PROPERTIES = new Set(['transform', 'translate', 'rotate', 'scale', 'perspective', 'filter']);

/** https://drafts.csswg.org/css-position/#def-cb. On an inline box, only `position` has this effect. */
export function containsFixed(style: ComputedStyle): boolean {
  if (style.display === 'inline') return false;
  return (
    hasTransform(style) ||
    style.filter.length > 0 ||
    style.willChange.some((name) => CONTAINING_PROPERTIES.has(name)) ||
    style.contain.includes('layout') ||
    style.contain.includes('paint')
  );
}

export function containsAbsolute(style: ComputedStyle): boolean {
  return (style.position !== 'static' && typeof style.position === 'string') || containsFixed(style);
}
