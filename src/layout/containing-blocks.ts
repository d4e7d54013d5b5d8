import type { ComputedStyle } from '../css/computed-style.ts';

/** https://drafts.csswg.org/css-position/#def-cb. On an inline box, only `position` has this effect. */
export function containsFixed(style: ComputedStyle): boolean {
  if (style.display === 'inline') return false;
  return (
    style.transform.length + style.translate.length + style.rotate.length + style.scale.length > 0 ||
    style.filter.length > 0 ||
    style.contain.includes('layout') ||
    style.contain.includes('paint')
  );
}

export function containsAbsolute(style: ComputedStyle): boolean {
  return (style.position !== 'static' && typeof style.position === 'string') || containsFixed(style);
}
