// Opened fonts, shared between conversions.
import { BoundedCache } from '../../common/bounded-cache.ts';
import { viewOf } from '../../common/bytes.ts';
import { type FontFile, openFontFile, openSlicedFont } from './font-file.ts';
import { SlicedFont } from './sliced-font.ts';

const MAX_CACHED_BYTES = 128 * 2 ** 20;
/** What the parsed tables and the shaping caches of even a tiny font may grow to. */
const OVERHEAD = 2 ** 20;
const SAMPLES = 256;

interface Entry {
  readonly file: Promise<FontFile>;
  /** What it was opened from, where the key alone does not prove that. */
  readonly bytes?: Uint8Array;
}

const cache = new BoundedCache<string, Entry>(MAX_CACHED_BYTES);

async function keep(key: string, entry: Entry): Promise<FontFile> {
  cache.set(key, entry, OVERHEAD);
  try {
    const file = await entry.file;
    cache.set(key, entry, OVERHEAD + file.byteLength + (entry.bytes?.length ?? 0));
    return file;
  } catch (error) {
    cache.delete(key);
    throw error;
  }
}

function sampleOf(bytes: Uint8Array): number {
  let hash = 0;
  const step = Math.ceil(bytes.length / SAMPLES);
  for (let index = 0; index < bytes.length; index += step) hash = (Math.imul(hash, 31) + bytes[index]) | 0;
  return hash;
}

function areEqual(first: Uint8Array, second: Uint8Array): boolean {
  const [left, right] = [viewOf(first), viewOf(second)];
  let index = 0;
  for (; index + 4 <= first.length; index += 4) if (left.getInt32(index) !== right.getInt32(index)) return false;
  for (; index < first.length; index++) if (first[index] !== second[index]) return false;
  return true;
}

/** A font from a document or a caller, known by its content. `name` picks from a collection. */
export function fontFromBytes(bytes: Uint8Array, name: string, maxLength: number): Promise<FontFile> {
  const member = String.fromCharCode(...bytes.subarray(0, 4)) === 'ttcf' ? name : '';
  const key = `${bytes.length} ${sampleOf(bytes)} ${maxLength} ${member}`;
  const known = cache.get(key);
  if (known?.bytes && areEqual(known.bytes, bytes)) return known.file;
  // The caller may reuse its buffer.
  const copy = new Uint8Array(bytes);
  return keep(key, { bytes: copy, file: openFontFile(copy, member, maxLength) });
}

/** A bundled or installed font, known by its address. */
export function fontFromFile(
  address: string,
  member: number,
  read: () => Promise<Uint8Array | SlicedFont>,
): Promise<FontFile> {
  const key = `${address}#${member}`;
  const open = async (): Promise<FontFile> => {
    const source = await read();
    return source instanceof SlicedFont ? openSlicedFont(source) : openFontFile(source, member, MAX_CACHED_BYTES);
  };
  return cache.get(key)?.file ?? keep(key, { file: open() });
}
