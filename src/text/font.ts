import type { Font as FontFile } from 'fontkit';
import type { FontDescription, UnitMetrics } from '../css/compute-environment.ts';
import type { ComputedStyle } from '../css/computed-style.ts';
import type { Color } from '../css/values/computed.ts';
import type { Surroundings } from './shaping/joining.ts';

/** One outline of a colour glyph. Without a colour it takes the text's. */
export interface ColorLayer {
  readonly glyph: number;
  readonly color: Color | undefined;
}

/** A PNG glyph. Its box is in em, from the glyph's origin, with y down. */
export interface GlyphBitmap {
  readonly png: Uint8Array;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** One font file at one setting of its axes. Faces are shared between conversions, and compared by identity. */
export interface FontFace {
  /** Always read from a plain TTF or OTF, so that it can be subset. */
  readonly file: FontFile;
  /** By tag, as a plain TTF or OTF has them. */
  readonly tables: ReadonlyMap<string, Uint8Array>;
  /** Some axis is away from its default, so the tables alone give neither outlines nor metrics. */
  readonly isVaried: boolean;
  readonly unitsPerEm: number;
  readonly hasColorGlyphs: boolean;
  /** Where its outlines arrive script by script. Those of all requested text are there once the fonts have loaded. */
  readonly slices?: { loadOutlines(glyphs: readonly number[]): Promise<void> };
  /** In font units. */
  advanceOf(glyph: number): number;
  /** The outline in font units with y up, in the encoding of `Path`. */
  outlineOf(glyph: number): readonly number[];
  colorLayersOf(glyph: number): readonly ColorLayer[] | undefined;
  bitmapOf(glyph: number): GlyphBitmap | undefined;
}

/** A face at a size. Metrics are in px, positive away from the baseline, and rounded as Chromium rounds them. */
export interface Font {
  readonly face: FontFace;
  readonly size: number;
  readonly syntheticBold: boolean;
  readonly syntheticItalic: boolean;
  readonly ascent: number;
  readonly descent: number;
  readonly lineGap: number;
  readonly xHeight: number;
  readonly capHeight: number;
  readonly spaceWidth: number;
  readonly underlinePosition: number;
  readonly underlineThickness: number;
}

/** Glyphs of one font, from left to right. */
export interface GlyphRun {
  readonly font: Font;
  readonly glyphs: readonly number[];
  /** In px, with kerning, spacing and justification. */
  readonly advances: readonly number[];
  /** The `letter-spacing` that is part of the advances. */
  readonly letterSpacing?: number;
  /** An x and a y for each glyph, in px with y down. Missing where all are 0. */
  readonly offsets: readonly number[] | undefined;
  readonly width: number;
  /** The characters, in logical order. */
  readonly text: string;
  /** For each glyph, where its cluster starts in `text`. */
  readonly clusters: readonly number[];
  readonly isRightToLeft: boolean;
}

/** Text of one style and direction, shaped once. Positions are indices into `text`. */
export interface ShapedText {
  readonly text: string;
  /** The width in px of a part, in constant time. */
  width(start: number, end: number): number;
  /** What a line that ends here gets back, as its last character is no longer kerned with the next. */
  kerningAt(end: number): number;
  /** The blank half of a full-width closing bracket, which it gives up where it would not fit on its line otherwise. */
  blankBefore(end: number): number;
  /** The fonts that a part uses, fallbacks included. */
  fonts(start: number, end: number): readonly Font[];
  /** The glyphs of a part, from left to right. `expansion` gives the px to add after the character at an index. */
  glyphRuns(start: number, end: number, expansion?: (index: number) => number): GlyphRun[];
}

/** The fonts of one document. Ask for what is needed and `load()` it; after that all is synchronous. */
export interface FontSet {
  /** Notes that this text will be set in this style. It covers digits, a hyphen and an ellipsis too. */
  request(style: ComputedStyle, text: string): void;
  /** Loads the fonts, Unicode rules and hyphenation patterns for what was asked for.
   Resolves to whether `unitMetrics` has had to guess until now. */
  load(): Promise<boolean>;
  /** For a font that is not loaded yet, it guesses and requests the font. */
  unitMetrics(font: FontDescription): UnitMetrics;
  /** The first available font, which gives the strut and the content area. The style must have been requested. */
  primaryFont(style: ComputedStyle): Font;
  /**
   * Applies fallback, features, small caps, mirroring, `letter-spacing` and `word-spacing`. Control and default-ignorable
   * characters get no glyph and no width. `line` is asked only for a report. Letters join with those `around` the text.
   */
  shape(
    text: string,
    style: ComputedStyle,
    isRightToLeft: boolean,
    line?: () => number | undefined,
    around?: Surroundings,
  ): ShapedText;
}
