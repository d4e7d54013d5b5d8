// Readers disagree on glyphs that are displaced, reordered or shared between characters, and not all know `ActualText`.
// They all copy a plain row of glyphs. So a cluster becomes one glyph with all its ink, and blank ones for the rest of its text.
import type { GlyphRun } from '../../text/font.ts';
import { isCursiveAt } from '../../text/shaping/joining.ts';
import type { GlyphDesign, GlyphPart } from './encoded-glyph.ts';

/** Break hints and direction controls, which would keep a search from matching. */
const UNCOPIED = /[\p{Cc}\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]/gu;
/**
 * pdf.js gives no width to a glyph whose text holds a mark, and drops one whose text ends in a format character.
 * MuPDF garbles a text of several characters if one is past U+FFFF.
 */
const PIECES = /\p{Cf}*(?:[^\p{Mn}\p{Cf}\u{10000}-\u{10ffff}]+|[^\p{Mn}\p{Cf}])|./gsu;
const WITHOUT_WIDTH = /^[\p{Mn}\p{Cf}]+$/u;
const LARGEST_OFFSET = 0x3fff;

/** The characters of the glyphs from `first` up to `end`. */
export function textOfCluster({ clusters, text, isRightToLeft }: GlyphRun, first: number, end: number): string {
  const previous = isRightToLeft ? end : first - 1;
  const next = isRightToLeft ? first - 1 : end;
  const start = previous >= 0 && previous < clusters.length ? clusters[first] : 0;
  const stop = next >= 0 && next < clusters.length ? clusters[next] : text.length;
  return stop === start + 1 ? text[start] : text.slice(start, stop);
}

/** The glyphs from `first` up to `end` as one. */
export function designOfCluster(
  { font, glyphs, advances, offsets, text, clusters, letterSpacing = 0 }: GlyphRun,
  first: number,
  end: number,
): GlyphDesign {
  const toUnits = (pixels: number): number =>
    Math.max(-LARGEST_OFFSET, Math.min(LARGEST_OFFSET, Math.round((pixels * font.face.unitsPerEm) / font.size))) || 0;
  const parts: GlyphPart[] = [];
  let pen = 0;
  for (let index = first; index < end; index++) {
    const [x, y] = offsets ? [offsets[2 * index], offsets[2 * index + 1]] : [0, 0];
    parts.push({ glyph: glyphs[index], x: toUnits(pen + x), y: toUnits(-y) });
    pen += advances[index];
  }
  if (end - first > 1) return { parts, advance: Math.max(0, toUnits(pen)) };
  // Readers take a gap between glyphs for the end of a word, so letter spacing is made part of the glyph.
  const spacing = letterSpacing > 0 && !isCursiveAt(text, clusters[first]) ? toUnits(letterSpacing) : 0;
  return { parts, advance: font.face.advanceOf(glyphs[first]) + spacing };
}

/** From left to right. Readers turn right-to-left text round by themselves, one character at a time. */
export function splitCluster(whole: GlyphDesign, source: string, isRightToLeft: boolean): [GlyphDesign, string][] {
  const text = source.replace(UNCOPIED, '') || source.replace(/[\0\ufeff]/g, '') || ' ';
  const pieces = isRightToLeft ? [...text].reverse() : (text.match(PIECES) ?? [text]);
  const wide = [...pieces.keys()].filter((index) => !WITHOUT_WIDTH.test(pieces[index]));
  const share = Math.floor(whole.advance / Math.max(1, wide.length));
  return pieces.map((piece, index) => {
    if (index !== (wide[0] ?? 0)) return [{ parts: [], advance: wide.includes(index) ? share : 0 }, piece];
    return [{ parts: whole.parts, advance: whole.advance - share * Math.max(0, wide.length - 1) }, piece];
  });
}
