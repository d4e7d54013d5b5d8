import { create, type Font as FontkitFont, registerFormat } from 'fontkit/core';
import { TTFFont } from 'fontkit/formats/TTFFont';
import { BoundedCache } from '../../common/bounded-cache.ts';
import { viewOf } from '../../common/bytes.ts';
import { clamp } from '../../common/numbers.ts';
import { type Axis, readAxes, readNames, readTraits, type Traits } from './description.ts';
import { COLOR_TABLES, Face, loadColorGlyphsFor } from './face.ts';
import { fontOffsets, readTables, sliceOf, type Tables, tagAt, writeTables } from './sfnt.ts';
import type { SlicedFont } from './sliced-font.ts';

const REQUIRED_TABLES = ['head', 'hhea', 'hmtx', 'maxp', 'cmap'];
const MAX_INSTANCES = 32;

const hasOutlines = (tables: Tables): boolean =>
  (tables.has('glyf') && tables.has('loca')) || tables.has('CFF ') || tables.has('CFF2');

/** fontkit can neither subset a font with colour tables nor shape one without outlines. */
function withPlainOutlines(tables: Tables): Tables {
  const plain = new Map([...tables].filter(([tag]) => !COLOR_TABLES.includes(tag)));
  if (hasOutlines(tables)) return plain;
  const glyphCount = viewOf(tables.get('maxp') ?? new Uint8Array()).getUint16(4);
  return plain.set('glyf', new Uint8Array(12)).set('loca', new Uint8Array(4 * (glyphCount + 1)));
}

/** One font of a file, unpacked and checked. */
export class FontFile {
  readonly traits: Traits;
  readonly axes: ReadonlyMap<string, Axis>;
  /** With every axis at its default. */
  readonly face: Face;
  readonly byteLength: number;
  readonly #instances = new BoundedCache<string, Face>(MAX_INSTANCES);

  /** `plainBytes` is the TTF or OTF file that has just these tables, where there is one. */
  constructor(tables: Tables, plainBytes?: Uint8Array, slices?: SlicedFont) {
    const missing = REQUIRED_TABLES.find((tag) => !tables.has(tag));
    if (missing) throw new Error(`it has no ${missing} table`);
    const hasColor = COLOR_TABLES.some((tag) => tables.has(tag));
    if (!hasColor && !hasOutlines(tables)) throw new Error('it has no outlines');
    const bytes = plainBytes && !hasColor ? plainBytes : writeTables(withPlainOutlines(tables));
    const kept = readTables(bytes, 0);
    for (const [tag, table] of tables) if (COLOR_TABLES.includes(tag)) kept.set(tag, table.slice());
    this.byteLength = [...kept.values()].reduce((sum, { length }) => sum + length, 0);
    this.traits = readTraits((tag) => kept.get(tag));
    this.axes = kept.has('gvar') || kept.has('CFF2') ? readAxes((tag) => kept.get(tag)) : new Map();
    this.face = new Face(openWithFontkit(bytes), kept, {}, slices);
  }

  /** The face at these values. Axes that the font lacks are ignored. */
  instance(settings: Readonly<Record<string, number>>): Face {
    const moved: Record<string, number> = {};
    for (const [tag, { range, initial }] of this.axes) {
      const value = clamp(settings[tag] ?? initial, ...range);
      if (value !== initial) moved[tag.trim()] = value;
    }
    const key = JSON.stringify(moved);
    if (key === '{}') return this.face;
    const face = this.#instances.get(key) ?? new Face(this.face.file.getVariation(moved), this.face.tables, moved);
    this.#instances.set(key, face);
    return face;
  }
}

let isFormatRegistered = false;

function openWithFontkit(bytes: Uint8Array): FontkitFont {
  if (!isFormatRegistered) registerFormat(TTFFont);
  isFormatRegistered = true;
  return create(bytes) as FontkitFont;
}

export function openSlicedFont(slices: SlicedFont): FontFile {
  const tables = readTables(slices.bytes, 0);
  // Version 3 has no names of glyphs. They have not arrived, and nothing needs them.
  tables.get('post')?.set([0, 3]);
  return new FontFile(tables, slices.bytes, slices);
}

function pickFromCollection(bytes: Uint8Array, member: string | number): Tables {
  const fonts = fontOffsets((offset, length) => sliceOf(bytes, offset, length)).map((start) =>
    readTables(bytes, start),
  );
  if (typeof member === 'number') return fonts[member];
  const isNamed = (tables: Tables): boolean => {
    const { faces, families } = readNames((tag) => tables.get(tag));
    return [...faces, ...families].includes(member.toLowerCase());
  };
  return fonts.find(isNamed) ?? fonts[0];
}

/** Nothing for a plain TTF or OTF file. */
async function unpack(bytes: Uint8Array, member: string | number, maxLength: number): Promise<Tables | undefined> {
  const signature = tagAt(viewOf(sliceOf(bytes, 0, 4)), 0);
  if (signature === 'wOF2') return (await import('./woff2.ts')).unpackWoff2(bytes, maxLength);
  if (signature === 'wOFF') return (await import('./woff.ts')).unpackWoff(bytes, maxLength);
  return signature === 'ttcf' ? pickFromCollection(bytes, member) : undefined;
}

/**
 * Throws on what is no usable font. `member` picks from a collection, by place or by name. `maxLength` bounds what a
 * compressed font may expand to.
 */
export async function openFontFile(bytes: Uint8Array, member: string | number, maxLength: number): Promise<FontFile> {
  try {
    const unpacked = await unpack(bytes, member, maxLength);
    const tables = unpacked ?? readTables(bytes, 0);
    await loadColorGlyphsFor(tables);
    if (['CFF ', 'CFF2', 'fvar', 'morx'].some((tag) => tables.has(tag))) {
      (await import('virtual:fontkit-extras')).extendFontkit();
    }
    return new FontFile(tables, unpacked ? undefined : bytes);
  } catch (cause) {
    // These come from reading past the end of a table, or from one that is missing, and would tell a user nothing.
    throw cause instanceof RangeError || cause instanceof TypeError ? new Error('it is damaged', { cause }) : cause;
  }
}
