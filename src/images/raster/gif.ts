// https://www.w3.org/Graphics/GIF/spec-gif89a.txt. An animation prints as its first frame.

import { concatenate } from '../../common/bytes.ts';
import type { Rectangle } from '../../graphics/geometry.ts';
import type { Limits } from '../../options/limits.ts';
import { alphaBitmap, bitmapOfIndices } from './bitmaps.ts';
import { ByteReader, CUT_OFF } from './bytes.ts';
import { checkDimensions, type Raster } from './raster.ts';

const EXTENSION = 0x21;
const IMAGE = 0x2c;
const GRAPHIC_CONTROL = 0xf9;
const HAS_PALETTE = 0x80;
const IS_INTERLACED = 0x40;
const LONGEST_CODE = 12;
const DAMAGED = 'its GIF data is damaged';

const readPalette = (input: ByteReader, flags: number): Uint8Array | undefined =>
  flags & HAS_PALETTE ? input.bytes(6 << (flags & 7)) : undefined;

function readBlocks(input: ByteReader): Uint8Array {
  const blocks: Uint8Array[] = [];
  for (let length = input.uint8(); length > 0; length = input.uint8()) blocks.push(input.bytes(length));
  return concatenate(blocks);
}

/** LZW. Each string in the table is a part of the output so far, so only its place is kept. */
function expand(data: Uint8Array, rootBits: number, length: number): Uint8Array {
  if (rootBits < 1 || rootBits >= LONGEST_CODE) throw new Error(DAMAGED);
  const output = new Uint8Array(length);
  const [starts, ends] = [new Uint32Array(1 << LONGEST_CODE), new Uint32Array(1 << LONGEST_CODE)];
  const clear = 1 << rootBits;
  let [next, codeBits, previous] = [clear + 2, rootBits + 1, -1];
  for (let position = 0, written = 0; written < length; ) {
    if (position + codeBits > 8 * data.length) throw new Error(CUT_OFF);
    const at = position >> 3;
    const code = ((data[at] | (data[at + 1] << 8) | (data[at + 2] << 16)) >> (position & 7)) & ((1 << codeBits) - 1);
    position += codeBits;
    if (code === clear) {
      [next, codeBits, previous] = [clear + 2, rootBits + 1, -1];
      continue;
    }
    if (code === clear + 1) break;
    if (previous >= 0 && next < starts.length) {
      starts[next] = previous;
      ends[next++] = written + 1;
      if (next >= 1 << codeBits && codeBits < LONGEST_CODE) codeBits++;
    }
    if (code >= next) throw new Error(DAMAGED);
    previous = written;
    if (code < clear) output[written++] = code;
    else for (let from = starts[code]; from < ends[code]; from++) output[written++] = output[from];
  }
  return output;
}

/** The first row and the step of each pass. */
const INTERLACED_PASSES = [
  [0, 8],
  [4, 8],
  [2, 4],
  [1, 2],
];

function* rowOrder(height: number, isInterlaced: boolean): Generator<number> {
  for (const [first, step] of isInterlaced ? INTERLACED_PASSES : [[0, 1]]) {
    for (let row = first; row < height; row += step) yield row;
  }
}

/** Reads up to the first frame, and gives the index of its transparent colour. */
function readExtensions(input: ByteReader): number | undefined {
  let transparent: number | undefined;
  for (let kind = input.uint8(); kind !== IMAGE; kind = input.uint8()) {
    if (kind !== EXTENSION) throw new Error(DAMAGED);
    const [label, data] = [input.uint8(), readBlocks(input)];
    if (label === GRAPHIC_CONTROL) transparent = data[0] & 1 ? data[3] : undefined;
  }
  return transparent;
}

export function readGif(bytes: Uint8Array, limits: Limits): Raster {
  const input = new ByteReader(bytes, 6);
  const screen = { width: input.uint16(), height: input.uint16() };
  const globalPalette = readPalette(input, input.bytes(3)[0]);
  const transparent = readExtensions(input);
  const frame: Rectangle = { x: input.uint16(), y: input.uint16(), width: input.uint16(), height: input.uint16() };
  const flags = input.uint8();
  const palette = readPalette(input, flags) ?? globalPalette ?? new Uint8Array();
  // As in a browser, the canvas grows to hold its first frame.
  const size = {
    width: Math.max(screen.width, frame.x + frame.width),
    height: Math.max(screen.height, frame.y + frame.height),
  };
  checkDimensions(size, limits);

  const rootBits = input.uint8();
  const samples = expand(readBlocks(input), rootBits, frame.width * frame.height);
  const [indices, opacities] = [new Uint8Array(size.width * size.height), new Uint8Array(size.width * size.height)];
  let from = 0;
  for (const row of rowOrder(frame.height, (flags & IS_INTERLACED) > 0)) {
    const start = (frame.y + row) * size.width + frame.x;
    for (let to = start; to < start + frame.width; to++, from++) {
      indices[to] = samples[from];
      opacities[to] = samples[from] === transparent ? 0 : 255;
    }
  }
  return {
    bitmap: { ...bitmapOfIndices(indices, size, palette), alpha: alphaBitmap(opacities, size) },
    orientation: 1,
  };
}
