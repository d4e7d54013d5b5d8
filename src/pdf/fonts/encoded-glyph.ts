import type { Color } from '../../css/values/computed.ts';
import type { Path } from '../../graphics/display-list.ts';
import { transformPath } from '../../graphics/path.ts';
import type { Limits } from '../../options/limits.ts';
import type { FontFace } from '../../text/font.ts';
import type { BitmapStore } from '../content/bitmaps.ts';
import { addStream, type PdfObjects, type Reference, toHex, toUtf8, toUtf16Hex } from '../objects.ts';

/** A glyph of the face, and where it stands. In font units, with y up. */
export interface GlyphPart {
  readonly glyph: number;
  readonly x: number;
  readonly y: number;
}

/** What a glyph of an embedded font is made of. */
export interface GlyphDesign {
  readonly parts: readonly GlyphPart[];
  readonly advance: number;
}

/** A glyph as a content stream names it. One that stands for several texts has a code for each. */
export interface EncodedGlyph {
  readonly font: Reference;
  readonly code: number;
  readonly codeLength: 1 | 2;
  /** In whole thousandths of an em, as some readers round it anyway. */
  readonly width: number;
  readonly design: GlyphDesign;
  readonly text: string;
}

/** What it takes to write a font. */
export interface FontContext {
  readonly objects: PdfObjects;
  readonly bitmaps: BitmapStore;
  readonly limits: Limits;
  /** For the layers of a colour glyph that have no colour of their own. */
  readonly foreground: Color | undefined;
  readonly onDamage: () => void;
}

/** The units of an em in PDF. */
export const EM = 1000;

export const widthOf = (face: FontFace, { advance }: GlyphDesign): number =>
  Math.round((advance * EM) / face.unitsPerEm);

/** In thousandths of an em. */
export function outlineOf(face: FontFace, parts: readonly GlyphPart[]): Path {
  const scale = EM / face.unitsPerEm;
  const path: number[] = [];
  for (const { glyph, x, y } of parts)
    transformPath(face.outlineOf(glyph), [scale, 0, 0, scale, x * scale, y * scale], path);
  return path;
}

const ENTRIES_PER_SECTION = 100;
/** A CMap holds strings of 512 bytes at most. */
const LONGEST_TEXT = 256;

/** ISO 32000-1, 9.10.3: the text that each code copies out as. */
export function addToUnicode(objects: PdfObjects, glyphs: readonly EncodedGlyph[]): Reference {
  const digits = 2 * glyphs[0].codeLength;
  const lines = [
    '/CIDInit /ProcSet findresource begin 12 dict begin begincmap',
    '/CIDSystemInfo << /Registry (Adobe) /Ordering (UCS) /Supplement 0 >> def',
    '/CMapName /Adobe-Identity-UCS def /CMapType 2 def',
    `1 begincodespacerange <${'0'.repeat(digits)}> <${'f'.repeat(digits)}> endcodespacerange`,
  ];
  for (let start = 0; start < glyphs.length; start += ENTRIES_PER_SECTION) {
    const entries = glyphs
      .slice(start, start + ENTRIES_PER_SECTION)
      .map(({ code, text }) => `<${toHex(code, digits)}> <${toUtf16Hex(text.slice(0, LONGEST_TEXT))}>`);
    lines.push(`${entries.length} beginbfchar`, ...entries, 'endbfchar');
  }
  lines.push('endcmap CMapName currentdict /CMap defineresource pop end end');
  return addStream(objects, {}, toUtf8(lines.join('\n')));
}
