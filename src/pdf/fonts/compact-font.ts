// Writes a CID-keyed CFF font from outlines: Adobe's technical notes 5176 and 5177. With no hints and no subroutines,
// a subset of a large font is small, and a variable font is written like any other.

import { concatenate } from '../../common/bytes.ts';
import { CLOSE, CURVE, MOVE, type Path } from '../../graphics/display-list.ts';
import type { FontFace } from '../../text/font.ts';
import { toUtf8 } from '../objects.ts';
import { EM, type GlyphDesign, outlineOf, widthOf } from './encoded-glyph.ts';

const RMOVETO = 21;
const RLINETO = 5;
const RRCURVETO = 8;
const ENDCHAR = 14;
const STACK_SIZE = 48;
/** Coordinates are rounded to one part in this of a thousandth of an em. */
const GRID = 16;
const FIRST_OWN_STRING = 391;

const fourBytes = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >> shift) & 0xff);

/** An operand of a DICT. It has one length for all values, so that offsets can be filled in later. */
const integer = (value: number): number[] => [29, ...fourBytes(value)];

function operand(value: number): number[] {
  const size = Math.abs(value);
  if (!Number.isInteger(value) || size > 1131)
    return [255, ...fourBytes(Math.round(Math.min(size, 0x7fff) * 0x10000) * Math.sign(value))];
  if (size <= 107) return [value + 139];
  return [(value > 0 ? 247 : 251) + ((size - 108) >> 8), (size - 108) & 0xff];
}

function charString(path: Path, width: number): Uint8Array {
  const bytes = operand(width);
  const pen = [0, 0];
  let operator: number | undefined;
  let operands = 0;
  for (let index = 0; index < path.length; ) {
    const verb = path[index++];
    if (verb === CLOSE) continue;
    const [next, count] = verb === MOVE ? [RMOVETO, 2] : verb === CURVE ? [RRCURVETO, 6] : [RLINETO, 2];
    if (operator !== undefined && (next !== operator || next === RMOVETO || operands + count > STACK_SIZE)) {
      bytes.push(operator);
      operands = 0;
    }
    for (let axis = 0; axis < count; axis++) {
      const coordinate = Math.round(path[index++] * GRID) / GRID;
      bytes.push(...operand(coordinate - pen[axis % 2]));
      pen[axis % 2] = coordinate;
    }
    operator = next;
    operands += count;
  }
  return Uint8Array.from(operator === undefined ? [...bytes, ENDCHAR] : [...bytes, operator, ENDCHAR]);
}

function indexOf(items: readonly Uint8Array[]): Uint8Array {
  const header = [items.length >> 8, items.length & 0xff, 4, ...fourBytes(1)];
  let offset = 1;
  for (const item of items) {
    offset += item.length;
    header.push(...fourBytes(offset));
  }
  return concatenate([Uint8Array.from(header), ...items]);
}

const dictionaryIndex = (
  ...entries: readonly (readonly [operands: readonly number[], ...operator: number[]])[]
): Uint8Array =>
  indexOf([Uint8Array.from(entries.flatMap(([operands, ...operator]) => [...operands.flatMap(integer), ...operator]))]);

/** A font whose glyph and CID n are `designs[n]`. */
export function writeCompactFont(face: FontFace, designs: readonly GlyphDesign[], name: string): Uint8Array {
  const count = designs.length;
  const charStrings = indexOf(
    designs.map((design) => charString(outlineOf(face, design.parts), widthOf(face, design))),
  );
  const { minX, minY, maxX, maxY } = face.file.bbox;
  const box = [minX, minY, maxX, maxY].map((edge) => Math.round((edge * EM) / face.unitsPerEm));
  // Each is one range over all glyphs.
  const charset = Uint8Array.of(2, 0, 1, (count - 2) >> 8, count - 2);
  const selection = Uint8Array.of(3, 0, 1, 0, 0, 0, count >> 8, count);
  // It holds only `nominalWidthX`, since some readers refuse an empty one.
  const privateDictionary = Uint8Array.of(139, 21);
  const sections = (offsets: readonly number[]): Uint8Array[] => [
    Uint8Array.of(1, 0, 4, 4),
    indexOf([toUtf8(name)]),
    dictionaryIndex(
      [[FIRST_OWN_STRING, FIRST_OWN_STRING + 1, 0], 12, 30], // ROS
      [[count], 12, 34], // CIDCount
      [box, 5], // FontBBox
      [[offsets[5]], 15], // charset
      [[offsets[6]], 12, 37], // FDSelect
      [[offsets[7]], 17], // CharStrings
      [[offsets[8]], 12, 36], // FDArray
    ),
    indexOf([toUtf8('Adobe'), toUtf8('Identity')]),
    new Uint8Array(2),
    charset,
    selection,
    charStrings,
    dictionaryIndex([[privateDictionary.length, offsets[9]], 18]),
    privateDictionary,
  ];
  const offsets = [0];
  for (const { length } of sections([])) offsets.push(offsets[offsets.length - 1] + length);
  return concatenate(sections(offsets));
}
