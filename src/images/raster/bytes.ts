import { viewOf } from '../../common/bytes.ts';

export const CUT_OFF = 'the file is cut off';

export const textAt = (bytes: Uint8Array, offset: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(offset, offset + length));

export const hasTextAt = (bytes: Uint8Array, offset: number, text: string): boolean =>
  textAt(bytes, offset, text.length) === text;

/** Throws where the file ends too soon. */
export function bytesAt(bytes: Uint8Array, offset: number, length: number): Uint8Array {
  if (offset + length > bytes.length) throw new Error(CUT_OFF);
  return bytes.subarray(offset, offset + length);
}

/** Reads little-endian fields one after another. Throws where the file ends too soon. */
export class ByteReader {
  readonly #bytes: Uint8Array;
  #offset: number;

  constructor(bytes: Uint8Array, offset: number) {
    this.#bytes = bytes;
    this.#offset = offset;
  }

  bytes(length: number): Uint8Array {
    this.#offset += length;
    return bytesAt(this.#bytes, this.#offset - length, length);
  }

  uint8(): number {
    return this.bytes(1)[0];
  }

  uint16(): number {
    return viewOf(this.bytes(2)).getUint16(0, true);
  }

  uint32(): number {
    return viewOf(this.bytes(4)).getUint32(0, true);
  }
}
