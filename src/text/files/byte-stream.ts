import { viewOf } from '../../common/bytes.ts';
import { sliceOf } from './sfnt.ts';

/** Reads the number formats of WOFF2 one after another. It throws past the end. */
export class ByteStream {
  offset = 0;
  readonly #bytes: Uint8Array;
  readonly #view: DataView;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
    this.#view = viewOf(bytes);
  }

  uint8(): number {
    return this.#view.getUint8(this.offset++);
  }

  uint16(): number {
    this.offset += 2;
    return this.#view.getUint16(this.offset - 2);
  }

  uint32(): number {
    return this.uint16() * 0x10000 + this.uint16();
  }

  bytes(length: number): Uint8Array {
    this.offset += length;
    return sliceOf(this.#bytes, this.offset - length, length);
  }

  /** `UIntBase128` */
  base128(): number {
    let value = 0;
    for (let count = 0; count < 5; count++) {
      const byte = this.uint8();
      value = value * 128 + (byte & 127);
      if (byte < 128) return value;
    }
    throw new Error('its table directory is damaged');
  }

  /** `255UInt16` */
  packedUint16(): number {
    const code = this.uint8();
    if (code < 253) return code;
    return code === 253 ? this.uint16() : this.uint8() + (code === 255 ? 253 : 506);
  }
}
