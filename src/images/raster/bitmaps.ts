import { platform } from '#platform';
import type { Bitmap } from '../../graphics/display-list.ts';
import type { Dimensions } from '../../graphics/geometry.ts';
import type { DecodedPicture } from '../../platform/platform.ts';
import { spreadEdgeColors } from './edge-colors.ts';
import { extractChannels, type RowFormat, strideOf, unfilter } from './png-rows.ts';

/** Compresses PNG rows of gray or RGB samples. */
export function bitmapOfRows(rows: Uint8Array, format: RowFormat, compressed = platform.deflate(rows)): Bitmap {
  const { width, height, channels, depth } = format;
  const colorSpace = channels === 1 ? 'gray' : 'rgb';
  return { width, height, colorSpace, bitsPerComponent: depth, encoding: 'png', data: compressed };
}

/** Gives nothing where every pixel is opaque. */
export function alphaBitmap(opacities: Uint8Array, { width, height }: Dimensions): Bitmap | undefined {
  if (opacities.every((opacity) => opacity === 255)) return undefined;
  const data = platform.deflate(opacities);
  return { width, height, colorSpace: 'gray', bitsPerComponent: 8, encoding: 'deflate', data };
}

/** PDF keeps opacity in a picture of its own. */
export function splitAlpha(rows: Uint8Array, format: RowFormat): Bitmap {
  const { width, height, depth } = format;
  const channels = format.channels - 1;
  const alphaFormat = { ...format, channels: 1 };
  const alphaRows = unfilter(extractChannels(rows, format, channels, 1), alphaFormat);
  const stride = strideOf(alphaFormat);
  const opacities = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) opacities[y * width + x] = alphaRows[y * stride + 1 + x * (depth >> 3)];
  }
  const colorFormat = { ...format, channels };
  const colorRows = extractChannels(rows, format, 0, channels);
  spreadEdgeColors(colorRows, colorFormat, opacities);
  return { ...bitmapOfRows(colorRows, colorFormat), alpha: alphaBitmap(opacities, format) };
}

const SUBTRACT_LEFT = 1;

export function bitmapOfPixels({ width, height, pixels }: DecodedPicture): Bitmap {
  const format = { width, height, channels: 4, depth: 8 };
  const rows = new Uint8Array(strideOf(format) * height);
  for (let y = 0, from = 0, to = 0; y < height; y++) {
    rows[to++] = SUBTRACT_LEFT;
    for (let byte = 0; byte < 4 * width; byte++, from++) rows[to++] = pixels[from] - (byte < 4 ? 0 : pixels[from - 4]);
  }
  return splitAlpha(rows, format);
}

/** A byte to a pixel. An index past the end of the palette is black. */
export function bitmapOfIndices(indices: Uint8Array, { width, height }: Dimensions, colors: Uint8Array): Bitmap {
  const palette = new Uint8Array(3 * 256);
  palette.set(colors);
  const data = platform.deflate(indices);
  return { width, height, colorSpace: { palette }, bitsPerComponent: 8, encoding: 'deflate', data };
}
