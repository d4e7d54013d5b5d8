// PNG's rows of samples: https://www.w3.org/TR/png-3/#7Scanline
import type { Dimensions } from '../../graphics/geometry.ts';

export interface RowFormat extends Dimensions {
  readonly channels: number;
  readonly depth: number;
}

/** With the filter byte that starts each row. */
export const strideOf = ({ width, channels, depth }: RowFormat): number =>
  1 + Math.ceil((width * channels * depth) / 8);

export const lengthOf = (format: RowFormat): number => strideOf(format) * format.height;

export function checkFilters(rows: Uint8Array, format: RowFormat): void {
  const stride = strideOf(format);
  for (let start = 0; start < rows.length; start += stride) {
    if (rows[start] > 4) throw new Error('its PNG data is damaged');
  }
}

function paeth(left: number, above: number, corner: number): number {
  const toLeft = Math.abs(above - corner);
  const toAbove = Math.abs(left - corner);
  const toCorner = Math.abs(left + above - 2 * corner);
  if (toLeft <= toAbove && toLeft <= toCorner) return left;
  return toAbove <= toCorner ? above : corner;
}

/** Undoes the filters in place, and marks each row as unfiltered. */
export function unfilter(rows: Uint8Array, format: RowFormat): Uint8Array {
  checkFilters(rows, format);
  const stride = strideOf(format);
  const step = Math.ceil((format.channels * format.depth) / 8);
  for (let start = 0; start < rows.length; start += stride) {
    const filter = rows[start];
    rows[start] = 0;
    if (filter === 0) continue;
    for (let index = start + 1; index < start + stride; index++) {
      const hasLeft = index - step > start;
      const left = hasLeft ? rows[index - step] : 0;
      const above = start > 0 ? rows[index - stride] : 0;
      if (filter === 1) rows[index] += left;
      else if (filter === 2) rows[index] += above;
      else if (filter === 3) rows[index] += (left + above) >> 1;
      else rows[index] += paeth(left, above, hasLeft && start > 0 ? rows[index - stride - step] : 0);
    }
  }
  return rows;
}

/** Filters unfiltered rows in place, so that they compress well. */
export function filterByPaeth(rows: Uint8Array, format: RowFormat): void {
  const stride = strideOf(format);
  const step = Math.ceil((format.channels * format.depth) / 8);
  for (let start = rows.length - stride; start >= 0; start -= stride) {
    rows[start] = 4;
    for (let index = start + stride - 1; index > start; index--) {
      const hasLeft = index - step > start;
      const corner = hasLeft && start > 0 ? rows[index - stride - step] : 0;
      rows[index] -= paeth(hasLeft ? rows[index - step] : 0, start > 0 ? rows[index - stride] : 0, corner);
    }
  }
}

/** The sample at `index` in the unfiltered row whose samples begin at `start`. */
export function sampleAt(rows: Uint8Array, start: number, index: number, depth: number): number {
  if (depth === 16) return (rows[start + 2 * index] << 8) | rows[start + 2 * index + 1];
  const bit = index * depth;
  return (rows[start + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

/** The first column and row of each of Adam7's passes, and its steps. */
const PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

interface Pass extends RowFormat {
  readonly grid: readonly number[];
}

function passesOf(format: RowFormat): Pass[] {
  return PASSES.map((grid) => ({
    ...format,
    grid,
    width: Math.ceil((format.width - grid[0]) / grid[2]),
    height: Math.ceil((format.height - grid[1]) / grid[3]),
  })).filter(({ width, height }) => width > 0 && height > 0);
}

export const interlacedLengthOf = (format: RowFormat): number =>
  passesOf(format).reduce((length, pass) => length + lengthOf(pass), 0);

/** Gives unfiltered rows in their natural order. */
export function deinterlace(data: Uint8Array, format: RowFormat): Uint8Array {
  const rows = new Uint8Array(lengthOf(format));
  const stride = strideOf(format);
  const bits = format.channels * format.depth;
  const bytes = bits >> 3;
  let offset = 0;
  for (const pass of passesOf(format)) {
    const source = unfilter(data.subarray(offset, offset + lengthOf(pass)), pass);
    offset += source.length;
    const [left, top, stepX, stepY] = pass.grid;
    for (let row = 0; row < pass.height; row++) {
      const from = row * strideOf(pass) + 1;
      const to = (top + row * stepY) * stride + 1;
      for (let column = 0, x = left; column < pass.width; column++, x += stepX) {
        if (bits < 8)
          rows[to + ((x * bits) >> 3)] |= sampleAt(source, from, column, bits) << (8 - bits - ((x * bits) & 7));
        else
          for (let byte = 0; byte < bytes; byte++) rows[to + x * bytes + byte] = source[from + column * bytes + byte];
      }
    }
  }
  return rows;
}

/** Filters work on each channel apart, so channels can be taken out of rows that are still filtered. */
export function extractChannels(rows: Uint8Array, format: RowFormat, first: number, channels: number): Uint8Array {
  const result = new Uint8Array(lengthOf({ ...format, channels }));
  const sampleBytes = format.depth >> 3;
  const kept = channels * sampleBytes;
  const step = format.channels * sampleBytes;
  const stride = strideOf(format);
  let to = 0;
  for (let start = 0; start < rows.length; start += stride) {
    result[to++] = rows[start];
    for (let from = start + 1 + first * sampleBytes; from < start + stride; from += step) {
      for (let byte = 0; byte < kept; byte++) result[to++] = rows[from + byte];
    }
  }
  return result;
}
