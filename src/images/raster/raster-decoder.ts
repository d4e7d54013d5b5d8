import { platform } from '#platform';
import { BoundedCache } from '../../common/bounded-cache.ts';
import type { Job } from '../../options/job.ts';
import type { Limits } from '../../options/limits.ts';
import { bitmapOfPixels } from './bitmaps.ts';
import { hasTextAt } from './bytes.ts';
import { readJpeg } from './jpeg.ts';
import { readPng } from './png.ts';
import { checkDimensions, type Raster } from './raster.ts';

const CACHE_BYTES = 32 * 2 ** 20;
const LARGEST_CACHED_FILE = CACHE_BYTES / 8;
const ENTRY_OVERHEAD = 2_048;
const SAMPLED_BYTES = 4_096;
/** A few bytes can describe a huge picture, so a document may hold only this many that are out of all proportion. */
const LARGEST_PICTURES = 4;
const PIXELS_PER_BYTE = 1_000;

interface Entry {
  readonly bytes: Uint8Array;
  readonly raster: Raster;
}

const cache = new BoundedCache<number, Entry>(CACHE_BYTES);

/** Samples the bytes, so a hit must still be compared in full. */
function fingerprint(bytes: Uint8Array): number {
  const step = Math.ceil(bytes.length / SAMPLED_BYTES);
  let hash = bytes.length;
  for (let index = 0; index < bytes.length; index += step) hash = Math.imul(hash ^ bytes[index], 0x01000193);
  return hash;
}

function ifSame(entry: Entry | undefined, bytes: Uint8Array): Entry | undefined {
  if (entry?.bytes.length !== bytes.length) return undefined;
  const known = entry.bytes;
  for (let index = 0; index < bytes.length; index++) if (known[index] !== bytes[index]) return undefined;
  return entry;
}

function weigh({ bytes, raster }: Entry): number {
  const { data, alpha, iccProfile } = raster.bitmap;
  const copies = [data, alpha?.data, iccProfile].filter((part) => part?.buffer !== bytes.buffer);
  return copies.reduce((sum, part) => sum + (part?.length ?? 0), bytes.length + ENTRY_OVERHEAD);
}

const isJpeg = (bytes: Uint8Array): boolean => hasTextAt(bytes, 0, '\xff\xd8\xff');

/** Tells the format from the bytes. */
async function read(bytes: Uint8Array, limits: Limits): Promise<Raster> {
  if (isJpeg(bytes)) return readJpeg(bytes, limits);
  if (hasTextAt(bytes, 0, '\x89PNG')) return readPng(bytes, limits);
  if (hasTextAt(bytes, 0, 'GIF8')) return (await import('./gif.ts')).readGif(bytes, limits);
  if (hasTextAt(bytes, 0, 'BM')) return (await import('./bmp.ts')).readBmp(bytes, limits);
  if (hasTextAt(bytes, 0, 'RIFF') && hasTextAt(bytes, 8, 'WEBP'))
    return (await import('./webp.ts')).readWebp(bytes, limits);
  const picture = await platform.decodePicture(bytes, limits.imagePixels);
  if (!picture) throw new Error('it is not a PNG, JPEG, GIF, WebP, BMP or SVG file');
  return { bitmap: bitmapOfPixels(picture), orientation: 1 };
}

/** Decodes the pictures of one document, one at a time. Equal bytes give the same object, which the PDF stores once. */
export class RasterDecoder {
  readonly #job: Job;
  readonly #known = new Map<number, Entry>();
  #turn: Promise<unknown> = Promise.resolve();
  #pixelsLeft: number;
  /** Past this, a document's later pictures would only push its earlier ones out of the cache. */
  #cacheBytesLeft = CACHE_BYTES;

  constructor(job: Job) {
    this.#job = job;
    this.#pixelsLeft = LARGEST_PICTURES * job.limits.imagePixels;
  }

  decode(bytes: Uint8Array): Promise<Raster> {
    const raster = this.#turn.then(() => this.#decode(bytes));
    this.#turn = raster.catch(() => undefined);
    return raster;
  }

  async #decode(bytes: Uint8Array): Promise<Raster> {
    const key = fingerprint(bytes);
    const known = ifSame(this.#known.get(key), bytes);
    if (known) return known.raster;
    const { limits, checkpoint } = this.#job;
    await checkpoint({ stage: 'style' });
    this.#pixelsLeft += PIXELS_PER_BYTE * bytes.length;
    const imagePixels = Math.min(limits.imagePixels, this.#pixelsLeft);
    const entry = await this.#readThroughCache(bytes, key, { ...limits, imagePixels });
    const { width, height } = entry.raster.bitmap;
    this.#pixelsLeft -= width * height;
    this.#known.set(key, entry);
    return entry.raster;
  }

  async #readThroughCache(given: Uint8Array, key: number, limits: Limits): Promise<Entry> {
    // JPEG is not worth keeping, as only its header is read.
    if (isJpeg(given) || given.length > Math.min(LARGEST_CACHED_FILE, this.#cacheBytesLeft)) {
      return { bytes: given, raster: await read(given, limits) };
    }
    let entry = ifSame(cache.get(key), given);
    if (entry) checkDimensions(entry.raster.bitmap, limits);
    else {
      // The caller's `loadResource` may fill its buffer anew.
      const bytes = new Uint8Array(given);
      entry = { bytes, raster: await read(bytes, limits) };
    }
    const weight = weigh(entry);
    if (weight <= this.#cacheBytesLeft) {
      cache.set(key, entry, weight);
      this.#cacheBytesLeft -= weight;
    }
    return entry;
  }
}
