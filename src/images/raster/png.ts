// https://www.w3.org/TR/png-3/
import { platform } from '#platform';
import { concatenate, viewOf } from '../../common/bytes.ts';
import type { Bitmap } from '../../graphics/display-list.ts';
import type { Limits } from '../../options/limits.ts';
import { alphaBitmap, bitmapOfRows, splitAlpha } from './bitmaps.ts';
import { bytesAt, CUT_OFF, textAt } from './bytes.ts';
import { readOrientation, usefulProfile } from './metadata.ts';
import {
  checkFilters,
  deinterlace,
  interlacedLengthOf,
  lengthOf,
  type RowFormat,
  sampleAt,
  strideOf,
  unfilter,
} from './png-rows.ts';
import { checkDimensions, type Raster } from './raster.ts';

const INDEXED = 3;
const COLOR_TYPES: Readonly<Record<number, { readonly channels: number; readonly depths: readonly number[] }>> = {
  0: { channels: 1, depths: [1, 2, 4, 8, 16] },
  2: { channels: 3, depths: [8, 16] },
  [INDEXED]: { channels: 1, depths: [1, 2, 4, 8] },
  4: { channels: 2, depths: [8, 16] },
  6: { channels: 4, depths: [8, 16] },
};
/** Some encoders write a little more than the rows need, and browsers accept it. */
const EXCESS_BYTES = 65_536;
const MOST_PROFILE_BYTES = 4 * 2 ** 20;

interface Header extends RowFormat {
  readonly isIndexed: boolean;
  readonly isInterlaced: boolean;
}

/** The first chunk of each type, and all `IDAT` chunks joined. */
type Chunks = ReadonlyMap<string, Uint8Array>;

function readChunks(bytes: Uint8Array): Chunks {
  const chunks = new Map<string, Uint8Array>();
  const parts: Uint8Array[] = [];
  const view = viewOf(bytes);
  for (let offset = 8; offset + 8 <= bytes.length && !chunks.has('IEND'); ) {
    const type = textAt(bytes, offset + 4, 4);
    const data = bytesAt(bytes, offset + 8, view.getUint32(offset));
    if (type === 'IDAT') parts.push(data);
    else if (!chunks.has(type)) chunks.set(type, data);
    offset += data.length + 12;
  }
  return chunks.set('IDAT', parts.length === 1 ? parts[0] : concatenate(parts));
}

function readHeader(data: Uint8Array | undefined): Header {
  if (data?.length !== 13 || !COLOR_TYPES[data[9]]?.depths.includes(data[8]) || data[12] > 1) {
    throw new Error('its PNG header is damaged');
  }
  return {
    width: viewOf(data).getUint32(0),
    height: viewOf(data).getUint32(4),
    depth: data[8],
    channels: COLOR_TYPES[data[9]].channels,
    isIndexed: data[9] === INDEXED,
    isInterlaced: data[12] === 1,
  };
}

function tryInflate(data: Uint8Array, maxLength: number): Uint8Array | undefined {
  try {
    return platform.inflate(data, maxLength);
  } catch {
    return undefined;
  }
}

/** The `tRNS` chunk lists the opacities of a palette, or else names one transparent colour. */
function applyTransparency(rows: Uint8Array, header: Header, transparency: Uint8Array): Bitmap | undefined {
  const { width, height, channels, depth, isIndexed } = header;
  const key = Array.from({ length: channels }, (_, channel) => sampleAt(transparency, 0, channel, 16));
  const opacities = new Uint8Array(width * height);
  for (let y = 0; y < height; y++) {
    const start = y * strideOf(header) + 1;
    for (let x = 0; x < width; x++) {
      let opacity = 0;
      if (isIndexed) opacity = transparency[sampleAt(rows, start, x, depth)] ?? 255;
      else if (key.some((sample, channel) => sample !== sampleAt(rows, start, x * channels + channel, depth)))
        opacity = 255;
      opacities[y * width + x] = opacity;
    }
  }
  return alphaBitmap(opacities, header);
}

/** The compressed data is kept where PDF can take it, but always expanded once, to know that it is whole. */
function readSamples(chunks: Chunks, header: Header): Bitmap {
  const compressed = chunks.get('IDAT') ?? new Uint8Array();
  const length = header.isInterlaced ? interlacedLengthOf(header) : lengthOf(header);
  const data = tryInflate(compressed, length + EXCESS_BYTES);
  if (!data) throw new Error('its PNG data is damaged');
  if (data.length < length) throw new Error(CUT_OFF);
  const rows = header.isInterlaced ? deinterlace(data, header) : data.subarray(0, length);
  checkFilters(rows, header);
  if (header.channels % 2 === 0) return splitAlpha(rows, header);

  const bitmap = bitmapOfRows(rows, header, header.isInterlaced || data.length > length ? undefined : compressed);
  const transparency = chunks.get('tRNS');
  return transparency ? { ...bitmap, alpha: applyTransparency(unfilter(rows, header), header, transparency) } : bitmap;
}

/** An index past the end of the palette is black. */
function readPalette(colors: Uint8Array | undefined, depth: number): Uint8Array {
  if (!colors) throw new Error('its PNG palette is missing');
  return Uint8Array.from({ length: 3 << depth }, (_, index) => colors[index] ?? 0);
}

function readProfile(chunk: Uint8Array | undefined, { channels }: Header): Uint8Array | undefined {
  const profile = chunk && tryInflate(chunk.subarray(chunk.indexOf(0) + 2), MOST_PROFILE_BYTES);
  return profile && usefulProfile(profile, channels < 3 ? 'gray' : 'rgb');
}

export function readPng(bytes: Uint8Array, limits: Limits): Raster {
  const chunks = readChunks(bytes);
  const header = readHeader(chunks.get('IHDR'));
  checkDimensions(header, limits);
  const colors = header.isIndexed
    ? { colorSpace: { palette: readPalette(chunks.get('PLTE'), header.depth) } }
    : { iccProfile: readProfile(chunks.get('iCCP'), header) };
  const exif = chunks.get('eXIf');
  return { bitmap: { ...readSamples(chunks, header), ...colors }, orientation: exif ? readOrientation(exif) : 1 };
}

/** Throws on a broken file. */
export const decodePng = (bytes: Uint8Array, limits: Limits): Bitmap => readPng(bytes, limits).bitmap;
