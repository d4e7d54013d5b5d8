import type { Font as FontkitFont, PathCommand } from 'fontkit/core';
import { viewOf } from '../../common/bytes.ts';
import type { ColorLayer, FontFace, GlyphBitmap } from '../font.ts';
import { guardOutlines } from './outline-guard.ts';
import type { Tables } from './sfnt.ts';
import type { SlicedFont } from './sliced-font.ts';

/** The verbs of `Path`, which belongs to a later stage. */
const [MOVE, LINE, CURVE, CLOSE] = [0, 1, 2, 3];
const USE_TYPO_METRICS = 0x80;

export const COLOR_TABLES = ['COLR', 'CPAL', 'CBDT', 'CBLC', 'sbix'];

let colorGlyphs: typeof import('./color-glyphs.ts') | undefined;

/** It must come before a face with these tables is made. */
export async function loadColorGlyphsFor(tables: Tables): Promise<void> {
  if (COLOR_TABLES.some((tag) => tables.has(tag))) colorGlyphs ??= await import('./color-glyphs.ts');
}

/** In font units, positive away from the baseline. */
export interface FaceMetrics {
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  readonly xHeight: number;
  readonly capHeight: number;
  readonly underlinePosition: number;
  readonly underlineThickness: number;
}

/** Damage in the data of one glyph costs only that glyph. */
function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

function toPath(commands: readonly PathCommand[]): number[] {
  const path: number[] = [];
  for (const { command, args } of commands) {
    if (command === 'quadraticCurveTo') {
      const [fromX, fromY] = path.slice(-2);
      const [controlX, controlY, x, y] = args;
      path.push(CURVE, (fromX + 2 * controlX) / 3, (fromY + 2 * controlY) / 3);
      path.push((x + 2 * controlX) / 3, (y + 2 * controlY) / 3, x, y);
    } else {
      path.push({ moveTo: MOVE, lineTo: LINE, bezierCurveTo: CURVE, closePath: CLOSE }[command], ...args);
    }
  }
  return path.every(Number.isFinite) ? path : [];
}

export class Face implements FontFace {
  readonly file: FontkitFont;
  readonly tables: Tables;
  readonly unitsPerEm: number;
  readonly hasColorGlyphs: boolean;
  /** It has version 1 of COLR. */
  readonly hasPaintGraphs: boolean;
  /** The axes that are away from their defaults. */
  readonly variations: Readonly<Record<string, number>>;
  readonly isVaried: boolean;
  readonly metrics: FaceMetrics;
  readonly slices: SlicedFont | undefined;
  readonly #advances: DataView;
  readonly #lastAdvance: number;
  readonly #glyphs = new Map<number, number>();
  readonly #outlines = new Map<number, readonly number[]>();
  readonly #bitmaps = new Map<number, GlyphBitmap | undefined>();

  constructor(
    file: FontkitFont,
    tables: Tables,
    variations: Readonly<Record<string, number>> = {},
    slices?: SlicedFont,
  ) {
    guardOutlines(file, tables);
    this.file = file;
    this.tables = tables;
    this.slices = slices;
    this.variations = variations;
    this.isVaried = Object.keys(variations).length > 0;
    this.unitsPerEm = file.unitsPerEm;
    this.hasColorGlyphs = COLOR_TABLES.some((tag) => tables.has(tag));
    this.hasPaintGraphs = (tables.get('COLR')?.[1] ?? 0) > 0;
    this.#advances = viewOf(tables.get('hmtx') ?? new Uint8Array());
    this.#lastAdvance = Math.min(file.hhea.numberOfMetrics, this.#advances.byteLength >> 2) - 1;
    if (this.#lastAdvance < 0 || this.unitsPerEm < 16) throw new Error('its metrics are damaged');
    // This throws now, rather than during layout, if the character map is of no use.
    file.hasGlyphForCodePoint(0x20);
    this.metrics = this.#readMetrics();
  }

  /** 0 for a character that the font lacks. */
  glyphOf(codePoint: number): number {
    let glyph = this.#glyphs.get(codePoint);
    if (glyph === undefined) {
      glyph =
        unlessDamaged(() => this.file.hasGlyphForCodePoint(codePoint) && this.file.glyphForCodePoint(codePoint).id) ||
        0;
      if (glyph >= this.file.numGlyphs || this.#isBlankedOut(glyph)) glyph = 0;
      if (glyph !== 0 || codePoint < 0x3000) this.#glyphs.set(codePoint, glyph);
    }
    return glyph;
  }

  advanceOf(glyph: number): number {
    const varied = this.isVaried ? unlessDamaged(() => this.file.getGlyph(glyph).advanceWidth) : undefined;
    return varied || this.#advances.getUint16(4 * Math.min(glyph, this.#lastAdvance));
  }

  outlineOf(glyph: number): readonly number[] {
    if (this.slices?.hasOutline(glyph) === false) return [];
    const outline = this.#outlines.get(glyph) ?? unlessDamaged(() => toPath(this.file.getGlyph(glyph).path.commands));
    if (outline) this.#outlines.set(glyph, outline);
    return outline ?? [];
  }

  /** How far the outline reaches to each side of the origin. */
  extentOf(glyph: number): { left: number; right: number } {
    const box = unlessDamaged(() => this.file.getGlyph(glyph).cbox);
    return { left: box?.minX ?? 0, right: box?.maxX ?? 0 };
  }

  colorLayersOf(glyph: number): readonly ColorLayer[] | undefined {
    return unlessDamaged(() => colorGlyphs?.readColorLayers(this.tables, glyph));
  }

  bitmapOf(glyph: number): GlyphBitmap | undefined {
    if (!this.hasColorGlyphs) return undefined;
    if (!this.#bitmaps.has(glyph))
      this.#bitmaps.set(
        glyph,
        unlessDamaged(() => colorGlyphs?.readBitmap(this.tables, glyph)),
      );
    return this.#bitmaps.get(glyph);
  }

  /** Such a glyph would print as nothing, so it is left to the next font. */
  #isBlankedOut(glyph: number): boolean {
    return (
      this.hasPaintGraphs &&
      !!unlessDamaged(() => colorGlyphs?.needsPaintGraph(this.tables, glyph)) &&
      this.outlineOf(glyph).length === 0
    );
  }

  #heightOf(letter: string): number {
    const glyph = this.glyphOf(letter.charCodeAt(0));
    return glyph && Math.max(0, unlessDamaged(() => this.file.getGlyph(glyph).cbox.maxY) || 0);
  }

  #readMetrics(): FaceMetrics {
    const { file, tables, unitsPerEm } = this;
    const field = (tag: string, offset: number): number => {
      const table = tables.get(tag);
      return table && offset + 2 <= table.length ? viewOf(table).getInt16(offset) : 0;
    };
    const typographic = [field('OS/2', 68), field('OS/2', 70), field('OS/2', 72)];
    const [ascent, descent, lineGap] = [
      this.isVaried && tables.has('MVAR') ? [file.ascent, file.descent, file.lineGap] : [],
      field('OS/2', 62) & USE_TYPO_METRICS ? typographic : [],
      [field('hhea', 4), field('hhea', 6), field('hhea', 8)],
      typographic,
    ].find(([above, below]) => above || below) ?? [field('OS/2', 74), field('OS/2', 76), 0];
    return {
      ascent,
      descent: Math.abs(descent),
      lineGap,
      xHeight: field('OS/2', 86) || this.#heightOf('x') || 0.56 * ascent,
      capHeight: field('OS/2', 88) || this.#heightOf('H') || ascent,
      underlinePosition: -field('post', 8),
      underlineThickness: field('post', 10) || unitsPerEm / 20,
    };
  }
}
