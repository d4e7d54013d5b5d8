import type { Color } from '../css/values/computed.ts';

export const isSameColor = (a: Color, b: Color): boolean =>
  a === b || (a.red === b.red && a.green === b.green && a.blue === b.blue && a.alpha === b.alpha);

export function rgb(hexadecimal: number, alpha = 1): Color {
  const channel = (shift: number): number => ((hexadecimal >> shift) & 255) / 255;
  return { red: channel(16), green: channel(8), blue: channel(0), alpha };
}

/** Undoes the tone curve of sRGB. */
export const toLinear = (channel: number): number =>
  channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;

/** https://www.w3.org/TR/WCAG21/#dfn-relative-luminance */
export const luminance = ({ red, green, blue }: Color): number =>
  0.2126 * toLinear(red) + 0.7152 * toLinear(green) + 0.0722 * toLinear(blue);
