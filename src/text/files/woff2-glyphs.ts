// https://www.w3.org/TR/WOFF2/#glyf_table_format

import { viewOf } from '../../common/bytes.ts';
import { ByteStream } from './byte-stream.ts';
import { componentLength, HAS_INSTRUCTIONS, MORE_COMPONENTS } from './components.ts';
import { padToWord } from './sfnt.ts';

const COMPOSITE = 0xffff;
const GLYPH_HEADER_LENGTH = 10;

export interface RebuiltGlyphs {
  readonly glyphs: Uint8Array;
  /** In the long format. */
  readonly locations: Uint8Array;
  readonly leftEdges: Int16Array;
}

const signed = (flag: number, value: number): number => (flag & 1 ? value : -value);

/** https://www.w3.org/TR/WOFF2/#triplet_decoding */
function readDelta(flag: number, stream: ByteStream): [x: number, y: number] {
  if (flag < 10) return [0, signed(flag, ((flag & 14) << 7) + stream.uint8())];
  if (flag < 20) return [signed(flag, (((flag - 10) & 14) << 7) + stream.uint8()), 0];
  let x: number;
  let y: number;
  if (flag < 84) {
    const byte = stream.uint8();
    x = 1 + ((flag - 20) & 0x30) + (byte >> 4);
    y = 1 + (((flag - 20) & 0xc) << 2) + (byte & 15);
  } else if (flag < 120) {
    x = 1 + (Math.floor((flag - 84) / 12) << 8) + stream.uint8();
    y = 1 + ((((flag - 84) % 12) >> 2) << 8) + stream.uint8();
  } else if (flag < 124) {
    const word = stream.uint16();
    x = word >> 4;
    y = ((word & 15) << 8) + stream.uint8();
  } else {
    x = stream.uint16();
    y = stream.uint16();
  }
  return [signed(flag, x), signed(flag >> 1, y)];
}

/** Writes glyphs in TrueType's plainest form, with two bytes for every coordinate. */
class GlyphWriter {
  readonly bytes: Uint8Array;
  readonly view: DataView;
  offset = 0;
  readonly #contours: ByteStream;
  readonly #points: ByteStream;
  readonly #flags: ByteStream;
  readonly #coordinates: ByteStream;
  readonly #components: ByteStream;
  readonly #boxes: ByteStream;
  readonly #instructions: ByteStream;
  readonly #hasBox: Uint8Array;

  constructor(parts: readonly Uint8Array[], glyphCount: number) {
    [this.#contours, this.#points, this.#flags, this.#coordinates, this.#components, this.#boxes, this.#instructions] =
      parts.map((part) => new ByteStream(part));
    this.#hasBox = this.#boxes.bytes(4 * Math.ceil(glyphCount / 32));
    const [, points, flags, , components, , instructions] = parts.map(({ length }) => length);
    this.bytes = new Uint8Array(16 * glyphCount + 2 * points + 5 * flags + components + instructions + 4);
    this.view = viewOf(this.bytes);
  }

  writeGlyph(glyph: number): void {
    const contourCount = this.#contours.uint16();
    if (contourCount === 0) return;
    const start = this.offset;
    this.view.setUint16(start, contourCount);
    this.offset += GLYPH_HEADER_LENGTH;
    if (contourCount === COMPOSITE) this.#writeComponents();
    else this.#writeContours(contourCount, start);
    if (this.#hasBox[glyph >> 3] & (0x80 >> (glyph & 7))) this.bytes.set(this.#boxes.bytes(8), start + 2);
    this.offset = padToWord(this.offset);
  }

  #writeWord(value: number): void {
    this.view.setUint16(this.offset, value);
    this.offset += 2;
  }

  #copy(source: ByteStream, length: number): void {
    this.bytes.set(source.bytes(length), this.offset);
    this.offset += length;
  }

  #writeInstructions(): void {
    const length = this.#coordinates.packedUint16();
    this.#writeWord(length);
    this.#copy(this.#instructions, length);
  }

  #writeComponents(): void {
    let allFlags = 0;
    for (let flags = MORE_COMPONENTS; flags & MORE_COMPONENTS; allFlags |= flags) {
      flags = this.#components.uint16();
      this.#writeWord(flags);
      this.#copy(this.#components, componentLength(flags));
    }
    if (allFlags & HAS_INSTRUCTIONS) this.#writeInstructions();
  }

  #writeContours(contourCount: number, start: number): void {
    let count = 0;
    for (let contour = 0; contour < contourCount; contour++) {
      count += this.#points.packedUint16();
      this.#writeWord(count - 1);
    }
    const flags = this.#flags.bytes(count);
    const deltas = Array.from(flags, (flag) => readDelta(flag & 127, this.#coordinates));
    this.#writeInstructions();
    for (const flag of flags) this.bytes[this.offset++] = flag < 128 ? 1 : 0;
    for (const axis of [0, 1]) {
      let [position, least, most] = [0, Infinity, -Infinity];
      for (const delta of deltas) {
        this.#writeWord(delta[axis]);
        position += delta[axis];
        least = Math.min(least, position);
        most = Math.max(most, position);
      }
      this.view.setInt16(start + 2 + 2 * axis, least);
      this.view.setInt16(start + 6 + 2 * axis, most);
    }
  }
}

export function rebuildGlyphs(table: Uint8Array): RebuiltGlyphs {
  const stream = new ByteStream(table);
  const glyphCount = viewOf(table).getUint16(4);
  stream.offset = 8;
  const parts = Array.from({ length: 7 }, () => stream.uint32()).map((length) => stream.bytes(length));
  const writer = new GlyphWriter(parts, glyphCount);
  const locations = new DataView(new ArrayBuffer(4 * (glyphCount + 1)));
  const leftEdges = new Int16Array(glyphCount);
  for (let glyph = 0; glyph < glyphCount; glyph++) {
    const start = writer.offset;
    writer.writeGlyph(glyph);
    leftEdges[glyph] = writer.view.getInt16(start + 2);
    locations.setUint32(4 * glyph + 4, writer.offset);
  }
  const glyphs = writer.bytes.subarray(0, Math.max(4, writer.offset));
  return { glyphs, locations: new Uint8Array(locations.buffer), leftEdges };
}
