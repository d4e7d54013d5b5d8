// Writes a TrueType subset: https://learn.microsoft.com/typography/opentype/spec/glyf. fontkit's cannot hold new glyphs.
import { concatenate, viewOf } from '../../common/bytes.ts';
import { oncePer } from '../../common/remember.ts';
import {
  ARGUMENTS_ARE_OFFSETS,
  ARGUMENTS_ARE_WORDS,
  componentLength,
  HAS_INSTRUCTIONS,
  MORE_COMPONENTS,
  USE_MY_METRICS,
} from '../../text/files/components.ts';
import { readTables, tagAt, writeTables } from '../../text/files/sfnt.ts';
import type { FontFace } from '../../text/font.ts';
import type { GlyphDesign, GlyphPart } from './encoded-glyph.ts';

type Tables = ReadonlyMap<string, Uint8Array>;

interface Glyph {
  readonly data: Uint8Array;
  readonly advance: number;
  readonly bearing: number;
}

const HEADER_LENGTH = 10;
const NO_DATA = new Uint8Array();
const BLANK: Glyph = { data: NO_DATA, advance: 0, bearing: 0 };

const tableOf = (tables: Tables, tag: string): Uint8Array => tables.get(tag) ?? NO_DATA;

function toBytes(words: readonly number[]): Uint8Array {
  const bytes = new Uint8Array(2 * words.length);
  for (let index = 0; index < words.length; index++) {
    bytes[2 * index] = words[index] >> 8;
    bytes[2 * index + 1] = words[index];
  }
  return bytes;
}

/** The tables that find a glyph and its metrics. */
const indexOf = oncePer((tables: Tables) => {
  const view = (tag: string): DataView => viewOf(tableOf(tables, tag));
  return { head: view('head'), hhea: view('hhea'), hmtx: view('hmtx'), loca: view('loca') };
});

/** Throws a `RangeError` where the tables are damaged. */
function readGlyph(tables: Tables, glyph: number): Glyph {
  const { head, hhea, hmtx, loca } = indexOf(tables);
  const offsetOf = (index: number): number =>
    head.getInt16(50) ? loca.getUint32(4 * index) : 2 * loca.getUint16(2 * index);
  const data = tableOf(tables, 'glyf').subarray(offsetOf(glyph), offsetOf(glyph + 1));
  if (data.length === 0 || viewOf(data).getInt16(0) === 0) return BLANK;
  const metrics = hhea.getUint16(34);
  const advance = hmtx.getUint16(4 * Math.min(glyph, metrics - 1));
  const at = glyph < metrics ? 4 * glyph + 2 : 2 * (metrics + glyph);
  return { data, advance, bearing: at + 2 <= hmtx.byteLength ? hmtx.getInt16(at) : viewOf(data).getInt16(2) };
}

/** Fills in the search fields and the checksums, which printers and preflight tools look at. */
function seal(font: Uint8Array): Uint8Array {
  const view = viewOf(font);
  const sumOf = (start: number, length: number): number => {
    let sum = 0;
    for (let at = start; at < start + length; at += 4) sum = (sum + view.getInt32(at)) | 0;
    return sum;
  };
  const count = view.getUint16(4);
  const levels = Math.floor(Math.log2(count));
  font.set(toBytes([16 << levels, levels, 16 * count - (16 << levels)]), 6);
  let head = 0;
  for (let record = 12; record < 12 + 16 * count; record += 16) {
    view.setInt32(record + 4, sumOf(view.getUint32(record + 8), view.getUint32(record + 12)));
    if (tagAt(view, record) === 'head') head = view.getUint32(record + 8);
  }
  view.setInt32(head + 8, 0xb1b0afba - sumOf(0, font.length));
  return font;
}

class TrueTypeSubset {
  /** Those that were asked for come first, and then their components. */
  readonly #glyphs: Glyph[];
  readonly #tables: Tables;
  readonly #keepsHints: boolean;
  readonly #onDamage: () => void;
  readonly #components = new Map<number, number>();
  #mostParts = 1;

  constructor(tables: Tables, designs: readonly GlyphDesign[], keepsHints: boolean, onDamage: () => void) {
    this.#tables = tables;
    this.#keepsHints = keepsHints;
    this.#onDamage = onDamage;
    // Hints depend on the width of their glyph, so each outline keeps its own, and the designs refer to it.
    this.#glyphs = designs.map(() => BLANK);
    designs.forEach(({ parts, advance }, index) => {
      this.#glyphs[index] = this.#compose(parts, advance);
    });
  }

  #component(glyph: number): number {
    const known = this.#components.get(glyph);
    if (known !== undefined) return known;
    // Its place is taken first, which ends a glyph that contains itself.
    const index = this.#glyphs.push(BLANK) - 1;
    this.#components.set(glyph, index);
    this.#glyphs[index] = this.#copy(glyph);
    return index;
  }

  #copy(glyph: number): Glyph {
    try {
      const { data, advance, bearing } = readGlyph(this.#tables, glyph);
      if (data.length === 0) return BLANK;
      return {
        data: viewOf(data).getInt16(0) < 0 ? this.#copyComposite(data) : this.#copySimple(data),
        advance,
        bearing,
      };
    } catch {
      this.#onDamage();
      return BLANK;
    }
  }

  #copySimple(data: Uint8Array): Uint8Array {
    const view = viewOf(data);
    const hintsAt = HEADER_LENGTH + 2 * view.getInt16(0);
    const pointsAt = hintsAt + 2 + view.getUint16(hintsAt);
    if (pointsAt >= data.length) throw new RangeError('The glyph has no points');
    return this.#keepsHints
      ? data
      : concatenate([data.subarray(0, hintsAt), new Uint8Array(2), data.subarray(pointsAt)]);
  }

  #copyComposite(original: Uint8Array): Uint8Array {
    const data = Uint8Array.from(original);
    const view = viewOf(data);
    let end = HEADER_LENGTH;
    for (let flags = MORE_COMPONENTS; flags & MORE_COMPONENTS; ) {
      flags = view.getUint16(end);
      view.setUint16(end, flags & ~USE_MY_METRICS & (this.#keepsHints ? ~0 : ~HAS_INSTRUCTIONS));
      view.setUint16(end + 2, this.#component(view.getUint16(end + 2)));
      end += 2 + componentLength(flags);
    }
    return this.#keepsHints ? data : data.subarray(0, end);
  }

  #compose(parts: readonly GlyphPart[], advance: number): Glyph {
    const words = [-1, Infinity, Infinity, -Infinity, -Infinity];
    let count = 0;
    for (const { glyph, x, y } of parts) {
      const index = this.#component(glyph);
      const { data, bearing } = this.#glyphs[index];
      if (data.length === 0) continue;
      const view = viewOf(data);
      const shift = x + bearing - view.getInt16(2);
      words[1] = Math.min(words[1], view.getInt16(2) + shift);
      words[2] = Math.min(words[2], view.getInt16(4) + y);
      words[3] = Math.max(words[3], view.getInt16(6) + shift);
      words[4] = Math.max(words[4], view.getInt16(8) + y);
      if (count++ > 0) words[words.length - 4] |= MORE_COMPONENTS;
      words.push(ARGUMENTS_ARE_WORDS | ARGUMENTS_ARE_OFFSETS, index, shift, y);
    }
    if (count === 0) return { data: NO_DATA, advance, bearing: 0 };
    this.#mostParts = Math.max(this.#mostParts, count);
    return { data: toBytes(words), advance, bearing: words[1] };
  }

  /** The `maxp` table, with room for the composites that were added. */
  #limits(): Uint8Array {
    const limits = new Uint8Array(32);
    limits.set(tableOf(this.#tables, 'maxp').subarray(0, limits.length));
    const view = viewOf(limits);
    view.setUint32(0, 0x10000);
    view.setUint16(4, this.#glyphs.length);
    for (const [composite, simple] of [
      [10, 6],
      [12, 8],
    ]) {
      const most = Math.max(view.getUint16(composite), view.getUint16(simple));
      view.setUint16(composite, Math.min(0xffff, most * this.#mostParts));
    }
    view.setUint16(28, Math.max(view.getUint16(28), this.#mostParts));
    view.setUint16(30, view.getUint16(30) + 1);
    return limits;
  }

  encode(): Uint8Array {
    const glyphs = this.#glyphs;
    const offsets = [0];
    for (const { data } of glyphs) offsets.push(offsets[offsets.length - 1] + data.length + (data.length % 2));
    const glyf = new Uint8Array(Math.max(2, offsets[glyphs.length]));
    for (const [index, { data }] of glyphs.entries()) glyf.set(data, offsets[index]);
    const [head, hhea] = ['head', 'hhea'].map((tag) => Uint8Array.from(tableOf(this.#tables, tag)));
    viewOf(head).setUint32(8, 0);
    viewOf(head).setUint16(50, 1);
    viewOf(hhea).setUint16(34, glyphs.length);
    const hmtx = toBytes(glyphs.flatMap(({ advance, bearing }) => [advance, bearing]));
    const loca = toBytes(offsets.flatMap((offset) => [offset >>> 16, offset]));
    const hints = [...this.#tables].filter(([tag]) => this.#keepsHints && ['cvt ', 'fpgm', 'prep'].includes(tag));
    const tables = [...Object.entries({ glyf, head, hhea, hmtx, loca, maxp: this.#limits() }), ...hints];
    return seal(writeTables(new Map(tables.sort(([a], [b]) => (a < b ? -1 : 1)))));
  }
}

/** fontkit applies the axes. It renumbers the points that the hints name, so those are dropped. */
function subsetOfInstance(face: FontFace, designs: readonly GlyphDesign[], onDamage: () => void): TrueTypeSubset {
  const instance = face.file.createSubset();
  const renumbered = designs.map(({ parts, advance }) => ({
    parts: parts
      .filter(({ glyph }) => readGlyph(face.tables, glyph) !== BLANK)
      .map((part) => ({ ...part, glyph: instance.includeGlyph(part.glyph) })),
    advance: Math.round(advance),
  }));
  return new TrueTypeSubset(readTables(instance.encode(), 0), renumbered, false, onDamage);
}

/** A font whose glyph n is `designs[n]`. A damaged glyph is left blank, and damaged axes stay at their defaults. */
export function writeTrueType(face: FontFace, designs: readonly GlyphDesign[], onDamage: () => void): Uint8Array {
  try {
    if (face.isVaried) return subsetOfInstance(face, designs, onDamage).encode();
  } catch {
    onDamage();
  }
  return new TrueTypeSubset(face.tables, designs, true, onDamage).encode();
}
