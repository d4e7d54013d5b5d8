import type { Face } from '../files/face.ts';
import type { GlyphStore } from './glyph-store.ts';

/** Skia hints neither larger text nor text that it has slanted. */
const MAX_HINTED_SIZE = 256;
/** The flag in the `head` table with which a font asks to be hinted at whole sizes only. */
const WHOLE_SIZES = 0x8;

const wantsWholeSizes = ({ tables }: Face): boolean =>
  ((tables.get('head')?.[17] ?? 0) & WHOLE_SIZES) !== 0 && (tables.has('fpgm') || tables.has('prep'));

/** Arabic and the scripts of India, whose letters touch. */
const isJoined = (code: number): boolean => code >= 0x600 && code < 0xd80;

/**
 * Turns font units into px. Chromium on Linux gives every glyph a whole number of px, as hinting would, which decides
 * where its lines break. `text-rendering: geometricPrecision` keeps the font's own widths, there and here.
 */
export class PixelGrid {
  readonly #face: Face;
  readonly #isExact: boolean;
  readonly #scale: number;
  /** From font units to 1/64 px, at the size that the glyphs are hinted for. Missing where they are not hinted. */
  readonly #hintedScale: number | undefined;

  constructor(face: Face, size: number, isExact: boolean, isSlanted: boolean) {
    const scaledSize = Math.floor(size * 64) / 64;
    const hintedSize = wantsWholeSizes(face) ? Math.round(scaledSize) : scaledSize;
    this.#face = face;
    this.#isExact = isExact;
    this.#scale = scaledSize / face.unitsPerEm;
    this.#hintedScale = isSlanted || size > MAX_HINTED_SIZE ? undefined : (64 * hintedSize) / face.unitsPerEm;
  }

  /** The advance of a glyph in px. `units` is its advance after kerning, where that differs. */
  advanceOf(glyph: number, units?: number): number {
    const own = this.#face.advanceOf(glyph);
    if (this.#isExact || units === 0) return (units ?? own) * this.#scale;
    const hinted = this.#hintedScale === undefined ? own * this.#scale : Math.round(own * this.#hintedScale) / 64;
    return Math.round(hinted) + (units === undefined || units === own ? 0 : Math.round((units - own) * this.#scale));
  }

  /**
   * Converts the glyphs from `first` on. Glyphs that touch or stack keep their exact distances, so that no joint
   * opens: what rounding changes goes to the right end of their group.
   */
  fit(store: GlyphStore, first: number, text: string, isRightToLeft: boolean): void {
    const { ids, advances, clusters, offsets, length } = store;
    const scale = this.#scale;
    let group = first;
    let difference = 0;
    for (let index = first; index < length; index++) {
      const advance = this.advanceOf(ids[index], advances[index]);
      const cluster = clusters[index];
      const next = index + 1 < length ? clusters[index + 1] : -1;
      const holdsNext =
        next === cluster || (next >= 0 && isJoined(text.charCodeAt(cluster)) && isJoined(text.charCodeAt(next)));
      if (holdsNext || group < index) {
        advances[index] *= scale;
        difference += advance - advances[index];
        if (holdsNext) continue;
        advances[isRightToLeft ? group : index] += difference;
        difference = 0;
      } else advances[index] = advance;
      group = index + 1;
    }
    for (let index = 2 * first; index < Math.min(offsets.length, 2 * length); index++)
      offsets[index] *= index % 2 ? -scale : scale;
  }
}
