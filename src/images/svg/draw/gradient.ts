// https://www.w3.org/TR/SVG2/pservers.html#Gradients
import { type Color, usedColor } from '../../../css/values/computed.ts';
import type { GradientStop, LinearPaint, Paint, RadialPaint } from '../../../graphics/display-list.ts';
import { IDENTITY, invert, multiply, type Point, type Rectangle, transformBounds } from '../../../graphics/geometry.ts';
import { getAttribute } from '../../../html/dom.ts';
import { parseNumbers } from '../scene/attributes.ts';
import { childNodesOf, type SvgNode } from '../scene/node.ts';
import { shade } from './colors.ts';
import { boxMatrix, type Context } from './context.ts';
import { Template } from './template.ts';

type Gradient = LinearPaint | RadialPaint;

/** Repeats that need more stops are too fine to see, and are drawn as their average. */
const MOST_STOPS = 2_000;
/** How far the rings are followed where the focus lies outside, and they never cover the plane. */
const CONE_REPEATS = 50;
const STOPS_PER_PIECE = 10;

function stopsOf(gradient: SvgNode, opacity: number, context: Context): GradientStop[] {
  let offset = 0;
  return childNodesOf(gradient).map(({ element, style }) => {
    const text = getAttribute(element, 'offset')?.trim() ?? '';
    const isPercentage = text.endsWith('%');
    const [value = 0] = parseNumbers(isPercentage ? text.slice(0, -1) : text);
    offset = Math.min(1, Math.max(offset, isPercentage ? value / 100 : value));
    return { offset, color: shade(usedColor(style.stopColor, style), style.stopOpacity * opacity, context) };
  });
}

const toBothEnds = (stops: readonly GradientStop[]): GradientStop[] => [
  { ...stops[0], offset: 0 },
  ...stops,
  { ...stops[stops.length - 1], offset: 1 },
];

function averageColor(stops: readonly GradientStop[]): Color {
  const all = toBothEnds(stops);
  const mean = (channel: keyof Color): number =>
    all.slice(1).reduce((sum, { offset, color }, index) => {
      return sum + ((offset - all[index].offset) * (color[channel] + all[index].color[channel])) / 2;
    }, 0);
  return { red: mean('red'), green: mean('green'), blue: mean('blue'), alpha: mean('alpha') };
}

/** The positions along a gradient, where 0 and 1 are its ends, between which an area lies. */
function reachOf(gradient: Gradient, { x, y, width, height }: Rectangle): [number, number] {
  const { from, to } = gradient;
  const corners = [x, x + width].flatMap((left) => [y, y + height].map((top) => [left - from.x, top - from.y]));
  const [stepX, stepY] = [to.x - from.x, to.y - from.y];
  if (gradient.type === 'linear') {
    const positions = corners.map(([dx, dy]) => (dx * stepX + dy * stepY) / (stepX ** 2 + stepY ** 2));
    return [Math.min(...positions), Math.max(...positions)];
  }
  const growth = gradient.to.radius - gradient.from.radius;
  const vanishing = -gradient.from.radius / growth;
  const gain = Math.abs(growth) - Math.hypot(stepX, stepY);
  const distance = Math.max(...corners.map(([dx, dy]) => Math.hypot(dx, dy)));
  const repeats = gain > 0 ? distance / gain : CONE_REPEATS;
  const far = gain > Math.abs(growth) / 10 ? repeats : Math.min(repeats, CONE_REPEATS);
  if (growth === 0) return [-far, far];
  return growth > 0 ? [vanishing, far] : [-far, vanishing];
}

/** Writes out the repeats that cover an area, since PDF only extends the end colours. */
function spread(gradient: Gradient, area: Rectangle, reflects: boolean): Paint {
  const [start, reach] = reachOf(gradient, area);
  const [first, last] = [Math.floor(start), Math.max(Math.ceil(reach), Math.floor(start) + 1)];
  const forwards = toBothEnds(gradient.stops);
  if (!((last - first) * forwards.length <= MOST_STOPS && Number.isSafeInteger(last)))
    return averageColor(gradient.stops);
  const backwards = forwards.map(({ offset, color }) => ({ offset: 1 - offset, color })).reverse();
  const stops: GradientStop[] = [];
  for (let repeat = first; repeat < last; repeat++) {
    for (const { offset, color } of reflects && repeat % 2 !== 0 ? backwards : forwards) {
      stops.push({ offset: Math.max(0, (repeat + offset - start) / (last - start)), color });
    }
  }
  const mix = (from: number, to: number, position: number): number => from + (to - from) * position;
  const pointAt = (position: number): Point => ({
    x: mix(gradient.from.x, gradient.to.x, position),
    y: mix(gradient.from.y, gradient.to.y, position),
  });
  if (gradient.type === 'linear') return { ...gradient, stops, from: pointAt(start), to: pointAt(last) };
  const [from, to] = [start, last].map((position) => ({
    ...pointAt(position),
    radius: Math.max(0, mix(gradient.from.radius, gradient.to.radius, position)),
  }));
  return { ...gradient, stops, from, to };
}

type Geometry = Omit<LinearPaint, 'stops'> | Omit<RadialPaint, 'stops'>;

/** `undefined` where the gradient has no length. */
function geometryOf(tag: string, length: (name: string, fallback: string) => number): Geometry | undefined {
  if (tag === 'linearGradient') {
    const from = { x: length('x1', '0'), y: length('y1', '0') };
    const to = { x: length('x2', '100%'), y: length('y2', '0') };
    return from.x === to.x && from.y === to.y ? undefined : { type: 'linear', from, to };
  }
  const to = { x: length('cx', '50%'), y: length('cy', '50%'), radius: length('r', '50%') };
  const focalRadius = Math.max(0, length('fr', '0'));
  // Equal circles would paint nothing in PDF, where SVG has a hard edge.
  const radius = focalRadius === to.radius ? focalRadius * 0.999 : focalRadius;
  const from = { x: length('fx', `${to.x}`), y: length('fy', `${to.y}`), radius };
  return to.radius > 0 ? { type: 'radial', from, to } : undefined;
}

export interface PaintRequest {
  readonly context: Context;
  readonly opacity: number;
  /** The box of the shape, where it has an area. */
  readonly box: Rectangle | undefined;
  /** All that will be painted, the stroke included. */
  readonly reach: Rectangle;
}

/** `invalid` asks for the fallback colour, and `undefined` paints nothing. */
export type ServedPaint = Paint | 'invalid' | undefined;

export function gradientPaint(resource: SvgNode, { context, opacity, box, reach }: PaintRequest): ServedPaint {
  const template = new Template(resource);
  const isRelative = template.isRelative('gradientUnits', true);
  if (isRelative && !box) return 'invalid';
  const admits = ({ length }: readonly unknown[]): boolean =>
    resource.source.services.allowance.admits(Math.floor(length / STOPS_PER_PIECE), true);
  const stops = admits(template.content.content) ? stopsOf(template.content, opacity, context) : [];
  if (stops.length < 2) return stops[0]?.color;

  const method = template.attribute('spreadMethod');
  const repeats = method === 'reflect' || method === 'repeat';
  const viewport = isRelative ? undefined : context.viewport;
  const geometry = geometryOf(resource.tag, (name, fallback) => template.length(name, fallback, viewport));
  if (!geometry) return repeats ? averageColor(stops) : stops[stops.length - 1].color;
  const own = template.transform('gradientTransform', context.viewport) ?? IDENTITY;
  const transform = isRelative && box ? multiply(boxMatrix(box), own) : own;
  const inverse = invert(transform);
  if (!inverse) return 'invalid';
  const gradient = { ...geometry, stops, transform };
  if (!repeats) return gradient;
  const repeated = spread(gradient, transformBounds(inverse, reach), method === 'reflect');
  return 'stops' in repeated && !admits(repeated.stops) ? undefined : repeated;
}
