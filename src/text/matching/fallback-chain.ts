import { remember } from '../../common/remember.ts';
import type { Face } from '../files/face.ts';
import type { SlicedFont } from '../files/sliced-font.ts';
import { clusterEnd, isInvisible, isSimple } from '../shaping/characters.ts';
import { ANY_CHARACTER, type FaceSource, type Found, type LoadedFace, PENDING } from './face-source.ts';

/** Layout adds these to any text: page numbers, a hyphen and an ellipsis. */
const GENERATED_TEXT = ' 0123456789-.…';
const LATIN_1 = 256;

/** What to do about a first family that was not found. */
export interface StandIn {
  /** The characters to print in place of a text. There are as many. */
  decode(text: string): string;
  /** Is told of each text that is set. */
  report(text: string, line: (() => number | undefined) | undefined): void;
}

/** Shaping may make small capitals of a cluster, and compose it or take it apart unless one glyph stands for it. */
function formsOf(cluster: string, face: Face): string {
  const shapesOf = (text: string): string =>
    text.length === 1 && face.glyphOf(text.charCodeAt(0)) ? text : text + text.normalize('NFC') + text.normalize('NFD');
  return shapesOf(cluster) + shapesOf(cluster.toUpperCase());
}

/** Finds the face for each character, for one list of families at one weight, style and width. */
export class FallbackChain {
  readonly #source: FaceSource;
  readonly #boxSource: FaceSource;
  readonly #wanted = new Set<string>([ANY_CHARACTER]);
  /** `undefined` where no font has the cluster. */
  readonly #faces = new Map<string, LoadedFace | undefined>();
  readonly #isLatinRequested = new Uint8Array(LATIN_1);
  readonly #latinFaces: (LoadedFace | undefined)[] = new Array(LATIN_1).fill(undefined);
  /** Glyphs of sliced fonts whose outlines have not arrived. */
  readonly #lacking = new Map<SlicedFont, number[]>();
  #standIn: StandIn | undefined;
  #needsBox = false;

  /** `boxSource` gives the box for missing characters, where the first font has none. */
  constructor(source: FaceSource, boxSource: FaceSource) {
    this.#source = source;
    this.#boxSource = boxSource;
    this.request(GENERATED_TEXT);
  }

  get isLoaded(): boolean {
    return this.#faces.has(ANY_CHARACTER);
  }

  /** https://drafts.csswg.org/css-fonts/#first-available-font */
  get primary(): LoadedFace {
    const face = this.#faces.get(ANY_CHARACTER);
    if (!face) throw new Error('A font was used before it was loaded');
    return face;
  }

  /** The face whose glyph 0 stands for a character that no font has. */
  get boxFace(): LoadedFace {
    const face = this.#findBox();
    return typeof face === 'object' ? face : this.primary;
  }

  /** What was requested and has no answer yet. */
  get wanted(): ReadonlySet<string> {
    return this.#wanted;
  }

  get standIn(): StandIn | undefined {
    return this.#standIn;
  }

  set standIn(standIn: StandIn | undefined) {
    this.#standIn = standIn;
    for (const cluster of this.#faces.keys()) this.request(cluster);
  }

  request(source: string): void {
    const text = this.#standIn?.decode(source) ?? source;
    const isRequested = this.#isLatinRequested;
    for (let start = 0, end = 0; start < text.length; start = end) {
      const code = text.charCodeAt(start);
      end = start + 1;
      if (code < LATIN_1 && (end === text.length || text.charCodeAt(end) < LATIN_1)) {
        if (isRequested[code]) continue;
        isRequested[code] = 1;
      } else end = clusterEnd(text, start);
      const cluster = text.slice(start, end);
      if (!this.#faces.has(cluster) && (isSimple(code) || !isInvisible(cluster))) this.#wanted.add(cluster);
    }
  }

  /** Answers what it can with the fonts at hand. Gives whether the rest needs `load()`. */
  resolve(): boolean {
    for (const cluster of this.#wanted) {
      const face = this.#find(cluster);
      if (face === PENDING) continue;
      this.#faces.set(cluster, face);
      this.#wanted.delete(cluster);
      this.#needsBox ||= !face;
      if (face) this.#noteOutlines(face.file.face, cluster);
    }
    return this.#wanted.size > 0 || this.#lacking.size > 0 || (this.#needsBox && this.#findBox() === PENDING);
  }

  async load(): Promise<void> {
    const outlines = [...this.#lacking].map(([slices, glyphs]) => slices.loadOutlines(glyphs));
    this.#lacking.clear();
    const source = this.#wanted.size > 0 ? this.#source : outlines.length === 0 ? this.#boxSource : undefined;
    await Promise.all([source?.load(), ...outlines]);
  }

  faceOfCharacter(code: number): LoadedFace | undefined {
    if (code >= LATIN_1) return this.faceOf(String.fromCharCode(code));
    this.#latinFaces[code] ??= this.faceOf(String.fromCharCode(code));
    return this.#latinFaces[code];
  }

  /** How far a text goes on with Latin-1 characters that are known to be in a face. */
  latinEnd(text: string, start: number, face: LoadedFace): number {
    let end = start;
    for (; end < text.length; end++) {
      const code = text.charCodeAt(end);
      // A mark may take the letter before it to another font.
      if (code >= LATIN_1) return Math.max(start, end - 1);
      if (this.#latinFaces[code] !== face) break;
    }
    return end;
  }

  /** Text that was never requested gets a face only if that is loaded already. */
  faceOf(cluster: string): LoadedFace | undefined {
    const face = this.#faces.has(cluster) ? this.#faces.get(cluster) : this.#find(cluster);
    return face === PENDING ? undefined : face;
  }

  #noteOutlines(face: Face, cluster: string): void {
    const { slices } = face;
    if (!slices) return;
    for (const character of formsOf(cluster, face)) {
      const glyph = face.glyphOf(character.codePointAt(0) ?? 0);
      if (!slices.hasOutline(glyph)) remember(this.#lacking, slices, (): number[] => []).push(glyph);
    }
  }

  #findBox(): Found {
    return this.primary.file.face.outlineOf(0).length > 0 ? this.primary : this.#boxSource.find(ANY_CHARACTER);
  }

  /** Where no font has all of a cluster, its first character decides. */
  #find(cluster: string): Found {
    const [base = cluster] = cluster;
    return this.#source.find(cluster) ?? (base === cluster ? undefined : this.#source.find(base));
  }
}
