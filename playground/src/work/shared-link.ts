// A link holds the stored format as JSON, with bytes in base64url, compressed by zlib and in base64url again.
import { readWork, writeWork } from './stored-format.ts';
import type { Work } from './work.ts';

export const LINK_PREFIX = '#document=';
/** Firefox opens no address longer than 1 MiB. */
const MAX_LINK_LENGTH = 1_000_000;
/** Compressed data can expand a thousandfold. */
const MAX_JSON_BYTES = 32 * 2 ** 20;

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let start = 0; start < bytes.length; start += 0x4000) {
    binary += String.fromCharCode(...bytes.subarray(start, start + 0x4000));
  }
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

const fromBase64 = (text: string): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (character) => character.charCodeAt(0));

function inflate(bytes: Uint8Array<ArrayBuffer>): Promise<string> {
  let length = 0;
  const limit = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      length += chunk.length;
      if (length > MAX_JSON_BYTES) throw new RangeError('The link expands too far');
      controller.enqueue(chunk);
    },
  });
  const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
  return new Response(stream.pipeThrough(limit)).text();
}

export async function writeFragment(work: Work): Promise<string> {
  const tooLarge = new Error('It is too large for a link. Remove some of its files, or send the PDF.');
  if (work.files.reduce((total, { bytes }) => total + bytes.length, 0) > MAX_JSON_BYTES) throw tooLarge;
  const files = work.files.map(({ path, bytes }) => ({ path, bytes: toBase64(bytes) }));
  const json = new Blob([JSON.stringify({ ...writeWork(work), files, mayFetch: undefined })]);
  const compressed = await new Response(json.stream().pipeThrough(new CompressionStream('deflate'))).arrayBuffer();
  const fragment = LINK_PREFIX + toBase64(new Uint8Array(compressed));
  if (json.size > MAX_JSON_BYTES || fragment.length > MAX_LINK_LENGTH) throw tooLarge;
  return fragment;
}

export async function readFragment(fragment: string): Promise<Work> {
  let stored: unknown;
  try {
    const json = await inflate(fromBase64(fragment.slice(LINK_PREFIX.length)));
    stored = JSON.parse(json, (key, value) => (key === 'bytes' ? fromBase64(value) : value));
  } catch (cause) {
    throw new Error('It is cut short or damaged. Ask for it again.', { cause });
  }
  // Only the reader can agree, whatever the link says.
  return { ...readWork(stored), mayFetch: false };
}
