import type { FontFace } from '../../text/font.ts';
import { addObject, addStream, type Dictionary, textString } from '../objects.ts';
import { describeFont } from './descriptor.ts';
import type { EncodedGlyph, FontContext, GlyphDesign } from './encoded-glyph.ts';
import { writeTrueType } from './true-type.ts';

/** The standards forbid showing glyph 0, so the box for a missing character is a copy under another code. */
const NOT_DEFINED: GlyphDesign = { parts: [], advance: 0 };

/** The dictionary of an embedded TrueType or CFF subset. */
export async function describeSubsetFont(
  face: FontFace,
  glyphs: readonly EncodedGlyph[],
  { objects, onDamage }: FontContext,
): Promise<Dictionary> {
  const isTrueType = face.tables.has('glyf');
  const descriptor = describeFont(face, glyphs);
  const designs = [NOT_DEFINED, ...glyphs.map(({ design }) => design)];
  // Layout may have made text that it never requested, such as a page number in Greek letters.
  await face.slices?.loadOutlines(designs.flatMap(({ parts }) => parts.map(({ glyph }) => glyph)));
  if (isTrueType) {
    const program = writeTrueType(face, designs, onDamage);
    descriptor.FontFile2 = addStream(objects, { Length1: program.length }, program);
  } else {
    const { writeCompactFont } = await import('./compact-font.ts');
    const program = writeCompactFont(face, designs, `${descriptor.FontName}`);
    descriptor.FontFile3 = addStream(objects, { Subtype: 'CIDFontType0C' }, program);
  }
  const descendant = addObject(objects, {
    Type: 'Font',
    Subtype: isTrueType ? 'CIDFontType2' : 'CIDFontType0',
    BaseFont: descriptor.FontName,
    CIDSystemInfo: { Registry: textString('Adobe'), Ordering: textString('Identity'), Supplement: 0 },
    FontDescriptor: addObject(objects, descriptor),
    W: [0, [0, ...glyphs.map(({ width }) => width)]],
    CIDToGIDMap: isTrueType ? 'Identity' : undefined,
  });
  return { Subtype: 'Type0', BaseFont: descriptor.FontName, Encoding: 'Identity-H', DescendantFonts: [descendant] };
}
