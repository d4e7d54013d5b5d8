import type { ComputedStyle } from '../../css/computed-style.ts';
import type { Font } from '../../text/font.ts';
import { snap } from '../box/snap.ts';

export const roundToUnit = (pixels: number): number => Math.round(pixels * 64) / 64;

export function usedLineHeight({ lineHeight, fontSize }: ComputedStyle, font: Font): number {
  if (lineHeight === 'normal') return font.ascent + font.descent + font.lineGap;
  return typeof lineHeight === 'number' ? roundToUnit(lineHeight) : snap(roundToUnit(fontSize) * lineHeight.factor);
}

/** The ascent with its half of the leading. Chromium rounds that half down, and gives the rest to the descent. */
export const ascentWithLeading = (font: Font, lineHeight: number): number =>
  font.ascent + Math.floor(snap((lineHeight - font.ascent - font.descent) / 2));
