import { decompress as decompressBrotli } from 'brotli/decompress.js';

/** In a file of its own, as the decoder's dictionary is large and only WOFF2 fonts need it. */
export function decompress(bytes: Uint8Array, maxLength: number): Uint8Array {
  const expanded = decompressBrotli(bytes, maxLength);
  if (expanded.length > maxLength) throw new RangeError(`The data expands to more than ${maxLength} bytes`);
  return expanded;
}
