// https://drafts.csswg.org/css-viewport/#zoom-property. Lengths are scaled as they are parsed, so layout never meets a zoom.
import type { ComputedStyle } from '../computed-style.ts';
import { deriveStyle } from './compute-style.ts';

/** A style as an element inherits from it whose zoom is `factor` times as large. */
export function zoomInherited(style: ComputedStyle, factor: number): ComputedStyle {
  if (factor === 1) return style;
  const scale = <T>(value: T | number): T | number => (typeof value === 'number' ? value * factor : value);
  const { borderSpacing, textIndent } = style;
  return deriveStyle(style, {
    effectiveZoom: style.effectiveZoom * factor,
    fontSize: style.fontSize * factor,
    lineHeight: scale(style.lineHeight),
    letterSpacing: style.letterSpacing * factor,
    wordSpacing: style.wordSpacing * factor,
    borderSpacing: { x: borderSpacing.x * factor, y: borderSpacing.y * factor },
    textIndent: { ...textIndent, length: scale(textIndent.length) },
  });
}
