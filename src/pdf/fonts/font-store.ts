import type { Job } from '../../options/job.ts';
import type { FontFace } from '../../text/font.ts';
import type { BitmapStore } from '../content/bitmaps.ts';
import { type PdfObjects, remember } from '../objects.ts';
import { DrawnFont } from './drawn-font.ts';
import type { EncodedGlyph, PdfFont } from './encoded-glyph.ts';
import { canSubset, SubsetFont } from './subset-font.ts';

/** Gives the glyphs of one face their codes. */
class GlyphEncoder {
  readonly #face: FontFace;
  readonly #createFont: () => PdfFont;
  #font: PdfFont | undefined;
  /** Nearly every glyph stands for one text only, which is found here without making a key. */
  readonly #firstUses = new Map<number, EncodedGlyph>();
  readonly #otherUses = new Map<string, EncodedGlyph>();

  constructor(face: FontFace, createFont: () => PdfFont) {
    this.#face = face;
    this.#createFont = createFont;
  }

  encode(glyph: number, text: string): EncodedGlyph {
    const first = this.#firstUses.get(glyph);
    return first?.text === text ? first : this.#encodeRare(glyph, text);
  }

  #encodeRare(glyph: number, text: string): EncodedGlyph {
    const add = (): EncodedGlyph => this.#add(glyph, text);
    return this.#firstUses.has(glyph)
      ? remember(this.#otherUses, `${glyph} ${text}`, add)
      : remember(this.#firstUses, glyph, add);
  }

  #add(glyph: number, text: string): EncodedGlyph {
    const face = this.#face;
    if (!this.#font || this.#font.isFull) this.#font = this.#createFont();
    return this.#font.add(glyph, text, Math.round((face.advanceOf(glyph) * 1000) / face.unitsPerEm));
  }
}

/** The fonts of one file. */
export class FontStore {
  readonly #objects: PdfObjects;
  readonly #bitmaps: BitmapStore;
  readonly #job: Job;
  readonly #encoders = new Map<FontFace, GlyphEncoder>();
  readonly #fonts: PdfFont[] = [];

  constructor(objects: PdfObjects, bitmaps: BitmapStore, job: Job) {
    this.#objects = objects;
    this.#bitmaps = bitmaps;
    this.#job = job;
  }

  encoderOf(face: FontFace): GlyphEncoder {
    return remember(this.#encoders, face, () => new GlyphEncoder(face, () => this.#createFont(face)));
  }

  #createFont(face: FontFace): PdfFont {
    const font = canSubset(face)
      ? new SubsetFont(this.#objects, face, this.#job)
      : new DrawnFont(this.#objects, face, this.#bitmaps, this.#job);
    this.#fonts.push(font);
    return font;
  }

  async end(): Promise<void> {
    for (const font of this.#fonts) await font.end();
  }
}
