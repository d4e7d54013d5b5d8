import type { FontFaceRule, Range } from '../../css/at-rules.ts';
import type { Face } from '../files/face.ts';
import type { FontFile } from '../files/font-file.ts';
import { IDEOGRAPHIC_SPACE } from '../line-breaking/characters.ts';
import { isInvisible } from '../shaping/characters.ts';
import { standInFor } from '../shaping/shape-word.ts';

export type Descriptors = Omit<FontFaceRule, 'family' | 'sources'>;

export interface LoadedFace {
  readonly family: string;
  readonly file: FontFile;
  readonly descriptors: Descriptors;
}

/** The answer is known only after `load()`. */
export const PENDING = 'pending';
/** Asks for the first available font, which need have no glyph at all. */
export const ANY_CHARACTER = '';

export type Found = LoadedFace | typeof PENDING | undefined;

/** One place to look for a font. */
export interface FaceSource {
  /** A face that has all of a cluster. */
  find(cluster: string): Found;
  /** Loads what the calls of `find` that were left pending need. */
  load(): Promise<void>;
}

export const isInRanges = (ranges: readonly Range[], codePoint: number): boolean =>
  ranges.some((range) => codePoint >= range[0] && codePoint <= range[1]);

/** The characters of a cluster that need a glyph. */
export function visibleCodePoints(cluster: string): number[] {
  if (cluster.length === 1) return [cluster.charCodeAt(0)];
  return [...cluster].filter((character) => !isInvisible(character)).map((character) => character.codePointAt(0) ?? 0);
}

export function hasCluster(face: Face, cluster: string): boolean {
  // Its line takes the height of the font that has it, so it is made only where none does.
  if (cluster === '\u3000') return face.glyphOf(IDEOGRAPHIC_SPACE) !== 0;
  const has = (form: string): boolean =>
    visibleCodePoints(form).every((codePoint) => face.glyphOf(codePoint) !== 0 || standInFor(face, codePoint));
  // The shaper composes and decomposes letters to suit the font.
  return has(cluster) || has(cluster.normalize('NFC')) || has(cluster.normalize('NFD'));
}

/** One font file, which is read when a character in its range is first asked for. */
export class FileSource implements FaceSource {
  readonly #family: string;
  readonly #descriptors: Descriptors;
  readonly #open: () => Promise<FontFile | undefined>;
  #face: Found = PENDING;
  #loading: Promise<void> | undefined;

  constructor(family: string, descriptors: Descriptors, open: () => Promise<FontFile | undefined>) {
    this.#family = family;
    this.#descriptors = descriptors;
    this.#open = open;
  }

  find(cluster: string): Found {
    const { unicodeRange } = this.#descriptors;
    if (unicodeRange && !isInRanges(unicodeRange, cluster.codePointAt(0) ?? 0x20)) return undefined;
    const face = this.#face;
    return typeof face === 'object' && !hasCluster(face.file.face, cluster) ? undefined : face;
  }

  load(): Promise<void> {
    this.#loading ??= this.#open().then((file) => {
      this.#face = file && { family: this.#family, file, descriptors: this.#descriptors };
    });
    return this.#loading;
  }
}

/** Sources in a row, whose list may itself have to be loaded. */
export class SourceList implements FaceSource {
  #sources: readonly FaceSource[] | (() => Promise<readonly FaceSource[]>);
  readonly #pending = new Set<FaceSource>();

  constructor(sources: readonly FaceSource[] | (() => Promise<readonly FaceSource[]>)) {
    this.#sources = sources;
  }

  find(cluster: string): Found {
    if (typeof this.#sources === 'function') return PENDING;
    for (const source of this.#sources) {
      const found = source.find(cluster);
      if (found === PENDING) this.#pending.add(source);
      if (found) return found;
    }
    return undefined;
  }

  async load(): Promise<void> {
    if (typeof this.#sources === 'function') this.#sources = await this.#sources();
    const pending = [...this.#pending];
    this.#pending.clear();
    await Promise.all(pending.map((source) => source.load()));
  }
}
