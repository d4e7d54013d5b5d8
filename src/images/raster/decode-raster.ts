import { platform } from '#platform';
import type { Limits } from '../../options/limits.ts';
import { BoundedCache } from '../../resources/bounded-cache.ts';
import { bitmapOfPixels } from './bitmaps.ts';
import { hasTextAt } from './bytes.ts';
import { readJpeg } from './jpeg.ts';
import { readPng } from './png.ts';
import { checkDimensions, type Raster } from './raster.ts';

const CACHE_BYTES = 32 * 2 ** 20;
const ENTRY_OVERHEAD = 2_048;
const SAMPLED_BYTES = 4_096;

const cache = new BoundedCache<number, { readonly bytes: Uint8Array; readonly raster: Raster }>(CACHE_BYTES);

/** Samples the bytes, so a hit must still be compared in full. */
function fingerprint(bytes: Uint8Array): number {
  const step = Math.ceil(bytes.length / SAMPLED_BYTES);
  let hash = bytes.length;
  for (let index = 0; index < bytes.length; index += step) hash = Math.imul(hash ^ bytes[index], 0x01000193);
  return hash;
}

function areEqual(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

async function decode(bytes: Uint8Array, limits: Limits): Promise<Raster> {
  if (hasTextAt(bytes, 0, '\x89PNG')) return readPng(bytes, limits);
  if (hasTextAt(bytes, 0, '\xff\xd8\xff')) return readJpeg(bytes, limits);
  const picture = await platform.decodePicture(bytes, limits.imagePixels);
  if (!picture) throw new Error('it is not a PNG, JPEG, GIF, WebP, BMP or SVG file');
  return { bitmap: bitmapOfPixels(picture), orientation: 1 };
}

/** Tells the format from the bytes. Equal bytes give the same object, which the PDF then stores once. */
export async function decodeRaster(bytes: Uint8Array, limits: Limits): Promise<Raster> {
  const key = fingerprint(bytes);
  const cached = cache.get(key);
  if (cached && areEqual(cached.bytes, bytes)) {
    checkDimensions(cached.raster.bitmap, limits);
    return cached.raster;
  }
  const raster = await decode(bytes, limits);
  const { data, alpha } = raster.bitmap;
  cache.set(key, { bytes, raster }, ENTRY_OVERHEAD + bytes.length + data.length + (alpha?.data.length ?? 0));
  return raster;
}
