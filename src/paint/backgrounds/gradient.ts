// https://drafts.csswg.org/css-images-4/#gradients
import type { ComputedStyle } from '../../css/computed-style.ts';
import {
  type ConicGradient,
  type Gradient,
  type LinearGradient,
  type RadialGradient,
  resolveLength,
} from '../../css/values/computed.ts';
import { resolvePosition } from '../../graphics/basic-shapes.ts';
import { isSameColor } from '../../graphics/colors.ts';
import type { Paint } from '../../graphics/display-list.ts';
import type { Dimensions, Point } from '../../graphics/geometry.ts';
import { toRadians } from '../../graphics/geometry.ts';
import { stopsBetween } from './gradient-stops.ts';

/** Stands in for a radius of 0, as the specification suggests. */
const TINY = 1e-3;

/** The paint for a gradient in a box of this size at (0, 0). */
export function gradientPaint(gradient: Gradient, size: Dimensions, style: ComputedStyle): Paint {
  if (gradient.type === 'linear-gradient') return linearPaint(gradient, size, style);
  return gradient.type === 'radial-gradient' ? radialPaint(gradient, size, style) : conicPaint(gradient, size, style);
}

function linearPaint(gradient: LinearGradient, { width, height }: Dimensions, style: ComputedStyle): Paint {
  const { direction } = gradient;
  const angle =
    typeof direction === 'number' ? toRadians(direction) : Math.atan2(direction.x * height, -direction.y * width);
  const [sine, cosine] = [Math.sin(angle), Math.cos(angle)];
  const length = Math.abs(width * sine) + Math.abs(height * cosine);
  const along = (distance: number): Point => ({ x: width / 2 + sine * distance, y: height / 2 - cosine * distance });
  const stops = stopsBetween(gradient, style, length, length);
  // A way to stack colours. Readers let a gradient spill over its edge, onto the thin border beside it.
  if (stops.every(({ color }) => isSameColor(color, stops[0].color))) return stops[0].color;
  return { type: 'linear', from: along(-length / 2), to: along(length / 2), stops };
}

function radiiOf({ shape, size }: RadialGradient, center: Point, box: Dimensions): Point {
  if (typeof size !== 'string') return resolvePosition(size, box);
  const pick = size.startsWith('closest') ? Math.min : Math.max;
  const x = pick(Math.abs(center.x), Math.abs(box.width - center.x));
  const y = pick(Math.abs(center.y), Math.abs(box.height - center.y));
  const reachesCorner = size.endsWith('corner');
  if (shape === 'ellipse') return reachesCorner ? { x: x * Math.SQRT2, y: y * Math.SQRT2 } : { x, y };
  const radius = reachesCorner ? Math.hypot(x, y) : pick(x, y);
  return { x: radius, y: radius };
}

function radialPaint(gradient: RadialGradient, size: Dimensions, style: ComputedStyle): Paint {
  const center = resolvePosition(gradient.position, size);
  const radii = radiiOf(gradient, center, size);
  const radius = Math.max(radii.x, TINY);
  const squash = gradient.shape === 'circle' ? 1 : radii.x === 0 ? 1 / TINY : Math.max(radii.y, TINY) / radius;
  const farthest = Math.hypot(
    Math.max(center.x, size.width - center.x),
    Math.max(center.y, size.height - center.y) / squash,
  );
  const lastStop = gradient.stops.reduce(
    (last, { position }) => Math.max(last, resolveLength(position ?? 0, radius)),
    radius,
  );
  const reach = gradient.repeating ? farthest : Math.min(farthest, lastStop + 1);
  return {
    type: 'radial',
    from: { x: 0, y: 0, radius: 0 },
    to: { x: 0, y: 0, radius: reach },
    stops: stopsBetween(gradient, style, radius, reach),
    transform: [1, 0, 0, squash, center.x, center.y],
  };
}

function conicPaint(gradient: ConicGradient, size: Dimensions, style: ComputedStyle): Paint {
  const { x, y } = resolvePosition(gradient.position, size);
  const [sine, cosine] = [Math.sin(toRadians(gradient.from)), Math.cos(toRadians(gradient.from))];
  return {
    type: 'conic',
    stops: stopsBetween(gradient, style, 360, 360),
    transform: [cosine, sine, -sine, cosine, x, y],
  };
}
