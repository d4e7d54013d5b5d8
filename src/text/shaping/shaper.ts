import { BoundedCache } from '../../common/bounded-cache.ts';
import { oncePer } from '../../common/remember.ts';
import type { Face } from '../files/face.ts';
import { SPACE } from '../line-breaking/characters.ts';
import { clusterEnd, isSimple } from './characters.ts';
import type { Features } from './features.ts';
import type { GlyphStore } from './glyph-store.ts';
import { ALONE, neighboursOf, type Surroundings } from './joining.ts';
import { NEEDS_SHAPER, NO_GLYPH, PairRules } from './pair-rules.ts';
import { isComplexScript } from './scripts.ts';
import { mapWord, type ShapedWord, shapeWord, type Word, type WordShaper } from './shape-word.ts';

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
  readonly #script: string;
  readonly #features: Features;
  readonly #shapeWord: WordShaper;
  readonly #rules: PairRules | undefined;
  readonly #glyphs = new Map<number, SimpleGlyph>();
  readonly #asciiGlyphs: (SimpleGlyph | undefined)[] = new Array(ASCII).fill(undefined);
  readonly #asciiPairs = new Int16Array(ASCII * ASCII).fill(UNKNOWN);
  readonly #pairs = new Map<number, number>();
  readonly #words = new BoundedCache<string, ShapedWord>(MAX_CACHED_CHARACTERS);
  #space: number | undefined;

  constructor(face: Face, script: string, features: Features, wordShaper: WordShaper = shapeWord) {
    this.#face = face;
    this.#script = script;
    this.#features = features;
    this.#shapeWord = wordShaper;
    if (isComplexScript(script)) return;
    try {
      this.#rules = new PairRules(face, script, features);
    } catch {
      this.isDamaged = true;
    }
  }

  /** Appends the glyphs of a part of a text. */
  shape(
    text: string,
    start: number,
    end: number,
    isRightToLeft: boolean,
    store: GlyphStore,
    around: Surroundings = ALONE,
  ): void {
    const script = this.#script;
    for (let word = start; word < end; ) {
      if (!isRightToLeft && this.#rules) word = this.#shapeSimpleWords(text, word, start, end, store);
      if (word === end) return;
      const next = wordEnd(text, word, end);
      const { before, after } = isComplexScript(script) ? neighboursOf(text, word, next, around) : ALONE;
      const followsSpace = word > start && text.charCodeAt(word - 1) === SPACE;
      this.#appendWord(
        { text: text.slice(word, next), before, after, script, isRightToLeft },
        word,
        followsSpace,
        store,
      );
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

  /** The space before a word has its glyph already, but the two may be kerned. */
  #appendWord(word: Word, start: number, followsSpace: boolean, store: GlyphStore): void {
    const spaced = followsSpace && store.length > 0 ? this.#word({ ...word, text: ` ${word.text}` }) : undefined;
    const hasSpace = spaced?.clusters[0] === 0 && spaced.clusters[1] > 0;
    const { ids, advances, clusters, offsets } = hasSpace ? spaced : this.#word(word);
    // A feature may give the space another glyph, as tabular figures do.
    if (hasSpace) store.advances[store.length - 1] += advances[0] - this.#spaceWidth(word);
    const first = Number(hasSpace);
    for (let index = first; index < ids.length; index++) {
      const cluster = start + clusters[index] - first;
      store.push(ids[index], advances[index], cluster, offsets[2 * index] ?? 0, offsets[2 * index + 1] ?? 0);
    }
  }

  #spaceWidth(word: Word): number {
    this.#space ??= this.#word({ ...word, ...ALONE, text: ' ' }).advances[0] ?? 0;
    return this.#space;
  }

  #word(word: Word): ShapedWord {
    const { text, before, after, isRightToLeft } = word;
    // Joining makes a new string: a slice would keep its whole document alive.
    const key = [isRightToLeft ? 'r' : 'l', before, after, text].join('|');
    let glyphs = this.#words.get(key);
    if (glyphs) return glyphs;
    try {
      glyphs = this.#shapeWord(word, this.#face, this.#features);
    } catch {
      glyphs = mapWord(word, this.#face);
    }
    if (glyphs.isDamaged) this.isDamaged = true;
    this.#words.set(key, glyphs, text.length + 8);
    return glyphs;
  }
}

const shapersOf = oncePer((_face: Face) => new BoundedCache<string, Shaper>(MAX_SHAPERS_OF_FACE));

/** Without `harfBuzz`, fontkit shapes. */
export function shaperFor(face: Face, script: string, features: Features, harfBuzz: WordShaper | undefined): Shaper {
  const shapers = shapersOf(face);
  const { settings, language, locale } = features;
  const key = JSON.stringify([script, settings, !harfBuzz, harfBuzz ? locale : language]);
  const shaper = shapers.get(key) ?? new Shaper(face, script, features, harfBuzz);
  shapers.set(key, shaper);
  return shaper;
}
