// The characters of a formula, as runs of glyphs.
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js';
import { remember } from '../../common/remember.ts';
import type { ComputedStyle } from '../../css/computed-style.ts';
import { deriveStyle, INITIAL_STYLE } from '../../css/properties/compute-style.ts';
import { mayBeRightToLeft, resolveLevels } from '../../text/bidi/levels.ts';
import { reorderRuns } from '../../text/bidi/reorder.ts';
import type { FontSet, GlyphRun } from '../../text/font.ts';
import type { LoadedFace } from '../../text/matching/face-source.ts';
import { createFont, type SizedFont } from '../../text/shaping/sized-font.ts';
import { type FontName, loadFont } from './font-files.ts';
import { fontNameIn } from './tex-font.ts';

/** Letters that differ from plain ones only in weight or slant. People search for "x", and not for "𝑥". */
const STYLED = /[\u00a0\u210e\u{1d400}-\u{1d49b}\u{1d5a0}-\u{1d7d7}\u{1d7e2}-\u{1d7ff}]/gu;
const PRIVATE = /\p{Co}/gu;
/** The bonds and arrows of chemistry, from U+E408 on. */
const CHEMISTRY = '⇌⇌⇌     ┄===                    ←→↔⇄←→↔';

const searchable = (text: string): string =>
  text
    .replace(STYLED, (character) => character.normalize('NFKC'))
    .replace(PRIVATE, (character) => CHEMISTRY[character.charCodeAt(0) - 0xe408] ?? ' ');

export const isGlyph = ({ kind, attributes }: LiteElement): boolean => kind === 'path' && 'data-c' in attributes;

/** The TeX font, for one document. */
export class TexGlyphs {
  readonly #faces = new Map<FontName, LoadedFace>();
  readonly #fonts = new Map<string, SizedFont>();

  async loadFor(svg: LiteElement): Promise<void> {
    const names = new Set<FontName>();
    const visit = (element: LiteElement): void => {
      if (isGlyph(element)) names.add(fontNameIn(element.attributes.d));
      for (const child of element.children) if ('children' in child) visit(child);
    };
    visit(svg);
    const missing = [...names].filter((name) => !this.#faces.has(name));
    await Promise.all(missing.map(async (name) => this.#faces.set(name, await loadFont(name))));
  }

  /** Nothing for a character that only takes room. `text` is what the glyph copies out as, if not its own character. */
  runOf({ attributes }: LiteElement, size: number, text?: string): GlyphRun | undefined {
    const code = Number.parseInt(attributes['data-c'], 16);
    const font = this.#font(fontNameIn(attributes.d), size);
    const glyph = font.face.glyphOf(code);
    if (glyph === 0) return undefined;
    const width = (font.face.advanceOf(glyph) * font.size) / font.face.unitsPerEm;
    return {
      font,
      glyphs: [glyph],
      advances: [width],
      offsets: undefined,
      width,
      text: searchable(text ?? String.fromCodePoint(code)),
      clusters: [0],
      isRightToLeft: false,
    };
  }

  #font(name: FontName, size: number): SizedFont {
    const face = this.#faces.get(name) as LoadedFace;
    return remember(this.#fonts, `${name} ${size}`, () => createFont(face, INITIAL_STYLE, size));
  }
}

/** Sets what the TeX font lacks: in a serif face, or else in the fonts of the text round the formula. */
export class BorrowedText {
  /** Large, as advances are rounded. */
  static readonly size = 100;
  readonly #fonts: FontSet;
  readonly #around: ComputedStyle;
  readonly #line: () => number | undefined;
  readonly #styles = new Map<string, ComputedStyle>();

  constructor(fonts: FontSet, around: ComputedStyle, line: () => number | undefined) {
    this.#fonts = fonts;
    this.#around = around;
    this.#line = line;
  }

  request(element: LiteElement): void {
    this.#fonts.request(this.#styleOf(element), textOf(element));
  }

  /** In em. */
  widthOf(element: LiteElement): number {
    return this.runsOf(element).reduce((sum, { width }) => sum + width, 0) / BorrowedText.size;
  }

  /** From left to right. */
  runsOf(element: LiteElement): GlyphRun[] {
    const text = textOf(element);
    const parts = text ? [{ text, level: 0 }] : [];
    if (mayBeRightToLeft(text)) {
      const { levels } = resolveLevels(text, 'rtl');
      parts.length = 0;
      for (let index = 0; index < text.length; index++) {
        if (parts.at(-1)?.level === levels[index]) parts[parts.length - 1].text += text[index];
        else parts.push({ text: text[index], level: levels[index] });
      }
    }
    return reorderRuns(parts).flatMap(({ text, level }) =>
      this.#fonts.shape(text, this.#styleOf(element), level % 2 === 1, this.#line).glyphRuns(0, text.length),
    );
  }

  #styleOf({ attributes }: LiteElement): ComputedStyle {
    const { 'font-weight': weight, 'font-style': fontStyle = 'normal' } = attributes;
    return remember(this.#styles, `${weight} ${fontStyle}`, () =>
      deriveStyle(INITIAL_STYLE, {
        fontFamily: [...INITIAL_STYLE.fontFamily, ...this.#around.fontFamily],
        fontSize: BorrowedText.size,
        fontWeight: weight === 'bold' ? 700 : 400,
        fontStyle,
        language: this.#around.language,
      }),
    );
  }
}

const textOf = ({ children }: LiteElement): string =>
  children.map((child) => ('value' in child ? child.value.replaceAll('\u00a0', ' ') : '')).join('');
