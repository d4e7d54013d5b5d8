// A font that arrives script by script. Each slice is the font's own file with zeros for what it leaves out, so together
// they give that file, byte for byte. The first has all that layout reads, and the commonest outlines. It ends in a byte
// for each glyph, which tells its slice. The others add only outlines, so no slice changes a width, a pair or a ligature.
import { viewOf } from '../../common/bytes.ts';
import { readTables, type Tables } from './sfnt.ts';
import { unfilterTables } from './table-filters.ts';

export type ReadSlice = (index: number) => Promise<Uint8Array>;

export const tableOf = (tables: Tables, tag: string): Uint8Array => tables.get(tag) ?? new Uint8Array();

/** A glyph's part of the `glyf` table. */
export function outlineData(tables: Tables, glyph: number): Uint8Array {
  const [head, loca] = [viewOf(tableOf(tables, 'head')), viewOf(tableOf(tables, 'loca'))];
  const offsetOf = (index: number): number =>
    head.getInt16(50) ? loca.getUint32(4 * index) : 2 * loca.getUint16(2 * index);
  return tableOf(tables, 'glyf').subarray(offsetOf(glyph), offsetOf(glyph + 1));
}

export class SlicedFont {
  /** The file, as far as it has arrived. */
  readonly bytes: Uint8Array;
  readonly #tables: Tables;
  readonly #sliceOfGlyph: Uint8Array;
  readonly #read: ReadSlice;
  readonly #arrived = new Set([0]);
  readonly #arriving = new Map<number, Promise<void>>();

  constructor(first: Uint8Array, read: ReadSlice) {
    const tables = readTables(first, 0);
    unfilterTables(tables);
    const length = first.length - viewOf(tableOf(tables, 'maxp')).getUint16(4);
    this.bytes = first.subarray(0, length);
    this.#tables = tables;
    this.#sliceOfGlyph = first.subarray(length);
    this.#read = read;
  }

  hasOutline(glyph: number): boolean {
    // It may also have come with another slice, as a ligature or as a part of a letter.
    return this.#arrived.has(this.#sliceOfGlyph[glyph] ?? 0) || outlineData(this.#tables, glyph).some(Boolean);
  }

  /** Also brings the glyphs that shaping may turn these into. */
  async loadOutlines(glyphs: readonly number[]): Promise<void> {
    const missing = glyphs.filter((glyph) => !this.hasOutline(glyph));
    await Promise.all(missing.map((glyph) => this.#load(this.#sliceOfGlyph[glyph])));
  }

  #load(index: number): Promise<void> {
    // It is forgotten once it settles, so that one that failed is tried again.
    const arrival = this.#arriving.get(index) ?? this.#add(index).finally(() => this.#arriving.delete(index));
    this.#arriving.set(index, arrival);
    return arrival;
  }

  async #add(index: number): Promise<void> {
    const { bytes } = this;
    const slice = await this.#read(index);
    for (let at = 0; at < bytes.length; at++) bytes[at] |= slice[at];
    this.#arrived.add(index);
  }
}
