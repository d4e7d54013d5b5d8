import { firstIndex } from '../../common/numbers.ts';
import type { Font, GlyphRun, ShapedText } from '../font.ts';
import { clusterEnd, isSimple } from './characters.ts';
import type { GlyphStore } from './glyph-store.ts';
import { trailingBlank } from './punctuation-spacing.ts';
import type { SizedFont } from './sized-font.ts';

/** Letters that keep their shapes when a ligature is taken apart. */
const SEPARATE_LETTERS = /(?=[^\u0590-\u1dff])\p{L}/gu;

/** A stretch of text in one font. */
export interface Segment {
  readonly font: SizedFont;
  readonly start: number;
  readonly end: number;
}

/** What shaped a text, and can shape a part of it anew. */
interface Source {
  readonly store: GlyphStore;
  readonly letterSpacing: number;
  shape(text: string, isRightToLeft: boolean): ShapedText;
}

/** Sets the positions inside a cluster. The letters of a ligature share its width evenly. */
function shareWidth(cluster: string, positions: Float64Array, start: number, endPosition: number): void {
  const letters = cluster.match(SEPARATE_LETTERS)?.length ?? 1;
  const share = (endPosition - positions[start]) / letters;
  for (let index = 0, count = 1; index < cluster.length; count++) {
    const end = clusterEnd(cluster, index);
    while (index < end) positions[start + ++index] = count < letters ? positions[start] + count * share : endPosition;
  }
}

/** Finds how far each index of a text is from its start. Gives the place of the first in the store. */
function measure(text: string, store: GlyphStore, firstGlyph: number): number {
  const origin = store.addPositions(text.length + 1);
  const { advances, clusters, positions, length } = store;
  let position = 0;
  for (let glyph = firstGlyph; glyph < length; ) {
    const start = clusters[glyph];
    do position += advances[glyph++];
    while (glyph < length && clusters[glyph] === start);
    const end = glyph < length ? clusters[glyph] : text.length;
    if (end - start > 1) shareWidth(text.slice(start, end), positions, origin + start, position);
    positions[origin + end] = position;
  }
  return origin;
}

/** A text whose glyphs are the last ones in the store when it is made. */
export class ShapedSegments implements ShapedText {
  readonly text: string;
  readonly #segments: readonly Segment[];
  readonly #source: Source;
  readonly #store: GlyphStore;
  readonly #firstGlyph: number;
  readonly #endGlyph: number;
  readonly #firstPosition: number;
  readonly #isRightToLeft: boolean;

  constructor(text: string, segments: readonly Segment[], firstGlyph: number, isRightToLeft: boolean, source: Source) {
    this.text = text;
    this.#segments = segments;
    this.#source = source;
    this.#store = source.store;
    this.#firstGlyph = firstGlyph;
    this.#endGlyph = source.store.length;
    this.#firstPosition = measure(text, source.store, firstGlyph);
    this.#isRightToLeft = isRightToLeft;
  }

  width(start: number, end: number): number {
    const { positions } = this.#store;
    return positions[this.#firstPosition + end] - positions[this.#firstPosition + start];
  }

  kerningAt(end: number): number {
    const glyph = this.#loneGlyphBefore(end);
    if (glyph === undefined || end === this.text.length) return 0;
    return this.#source.shape(this.text[end - 1], false).width(0, 1) - this.#store.advances[glyph];
  }

  blankBefore(end: number): number {
    const glyph = this.text.charCodeAt(end - 1) < 0x2000 ? undefined : this.#loneGlyphBefore(end);
    if (glyph === undefined) return 0;
    return trailingBlank(this.text[end - 1], this.#segmentsIn(end - 1, end)[0].font, this.#store.ids[glyph]);
  }

  /** The glyph of the character before an index, if it has just one and shares it with no other. */
  #loneGlyphBefore(end: number): number | undefined {
    if (this.#isRightToLeft || !isSimple(this.text.charCodeAt(end - 1))) return undefined;
    const glyph = this.#firstGlyphFrom(end - 1);
    return this.#clusterAt(glyph) === end - 1 && this.#clusterAt(glyph + 1) === end ? glyph : undefined;
  }

  fonts(start: number, end: number): readonly Font[] {
    const segments = this.#segmentsIn(start, end);
    return segments.length === 1 ? [segments[0].font] : [...new Set(segments.map(({ font }) => font))];
  }

  glyphRuns(start: number, end: number, expansion?: (index: number) => number): GlyphRun[] {
    if (
      this.#segments.length === 1 &&
      start === 0 &&
      end === this.text.length &&
      this.#clusterAt(this.#firstGlyph) === 0
    ) {
      return [this.#run(this.#segments[0].font, start, end, this.#firstGlyph, this.#endGlyph, expansion)];
    }
    const runs: GlyphRun[] = [];
    for (const segment of this.#segmentsIn(start, end)) {
      const from = Math.max(start, segment.start);
      const to = Math.min(end, segment.end);
      const first = this.#firstGlyphFrom(from);
      const last = this.#firstGlyphFrom(to);
      // A ligature that is cut in two falls back into its letters. Any other cluster goes whole with its start.
      const isEndCut = last > first && this.#cutsCluster(to, last);
      const wholeLast = isEndCut ? this.#firstGlyphFrom(this.#clusterAt(last - 1)) : last;
      const wholeFrom = this.#clusterAt(first);
      const wholeTo = this.#clusterAt(wholeLast);
      if (this.#cutsCluster(from, first)) runs.push(...this.#reshapedRuns(from, Math.min(to, wholeFrom)));
      if (wholeLast > first) runs.push(this.#run(segment.font, wholeFrom, wholeTo, first, wholeLast, expansion));
      if (isEndCut) runs.push(...this.#reshapedRuns(wholeTo, to));
    }
    return this.#isRightToLeft ? runs.reverse() : runs;
  }

  #segmentsIn(start: number, end: number): readonly Segment[] {
    const segments = this.#segments;
    if (end <= start) return [];
    if (segments.length === 1) return segments;
    const first = firstIndex(segments.length, (index) => segments[index].end > start);
    return segments.slice(
      first,
      firstIndex(segments.length, (index) => segments[index].start >= end),
    );
  }

  #clusterAt(glyph: number): number {
    return glyph < this.#endGlyph ? this.#store.clusters[glyph] : this.text.length;
  }

  #firstGlyphFrom(index: number): number {
    const { clusters } = this.#store;
    const first = this.#firstGlyph;
    // Most text has a glyph for each character.
    const guess = Math.min(first + index, this.#endGlyph);
    if (this.#clusterAt(guess) >= index && (guess === first || clusters[guess - 1] < index)) return guess;
    return first + firstIndex(this.#endGlyph - first, (glyph) => clusters[first + glyph] >= index);
  }

  #cutsCluster(index: number, nextGlyph: number): boolean {
    return this.width(index, this.#clusterAt(nextGlyph)) !== 0;
  }

  #reshapedRuns(start: number, end: number): GlyphRun[] {
    const runs = this.#source.shape(this.text.slice(start, end), this.#isRightToLeft).glyphRuns(0, end - start);
    return this.#isRightToLeft ? runs.reverse() : runs;
  }

  #run(
    font: Font,
    start: number,
    end: number,
    first: number,
    last: number,
    expansion?: (index: number) => number,
  ): GlyphRun {
    const store = this.#store;
    const isRightToLeft = this.#isRightToLeft;
    const count = last - first;
    const glyphs = new Array<number>(count);
    const advances = new Array<number>(count);
    const clusters = new Array<number>(count);
    let width = 0;
    for (let glyph = first; glyph < last; glyph++) {
      const index = isRightToLeft ? last - 1 - glyph : glyph - first;
      const cluster = store.clusters[glyph];
      let advance = store.advances[glyph];
      if (expansion) {
        const next = glyph + 1 < last ? store.clusters[glyph + 1] : end;
        for (let at = cluster; at < next; at++) advance += expansion(at);
      }
      glyphs[index] = store.ids[glyph];
      advances[index] = advance;
      clusters[index] = cluster - start;
      width += advance;
    }
    const offsets = this.#offsets(first, last);
    const { letterSpacing } = this.#source;
    const text = this.text.slice(start, end);
    return { font, glyphs, advances, letterSpacing, offsets, width, text, clusters, isRightToLeft };
  }

  #offsets(first: number, last: number): number[] | undefined {
    const source = this.#store.offsets;
    if (source.length <= 2 * first) return undefined;
    const offsets: number[] = [];
    for (let index = first; index < last; index++) {
      const glyph = this.#isRightToLeft ? first + last - 1 - index : index;
      offsets.push(source[2 * glyph] ?? 0, source[2 * glyph + 1] ?? 0);
    }
    return offsets.some(Boolean) ? offsets : undefined;
  }
}
