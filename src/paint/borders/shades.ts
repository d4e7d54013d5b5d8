// The light and the shadow of a raised or sunken border, as Chromium finds them.
import type { Color } from '../../css/values/computed.ts';
import { luminance } from '../../graphics/colors.ts';

const SHADE_STEP = 0.33;
/** Past these luminances, a colour has no room to get darker, or lighter. */
const NEARLY_BLACK = 0.01445;
const NEARLY_WHITE = 0.83077;

function shift({ red, green, blue, alpha }: Color, step: number): Color {
  const value = Math.max(red, green, blue);
  const target = Math.min(1, Math.max(0, value + step));
  const scale = (channel: number): number => (value === 0 ? target : (channel * target) / value);
  return { red: scale(red), green: scale(green), blue: scale(blue), alpha };
}

export function shade(color: Color, isInShadow: boolean): Color {
  const brightness = luminance(color);
  const light = shift(color, SHADE_STEP);
  if (brightness <= NEARLY_BLACK) return isInShadow ? light : shift(light, SHADE_STEP);
  if (isInShadow) return shift(color, -SHADE_STEP);
  return brightness > NEARLY_WHITE ? color : light;
}
