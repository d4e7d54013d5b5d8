import { COLOR_SPACES, type ColorSpaceName, convertColor, fromSrgb, type SpaceColor, toSrgb } from './color-spaces.ts';
import type { Color } from './computed.ts';

export type HueMethod = 'shorter' | 'longer' | 'increasing' | 'decreasing';

/** https://drafts.csswg.org/css-color-4/#hue-interpolation */
function hueDistance(from: number, to: number, method: HueMethod): number {
  const forward = (((to - from) % 360) + 360) % 360;
  if (method === 'increasing') return forward;
  if (method === 'decreasing') return forward === 0 ? 0 : forward - 360;
  const isForwardShorter = forward < 180 || (forward === 180 && to > from);
  if (method === 'shorter') return isForwardShorter ? forward : forward - 360;
  return isForwardShorter && forward > 0 ? forward - 360 : forward || 360;
}

const orElse = (value: number, fallback: number): number => (Number.isNaN(value) ? fallback : value);

/** https://drafts.csswg.org/css-color-4/#interpolation, with premultiplied alpha. */
export function interpolateColors(
  from: SpaceColor,
  to: SpaceColor,
  progress: number,
  spaceName: ColorSpaceName,
  hue: HueMethod = 'shorter',
): SpaceColor {
  const space = COLOR_SPACES[spaceName];
  const start = convertColor(from, space).channels;
  const end = convertColor(to, space).channels;
  const startWeight = orElse(from.alpha, orElse(to.alpha, 1)) * (1 - progress);
  const endWeight = orElse(to.alpha, orElse(from.alpha, 1)) * progress;
  const alpha = startWeight + endWeight;
  const share = alpha === 0 ? progress : endWeight / alpha;
  const channels = space.names.map((name, index) => {
    const first = orElse(start[index], end[index]);
    const last = orElse(end[index], first);
    return name === 'h' ? first + hueDistance(first, last, hue) * progress : first + (last - first) * share;
  });
  return { space, channels, alpha };
}

/** The colour at `progress` (0 to 1) between two others. */
export function mixColors(from: Color, to: Color, progress: number, space: ColorSpaceName, hue?: HueMethod): Color {
  return toSrgb(interpolateColors(fromSrgb(from), fromSrgb(to), progress, space, hue));
}
