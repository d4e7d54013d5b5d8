// PDF mixes two colours in one way only, so every other way is spelled out in more stops.
import type { ComputedStyle } from '../../css/computed-style.ts';
import { mixColors } from '../../css/values/color-mixing.ts';
import { type Color, type Gradient, resolveLength, usedColor } from '../../css/values/computed.ts';
import { isSameColor } from '../../graphics/colors.ts';
import type { GradientStop } from '../../graphics/display-list.ts';

const STEPS_PER_CURVE = 16;
/** A gradient that repeats into more stops than this is too fine to see, and shows its average colour. */
const MOST_STOPS = 8000;

/** A stop whose offset is a distance along the gradient's line. A hint is the distance at which the mix before it is even. */
interface Stop extends GradientStop {
  readonly hint?: number;
}

/** The stops from the start of a gradient's line to `reach`, where `length` is what percentages refer to. */
export function stopsBetween(gradient: Gradient, style: ComputedStyle, length: number, reach: number): GradientStop[] {
  const stops = positionStops(gradient, style, length).flatMap((stop, index, all) =>
    index === 0 ? [stop] : [...stopsWithin(all[index - 1], stop, gradient), stop],
  );
  const all = gradient.repeating ? repeatStops(stops, reach) : stops;
  const inner = all.filter(({ offset }) => offset > 0 && offset < reach);
  return [
    {
      offset: 0,
      color: colorAt(
        all,
        0,
        all.findIndex(({ offset }) => offset > 0),
      ),
    },
    ...inner.map(({ offset, color }) => ({ offset: offset / reach, color })),
    {
      offset: 1,
      color: colorAt(
        all,
        reach,
        all.findIndex(({ offset }) => offset >= reach),
      ),
    },
  ];
}

/** https://drafts.csswg.org/css-images-4/#color-stop-fixup */
function positionStops({ stops }: Gradient, style: ComputedStyle, length: number): Stop[] {
  let largest = -Infinity;
  const offsets = stops.map(({ position }, index) => {
    const given = position ?? (index === 0 ? 0 : index === stops.length - 1 ? length : undefined);
    if (given === undefined) return undefined;
    largest = Math.max(largest, resolveLength(given, length));
    return largest;
  });
  const result: Stop[] = [];
  let previous = 0;
  let next = 0;
  let hint: number | undefined;
  stops.forEach(({ color }, index) => {
    while (next < index || offsets[next] === undefined) next++;
    previous = offsets[index] ?? previous + ((offsets[next] ?? length) - previous) / (next - index + 1);
    if (color) result.push({ offset: previous, color: usedColor(color, style), hint });
    hint = color ? undefined : previous;
  });
  return result;
}

/** The stops that make a plain mix between two others look like the one asked for. */
function stopsWithin(from: Stop, to: Stop, { space, hue }: Gradient): GradientStop[] {
  const span = to.offset - from.offset;
  if (span <= 0 || (isSameColor(from.color, to.color) && hue !== 'longer')) return [];
  const middle = to.hint === undefined ? 0.5 : (to.hint - from.offset) / span;
  if (middle <= 0) return [{ offset: from.offset, color: to.color }];
  if (middle >= 1) return [{ offset: to.offset, color: from.color }];
  if (middle === 0.5 && space === 'srgb') {
    if (from.color.alpha === to.color.alpha) return [];
    if (from.color.alpha === 0) return [{ offset: from.offset, color: { ...to.color, alpha: 0 } }];
    if (to.color.alpha === 0) return [{ offset: to.offset, color: { ...from.color, alpha: 0 } }];
  }
  const exponent = Math.log(middle) / Math.log(0.5);
  return Array.from({ length: STEPS_PER_CURVE - 1 }, (_, index) => {
    const progress = (index + 1) / STEPS_PER_CURVE;
    return {
      offset: from.offset + span * progress ** exponent,
      color: mixColors(from.color, to.color, progress, space, hue),
    };
  });
}

function repeatStops(stops: readonly GradientStop[], reach: number): readonly GradientStop[] {
  const start = stops[0].offset;
  const period = stops[stops.length - 1].offset - start;
  if (period === 0) return stops.slice(-1);
  const first = Math.floor(-start / period);
  const count = Math.ceil((reach - start) / period) - first;
  if (!(count * stops.length <= MOST_STOPS)) return [{ offset: 0, color: averageColor(stops) }];
  return Array.from({ length: Math.max(1, count) }, (_, index) =>
    stops.map(({ offset, color }) => ({ offset: offset + (first + index) * period, color })),
  ).flat();
}

function averageColor(stops: readonly GradientStop[]): Color {
  let average = stops[0].color;
  for (let index = 1; index < stops.length; index++) {
    const [from, to] = [stops[index - 1], stops[index]];
    const share = (to.offset - from.offset) / (to.offset - stops[0].offset);
    if (share > 0) average = mixColors(average, mixColors(from.color, to.color, 0.5, 'srgb'), share, 'srgb');
  }
  return average;
}

/** `next` is the index of the stop after the offset, or -1. */
function colorAt(stops: readonly GradientStop[], offset: number, next: number): Color {
  if (next <= 0) return stops[next === 0 ? 0 : stops.length - 1].color;
  const [from, to] = [stops[next - 1], stops[next]];
  const progress = (offset - from.offset) / (to.offset - from.offset);
  const mix = (channel: keyof Color): number => from.color[channel] * (1 - progress) + to.color[channel] * progress;
  return { red: mix('red'), green: mix('green'), blue: mix('blue'), alpha: mix('alpha') };
}
