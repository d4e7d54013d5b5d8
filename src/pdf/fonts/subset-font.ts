import type { Subset } from 'fontkit';
import { describeError } from '../../diagnostics/errors.ts';
import type { Job } from '../../options/job.ts';
import type { FontFace } from '../../text/font.ts';
import { addObject, addStream, type PdfObjects, type Reference, textString } from '../objects.ts';
import { describeFont, nameOf } from './descriptor.ts';
import { addToUnicode, type EncodedGlyph, type PdfFont } from './encoded-glyph.ts';

/** Leaves room under 65,536 for the parts of composite glyphs. */
const MOST_GLYPHS = 30_000;

const isCff = ({ file }: FontFace): boolean => 'CFF ' in file;

/** PDF has no font program for colour glyphs, nor for variable CFF outlines. */
export const canSubset = (face: FontFace): boolean => !face.hasColorGlyphs && (isCff(face) || 'glyf' in face.file);

/** A font program whose glyph n + 1 is `glyphs[n]`. */
function encodeSubset({ file }: FontFace, glyphs: readonly number[]): Uint8Array {
  // `includeGlyph` would drop repeats, which carry different texts here.
  const subset = file.createSubset() as Subset & { glyphs: number[] };
  subset.glyphs.push(...glyphs);
  return subset.encode();
}

/** An embedded TrueType or CFF subset. No code is 0: the standards forbid showing `.notdef`, so its box is a copy. */
export class SubsetFont implements PdfFont {
  readonly #objects: PdfObjects;
  readonly #face: FontFace;
  readonly #job: Job;
  readonly #reference: Reference;
  readonly #glyphs: EncodedGlyph[] = [];

  constructor(objects: PdfObjects, face: FontFace, job: Job) {
    this.#objects = objects;
    this.#face = face;
    this.#job = job;
    this.#reference = objects.ref();
  }

  get isFull(): boolean {
    return this.#glyphs.length === MOST_GLYPHS;
  }

  add(glyph: number, text: string, width: number): EncodedGlyph {
    const code = this.#glyphs.length + 1;
    const encoded = { font: this.#reference, code, codeLength: 2, width, glyph, text } as const;
    this.#glyphs.push(encoded);
    return encoded;
  }

  end(): void {
    const objects = this.#objects;
    const glyphs = this.#glyphs;
    const isCompact = isCff(this.#face);
    const descriptor = describeFont(this.#face, glyphs);
    const program = this.#program();
    if (program && isCompact) descriptor.FontFile3 = addStream(objects, { Subtype: 'CIDFontType0C' }, program);
    else if (program) descriptor.FontFile2 = addStream(objects, { Length1: program.length }, program);
    const descendant = addObject(objects, {
      Type: 'Font',
      Subtype: isCompact ? 'CIDFontType0' : 'CIDFontType2',
      BaseFont: descriptor.FontName,
      CIDSystemInfo: { Registry: textString('Adobe'), Ordering: textString('Identity'), Supplement: 0 },
      FontDescriptor: addObject(objects, descriptor),
      W: [1, glyphs.map(({ width }) => width)],
      CIDToGIDMap: isCompact ? undefined : 'Identity',
    });
    this.#reference.data = {
      Type: 'Font',
      Subtype: 'Type0',
      BaseFont: descriptor.FontName,
      Encoding: 'Identity-H',
      DescendantFonts: [descendant],
      ToUnicode: addToUnicode(objects, glyphs),
    };
    this.#reference.end();
  }

  /** Damage to a glyph shows only now. Each such glyph gives way to the missing-glyph box. */
  #program(): Uint8Array | undefined {
    const attempt = (glyphs: readonly number[]): Uint8Array | undefined => {
      try {
        return encodeSubset(this.#face, glyphs);
      } catch (error) {
        const message = `Some glyphs of the font ${nameOf(this.#face)} are damaged (${describeError(error)}). Replace its file.`;
        this.#job.warn('broken-font', message);
        return undefined;
      }
    };
    const glyphs = this.#glyphs.map(({ glyph }) => glyph);
    return attempt(glyphs) ?? attempt(glyphs.map((glyph) => (attempt([glyph]) ? glyph : 0)));
  }
}
