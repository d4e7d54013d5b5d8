// The light and the shadow of a raised or sunken border, as Chromium finds them.
import type { Color } from '../../css/values/computed.ts';

const SHADE_STEP = 0.33;
/** Where the shadow differs less than this from the colour itself, the lit side is made lighter. */
const LEAST_CONTRAST = 1.75;

function shift({ red, green, blue, alpha }: Color, step: number): Color {
  const value = Math.max(red, green, blue);
  const target = Math.min(1, Math.max(0, value + step));
  const scale = (channel: number): number => (value === 0 ? target : (channel * target) / value);
  return { red: scale(red), green: scale(green), blue: scale(blue), alpha };
}

/** https://www.w3.org/TR/WCAG21/#dfn-relative-luminance */
export function luminance({ red, green, blue }: Color): number {
  const linear = (channel: number): number =>
    channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

export function shade(color: Color, isInShadow: boolean): Color {
  const dark = shift(color, -SHADE_STEP);
  if (isInShadow) return dark;
  return (luminance(color) + 0.05) / (luminance(dark) + 0.05) < LEAST_CONTRAST ? shift(color, SHADE_STEP) : color;
}
