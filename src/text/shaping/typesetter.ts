import type { ComputedStyle } from '../../css/computed-style.ts';
import type { Warn } from '../../diagnostics/warnings.ts';
import type { Font, ShapedText } from '../font.ts';
import { NO_BREAK_SPACE, SPACE } from '../line-breaking/characters.ts';
import type { LoadedFace } from '../matching/face-source.ts';
import type { FallbackChain } from '../matching/fallback-chain.ts';
import { reportMissingGlyphs } from '../missing-glyphs.ts';
import { clusterEnd, isInvisible, isSimple, SPACE_WIDTHS, simpleScriptOf } from './characters.ts';
import type { ComplexShaping } from './complex/complex-shaping.ts';
import type { GlyphStore } from './glyph-store.ts';
import { ALONE, isCursiveAt, type Surroundings } from './joining.ts';
import { collapsePunctuation } from './punctuation-spacing.ts';
import { complexScriptOf } from './scripts.ts';
import { type Segment, ShapedSegments } from './shaped-text.ts';
import { StyledFont } from './sized-font.ts';

/** What the typesetters of one document share. */
export interface Workshop {
  readonly store: GlyphStore;
  readonly complex: ComplexShaping;
  readonly warn: Warn;
}

/** A stretch of text in one font and script. */
interface Run {
  readonly styled: StyledFont;
  readonly start: number;
  end: number;
  script: string | undefined;
  readonly isUpperCased: boolean;
}

/** Sets text in one style. */
export class Typesetter {
  readonly chain: FallbackChain;
  readonly store: GlyphStore;
  readonly #style: ComputedStyle;
  readonly #complex: ComplexShaping;
  readonly #warn: Warn;
  readonly #fonts = new Map<LoadedFace, StyledFont>();
  #primaryFont: StyledFont | undefined;

  constructor(style: ComputedStyle, chain: FallbackChain, { store, complex, warn }: Workshop) {
    this.#complex = complex;
    this.store = store;
    this.#style = style;
    this.chain = chain;
    this.#warn = warn;
  }

  get letterSpacing(): number {
    return this.#style.letterSpacing;
  }

  get primaryFont(): Font {
    return this.#primary.font;
  }

  get #primary(): StyledFont {
    this.#primaryFont ??= this.#fontOf(this.chain.primary);
    return this.#primaryFont;
  }

  #fontOf(face: LoadedFace): StyledFont {
    let font = this.#fonts.get(face);
    if (!font) {
      font = new StyledFont(face, this.#style);
      this.#fonts.set(face, font);
    }
    return font;
  }

  shape(text: string, isRightToLeft: boolean, line?: () => number | undefined, around = ALONE): ShapedText {
    const { store } = this;
    const first = store.length;
    const segments = this.#shapeLatin(text, isRightToLeft) ?? this.#shapeRuns(text, isRightToLeft, line, around);
    if (this.#style.letterSpacing !== 0 || this.#style.wordSpacing !== 0) this.#addSpacing(text, first, isRightToLeft);
    return new ShapedSegments(text, segments, first, isRightToLeft, this);
  }

  /** Most text is Latin-1 in the first font, and so is one run. */
  #shapeLatin(text: string, isRightToLeft: boolean): Segment[] | undefined {
    const end = text.length;
    if (end === 0 || this.#style.fontVariantCaps !== 'normal') return undefined;
    if (this.chain.latinEnd(text, 0, this.chain.primary) < end) return undefined;
    const styled = this.#primary;
    this.#shapeRun(text, { styled, start: 0, end, script: 'latn', isUpperCased: false }, isRightToLeft, ALONE);
    return [{ font: styled.font, start: 0, end }];
  }

  #shapeRuns(
    text: string,
    isRightToLeft: boolean,
    line: (() => number | undefined) | undefined,
    around: Surroundings,
  ): Segment[] {
    const { store } = this;
    const first = store.length;
    const segments: Segment[] = [];
    for (const run of this.#findRuns(text, line)) {
      const { font } = run.styled;
      this.#shapeRun(text, run, isRightToLeft, around);
      const start = segments.at(-1)?.font === font ? segments.pop()?.start : undefined;
      segments.push({ font, start: start ?? run.start, end: run.end });
    }
    if (!isRightToLeft) collapsePunctuation(text, segments, store, first);
    return segments;
  }

  #findRuns(text: string, line: (() => number | undefined) | undefined): Run[] {
    const { chain } = this;
    const hasCaps = this.#style.fontVariantCaps !== 'normal';
    const runs: Run[] = [];
    let run: Run | undefined;
    let runFace: LoadedFace | undefined;
    let missing: Set<string> | undefined;
    for (let start = 0, end = 0; start < text.length; start = end) {
      end = clusterEnd(text, start);
      const code = text.charCodeAt(start);
      let face = end === start + 1 && isSimple(code) ? chain.faceOfCharacter(code) : undefined;
      if (!face) {
        const cluster = text.slice(start, end);
        face = isInvisible(cluster) ? (runFace ?? chain.primary) : chain.faceOf(cluster);
        if (!face && !SPACE_WIDTHS.has(code)) missing = (missing ?? new Set<string>()).add(cluster);
        face ??= SPACE_WIDTHS.has(code) ? chain.primary : chain.boxFace;
      }
      const script = complexScriptOf(text, start, end) ?? simpleScriptOf(code);
      const isSameScript = script === undefined || run?.script === undefined || script === run.script;
      if (!run || face !== runFace || !isSameScript || hasCaps) {
        const next = this.#startRun(this.#fontOf(face), text.slice(start, end), start);
        if (!run || !isSameScript || next.styled !== run.styled) runs.push(next);
        run = runs[runs.length - 1];
        runFace = face;
      }
      run.script ??= script;
      if (run.script === 'latn' && !hasCaps) end = chain.latinEnd(text, end, face);
      run.end = end;
    }
    if (missing) reportMissingGlyphs(missing, this.#style.language, this.#warn, line?.());
    return runs;
  }

  #startRun(styled: StyledFont, cluster: string, start: number): Run {
    const caps = this.#style.fontVariantCaps;
    const isLower = styled.smallCaps !== undefined && cluster.toUpperCase() !== cluster;
    const isSmall = caps === 'unicase' ? !isLower : isLower || caps.startsWith('all');
    const small = isSmall ? styled.smallCaps : undefined;
    return {
      styled: small ?? styled,
      start,
      end: start,
      script: undefined,
      isUpperCased: !!small && caps !== 'unicase',
    };
  }

  #shapeRun(text: string, run: Run, isRightToLeft: boolean, around: Surroundings): void {
    const { store } = this;
    const { styled, start, end } = run;
    const shaper = styled.shaper(run.script ?? 'latn', this.#complex);
    const first = store.length;
    if (run.isUpperCased) {
      // A capital may be longer than its letter, as SS is for ß.
      const sources: number[] = [];
      let upper = '';
      for (let index = start, next = start; index < end; index = next) {
        next = clusterEnd(text, index);
        upper += text.slice(index, next).toUpperCase();
        while (sources.length < upper.length) sources.push(index);
      }
      shaper.shape(upper, 0, upper.length, isRightToLeft, store);
      for (let index = first; index < store.length; index++) store.clusters[index] = sources[store.clusters[index]];
    } else shaper.shape(text, start, end, isRightToLeft, store, around);
    store.scale(first, styled.font.advanceScale);
    if (!shaper.isDamaged) return;
    const message = `The font "${styled.family}" has damaged layout tables, so some kerning or joining is missing.`;
    this.#warn('broken-font', `${message} Replace its file.`);
  }

  #addSpacing(text: string, first: number, isRightToLeft: boolean): void {
    const { advances, clusters, length } = this.store;
    const { letterSpacing, wordSpacing } = this.#style;
    for (let index = first; index < length; index++) {
      // The space goes to the right of a cluster, so that its marks stay in place.
      const right = isRightToLeft ? index - 1 : index + 1;
      if (right >= first && right < length && clusters[right] === clusters[index]) continue;
      const code = text.charCodeAt(clusters[index]);
      // Spacing would tear joined letters apart.
      if (!isCursiveAt(text, clusters[index])) advances[index] += letterSpacing;
      if (code === SPACE || code === NO_BREAK_SPACE) advances[index] += wordSpacing;
    }
  }
}
