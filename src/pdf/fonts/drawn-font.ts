import { describeError } from '../../diagnostics/errors.ts';
import { type Rectangle, union } from '../../graphics/geometry.ts';
import { shapeBounds, transformPath } from '../../graphics/path.ts';
import type { Job } from '../../options/job.ts';
import type { ColorLayer, FontFace, GlyphBitmap } from '../../text/font.ts';
import type { BitmapStore } from '../content/bitmaps.ts';
import { Canvas, toBox } from '../content/canvas.ts';
import { addObject, type Dictionary, type PdfObjects, type Reference } from '../objects.ts';
import { describeFont, nameOf } from './descriptor.ts';
import { addToUnicode, type EncodedGlyph, type PdfFont } from './encoded-glyph.ts';

const MOST_GLYPHS = 255;
const EM = 1000;

/** A Type 3 font, whose glyphs are small drawings. Emoji stay text this way, and each is stored once. */
export class DrawnFont implements PdfFont {
  readonly #objects: PdfObjects;
  readonly #face: FontFace;
  readonly #bitmaps: BitmapStore;
  readonly #job: Job;
  readonly #reference: Reference;
  readonly #glyphs: EncodedGlyph[] = [];
  #bounds: Rectangle = { x: 0, y: 0, width: EM, height: EM };

  constructor(objects: PdfObjects, face: FontFace, bitmaps: BitmapStore, job: Job) {
    this.#objects = objects;
    this.#face = face;
    this.#bitmaps = bitmaps;
    this.#job = job;
    this.#reference = objects.ref();
  }

  get isFull(): boolean {
    return this.#glyphs.length === MOST_GLYPHS;
  }

  add(glyph: number, text: string, width: number): EncodedGlyph {
    const code = this.#glyphs.length + 1;
    const encoded = { font: this.#reference, code, codeLength: 1, width, glyph, text } as const;
    this.#glyphs.push(encoded);
    return encoded;
  }

  async end(): Promise<void> {
    const objects = this.#objects;
    const glyphs = this.#glyphs;
    const resources = { XObject: {}, ExtGState: {} };
    const drawings: Dictionary = {};
    for (const glyph of glyphs) {
      const canvas = await this.#draw(glyph);
      Object.assign(resources.XObject, canvas.resources.XObject);
      Object.assign(resources.ExtGState, canvas.resources.ExtGState);
      drawings[`g${glyph.code}`] = canvas.toStream(objects);
    }
    this.#reference.data = {
      Type: 'Font',
      Subtype: 'Type3',
      FontBBox: toBox(this.#bounds),
      FontMatrix: [1 / EM, 0, 0, 1 / EM, 0, 0],
      FontDescriptor: addObject(objects, describeFont(this.#face, glyphs)),
      CharProcs: drawings,
      Encoding: { Type: 'Encoding', Differences: [1, ...Object.keys(drawings)] },
      FirstChar: 1,
      LastChar: glyphs.length,
      Widths: glyphs.map(({ width }) => width),
      Resources: resources,
      ToUnicode: addToUnicode(objects, glyphs),
    };
    this.#reference.end();
  }

  async #draw({ glyph, width }: EncodedGlyph): Promise<Canvas> {
    const face = this.#face;
    const canvas = new Canvas();
    canvas.state.precision = 10;
    try {
      const layers = face.colorLayersOf(glyph);
      const bitmap = layers ? undefined : face.bitmapOf(glyph);
      canvas.operators.number(width).write('0 ');
      if (layers || bitmap) canvas.operators.operator('d0');
      else {
        // A glyph that declares its box takes the colour of the text.
        for (const edge of toBox(shapeBounds(this.#outline(glyph)))) canvas.operators.number(edge);
        canvas.operators.operator('d1');
      }
      if (bitmap) await this.#drawBitmap(canvas, bitmap);
      else for (const layer of layers ?? [{ glyph, color: undefined }]) this.#drawLayer(canvas, layer);
      return canvas;
    } catch (error) {
      const message = `Some glyphs of the font ${nameOf(face)} are damaged (${describeError(error)}). Replace its file.`;
      this.#job.warn('broken-font', message);
      const blank = new Canvas();
      blank.operators.number(width).operator('0 d0');
      return blank;
    }
  }

  #outline(glyph: number): readonly number[] {
    const scale = EM / this.#face.unitsPerEm;
    return transformPath(this.#face.outlineOf(glyph), [scale, 0, 0, scale, 0, 0]);
  }

  #drawLayer(canvas: Canvas, { glyph, color }: ColorLayer): void {
    const outline = this.#outline(glyph);
    if (outline.length === 0) return;
    this.#bounds = union(this.#bounds, shapeBounds(outline));
    canvas.save();
    if (color) canvas.setColor('fill', color);
    if (color && color.alpha < 1) canvas.setParameters(addObject(this.#objects, { ca: color.alpha }));
    canvas.trace(outline).operator('f');
    canvas.restore();
  }

  async #drawBitmap(canvas: Canvas, { png, x, y, width, height }: GlyphBitmap): Promise<void> {
    const { decodePng } = await import('../../images/raster/png.ts');
    const area = { x: x * EM, y: -(y + height) * EM, width: width * EM, height: height * EM };
    this.#bounds = union(this.#bounds, area);
    canvas.transform([area.width, 0, 0, area.height, area.x, area.y]);
    canvas.paintObject(this.#bitmaps.add(decodePng(png, this.#job.limits), true));
  }
}
