import { addStream, type PdfObjects, type Reference, toHex, toUtf8, toUtf16Hex } from '../objects.ts';

/** A glyph as a content stream names it. One that stands for several texts has a code for each. */
export interface EncodedGlyph {
  readonly font: Reference;
  readonly code: number;
  readonly codeLength: 1 | 2;
  /** In whole thousandths of an em, as some readers round it anyway. */
  readonly width: number;
  readonly glyph: number;
  readonly text: string;
}

/** A font object that takes glyphs until the file ends. */
export interface PdfFont {
  readonly isFull: boolean;
  add(glyph: number, text: string, width: number): EncodedGlyph;
  end(): void | Promise<void>;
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
