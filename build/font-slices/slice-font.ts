// Cuts a font into the slices that src/text/files/sliced-font.ts describes.
import { create, type Font } from 'fontkit';
import { concatenate, viewOf } from '../../src/common/bytes.ts';
import { componentLength, MORE_COMPONENTS } from '../../src/text/files/components.ts';
import { readTables, type Tables } from '../../src/text/files/sfnt.ts';
import { outlineData, tableOf } from '../../src/text/files/sliced-font.ts';
import { FILTER_STRIDES } from '../../src/text/files/table-filters.ts';
import { BASIC, REST, SLICE_NAMES, sliceOfCharacter } from './scripts.ts';
import { readSubstitutions } from './substitutions.ts';

export interface Slice {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** The glyphs' names follow it. */
const POST_HEADER_LENGTH = 32;

/** Only drawing needs it, so it travels with the outline. */
function bearingOf(tables: Tables, glyph: number): Uint8Array {
  const advances = viewOf(tableOf(tables, 'hhea')).getUint16(34);
  const at = glyph < advances ? 4 * glyph + 2 : 2 * (advances + glyph);
  return tableOf(tables, 'hmtx').subarray(at, at + 2);
}

function componentsOf(outline: Uint8Array): number[] {
  const view = viewOf(outline);
  const components: number[] = [];
  if (outline.length === 0 || view.getInt16(0) >= 0) return components;
  for (let at = 10, flags = MORE_COMPONENTS; flags & MORE_COMPONENTS; at += 2 + componentLength(flags)) {
    flags = view.getUint16(at);
    components.push(view.getUint16(at + 2));
  }
  return components;
}

/** For each slice, the glyphs of its characters, and all that shaping or drawing those may lead to. */
function groupGlyphs(font: Font, tables: Tables): { groups: Set<number>[]; homes: number[] } {
  const homes: number[] = new Array(font.numGlyphs).fill(REST);
  for (const codePoint of font.characterSet) {
    const { id } = font.glyphForCodePoint(codePoint);
    homes[id] = Math.min(homes[id], sliceOfCharacter(codePoint));
  }
  homes[0] = BASIC;
  const substitutions = readSubstitutions(tables.get('GSUB'));
  const groups = SLICE_NAMES.map((_, slice) => {
    const group = new Set([...homes.keys()].filter((glyph) => homes[glyph] === slice));
    // The basic slice is always there, so a ligature across slices need only be in the others.
    const applies = (inputs: readonly number[]): boolean =>
      slice === BASIC ? inputs.every((glyph) => group.has(glyph)) : inputs.some((glyph) => group.has(glyph));
    for (let size = 0; size < group.size; ) {
      size = group.size;
      for (const { inputs, outputs } of substitutions)
        if (applies(inputs)) for (const glyph of outputs) group.add(glyph);
    }
    // A glyph of no script is at home in the first slice that leads to it.
    for (const glyph of group) if (homes[glyph] === REST) homes[glyph] = slice;
    for (const glyph of group) for (const part of componentsOf(outlineData(tables, glyph))) group.add(part);
    return group;
  });
  for (const group of groups.slice(BASIC + 1)) for (const glyph of groups[BASIC]) group.delete(glyph);
  return { groups, homes };
}

/** The reverse of `unfilterTables`. */
function filterTables(tables: Tables): void {
  for (const [tag, stride] of Object.entries(FILTER_STRIDES)) {
    const table = tableOf(tables, tag);
    const words = viewOf(table.slice());
    const count = table.length >> 1;
    for (let index = 0; index < count; index++) {
      const word = words.getUint16(2 * index) - (stride && index >= stride ? words.getUint16(2 * (index - stride)) : 0);
      table[index] = word >> 8;
      table[count + index] = word;
    }
  }
}

export function sliceFont(file: Uint8Array): Slice[] {
  const whole = new Uint8Array(file);
  const tables = readTables(whole, 0);
  const { groups, homes } = groupGlyphs(create(whole as Buffer) as Font, tables);
  const used = [...SLICE_NAMES.keys()].filter((slice) => homes.includes(slice));
  const names = tableOf(tables, 'post').subarray(POST_HEADER_LENGTH);
  const partsOf = (glyph: number): Uint8Array[] => [outlineData(tables, glyph), bearingOf(tables, glyph)];
  const later = [...[...homes.keys()].flatMap(partsOf), names];
  const place = (bytes: Uint8Array, part: Uint8Array): void => bytes.set(part, part.byteOffset);

  return used.map((slice) => {
    const bytes = slice === BASIC ? whole.slice() : new Uint8Array(whole.length);
    for (const { byteOffset, length } of later) bytes.fill(0, byteOffset, byteOffset + length);
    for (const part of [...groups[slice]].flatMap(partsOf)) place(bytes, part);
    if (slice === used.at(-1)) place(bytes, names);
    if (slice !== BASIC) return { name: SLICE_NAMES[slice], bytes };
    filterTables(readTables(bytes, 0));
    return {
      name: SLICE_NAMES[slice],
      bytes: concatenate([bytes, Uint8Array.from(homes, (home) => used.indexOf(home))]),
    };
  });
}
