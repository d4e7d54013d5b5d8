import { toFinite } from '../objects.ts';

const SPACE = 0x20;
const NEWLINE = 0x0a;
const RETURN = 0x0d;
const OPENING = 0x28;
const CLOSING = 0x29;
const MINUS = 0x2d;
const POINT = 0x2e;
const ZERO = 0x30;
const BACKSLASH = 0x5c;
const LETTER_R = 0x72;
const LONGEST_NUMBER = 24;

/** The bytes of a content stream. Most of a file is numbers and glyph codes, so neither passes through a string. */
export class Operators {
  #bytes = new Uint8Array(1024);
  #length = 0;

  get bytes(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  #reserve(count: number): Uint8Array {
    if (this.#length + count > this.#bytes.length) {
      const larger = new Uint8Array(4 * this.#length + count);
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    return this.#bytes;
  }

  /** Appends ASCII as it is. */
  write(text: string): this {
    const bytes = this.#reserve(text.length + 1);
    let end = this.#length;
    for (let index = 0; index < text.length; index++) bytes[end++] = text.charCodeAt(index);
    this.#length = end;
    return this;
  }

  /** Appends an operator, with any operands that are already text, and ends the line. */
  operator(text: string): this {
    this.write(text);
    this.#bytes[this.#length++] = NEWLINE;
    return this;
  }

  /** Appends an operand, rounded to one part in `precision`, which is a power of ten up to 1e9. */
  number(value: number, precision = 1000): this {
    const bytes = this.#reserve(LONGEST_NUMBER);
    let end = this.#length;
    const units = Math.round(Math.abs(toFinite(value)) * precision);
    if (value < 0 && units > 0) bytes[end++] = MINUS;
    let whole = Math.floor(units / precision) | 0;
    let fraction = (units - whole * precision) | 0;
    if (whole > 0 || fraction <= 0) {
      for (let rest = whole; rest >= 10; rest = (rest / 10) | 0) end++;
      let at = end++;
      do {
        bytes[at--] = ZERO + (whole % 10);
        whole = (whole / 10) | 0;
      } while (whole > 0);
    }
    if (fraction > 0) bytes[end++] = POINT;
    for (let place = (precision / 10) | 0; fraction > 0 && place > 0; place = (place / 10) | 0) {
      bytes[end++] = ZERO + ((fraction / place) | 0);
      fraction %= place;
    }
    bytes[end++] = SPACE;
    this.#length = end;
    return this;
  }

  /** Appends the code of a glyph inside a literal string. */
  code(code: number, length: 1 | 2): void {
    const bytes = this.#reserve(4);
    let end = this.#length;
    for (let shift = 8 * length - 8; shift >= 0; shift -= 8) {
      const byte = (code >> shift) & 0xff;
      if (byte === OPENING || byte === CLOSING || byte === BACKSLASH || byte === RETURN) bytes[end++] = BACKSLASH;
      bytes[end++] = byte === RETURN ? LETTER_R : byte;
    }
    this.#length = end;
  }
}
