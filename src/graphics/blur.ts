import { BoundedCache } from '../common/bounded-cache.ts';
import type { Color, FillRule } from '../css/values/computed.ts';
import type { Bitmap, ImageCommand, Path } from './display-list.ts';
import { type Dimensions, moveBy, outset, type Rectangle } from './geometry.ts';
import { forEachEdge, shapeBounds, toPath, transformPath } from './path.ts';
import { type RoundedRectangle, roundedShape } from './rounded-rectangle.ts';

/** A blur holds no detail finer than this, so a wide one needs few samples. */
const SAMPLES_PER_DEVIATION = 2;
const MOST_SAMPLES_PER_PIXEL = 2;
const MOST_BOX_SAMPLES_PER_PIXEL = 1;
const MOST_SAMPLES = 1_000_000;

/** Whether the colour fills a shape, or all round it. */
type Side = 'inside' | 'outside';

const boxPictures = new BoundedCache<string, ImageCommand>(4 * MOST_SAMPLES);

/** The samples that cover a blurred shape. */
interface Grid extends Dimensions {
  /** Samples for each px. */
  readonly scale: number;
  readonly area: Rectangle;
}

function gridFor(shape: Rectangle, deviation: number, mostPerPixel: number): Grid {
  const { x, y, ...bounds } = outset(shape, 3 * deviation + 1);
  const scale = Math.min(
    SAMPLES_PER_DEVIATION / deviation,
    mostPerPixel,
    Math.sqrt(MOST_SAMPLES / (bounds.width * bounds.height)),
    MOST_SAMPLES / Math.max(bounds.width, bounds.height),
  );
  const [width, height] = [Math.ceil(bounds.width * scale), Math.ceil(bounds.height * scale)];
  return { width, height, scale, area: { x, y, width: width / scale, height: height / scale } };
}

function blurredOpacities(
  path: Path,
  grid: Grid,
  deviation: number,
  alpha: number,
  side: Side,
  rule?: FillRule,
): Uint8Array {
  const { scale, area } = grid;
  const coverage = rasterize(transformPath(path, [scale, 0, 0, scale, -area.x * scale, -area.y * scale]), grid, rule);
  const kernel = gaussianKernel(deviation * scale);
  const blurred = blurAndTranspose(blurAndTranspose(coverage, grid.width, kernel), grid.height, kernel);
  return new Uint8Array(blurred.map((sample) => (side === 'inside' ? sample : 1 - sample) * alpha * 255 + 0.5));
}

/** A picture of a filled path under a Gaussian blur, which PDF has no operator for. */
export function blurredPath(path: Path, deviation: number, color: Color, rule?: FillRule): ImageCommand {
  const grid = gridFor(shapeBounds(path), deviation, MOST_SAMPLES_PER_PIXEL);
  return tint(blurredOpacities(path, grid, deviation, color.alpha, 'inside', rule), grid, color);
}

/** The same for a box. Like boxes share one bitmap. */
export function blurredBox(
  box: RoundedRectangle,
  deviation: number,
  color: Color,
  side: Side = 'inside',
): ImageCommand {
  const atOrigin = { x: 0, y: 0, width: box.width, height: box.height, radii: box.radii };
  const key = JSON.stringify([atOrigin, deviation, color, side]);
  const picture = boxPictures.get(key) ?? drawBlurredBox(atOrigin, deviation, color, side);
  boxPictures.set(key, picture, picture.bitmap.width * picture.bitmap.height);
  return { ...picture, area: moveBy(picture.area, box) };
}

/** Between its corners a box looks the same all along, so only a small one is blurred, and its middle is repeated. */
function drawBlurredBox(box: RoundedRectangle, deviation: number, color: Color, side: Side): ImageCommand {
  const grid = gridFor(box, deviation, MOST_BOX_SAMPLES_PER_PIXEL);
  const { scale } = grid;
  const spare = (length: number, axis: 'x' | 'y'): number => {
    const corner = Math.max(0, ...(box.radii ?? []).map((radius) => radius[axis])) + 3 * deviation;
    return Math.max(0, Math.floor((length - 2 * corner) * scale) - 4);
  };
  const [columns, rows] = [spare(box.width, 'x'), spare(box.height, 'y')];
  const small = { ...grid, width: grid.width - columns, height: grid.height - rows };
  const path = toPath(roundedShape({ ...box, width: box.width - columns / scale, height: box.height - rows / scale }));
  const source = blurredOpacities(path, small, deviation, color.alpha, side);
  const opacities = new Uint8Array(grid.width * grid.height);
  const [middleColumn, middleRow] = [small.width >> 1, small.height >> 1];
  for (let row = 0; row < grid.height; row++) {
    const from = (row < middleRow ? row : Math.max(middleRow, row - rows)) * small.width;
    const to = row * grid.width;
    opacities.set(source.subarray(from, from + middleColumn), to);
    opacities.fill(source[from + middleColumn], to + middleColumn, to + middleColumn + columns);
    opacities.set(source.subarray(from + middleColumn, from + small.width), to + middleColumn + columns);
  }
  return tint(opacities, grid, color);
}

/** Each edge adds its signed height to the samples that it crosses; a running sum along each row is then the coverage. */
function rasterize(path: Path, { width, height }: Dimensions, rule?: FillRule): Float32Array {
  const samples = new Float32Array(width * height);
  forEachEdge(path, (fromX, fromY, toX, toY) => {
    const steps = Math.ceil(2 * Math.max(Math.abs(toX - fromX), Math.abs(toY - fromY)));
    for (let step = 0; step < steps; step++) {
      const x = fromX + ((toX - fromX) * (step + 0.5)) / steps;
      const start = fromY + ((toY - fromY) * step) / steps;
      const end = fromY + ((toY - fromY) * (step + 1)) / steps;
      const column = Math.floor(x);
      for (let row = Math.floor(Math.min(start, end)); row < Math.max(start, end); row++) {
        const rise = Math.min(Math.max(end, row), row + 1) - Math.min(Math.max(start, row), row + 1);
        samples[row * width + column] += rise * (column + 1 - x);
        samples[row * width + column + 1] += rise * (x - column);
      }
    }
  });
  let sum = 0;
  return samples.map((change) => {
    sum += change;
    return rule === 'evenodd' ? 1 - Math.abs((Math.abs(sum) % 2) - 1) : Math.min(1, Math.abs(sum));
  });
}

function gaussianKernel(deviation: number): number[] {
  const reach = Math.ceil(3 * deviation);
  const weights = Array.from({ length: 2 * reach + 1 }, (_, index) =>
    Math.exp(-(((index - reach) / deviation) ** 2) / 2),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  return weights.map((weight) => weight / total);
}

/** Blurs rows and writes them as columns, so that a second call blurs the other way. */
function blurAndTranspose(samples: Float32Array, width: number, kernel: readonly number[]): Float32Array {
  const result = new Float32Array(samples.length);
  const height = samples.length / width;
  const reach = kernel.length >> 1;
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      let sum = 0;
      const last = Math.min(width - 1, column + reach);
      for (let source = Math.max(0, column - reach); source <= last; source++) {
        sum += samples[row * width + source] * kernel[source - column + reach];
      }
      result[column * height + row] = sum;
    }
  }
  return result;
}

function tint(opacities: Uint8Array, { width, height, area }: Grid, color: Color): ImageCommand {
  const size = { width, height };
  const bitmap: Bitmap = {
    ...size,
    colorSpace: {
      palette: Uint8Array.from([color.red, color.green, color.blue], (channel) => Math.round(channel * 255)),
    },
    bitsPerComponent: 1,
    encoding: 'raw',
    data: new Uint8Array(Math.ceil(size.width / 8) * size.height),
    alpha: { ...size, colorSpace: 'gray', bitsPerComponent: 8, encoding: 'raw', data: opacities },
  };
  return { type: 'image', bitmap, area, isSmooth: true };
}
