// The way into formulas, which is loaded only for a document that has some.
import type { ComputedStyle } from '../../css/computed-style.ts';
import { describeError } from '../../diagnostics/errors.ts';
import { translation } from '../../graphics/geometry.ts';
import type { Element } from '../../html/dom.ts';
import type { Image, ImageSetting } from '../image.ts';
import { drawFormula, type Formula } from './draw-formula.ts';
import { Definitions, describeFormula, sourceOf, UnknownCommand } from './formula-source.ts';
import { MathJax } from './mathjax.ts';
import { BorrowedText, TexGlyphs } from './symbols.ts';
import type { Extent, Typeset } from './typeset.ts';

const SHOWN_LENGTH = 60;
/** Layout cuts lengths to 1/64 px, which must not count as too little room. */
const SLACK = 1 / 32;

function imageOf(formula: Formula, extent: Extent, isCentered: boolean, alternativeText: string): Image {
  const { spreads, whole, pieces } = formula.typeset;
  const { width, ascent, depth } = extent;
  const height = Math.max(0, ascent + depth);
  const scaleFor = (room: number, length: number): number => (room + SLACK >= length ? 1 : room / length);
  return {
    width,
    height,
    ratio: undefined,
    alternativeText,
    formula: {
      ascent,
      spreads,
      pieces: extent === whole ? pieces.map((piece) => imageOf(formula, piece, false, alternativeText)) : [],
      scaleAt: (room) => scaleFor(room, width),
    },
    draw(size) {
      const scale = Math.min(scaleFor(size.width, width), scaleFor(size.height, height));
      const children = drawFormula(formula, extent, scale, size.width);
      const indent = isCentered && !spreads ? (size.width - width * scale) / 2 : 0;
      return indent > SLACK ? [{ type: 'group', transform: translation(indent, 0), children }] : children;
    },
  };
}

/** The formulas of one document. */
export class Formulas {
  readonly #setting: ImageSetting;
  readonly #definitions: Definitions;
  readonly #mathJax = new MathJax();
  readonly #glyphs = new TexGlyphs();
  /** A later pass of layout must not define a macro again, out of its turn. */
  readonly #known = new Map<Element, Omit<Formula, 'color'> | undefined>();
  #turn: Promise<unknown> = Promise.resolve();

  constructor(setting: ImageSetting) {
    this.#setting = setting;
    this.#definitions = new Definitions(setting.document.root);
  }

  /** One after another, as a formula may use the macros of those before it. */
  image(math: Element, style: ComputedStyle): Promise<Image | undefined> {
    const image = this.#turn.then(() => this.#image(math, style));
    this.#turn = image.catch(() => undefined);
    return image;
  }

  async #image(math: Element, style: ComputedStyle): Promise<Image | undefined> {
    await this.#setting.job.checkpoint({ stage: 'style' });
    for (const hidden of this.#definitions.takeBefore(math)) await this.#set(hidden, style);
    const known = this.#known.get(math);
    const isKnown = known ? known.typeset.fontSize === style.fontSize : this.#known.has(math);
    const formula = isKnown ? known : await this.#set(math, style);
    this.#known.set(math, formula);
    if (!formula) return undefined;
    const isCentered = sourceOf(math).isDisplay;
    return imageOf({ ...formula, color: style.color }, formula.typeset.whole, isCentered, describeFormula(math));
  }

  /** A wrong formula warns. */
  async #set(math: Element, style: ComputedStyle): Promise<Omit<Formula, 'color'> | undefined> {
    const { job, document, fonts } = this.#setting;
    const borrowed = new BorrowedText(fonts, style, () => document.lineOf(math));
    try {
      const typeset = await this.#typeset(math, Math.max(style.fontSize, 0.01), borrowed);
      await this.#glyphs.loadFor(typeset.svg);
      return { typeset, borrowed, glyphs: this.#glyphs };
    } catch (error) {
      const cause = error instanceof RangeError ? 'it nests too deeply' : describeError(error).slice(0, 200);
      const formula = describeFormula(math).slice(0, SHOWN_LENGTH);
      const message = `The formula "${formula}" is printed as its source: ${cause}.`;
      job.warn('invalid-formula', message, document.lineOf(math));
      return undefined;
    }
  }

  /** Only a first run tells which commands and fonts are missing. */
  async #typeset(math: Element, fontSize: number, borrowed: BorrowedText): Promise<Typeset> {
    const source = sourceOf(math);
    let needsFonts = false;
    try {
      const draft = await this.#mathJax.typeset(source, fontSize, (text) => {
        borrowed.request(text);
        needsFonts = true;
        return 1;
      });
      if (!needsFonts) return draft;
    } catch (error) {
      if (!(error instanceof UnknownCommand && (await this.#mathJax.learnRareCommands()))) throw error;
      return this.#typeset(math, fontSize, borrowed);
    }
    await this.#setting.fonts.load();
    return this.#mathJax.typeset(source, fontSize, (text) => borrowed.widthOf(text));
  }
}
