// https://www.rfc-editor.org/rfc/rfc9649: the container. The samples are left to the browser, or else to libwebp.
import { platform } from '#platform';
import { concatenate, viewOf } from '../../common/bytes.ts';
import type { Dimensions } from '../../graphics/geometry.ts';
import type { Limits } from '../../options/limits.ts';
import type { DecodedPicture } from '../../platform/platform.ts';
import { bitmapOfPixels } from './bitmaps.ts';
import { bytesAt, CUT_OFF, hasTextAt, textAt } from './bytes.ts';
import { readOrientation, usefulProfile } from './metadata.ts';
import { checkDimensions, type Raster } from './raster.ts';

const FRAME_HEADER_LENGTH = 16;
const HAS_ALPHA = 0x10;

/** The first chunk of each type. */
type Chunks = ReadonlyMap<string, Uint8Array>;

function readChunks(bytes: Uint8Array, start: number): Chunks {
  const chunks = new Map<string, Uint8Array>();
  for (let offset = start; offset + 8 <= bytes.length; ) {
    const type = textAt(bytes, offset, 4);
    const data = bytesAt(bytes, offset + 8, viewOf(bytes).getUint32(offset + 4, true));
    if (!chunks.has(type)) chunks.set(type, data);
    offset += 8 + data.length + (data.length & 1);
  }
  return chunks;
}

function writeChunk(type: string, data: Uint8Array): Uint8Array {
  const chunk = new Uint8Array(8 + data.length + (data.length & 1));
  chunk.set(new TextEncoder().encode(type));
  viewOf(chunk).setUint32(4, data.length, true);
  chunk.set(data, 8);
  return chunk;
}

const readTriple = (bytes: Uint8Array, offset: number): number =>
  bytesAt(bytes, offset, 3).reduceRight((value, byte) => value * 256 + byte, 0);
const writeTriple = (value: number): number[] => [value & 255, (value >> 8) & 255, value >> 16];

function sizeOf(type: string, data: Uint8Array): Dimensions {
  if (type === 'VP8 ') {
    const view = viewOf(bytesAt(data, 6, 4));
    return { width: view.getUint16(0, true) & 0x3fff, height: view.getUint16(2, true) & 0x3fff };
  }
  const bits = viewOf(bytesAt(data, 1, 4)).getUint32(0, true);
  return { width: 1 + (bits & 0x3fff), height: 1 + ((bits >> 14) & 0x3fff) };
}

/** Wraps one frame as a file with no animation and no metadata, so that every decoder gives the same pixels. */
async function decodeFrame(frame: Chunks, limits: Limits): Promise<DecodedPicture> {
  const type = frame.has('VP8L') ? 'VP8L' : 'VP8 ';
  const [samples, alpha] = [frame.get(type), frame.get('ALPH')];
  if (!samples) throw new Error(CUT_OFF);
  const { width, height } = sizeOf(type, samples);
  checkDimensions({ width, height }, limits);
  const header = Uint8Array.of(HAS_ALPHA, 0, 0, 0, ...writeTriple(width - 1), ...writeTriple(height - 1));
  const extension = alpha && type === 'VP8 ' ? [writeChunk('VP8X', header), writeChunk('ALPH', alpha)] : [];
  const file = writeChunk(
    'RIFF',
    concatenate([new TextEncoder().encode('WEBP'), ...extension, writeChunk(type, samples)]),
  );
  const picture =
    (await platform.decodePicture(file, limits.imagePixels)) ??
    (await (await import('./libwebp.ts')).decodeStill(file));
  if (!picture) throw new Error('its WebP data is damaged');
  return picture;
}

/** An animation prints as its first frame, which may cover only a part of the canvas. */
async function decodeFirstFrame(header: Uint8Array, frame: Uint8Array, limits: Limits): Promise<DecodedPicture> {
  const [width, height] = [1 + readTriple(header, 4), 1 + readTriple(header, 7)];
  checkDimensions({ width, height }, limits);
  const part = await decodeFrame(readChunks(frame, FRAME_HEADER_LENGTH), limits);
  const [left, top] = [2 * readTriple(frame, 0), 2 * readTriple(frame, 3)];
  if (left + part.width > width || top + part.height > height) throw new Error('its WebP header is damaged');
  const pixels = new Uint8Array(4 * width * height);
  for (let y = 0; y < part.height; y++) {
    pixels.set(part.pixels.subarray(4 * y * part.width, 4 * (y + 1) * part.width), 4 * ((top + y) * width + left));
  }
  return { width, height, pixels };
}

export async function readWebp(bytes: Uint8Array, limits: Limits): Promise<Raster> {
  const chunks = readChunks(bytes.subarray(0, 8 + viewOf(bytes).getUint32(4, true)), 12);
  const [header, frame, profile, exif] = ['VP8X', 'ANMF', 'ICCP', 'EXIF'].map((type) => chunks.get(type));
  const picture = await (header && frame ? decodeFirstFrame(header, frame, limits) : decodeFrame(chunks, limits));
  return {
    bitmap: { ...bitmapOfPixels(picture), iccProfile: profile && usefulProfile(profile, 'rgb') },
    orientation: exif ? readOrientation(hasTextAt(exif, 0, 'Exif') ? exif.subarray(6) : exif) : 1,
  };
}
