// Gradients as PDF shadings. A shading has no alpha, so that is a second shading in gray, which serves as a mask.
import type { Color } from '../../css/values/computed.ts';
import type { ConicPaint, GradientStop, LinearPaint, RadialPaint } from '../../graphics/display-list.ts';
import { addStream, type Dictionary, type Reference, toFinite } from '../objects.ts';
import type { SharedObjects } from './shared-objects.ts';

export type Gradient = LinearPaint | RadialPaint | ConicPaint;
export type Channel = 'color' | 'alpha';

const WEDGES_PER_TURN = 360;
const LARGEST_SAMPLE = 0xffff;

const valuesOf = ({ red, green, blue, alpha }: Color, channel: Channel): number[] =>
  (channel === 'color' ? [red, green, blue] : [alpha]).map(toFinite);

/** The stretches between stops, from 0 to 1, without those of no length. */
function spansOf(stops: readonly GradientStop[]): [GradientStop, GradientStop][] {
  const all = [{ ...stops[0], offset: 0 }, ...stops, { ...stops[stops.length - 1], offset: 1 }];
  return all.slice(1).flatMap((to, index) => (to.offset - all[index].offset > 2e-6 ? [[all[index], to]] : []));
}

function colorFunction(stops: readonly GradientStop[], channel: Channel): Dictionary {
  // What extends outwards is the colour at 0 or 1, so a hard stop there needs a sliver of its outer colour.
  const last = stops.length - 1;
  const inner = stops.map(({ offset, color }, index) => {
    const isOuter = index === 0 || index === last;
    return { color, offset: isOuter ? offset : Math.min(Math.max(offset, 1e-5), 1 - 1e-5) };
  });
  const spans = spansOf(inner);
  const pieces = spans.map(([from, to]) => ({
    FunctionType: 2,
    Domain: [0, 1],
    C0: valuesOf(from.color, channel),
    C1: valuesOf(to.color, channel),
    N: 1,
  }));
  if (pieces.length === 1) return pieces[0];
  const bounds = spans.slice(1).map(([from]) => from.offset);
  return { FunctionType: 3, Domain: [0, 1], Functions: pieces, Bounds: bounds, Encode: spans.flatMap(() => [0, 1]) };
}

/** A fan of thin triangles of radius 1. Every reader draws a mesh, and few a shading by function. */
function conicMesh(stops: readonly GradientStop[], channel: Channel): Uint8Array {
  const bytes: number[] = [];
  const addSample = (fraction: number): void => {
    const sample = Math.round(fraction * LARGEST_SAMPLE);
    bytes.push(sample >> 8, sample & 0xff);
  };
  for (const [from, to] of spansOf(stops)) {
    const [first, last] = [valuesOf(from.color, channel), valuesOf(to.color, channel)];
    const addVertex = (progress: number, radius: number): void => {
      const angle = 2 * Math.PI * (from.offset + progress * (to.offset - from.offset));
      bytes.push(0);
      addSample((1 + radius * Math.sin(angle)) / 2);
      addSample((1 - radius * Math.cos(angle)) / 2);
      for (const [index, value] of first.entries()) addSample(value + progress * (last[index] - value));
    };
    const count = Math.ceil((to.offset - from.offset) * WEDGES_PER_TURN);
    for (let wedge = 0; wedge < count; wedge++) {
      addVertex((wedge + 0.5) / count, 0);
      addVertex(wedge / count, 1);
      addVertex((wedge + 1) / count, 1);
    }
  }
  return Uint8Array.from(bytes);
}

/** A conic shading reaches 1 unit from its centre; the others have no end. */
export function addShading(shared: SharedObjects, gradient: Gradient, channel: Channel): Reference {
  const { stops } = gradient;
  const ColorSpace = channel === 'color' ? 'DeviceRGB' : 'DeviceGray';
  if (gradient.type === 'conic') {
    const Decode = [-1, 1, -1, 1, ...valuesOf(stops[0].color, channel).flatMap(() => [0, 1])];
    const mesh = { ShadingType: 4, ColorSpace, BitsPerCoordinate: 16, BitsPerComponent: 16, BitsPerFlag: 8, Decode };
    const key = JSON.stringify([channel, stops]);
    return shared.once(key, () => addStream(shared.objects, mesh, conicMesh(stops, channel)));
  }
  const coordinates =
    gradient.type === 'linear'
      ? [gradient.from, gradient.to].flatMap(({ x, y }) => [x, y])
      : [gradient.from, gradient.to].flatMap(({ x, y, radius }) => [x, y, radius]);
  return shared.dictionary({
    ShadingType: gradient.type === 'linear' ? 2 : 3,
    ColorSpace,
    Coords: coordinates.map(toFinite),
    Function: colorFunction(stops, channel),
    Extend: [true, true],
  });
}
