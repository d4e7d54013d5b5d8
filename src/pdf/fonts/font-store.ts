import { remember } from '../../common/remember.ts';
import type { Color } from '../../css/values/computed.ts';
import { isColor, type Paint } from '../../graphics/display-list.ts';
import type { Job } from '../../options/job.ts';
import type { FontFace, GlyphRun } from '../../text/font.ts';
import type { BitmapStore } from '../content/bitmaps.ts';
import type { PdfObjects, Reference } from '../objects.ts';
import { designOfCluster, splitCluster, textOfCluster } from './clusters.ts';
import { nameOf } from './descriptor.ts';
import { addToUnicode, type EncodedGlyph, type GlyphDesign, widthOf } from './encoded-glyph.ts';
import { describeSubsetFont } from './subset-font.ts';

/** A Type 3 font has codes of one byte. A subset leaves room under 65,536 for the parts of its glyphs. */
const MOST_COLOR_GLYPHS = 255;
const MOST_GLYPHS = 20_000;

type PlainGlyphs = (EncodedGlyph | undefined)[];

export interface GlyphSink {
  /** Where the next glyph stands, in px from the start of the run. */
  moveTo(x: number): void;
  show(glyph: EncodedGlyph): void;
}

/** Gives the glyphs of one face their codes, in as many font objects as they need. */
export class GlyphEncoder {
  readonly face: FontFace;
  readonly foreground: Color | undefined;
  readonly fonts: { readonly reference: Reference; readonly glyphs: EncodedGlyph[] }[] = [];
  readonly #objects: PdfObjects;
  /** By letter spacing in em. Nearly every glyph stands alone and for one text only, and is found here without making a key. */
  readonly #plain = new Map<number, PlainGlyphs>();
  readonly #clusters = new Map<string, readonly EncodedGlyph[]>();
  readonly #pieces = new Map<string, EncodedGlyph>();

  constructor(objects: PdfObjects, face: FontFace, foreground: Color | undefined) {
    this.#objects = objects;
    this.face = face;
    this.foreground = foreground;
  }

  /** Sets the clusters of a run on a line, from left to right. */
  encode(run: GlyphRun, line: GlyphSink): void {
    const { glyphs, clusters, advances, offsets, isRightToLeft, letterSpacing = 0 } = run;
    const plain = remember(this.#plain, letterSpacing / run.font.size, (): PlainGlyphs => []);
    for (let first = 0, end = 0, pen = 0; first < glyphs.length; first = end) {
      line.moveTo(pen);
      do pen += advances[end++];
      while (end < glyphs.length && clusters[end] === clusters[first]);
      const text = textOfCluster(run, first, end);
      const isAlone = end - first === 1 && (text.length === 1 || !isRightToLeft);
      const isPlain = isAlone && !(offsets && (offsets[2 * first] || offsets[2 * first + 1]));
      const known = isPlain ? plain[glyphs[first]] : undefined;
      if (known?.text === text) {
        line.show(known);
        continue;
      }
      const encoded = this.#encodeCluster(designOfCluster(run, first, end), text, isRightToLeft);
      if (isPlain && encoded.length === 1) plain[glyphs[first]] = encoded[0];
      for (const glyph of encoded) line.show(glyph);
    }
  }

  #encodeCluster(whole: GlyphDesign, text: string, isRightToLeft: boolean): readonly EncodedGlyph[] {
    return remember(this.#clusters, `${isRightToLeft} ${keyOf(whole, text)}`, () =>
      splitCluster(whole, text, isRightToLeft).map(([design, piece]) => this.encodeDesign(design, piece)),
    );
  }

  encodeDesign(design: GlyphDesign, text: string): EncodedGlyph {
    return remember(this.#pieces, keyOf(design, text), () => {
      const { face, fonts } = this;
      const capacity = face.hasColorGlyphs ? MOST_COLOR_GLYPHS : MOST_GLYPHS;
      if ((fonts.at(-1)?.glyphs.length ?? capacity) === capacity)
        fonts.push({ reference: this.#objects.ref(), glyphs: [] });
      const { reference: font, glyphs } = fonts[fonts.length - 1];
      const codeLength = face.hasColorGlyphs ? 1 : 2;
      const glyph = { font, code: glyphs.length + 1, codeLength, width: widthOf(face, design), design, text } as const;
      glyphs.push(glyph);
      return glyph;
    });
  }
}

const keyOf = ({ parts, advance }: GlyphDesign, text: string): string =>
  `${parts.map(({ glyph, x, y }) => `${glyph},${x},${y}`)} ${advance} ${text}`;

/** The fonts of one file. */
export class FontStore {
  readonly #objects: PdfObjects;
  readonly #bitmaps: BitmapStore;
  readonly #job: Job;
  readonly #encoders = new Map<FontFace, Map<string | undefined, GlyphEncoder>>();

  constructor(objects: PdfObjects, bitmaps: BitmapStore, job: Job) {
    this.#objects = objects;
    this.#bitmaps = bitmaps;
    this.#job = job;
  }

  /** Readers do not hand the text's colour on to a colour glyph, so a glyph that uses it is stored once for each. */
  encoderOf({ font: { face }, glyphs }: GlyphRun, fill: Paint | undefined): GlyphEncoder {
    if (!face.hasColorGlyphs) return this.#encoders.get(face)?.get(undefined) ?? this.#encoderIn(face, undefined);
    const usesFill = glyphs.some((glyph) => face.colorLayersOf(glyph)?.some(({ color }) => !color));
    return this.#encoderIn(face, usesFill && fill && isColor(fill) ? { ...fill, alpha: 1 } : undefined);
  }

  #encoderIn(face: FontFace, foreground: Color | undefined): GlyphEncoder {
    const encoders = remember(this.#encoders, face, () => new Map());
    return remember(
      encoders,
      foreground && JSON.stringify(foreground),
      () => new GlyphEncoder(this.#objects, face, foreground),
    );
  }

  async end(): Promise<void> {
    const objects = this.#objects;
    const { warn, limits } = this.#job;
    for (const { face, fonts, foreground } of [...this.#encoders.values()].flatMap((byColor) => [
      ...byColor.values(),
    ])) {
      const onDamage = (): void =>
        warn(
          'broken-font',
          `Some glyphs of the font ${nameOf(face)} are damaged, and may be blank or look wrong. Replace its file.`,
        );
      const describe = face.hasColorGlyphs ? (await import('./color-font.ts')).describeColorFont : describeSubsetFont;
      for (const { reference, glyphs } of fonts) {
        const font = await describe(face, glyphs, { objects, bitmaps: this.#bitmaps, limits, foreground, onDamage });
        reference.data = { Type: 'Font', ...font, ToUnicode: addToUnicode(objects, glyphs) };
        reference.end();
      }
    }
  }
}
