import type { FontFace } from '../../text/font.ts';
import { type Dictionary, toFinite } from '../objects.ts';
import type { EncodedGlyph } from './encoded-glyph.ts';

const SYMBOLIC = 4;
const ITALIC = 64;

export const nameOf = ({ file }: FontFace): string =>
  file.postscriptName?.replace(/[^\w-]/g, '').slice(0, 63) || 'Font';

/** Six capitals that differ between subsets, as tools that merge files take fonts of one name to be the same. */
function subsetTag(id: number, glyphs: readonly EncodedGlyph[]): string {
  const hash =
    glyphs.reduce(
      (sum, { design, width }) => Math.imul(sum ^ ((design.parts[0]?.glyph ?? 0) + (width << 16)), 16_777_619),
      id,
    ) >>> 0;
  return String.fromCharCode(...Array.from({ length: 6 }, (_, place) => 65 + (Math.floor(hash / 26 ** place) % 26)));
}

/** ISO 32000-1, 9.8. */
export function describeFont(face: FontFace, glyphs: readonly EncodedGlyph[]): Dictionary {
  const { file } = face;
  const { minX, minY, maxX, maxY } = file.bbox;
  const scale = (units: number): number => Math.round(toFinite((units * 1000) / face.unitsPerEm));
  // fontkit throws on a font without a `post` table.
  const italicAngle = 'post' in file && file.post ? file.italicAngle : 0;
  return {
    Type: 'FontDescriptor',
    FontName: `${subsetTag(glyphs[0].font.id, glyphs)}+${nameOf(face)}`,
    Flags: italicAngle ? SYMBOLIC | ITALIC : SYMBOLIC,
    FontBBox: [minX, minY, maxX, maxY].map(scale),
    ItalicAngle: italicAngle,
    Ascent: scale(file.ascent),
    Descent: scale(file.descent),
    CapHeight: scale(file.capHeight || file.ascent),
    StemV: 0,
  };
}
