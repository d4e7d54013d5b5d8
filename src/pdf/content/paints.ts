import { isColor, type Paint, type PatternPaint, type Stroke } from '../../graphics/display-list.ts';
import { IDENTITY, invert, type Matrix, multiply, type Rectangle, transformBounds } from '../../graphics/geometry.ts';
import { addObject, type Dictionary, type Reference, toFinite } from '../objects.ts';
import { Canvas, toBox } from './canvas.ts';
import { Operators } from './operators.ts';
import { addShading, type Channel, type Gradient } from './shadings.ts';
import type { SharedObjects } from './shared-objects.ts';
import type { Surface } from './surface.ts';

type Target = 'fill' | 'stroke';

const CAPS = { butt: 0, round: 1, square: 2 };
const JOINS = { miter: 0, round: 1, bevel: 2 };
const decoder = new TextDecoder();

export const TRANSPARENCY_GROUP = { S: 'Transparency', I: true };

export function setAlpha({ canvas, shared }: Surface, exact: number): void {
  const alpha = Math.round(toFinite(exact) * 1000) / 1000;
  if (canvas.state.alpha === alpha) return;
  canvas.state.alpha = alpha;
  canvas.setParameters(shared.dictionary({ ca: alpha, CA: alpha }));
}

/** Masks what follows by what `mask` holds, until the state is restored. */
export function setMask({ canvas, shared }: Surface, mask: Canvas, bounds: Rectangle, mode: string): void {
  const form = mask.toForm(shared.objects, bounds, { Group: { ...TRANSPARENCY_GROUP, CS: 'DeviceRGB' } });
  canvas.setParameters(addObject(shared.objects, { SMask: { S: mode, G: form } }));
}

export function setLineStyle(canvas: Canvas, stroke: Stroke): void {
  const { width, cap = 'butt', join = 'miter', miterLimit = 4, dashes = [], dashOffset = 0 } = stroke;
  const { precision } = canvas.state;
  const operators = new Operators().number(width, precision).write(`w ${CAPS[cap]} J ${JOINS[join]} j `);
  operators.number(Math.max(1, miterLimit)).write('M [');
  const lengths = dashes.length % 2 ? [...dashes, ...dashes] : dashes;
  const period = lengths.reduce((sum, length) => sum + length, 0);
  const isDashed = dashes.some((length) => length * precision >= 1);
  if (isDashed) for (const length of lengths) operators.number(length, precision);
  // Readers disagree on a negative phase, and on the period of an odd number of lengths.
  operators.write('] ').number(isDashed ? ((dashOffset % period) + period) % period : 0, precision);
  const lineStyle = decoder.decode(operators.write('d').bytes);
  if (canvas.state.lineStyle !== lineStyle) canvas.operators.operator(lineStyle);
  canvas.state.lineStyle = lineStyle;
}

function setPattern(canvas: Canvas, target: Target, pattern: Reference): void {
  const name = canvas.use('Pattern', pattern);
  canvas.operators.operator(target === 'fill' ? `/Pattern cs ${name}scn` : `/Pattern CS ${name}SCN`);
  canvas.state[target] = undefined;
}

/** From the space of the shading to that of the command, for a shading that covers `bounds`. */
function shadingMatrix({ type, transform = IDENTITY }: Gradient, bounds: Rectangle): Matrix {
  if (type !== 'conic') return transform;
  const [left, top, right, bottom] = toBox(transformBounds(invert(transform) ?? IDENTITY, bounds));
  const radius = 1.01 * Math.hypot(Math.max(-left, right), Math.max(-top, bottom));
  return multiply(transform, [radius, 0, 0, radius, 0, 0]);
}

function shadingPattern(shared: SharedObjects, gradient: Gradient, channel: Channel, matrix: Matrix): Reference {
  const shading = addShading(shared, gradient, channel);
  const data = { PatternType: 2, Shading: shading, Matrix: matrix.map(toFinite) };
  return shared.once(`${shading.id} ${matrix}`, () => addObject(shared.objects, data));
}

function setGradient(surface: Surface, target: Target, gradient: Gradient, bounds: Rectangle): void {
  const { canvas, shared } = surface;
  const matrix = shadingMatrix(gradient, bounds);
  const { alpha } = gradient.stops[0].color;
  const isEven = gradient.stops.every(({ color }) => color.alpha === alpha);
  setAlpha(surface, isEven ? alpha * surface.opacity : surface.opacity);
  if (!isEven) {
    const mask = new Canvas(canvas);
    setPattern(mask, 'fill', shadingPattern(shared, gradient, 'alpha', matrix));
    mask.trace(bounds).operator('f');
    setMask(surface, mask, bounds, 'Luminosity');
  }
  setPattern(canvas, target, shadingPattern(shared, gradient, 'color', multiply(canvas.state.matrix, matrix)));
}

function tilingPattern(surface: Surface, { commands, tile, step, transform = IDENTITY }: PatternPaint): Reference {
  const cell = surface.record(commands, transform);
  const data: Dictionary = {
    PatternType: 1,
    PaintType: 1,
    TilingType: 1,
    BBox: toBox(tile),
    XStep: toFinite(step.x) || 1,
    YStep: toFinite(step.y) || 1,
    Matrix: multiply(surface.canvas.state.matrix, transform).map(toFinite),
    Resources: cell.resources,
  };
  return cell.toStream(surface.shared.objects, data);
}

/** Anything but a colour may set a mask, so the caller saves the state first. `bounds` holds what will be painted. */
export function setPaint(surface: Surface, target: Target, paint: Paint, bounds: () => Rectangle): void {
  if (isColor(paint)) {
    setAlpha(surface, paint.alpha * surface.opacity);
    surface.canvas.setColor(target, paint);
  } else if (paint.type === 'pattern') {
    setAlpha(surface, surface.opacity);
    setPattern(surface.canvas, target, tilingPattern(surface, paint));
  } else setGradient(surface, target, paint, bounds());
}
