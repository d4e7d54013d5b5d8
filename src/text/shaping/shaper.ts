import { BoundedCache } from '../../common/bounded-cache.ts';
import { oncePer } from '../../common/remember.ts';
import type { Face } from '../files/face.ts';
import { SPACE } from '../line-breaking/characters.ts';
import { clusterEnd, isSimple } from './characters.ts';
import type { Features } from './features.ts';
import type { GlyphStore } from './glyph-store.ts';
import { NEEDS_SHAPER, NO_GLYPH, PairRules } from './pair-rules.ts';
import { mapWord, type ShapedWord, shapeWord } from './shape-word.ts';

const MAX_SHAPERS_OF_FACE = 16;
const MAX_CACHED_CHARACTERS = 50_000;
const MAX_CACHED_PAIRS = 50_000;
/** Text without spaces is shaped in pieces of this length, as fontkit's time grows faster than the length. */
const MAX_WORD_LENGTH = 512;
const ASCII = 128;
const UNKNOWN = -0x8000;
/** In place of a character. */
const END = 0;
const NOT_SIMPLE = 1;

interface SimpleGlyph {
  readonly id: number;
  readonly advance: number;
}

function wordEnd(text: string, start: number, limit: number): number {
  let end = start;
  while (end < limit && end - start < MAX_WORD_LENGTH) {
    const isSpace = text.charCodeAt(end) === SPACE;
    end = clusterEnd(text, end);
    if (isSpace) break;
  }
  return Math.min(end, limit);
}

/** Shapes text in one face, script and set of features, in font units. It is shared between conversions. */
export class Shaper {
  /** Set once the font's layout tables have proved to be damaged. */
  isDamaged = false;
  readonly #face: Face;
  readonly #features: Features;
  readonly #rules: PairRules | undefined;
  readonly #glyphs = new Map<number, SimpleGlyph>();
  readonly #asciiGlyphs: (SimpleGlyph | undefined)[] = new Array(ASCII).fill(undefined);
  readonly #asciiPairs = new Int16Array(ASCII * ASCII).fill(UNKNOWN);
  readonly #pairs = new Map<number, number>();
  readonly #words = new BoundedCache<string, ShapedWord>(MAX_CACHED_CHARACTERS);

  constructor(face: Face, script: string, features: Features) {
    this.#face = face;
    this.#features = features;
    try {
      this.#rules = new PairRules(face, script, features);
    } catch {
      this.isDamaged = true;
    }
  }

  /** Appends the glyphs of a part of a text. */
  shape(text: string, start: number, end: number, isRightToLeft: boolean, store: GlyphStore): void {
    for (let word = start; word < end; ) {
      if (!isRightToLeft) word = this.#shapeSimpleWords(text, word, start, end, store);
      if (word === end) return;
      const next = wordEnd(text, word, end);
      const followsSpace = word > start && text.charCodeAt(word - 1) === SPACE;
      this.#appendWord(text, followsSpace ? word - 1 : word, word, next, isRightToLeft, store);
      word = next;
    }
  }

  /** Goes on for as long as characters and pairs tell all. Gives the start of the first word that needs more. */
  #shapeSimpleWords(text: string, from: number, start: number, end: number, store: GlyphStore): number {
    store.reserve(end - from);
    const { ids, advances, clusters } = store;
    let { length } = store;
    let previous = from > start && text.charCodeAt(from - 1) === SPACE ? SPACE : END;
    let word = from;
    let spaceKerning = 0;
    for (let index = from; index <= end; index++) {
      const code = index < end ? text.charCodeAt(index) || NOT_SIMPLE : END;
      const kerning = this.#kerning(previous, code);
      if (previous === SPACE || (kerning !== NEEDS_SHAPER && index - word >= MAX_WORD_LENGTH / 2)) {
        word = index;
        spaceKerning = previous === SPACE && kerning !== NEEDS_SHAPER ? kerning : 0;
      }
      if (kerning === NEEDS_SHAPER) {
        // The word is taken back, with what it did to the space before it.
        store.length = length - (index - word);
        if (spaceKerning !== 0) advances[store.length - 1] -= spaceKerning;
        return word;
      }
      if (kerning !== 0) advances[length - 1] += kerning;
      if (code === END) break;
      const { id, advance } = (code < ASCII ? this.#asciiGlyphs[code] : undefined) ?? this.#glyph(code);
      ids[length] = id;
      advances[length] = advance;
      clusters[length++] = index;
      previous = code;
    }
    store.length = length;
    return end;
  }

  #glyph(code: number): SimpleGlyph {
    let glyph = this.#glyphs.get(code);
    if (!glyph) {
      const id = this.#rules?.substitute(this.#face.glyphOf(code)) ?? 0;
      glyph = { id, advance: this.#face.advanceOf(id) };
      this.#glyphs.set(code, glyph);
      if (code < ASCII) this.#asciiGlyphs[code] = glyph;
    }
    return glyph;
  }

  #kerning(first: number, second: number): number {
    if ((first | second) < ASCII) {
      const index = first * ASCII + second;
      if (this.#asciiPairs[index] === UNKNOWN) this.#asciiPairs[index] = this.#readKerning(first, second);
      return this.#asciiPairs[index];
    }
    const key = (first << 16) | second;
    let kerning = this.#pairs.get(key);
    if (kerning === undefined) {
      if (this.#pairs.size >= MAX_CACHED_PAIRS) this.#pairs.clear();
      kerning = this.#readKerning(first, second);
      this.#pairs.set(key, kerning);
    }
    return kerning;
  }

  #readKerning(first: number, second: number): number {
    const next = second === END ? NO_GLYPH : isSimple(second) && this.#face.glyphOf(second);
    if (!this.#rules || !next) return NEEDS_SHAPER;
    try {
      if (second !== END && this.#glyph(second).id >= this.#face.file.numGlyphs) return NEEDS_SHAPER;
      return first === END ? 0 : this.#rules.kerning(this.#face.glyphOf(first), next);
    } catch {
      // The full shaper meets the same damage, and reports it.
      return NEEDS_SHAPER;
    }
  }

  /** From `context` to `start` stands the space before the word, which has its glyph already but may be kerned. */
  #appendWord(
    text: string,
    context: number,
    start: number,
    end: number,
    isRightToLeft: boolean,
    store: GlyphStore,
  ): void {
    const { ids, advances, clusters, offsets } = this.#word(text.slice(context, end), isRightToLeft);
    const space = this.#face.glyphOf(SPACE);
    const hasSpace = context < start && ids[0] === space && store.length > 0;
    if (hasSpace) store.advances[store.length - 1] += advances[0] - this.#face.advanceOf(space);
    for (let index = hasSpace ? 1 : 0; index < ids.length; index++) {
      const cluster = Math.max(start, context + clusters[index]);
      store.push(ids[index], advances[index], cluster, offsets[2 * index] ?? 0, offsets[2 * index + 1] ?? 0);
    }
  }

  #word(text: string, isRightToLeft: boolean): ShapedWord {
    const known = this.#words.get((isRightToLeft ? 'r' : 'l') + text);
    if (known) return known;
    let glyphs: ShapedWord;
    try {
      glyphs = shapeWord(text, this.#face, this.#features, isRightToLeft);
    } catch {
      this.isDamaged = true;
      glyphs = mapWord(text, this.#face, isRightToLeft);
    }
    // Joining makes a new string: a slice would keep its whole document alive.
    this.#words.set([isRightToLeft ? 'r' : 'l', text].join(''), glyphs, text.length + 8);
    return glyphs;
  }
}

const shapersOf = oncePer((_face: Face) => new BoundedCache<string, Shaper>(MAX_SHAPERS_OF_FACE));

export function shaperFor(face: Face, script: string, features: Features): Shaper {
  const shapers = shapersOf(face);
  const key = script + JSON.stringify(features);
  const shaper = shapers.get(key) ?? new Shaper(face, script, features);
  shapers.set(key, shaper);
  return shaper;
}
