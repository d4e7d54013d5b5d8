import type { Color } from '../../../css/values/computed.ts';
import type { Context } from './context.ts';

/** A mask's colours are made gray here, as PDF would weigh red, green and blue differently. */
export function shade(color: Color, opacity: number, { purpose }: Context): Color {
  const alpha = color.alpha * opacity;
  if (purpose !== 'luminance') return opacity === 1 ? color : { ...color, alpha };
  const gray = 0.2125 * color.red + 0.7154 * color.green + 0.0721 * color.blue;
  return { red: gray, green: gray, blue: gray, alpha };
}
