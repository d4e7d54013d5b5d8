import { remember } from '../common/remember.ts';
import type { FontFaceRule } from '../css/at-rules.ts';
import type { FontDescription, UnitMetrics } from '../css/compute-environment.ts';
import type { ComputedStyle } from '../css/computed-style.ts';
import { INITIAL_STYLE } from '../css/properties/compute-style.ts';
import type { Job } from '../options/job.ts';
import type { Loader } from '../resources/resource.ts';
import { loadBidi, mayBeRightToLeft } from './bidi/levels.ts';
import type { Font, FontSet, ShapedText } from './font.ts';
import { loadHyphenation } from './hyphenation/hyphenate.ts';
import { loadUnicodeBreaks } from './line-breaking/unicode-breaks.ts';
import { FallbackChain } from './matching/fallback-chain.ts';
import { FontLibrary } from './matching/font-library.ts';
import type { FaceStyle } from './matching/instantiate.ts';
import { type ComplexCluster, ComplexShaping } from './shaping/complex/complex-shaping.ts';
import { languageTag } from './shaping/features.ts';
import { GlyphStore } from './shaping/glyph-store.ts';
import type { Surroundings } from './shaping/joining.ts';
import { complexScriptOf } from './shaping/scripts.ts';
import { createFont } from './shaping/sized-font.ts';
import { Typesetter, type Workshop } from './shaping/typesetter.ts';

const DIGIT_ZERO = 0x30;
const NOT_ASCII = /[\u0080-\uffff]/;
const SYMBOL_FONT = /^(symbol|webdings|wingdings( [23])?)$/i;

/** Styles that agree in these set text alike. */
export const SHAPING_PROPERTIES = [
  'fontWeight',
  'fontStyle',
  'fontSize',
  'fontFamily',
  'fontStretch',
  'fontKerning',
  'fontVariantCaps',
  'fontVariantLigatures',
  'fontVariantNumeric',
  'fontVariantEastAsian',
  'fontVariantPosition',
  'fontFeatureSettings',
  'fontVariationSettings',
  'fontSynthesisWeight',
  'fontSynthesisStyle',
  'letterSpacing',
  'wordSpacing',
  'language',
] as const satisfies readonly (keyof ComputedStyle)[];

class DocumentFonts implements FontSet {
  readonly #job: Job;
  readonly #library: FontLibrary;
  readonly #workshop: Workshop;
  readonly #chains = new Map<string, FallbackChain>();
  readonly #newChains: [FallbackChain, FontDescription][] = [];
  readonly #hinted = new Set<string>();
  readonly #typesetters = new Map<string, Typesetter>();
  readonly #typesetterOfStyle = new Map<ComputedStyle, Typesetter>();
  /** The default family is `serif` by name, but may differ from it by language. */
  readonly #keysOfValues = new Map<object, string>([[INITIAL_STYLE.fontFamily, 'default']]);
  readonly #keysOfTexts = new Map<string, string>();
  readonly #hyphenated = new Set<string>();
  #loading: Promise<unknown> = Promise.resolve();
  #hasGuessed = false;
  #requestedLength = 0;
  #needsBidi = false;
  #needsUnicodeBreaks = false;

  constructor(rules: readonly FontFaceRule[], loader: Loader, job: Job) {
    this.#job = job;
    this.#library = new FontLibrary(rules, loader, job);
    this.#workshop = { store: new GlyphStore(), complex: new ComplexShaping(job.warn), warn: job.warn };
  }

  request(style: ComputedStyle, text: string): void {
    this.#typesetter(style).chain.request(text);
    this.#requestedLength += text.length + 1;
    this.#needsBidi ||= style.direction === 'rtl';
    // A browser does not hyphenate text of no stated language either.
    if (style.hyphens === 'auto' && text && style.language) this.#hyphenated.add(style.language);
    if (!NOT_ASCII.test(text)) return;
    this.#needsUnicodeBreaks = true;
    this.#needsBidi ||= mayBeRightToLeft(text);
  }

  async load(): Promise<boolean> {
    this.#workshop.store.expect(this.#requestedLength);
    this.#requestedLength = 0;
    // One after another, as pictures and margin boxes may call at the same time.
    this.#loading = this.#loading.then(() => this.#loadRequested());
    await Promise.all([this.#loading, this.#needsBidi && loadBidi(), this.#needsUnicodeBreaks && loadUnicodeBreaks()]);
    for (const language of this.#hyphenated) await this.#loadPatterns(language);
    const hasGuessed = this.#hasGuessed;
    this.#hasGuessed = false;
    return hasGuessed;
  }

  unitMetrics(description: FontDescription & { readonly language?: string }): UnitMetrics {
    const chain = this.#chain(description, description.language ?? '');
    const size = description.fontSize;
    if (!chain.isLoaded) {
      this.#hasGuessed = true;
      return { xHeight: size / 2, capHeight: 0.7 * size, zeroWidth: size / 2, normalLineHeight: 1.15 * size };
    }
    const font = createFont(chain.primary, description, size);
    const { xHeight, capHeight, ascent, descent, lineGap } = font;
    const zero = font.face.glyphOf(DIGIT_ZERO);
    const zeroWidth = zero ? font.face.advanceOf(zero) * font.advanceScale : size / 2;
    return { xHeight, capHeight, zeroWidth, normalLineHeight: ascent + descent + lineGap };
  }

  primaryFont(style: ComputedStyle): Font {
    return this.#typesetter(style).primaryFont;
  }

  shape(
    text: string,
    style: ComputedStyle,
    isRightToLeft: boolean,
    line?: () => number | undefined,
    around?: Surroundings,
  ): ShapedText {
    const typesetter = this.#typesetter(style);
    const { standIn } = typesetter.chain;
    standIn?.report(text, line);
    return typesetter.shape(standIn?.decode(text) ?? text, isRightToLeft, line, around);
  }

  /** Each round loads, in parallel, the next font of every character that is still without one. */
  async #loadRequested(): Promise<void> {
    const { complex } = this.#workshop;
    const complexText: (readonly [string, FallbackChain])[] = [];
    for (;;) {
      const chains = [...this.#chains.values()];
      for (const chain of chains) {
        for (const cluster of chain.wanted) if (complexScriptOf(cluster)) complexText.push([cluster, chain]);
      }
      const waiting = chains.filter((chain) => chain.resolve());
      if (waiting.length === 0 && !(await this.#findStandIns())) break;
      await Promise.all([complexText.length > 0 && complex.start(), ...waiting.map((chain) => chain.load())]);
    }
    const found = complexText.flatMap(([cluster, chain]): ComplexCluster[] => {
      const face = chain.faceOf(cluster)?.file.face;
      return face ? [[cluster, face]] : [];
    });
    if (found.length > 0) await complex.load(found);
  }

  /** Looks at the chains that have loaded since the last time. Gives whether there may be more to load. */
  async #findStandIns(): Promise<boolean> {
    const { warn, hint, options } = this.#job;
    const lacking = this.#newChains.splice(0).filter(([, font]) => this.#library.lacksFirstFamily(font));
    for (const [chain, { fontFamily }] of lacking) {
      const { name } = fontFamily[0];
      if (SYMBOL_FONT.test(name)) {
        chain.standIn = (await import('./matching/symbol-fonts.ts')).symbolStandIn(name, warn);
      } else if (options.onHint) {
        // Advice must not cost the caller a document that prints well.
        const hints = await import('./matching/substitution-hint.ts').catch(() => undefined);
        chain.standIn = hints?.hintingStandIn(fontFamily, chain, this.#hinted, hint);
      }
    }
    return lacking.length > 0;
  }

  async #loadPatterns(language: string): Promise<void> {
    if (await loadHyphenation(language)) return;
    const remedy = 'Put soft hyphens (&shy;) where its words may break.';
    this.#job.warn('unsupported-css', `hyphens: auto has no patterns for the language "${language}". ${remedy}`);
  }

  #keyOf(value: string | number | object): string | number {
    if (typeof value !== 'object') return value;
    // A list of font families is long, and would be hashed again for each style.
    return remember(this.#keysOfValues, value, () =>
      remember(this.#keysOfTexts, JSON.stringify(value), () => `#${this.#keysOfTexts.size}`),
    );
  }

  #chain(font: FaceStyle & FontDescription, language: string): FallbackChain {
    const { fontFamily, fontWeight, fontStyle, fontStretch } = font;
    // The language matters only in the choice among Han fonts.
    const han = /^(zh|ja|ko|yue)\b/.test(language) ? languageTag(language) : '';
    const key = `${this.#keyOf(fontFamily)} ${fontWeight} ${fontStyle} ${fontStretch} ${han}`;
    return remember(this.#chains, key, () => {
      const chain = new FallbackChain(this.#library.sourcesFor(font, language), this.#library.boxSource);
      this.#newChains.push([chain, font]);
      return chain;
    });
  }

  #typesetter(style: ComputedStyle): Typesetter {
    let typesetter = this.#typesetterOfStyle.get(style);
    if (typesetter) return typesetter;
    const key = SHAPING_PROPERTIES.map((name) => this.#keyOf(style[name])).join();
    typesetter =
      this.#typesetters.get(key) ?? new Typesetter(style, this.#chain(style, style.language), this.#workshop);
    this.#typesetters.set(key, typesetter);
    this.#typesetterOfStyle.set(style, typesetter);
    return typesetter;
  }
}

export const createFontSet = (fontFaces: readonly FontFaceRule[], loader: Loader, job: Job): FontSet =>
  new DocumentFonts(fontFaces, loader, job);
