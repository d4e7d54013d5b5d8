import type { Font, GlyphRun, ShapedText } from '../font.ts';
import { clusterEnd, isSimple } from './characters.ts';
import { trailingBlank } from './punctuation-spacing.ts';
import type { Glyphs } from './shape-word.ts';
import type { SizedFont } from './sized-font.ts';

/** A stretch of text in one font. */
export interface Segment {
  readonly font: SizedFont;
  readonly start: number;
  readonly end: number;
}

/** The index of the first of some sorted numbers that is not below a value. */
function firstFrom(length: number, valueAt: (index: number) => number, value: number): number {
  let low = 0;
  for (let high = length; low < high; ) {
    const middle = (low + high) >> 1;
    if (valueAt(middle) < value) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** How far each index is from the start. The letters of a ligature share its width evenly. */
function measure(text: string, { advances, clusters }: Glyphs): number[] {
  const positions = [0];
  let position = 0;
  for (let glyph = 0; glyph < advances.length; ) {
    const [start, before] = [clusters[glyph], position];
    while (positions.length <= start) positions.push(before);
    while (glyph < advances.length && clusters[glyph] === start) position += advances[glyph++];
    const end = glyph < advances.length ? clusters[glyph] : text.length;
    if (end - start === 1) continue;
    const letters = text.slice(start, end).match(/\p{L}/gu)?.length ?? 1;
    for (let index = start, count = 1; count < letters && index < end; count++) {
      index = clusterEnd(text, index);
      while (positions.length <= Math.min(index, end - 1))
        positions.push(before + ((position - before) * count) / letters);
    }
    while (positions.length < end) positions.push(position);
  }
  while (positions.length <= text.length) positions.push(position);
  return positions;
}

export class ShapedSegments implements ShapedText {
  readonly text: string;
  readonly #segments: readonly Segment[];
  /** In px, with y down. */
  readonly #glyphs: Glyphs;
  readonly #positions: readonly number[];
  readonly #isRightToLeft: boolean;
  readonly #reshape: (text: string, isRightToLeft: boolean) => ShapedText;

  constructor(
    text: string,
    segments: readonly Segment[],
    glyphs: Glyphs,
    isRightToLeft: boolean,
    reshape: (text: string, isRightToLeft: boolean) => ShapedText,
  ) {
    this.text = text;
    this.#segments = segments;
    this.#glyphs = glyphs;
    this.#positions = measure(text, glyphs);
    this.#isRightToLeft = isRightToLeft;
    this.#reshape = reshape;
  }

  width(start: number, end: number): number {
    return this.#positions[end] - this.#positions[start];
  }

  kerningAt(end: number): number {
    const glyph = this.#loneGlyphBefore(end);
    if (glyph === undefined || end === this.text.length) return 0;
    return this.#reshape(this.text[end - 1], false).width(0, 1) - this.#glyphs.advances[glyph];
  }

  blankBefore(end: number): number {
    const glyph = this.#loneGlyphBefore(end);
    if (glyph === undefined) return 0;
    return trailingBlank(this.text[end - 1], this.#segmentsIn(end - 1, end)[0].font, this.#glyphs.ids[glyph]);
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
    const runs: GlyphRun[] = [];
    for (const segment of this.#segmentsIn(start, end)) {
      const [from, to] = [Math.max(start, segment.start), Math.min(end, segment.end)];
      const [first, last] = [this.#firstGlyphFrom(from), this.#firstGlyphFrom(to)];
      // A ligature that is cut in two falls back into its letters.
      const wholeFrom = this.#cutsCluster(from, first) ? Math.min(to, this.#clusterAt(first)) : from;
      const wholeLast =
        last > first && this.#cutsCluster(to, last) ? this.#firstGlyphFrom(this.#clusterAt(last - 1)) : last;
      const wholeTo = wholeLast < last ? this.#clusterAt(wholeLast) : to;
      if (wholeFrom > from) runs.push(...this.#reshapedRuns(from, wholeFrom));
      if (wholeLast > first) runs.push(this.#run(segment.font, wholeFrom, wholeTo, first, wholeLast, expansion));
      if (wholeTo < to) runs.push(...this.#reshapedRuns(wholeTo, to));
    }
    return this.#isRightToLeft ? runs.reverse() : runs;
  }

  #segmentsIn(start: number, end: number): readonly Segment[] {
    const segments = this.#segments;
    if (end <= start) return [];
    if (segments.length === 1) return segments;
    const first = firstFrom(segments.length, (index) => segments[index].end, start + 1);
    return segments.slice(
      first,
      firstFrom(segments.length, (index) => segments[index].start, end),
    );
  }

  #clusterAt(glyph: number): number {
    return this.#glyphs.clusters[glyph] ?? this.text.length;
  }

  #firstGlyphFrom(index: number): number {
    const { clusters } = this.#glyphs;
    if (this.#clusterAt(index) === index && (index === 0 || clusters[index - 1] < index)) return index;
    return firstFrom(clusters.length, (glyph) => clusters[glyph], index);
  }

  #cutsCluster(index: number, nextGlyph: number): boolean {
    return this.#positions[index] !== this.#positions[this.#clusterAt(nextGlyph)];
  }

  #reshapedRuns(start: number, end: number): GlyphRun[] {
    const runs = this.#reshape(this.text.slice(start, end), this.#isRightToLeft).glyphRuns(0, end - start);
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
    const source = this.#glyphs;
    const isRightToLeft = this.#isRightToLeft;
    const glyphs = source.ids.slice(first, last);
    const advances = source.advances.slice(first, last);
    const clusters = source.clusters.slice(first, last);
    let width = 0;
    for (let index = 0; index < clusters.length; index++) {
      const next = index + 1 < clusters.length ? clusters[index + 1] : end;
      if (expansion) for (let at = clusters[index]; at < next; at++) advances[index] += expansion(at);
      width += advances[index];
      clusters[index] -= start;
    }
    const offsets = this.#offsets(first, last);
    if (isRightToLeft) for (const list of [glyphs, advances, clusters]) list.reverse();
    return { font, glyphs, advances, offsets, width, text: this.text.slice(start, end), clusters, isRightToLeft };
  }

  #offsets(first: number, last: number): number[] | undefined {
    const source = this.#glyphs.offsets;
    if (source.length <= 2 * first) return undefined;
    const offsets: number[] = [];
    for (let index = first; index < last; index++) {
      const glyph = this.#isRightToLeft ? first + last - 1 - index : index;
      offsets.push(source[2 * glyph] ?? 0, source[2 * glyph + 1] ?? 0);
    }
    return offsets.some(Boolean) ? offsets : undefined;
  }
}
