// Full shaping, by fontkit.
import type { Glyph, GlyphPosition } from 'fontkit/core';
import { mirrorOf } from '../bidi/levels.ts';
import type { Face } from '../files/face.ts';
import { SPACE } from '../line-breaking/characters.ts';
import { clusterEnd, isInvisible, SPACE_WIDTHS } from './characters.ts';
import type { Features } from './features.ts';
import type { Surroundings } from './joining.ts';

/** Its surroundings are the characters with which it may join. */
export interface Word extends Surroundings {
  readonly text: string;
  readonly script: string;
  readonly isRightToLeft: boolean;
}

/** Glyphs in logical order, in font units. */
export interface ShapedWord {
  readonly ids: number[];
  readonly advances: number[];
  /** Where the cluster of each glyph starts in the text. It never falls. */
  readonly clusters: number[];
  /** An x and a y for each glyph, with y up. Empty where all are 0. */
  readonly offsets: number[];
  /** Some of the font's rules could not be read. */
  readonly isDamaged?: boolean;
}

/** Throws where the font's tables are damaged. */
export type WordShaper = (word: Word, face: Face, features: Features) => ShapedWord;

/** The characters that shaping must see though they have no glyph: joiners, variation selectors and emoji tags. */
const SHAPING_CONTROL = /[\p{Join_Control}\p{Variation_Selector}\u{e0020}-\u{e007f}]/u;
/** Of the Arabic letters, hamza joins on neither side, and these others not with what follows them. */
const JOINS_NEXT =
  /(?![\u0621-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06d2-\u06d5])[\p{L}\u200d]/u;
const JOINS_PREVIOUS = /(?!\u0621)[\p{L}\u200d]/u;
const NON_BREAKING_HYPHEN = 0x2011;
const EMOJI_SELECTOR = 0xfe0f;

/** What stands in for a character that a font lacks, so that it need not come from another font. */
export function standInFor(face: Face, codePoint: number): string | undefined {
  if (SPACE_WIDTHS.has(codePoint)) return ' ';
  if (codePoint === NON_BREAKING_HYPHEN && face.glyphOf(0x2010)) return '\u2010';
  return undefined;
}

interface Unit {
  readonly character: string;
  /** Where its cluster starts in the source. */
  readonly cluster: number;
}

/** The characters that the shaper is given. */
function prepareUnits(text: string, face: Face, isRightToLeft: boolean): Unit[] {
  const units: Unit[] = [];
  for (let cluster = 0, end = 0; cluster < text.length; cluster = end) {
    end = clusterEnd(text, cluster);
    for (const source of text.slice(cluster, end)) {
      if (isInvisible(source) && !SHAPING_CONTROL.test(source)) continue;
      const codePoint = source.codePointAt(0) ?? 0;
      const mirror = isRightToLeft ? mirrorOf(source) : undefined;
      const standIn = face.glyphOf(codePoint) ? undefined : standInFor(face, codePoint);
      units.push({ character: mirror && face.glyphOf(mirror.charCodeAt(0)) ? mirror : (standIn ?? source), cluster });
    }
  }
  return units;
}

/**
 * fontkit tells which characters a glyph stands for, but not where they stood. So each is matched with the first
 * like it that is still free, and glyphs whose sources overlap or cross are merged into one cluster.
 */
function findClusters(units: readonly Unit[], glyphs: readonly Glyph[]): number[] {
  const free = new Map<string, number[]>();
  for (const { character, cluster } of units.toReversed()) {
    for (const part of character.normalize('NFKD')) free.get(part)?.push(cluster) ?? free.set(part, [cluster]);
  }
  const sources = glyphs.map(({ codePoints }) =>
    [...String.fromCodePoint(...codePoints).normalize('NFKD')].flatMap((part) => free.get(part)?.pop() ?? []),
  );
  const firstAfter = sources.map((indices) => Math.min(...indices));
  for (let index = sources.length - 2; index >= 0; index--) {
    firstAfter[index] = Math.min(firstAfter[index], firstAfter[index + 1]);
  }
  let [cluster, last] = [0, -1];
  return sources.map((indices, index) => {
    if (index > 0 && indices.length > 0 && firstAfter[index] > last) cluster = firstAfter[index];
    last = Math.max(last, ...indices);
    return cluster;
  });
}

function madeSpaceWidth(face: Face, codePoint: number): number | undefined {
  const width = face.glyphOf(codePoint) ? undefined : SPACE_WIDTHS.get(codePoint);
  if (typeof width === 'string') return face.advanceOf(face.glyphOf(width.charCodeAt(0)));
  return width && width * face.unitsPerEm;
}

interface PlacedGlyph {
  readonly glyph: Glyph;
  readonly position: GlyphPosition;
}

/** fontkit turns a character that has no glyph into a space of no width. */
const isShown = ({ glyph, position }: PlacedGlyph): boolean => position.xAdvance !== 0 || glyph.codePoints[0] !== SPACE;

function layOut(units: readonly Unit[], face: Face, features: Features, isRightToLeft: boolean): PlacedGlyph[] {
  const { file } = face;
  const settings = Object.fromEntries(Object.entries(features.settings).map(([tag, value]) => [tag, value || false]));
  const place = (input: string | Glyph[]): PlacedGlyph[] => {
    // fontkit takes glyphs in place of a string, though its types do not say so.
    const run = file.layout(input as string, { ...settings }, null, features.language, isRightToLeft ? 'rtl' : 'ltr');
    return run.glyphs.map((glyph, index) => ({ glyph, position: run.positions[index] })).filter(isShown);
  };
  const text = units.map(({ character }) => character).join('');
  const placed = place(text);
  if (!text.includes('\ufe0f') || !face.glyphOf(EMOJI_SELECTOR)) return placed;
  // fontkit folds a selector into the glyph before it, but some emoji fonts spell it out in their ligatures.
  const spelled = place(units.map(({ character }) => file.glyphForCodePoint(character.codePointAt(0) ?? 0)));
  return spelled.length < placed.length ? spelled : placed;
}

export function shapeWord({ text, before, after, isRightToLeft }: Word, face: Face, features: Features): ShapedWord {
  const units = prepareUnits(text, face, isRightToLeft);
  // fontkit takes no context, so joiners stand in for it.
  if (JOINS_NEXT.test(before)) units.unshift({ character: '\u200d', cluster: 0 });
  if (JOINS_PREVIOUS.test(after)) units.push({ character: '\u200d', cluster: units.at(-1)?.cluster ?? 0 });
  const shown = layOut(units, face, features, isRightToLeft);
  if (isRightToLeft) shown.reverse();
  const clusters = findClusters(
    units,
    shown.map(({ glyph }) => glyph),
  );
  const offsets = shown.flatMap(({ position }) => [position.xOffset || 0, position.yOffset || 0]);
  return {
    ids: shown.map(({ glyph }) => (glyph.id < face.file.numGlyphs ? glyph.id : 0)),
    advances: shown.map(
      ({ position }, index) => madeSpaceWidth(face, text.charCodeAt(clusters[index])) ?? (position.xAdvance || 0),
    ),
    clusters,
    offsets: offsets.some(Boolean) ? offsets : [],
  };
}

/** A glyph for each character, for a font whose layout tables cannot be read. */
export function mapWord({ text, isRightToLeft }: Word, face: Face): ShapedWord {
  const units = prepareUnits(text, face, isRightToLeft).filter(({ character }) => !isInvisible(character));
  const ids = units.map(({ character }) => face.glyphOf(character.codePointAt(0) ?? 0));
  const advances = ids.map((glyph) => face.advanceOf(glyph));
  return { ids, advances, clusters: units.map(({ cluster }) => cluster), offsets: [], isDamaged: true };
}
