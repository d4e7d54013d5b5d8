import type { Color } from '../css/values/computed.ts';
import type { Bitmap, ImageCommand, Path } from './display-list.ts';
import { type Dimensions, outset } from './geometry.ts';
import { forEachLine, shapeBounds, transformPath } from './path.ts';

/** A blur holds no detail finer than this, so a wide one needs few samples. */
const SAMPLES_PER_DEVIATION = 2;
const MOST_SAMPLES_PER_PIXEL = 3;
const MOST_SAMPLES = 1_000_000;

/** A picture of a filled path under a Gaussian blur, which PDF has no operator for. */
export function blurredPath(path: Path, deviation: number, color: Color): ImageCommand {
  const bounds = outset(shapeBounds(path), 3 * deviation + 1);
  const scale = Math.min(
    SAMPLES_PER_DEVIATION / deviation,
    MOST_SAMPLES_PER_PIXEL,
    Math.sqrt(MOST_SAMPLES / (bounds.width * bounds.height)),
    MOST_SAMPLES / Math.max(bounds.width, bounds.height),
  );
  const size = { width: Math.ceil(bounds.width * scale), height: Math.ceil(bounds.height * scale) };
  const coverage = rasterize(transformPath(path, [scale, 0, 0, scale, -bounds.x * scale, -bounds.y * scale]), size);
  const kernel = gaussianKernel(deviation * scale);
  const blurred = blurAndTranspose(blurAndTranspose(coverage, size.width, kernel), size.height, kernel);
  const area = { x: bounds.x, y: bounds.y, width: size.width / scale, height: size.height / scale };
  return { type: 'image', bitmap: tint(blurred, size, color), area };
}

/** Each edge adds its signed height to the samples that it crosses; a running sum along each row is then the coverage. */
function rasterize(path: Path, { width, height }: Dimensions): Float32Array {
  const samples = new Float32Array(width * height);
  forEachLine(path, (fromX, fromY, toX, toY) => {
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
    return Math.min(1, Math.abs(sum));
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

function tint(coverage: Float32Array, size: Dimensions, color: Color): Bitmap {
  const opacities = Uint8Array.from(coverage, (sample) => Math.round(sample * color.alpha * 255));
  return {
    ...size,
    colorSpace: {
      palette: Uint8Array.from([color.red, color.green, color.blue], (channel) => Math.round(channel * 255)),
    },
    bitsPerComponent: 1,
    encoding: 'raw',
    data: new Uint8Array(Math.ceil(size.width / 8) * size.height),
    alpha: { ...size, colorSpace: 'gray', bitsPerComponent: 8, encoding: 'raw', data: opacities },
  };
}
