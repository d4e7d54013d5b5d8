// Chromium's dashes and dots: the gaps stretch so that a line starts and ends with a whole mark.
import type { Color } from '../../css/values/computed.ts';
import { type DrawCommand, LINE, MOVE, type Stroke } from '../../graphics/display-list.ts';
import type { Rectangle } from '../../graphics/geometry.ts';

export type BrokenStyle = 'dashed' | 'dotted';

/** Thinner dots are square. */
const hasRoundDots = (style: BrokenStyle, width: number): boolean => style === 'dotted' && width > 3;

function fittedGap(length: number, dash: number, gap: number, isClosed: boolean): number {
  const fewer = Math.floor((isClosed ? length : length + gap) / (dash + gap));
  const gapFor = (count: number): number => (length - count * dash) / Math.max(1, isClosed ? count : count - 1);
  const [wide, narrow] = [gapFor(fewer), gapFor(fewer + 1)];
  return narrow <= 0 || Math.abs(wide - gap) < Math.abs(narrow - gap) ? wide : narrow;
}

export function brokenStroke(
  style: BrokenStyle,
  width: number,
  paint: Color,
  length: number,
  isClosed: boolean,
): Stroke {
  if (hasRoundDots(style, width)) {
    const gap = length < 2 * width ? width : fittedGap(length, width, width, isClosed);
    // A little less, so that rounding cannot push the last dot off the end.
    return { paint, width, cap: 'round', dashes: [0, width + gap - 0.01] };
  }
  const dash = style === 'dotted' ? width : width * (width < 3 ? 3 : 2);
  const gap = style === 'dashed' && width < 3 ? 2 * width : width;
  if (length <= 2 * dash) return { paint, width };
  const shrink = length / (2 * dash + (isClosed ? 2 : 1) * gap);
  if (shrink <= 1) return { paint, width, dashes: [dash * shrink, gap * shrink] };
  return { paint, width, dashes: [dash, style === 'dashed' ? fittedGap(length, dash, gap, isClosed) : gap] };
}

/** Dashes or dots along a strip. */
export function brokenLine(strip: Rectangle, isHorizontal: boolean, style: BrokenStyle, color: Color): DrawCommand {
  const [length, width] = isHorizontal ? [strip.width, strip.height] : [strip.height, strip.width];
  const margin = hasRoundDots(style, width) ? width / 2 : 0;
  const at = (distance: number): number[] =>
    isHorizontal ? [strip.x + distance, strip.y + width / 2] : [strip.x + width / 2, strip.y + distance];
  const shape = [MOVE, ...at(margin), LINE, ...at(length - margin)];
  return { type: 'stroke', shape, stroke: brokenStroke(style, width, color, length, false) };
}
