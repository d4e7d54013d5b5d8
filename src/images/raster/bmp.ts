// Windows bitmaps, with every header from OS/2's to version 5.
import type { Bitmap } from '../../graphics/display-list.ts';
import type { Dimensions } from '../../graphics/geometry.ts';
import type { Limits } from '../../options/limits.ts';
import { alphaBitmap, bitmapOfIndices, bitmapOfPixels } from './bitmaps.ts';
import { ByteReader, bytesAt } from './bytes.ts';
import { sampleAt } from './png-rows.ts';
import { checkDimensions, type Raster } from './raster.ts';

const FILE_HEADER_LENGTH = 14;
const CORE_HEADER_LENGTH = 12;
const INFO_HEADER_LENGTH = 40;
const HEADER_LENGTH_WITH_ALPHA = 56;
const [PLAIN, RUNS_OF_BYTES, RUNS_OF_NIBBLES, BIT_FIELDS, ALPHA_BIT_FIELDS] = [0, 1, 2, 3, 6];
/** The bits to a pixel that each compression allows. */
const DEPTHS: Readonly<Record<number, readonly number[]>> = {
  [PLAIN]: [1, 2, 4, 8, 16, 24, 32],
  [RUNS_OF_BYTES]: [8],
  [RUNS_OF_NIBBLES]: [4],
  [BIT_FIELDS]: [16, 32],
  [ALPHA_BIT_FIELDS]: [16, 32],
};
const [END_OF_LINE, END_OF_BITMAP, JUMP] = [0, 1, 2];

interface Header extends Dimensions {
  readonly dataOffset: number;
  readonly length: number;
  readonly isTopDown: boolean;
  readonly depth: number;
  readonly compression: number;
}

function readHeader(bytes: Uint8Array): Header {
  const input = new ByteReader(bytes, 10);
  const [dataOffset, length] = [input.uint32(), input.uint32()];
  const readSide = (): number => (length === CORE_HEADER_LENGTH ? input.uint16() : input.uint32() | 0);
  const [width, height, _planes, depth] = [readSide(), readSide(), input.uint16(), input.uint16()];
  const compression = length >= 20 ? input.uint32() : PLAIN;
  if (!DEPTHS[compression]?.includes(depth)) throw new Error('its BMP header is damaged, or names a rare compression');
  return { dataOffset, length, width, height: Math.abs(height), isTopDown: height < 0, depth, compression };
}

/** Where a stored row starts in the picture, in pixels. */
const startOfRow = ({ width, height, isTopDown }: Header, row: number): number =>
  (isTopDown ? row : height - 1 - row) * width;

/** The rows of an uncompressed picture, and the bytes that each takes. */
function storedRows(bytes: Uint8Array, { dataOffset, width, height, depth }: Header): [Uint8Array, number] {
  const stride = 4 * Math.ceil((width * depth) / 32);
  return [bytesAt(bytes, dataOffset, stride * (height - 1) + Math.ceil((width * depth) / 8)), stride];
}

function readPalette(bytes: Uint8Array, { length, depth, dataOffset }: Header): Uint8Array {
  const entries = bytes.subarray(FILE_HEADER_LENGTH + length, dataOffset);
  const step = length === CORE_HEADER_LENGTH ? 3 : 4;
  return Uint8Array.from({ length: 3 << depth }, (_, index) => entries[Math.floor(index / 3) * step + 2 - (index % 3)]);
}

function readIndexed(bytes: Uint8Array, header: Header): Bitmap {
  const [rows, stride] = storedRows(bytes, header);
  const indices = new Uint8Array(header.width * header.height);
  for (let row = 0; row < header.height; row++) {
    const start = startOfRow(header, row);
    for (let x = 0; x < header.width; x++) indices[start + x] = sampleAt(rows, row * stride, x, header.depth);
  }
  return bitmapOfIndices(indices, header, readPalette(bytes, header));
}

/** The pixels that the runs skip are transparent. */
function readRuns(bytes: Uint8Array, header: Header): Bitmap {
  const { width, height, depth } = header;
  const input = new ByteReader(bytes, header.dataOffset);
  const [indices, opacities] = [new Uint8Array(width * height), new Uint8Array(width * height)];
  let [x, row] = [0, 0];
  const put = (count: number, samples: Uint8Array, period: number): void => {
    const start = startOfRow(header, row);
    for (let index = 0; index < count && x < width; index++, x++) {
      indices[start + x] = sampleAt(samples, 0, index % period, depth);
      opacities[start + x] = 255;
    }
  };
  while (row < height) {
    const pair = input.bytes(2);
    const [count, code] = pair;
    if (count > 0) put(count, pair.subarray(1), 8 / depth);
    else if (code === END_OF_BITMAP) break;
    else if (code === END_OF_LINE) [x, row] = [0, row + 1];
    else if (code === JUMP) [x, row] = [x + input.uint8(), row + input.uint8()];
    else put(code, input.bytes(2 * Math.ceil((code * depth) / 16)), code);
  }
  return { ...bitmapOfIndices(indices, header, readPalette(bytes, header)), alpha: alphaBitmap(opacities, header) };
}

/** The bits of red, green, blue and alpha. */
function readMasks(bytes: Uint8Array, { length, depth, compression }: Header): number[] {
  const hasAlpha = length >= HEADER_LENGTH_WITH_ALPHA || compression === ALPHA_BIT_FIELDS;
  const stored = (index: number): number =>
    new ByteReader(bytes, FILE_HEADER_LENGTH + INFO_HEADER_LENGTH + 4 * index).uint32();
  if (compression !== PLAIN) return [stored(0), stored(1), stored(2), hasAlpha ? stored(3) : 0];
  return depth === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, hasAlpha && depth === 32 ? stored(3) : 0];
}

function readDirect(bytes: Uint8Array, header: Header): Bitmap {
  const { width, height } = header;
  const [rows, stride] = storedRows(bytes, header);
  const pixels = new Uint8Array(4 * width * height);
  const step = header.depth >> 3;
  readMasks(bytes, header).forEach((mask, channel) => {
    let seen = 0;
    for (let row = 0; row < height && mask !== 0; row++) {
      let to = 4 * startOfRow(header, row) + channel;
      for (let from = row * stride; from < row * stride + width * step; from += step, to += 4) {
        const bits = (rows[from] | (rows[from + 1] << 8) | (rows[from + 2] << 16) | (rows[from + 3] << 24)) & mask;
        pixels[to] = Math.round((255 * (bits >>> 0)) / mask);
        seen |= bits;
      }
    }
    // Many programs leave the alpha channel empty, and mean opaque.
    if (channel === 3 && seen === 0) for (let index = 3; index < pixels.length; index += 4) pixels[index] = 255;
  });
  return bitmapOfPixels({ width, height, pixels });
}

export function readBmp(bytes: Uint8Array, limits: Limits): Raster {
  const header = readHeader(bytes);
  checkDimensions(header, limits);
  const read = header.depth > 8 ? readDirect : header.compression === PLAIN ? readIndexed : readRuns;
  return { bitmap: read(bytes, header), orientation: 1 };
}
