// Half of a full-width bracket or stop is blank, and two such blanks in a row count as one:
// https://drafts.csswg.org/css-text-4/#fullwidth-collapsing

import type { Face } from '../files/face.ts';
import { hasFeature } from './features.ts';
import type { GlyphStore } from './glyph-store.ts';
import type { Segment } from './shaped-text.ts';
import type { SizedFont } from './sized-font.ts';

type Kind = 'opening' | 'closing' | 'middle' | 'narrow-opening' | 'narrow-closing';

const FULL_WIDTH_PUNCTUATION = /[\u3000-\u3002\u3008-\u301f\u30fb\uff08\uff09\uff0c\uff0e\uff1a\uff1b\uff3b-\uff60]/;
/** Where these stand in their square depends on the language that a font is for. */
const PLACED_BY_FONT = /[、。，．：；‘’“”]/;
const CLOSING_BRACKET = /[\p{Pe}’”]/u;
const MIDDLE = /[·‧・\u3000]/;

function kindByShape(face: Face, glyph: number): Kind | undefined {
  if (face.advanceOf(glyph) < 0.9 * face.unitsPerEm) return undefined;
  const { left, right } = face.extentOf(glyph);
  const half = face.advanceOf(glyph) / 2;
  return right <= half ? 'closing' : left >= half ? 'opening' : 'middle';
}

function kindOf(character: string, face: Face, glyph: number): Kind | undefined {
  if (MIDDLE.test(character)) return 'middle';
  const shaped = PLACED_BY_FONT.test(character) ? kindByShape(face, glyph) : undefined;
  if (shaped) return shaped;
  const isWide = FULL_WIDTH_PUNCTUATION.test(character);
  if (/[\p{Ps}‘“]/u.test(character)) return isWide ? 'opening' : 'narrow-opening';
  if (CLOSING_BRACKET.test(character)) return isWide ? 'closing' : 'narrow-closing';
  return undefined;
}

/** As in Chromium, only a font that has half-width forms of its own is trimmed. */
const blankWidth = ({ face, size }: SizedFont): number => (hasFeature(face, 'GPOS', 'halt') ? size / 2 : 0);

/** The blank after a closing bracket, which it may give up at the end of a line. */
export const trailingBlank = (character: string, font: SizedFont, glyph: number): number =>
  CLOSING_BRACKET.test(character) && kindOf(character, font.face, glyph) === 'closing' ? blankWidth(font) : 0;

/** The blank comes off the advance of the first of a pair, as kerning would, so a line break between them restores it. */
export function collapsePunctuation(
  text: string,
  segments: readonly Segment[],
  glyphs: GlyphStore,
  first: number,
): void {
  if (!FULL_WIDTH_PUNCTUATION.test(text)) return;
  let [segment, previousBlank] = [0, 0];
  let previous: Kind | undefined;
  for (let index = first; index < glyphs.length; index++) {
    const cluster = glyphs.clusters[index];
    while (segments[segment].end <= cluster) segment++;
    const { font } = segments[segment];
    const isIdeograph = text[cluster] > '\u3100' && text[cluster] < '\ufe00';
    const kind = isIdeograph ? undefined : kindOf(text[cluster], font.face, glyphs.ids[index]);
    if (kind === 'opening' && previous && previous !== 'narrow-closing') glyphs.advances[index - 1] -= blankWidth(font);
    else if (previous === 'closing' && kind && !kind.endsWith('opening')) glyphs.advances[index - 1] -= previousBlank;
    [previous, previousBlank] = [kind, kind ? blankWidth(font) : 0];
  }
}
