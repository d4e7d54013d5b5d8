// Which characters each glyph stands for when text is copied, searched or read aloud.
import type { GlyphRun } from '../../text/font.ts';

export interface CopiedText {
  /** For each glyph. Readers that know no `ActualText` join these. */
  readonly texts: readonly string[];
  /** The `ActualText` of the clusters that have several glyphs, by their first glyph. */
  readonly spanStarts: ReadonlyMap<number, string>;
  readonly spanEnds: ReadonlySet<number>;
}

/** A word joiner, for a glyph that is left with no character. Readers make one up for a glyph that has none. */
const NO_TEXT = '\u2060';

function isOneToOne({ glyphs, clusters, text }: GlyphRun): boolean {
  if (glyphs.length !== text.length) return false;
  for (let index = 0; index < clusters.length; index++) if (clusters[index] !== index) return false;
  return true;
}

/** Deals characters out to the glyphs of their cluster, in order. The last takes what is left. */
function deal(characters: readonly string[], count: number): string[] {
  return Array.from({ length: count }, (_, index) =>
    index >= characters.length ? NO_TEXT : index < count - 1 ? characters[index] : characters.slice(index).join(''),
  );
}

/** Gives `undefined` where each glyph stands for the character at its own index. */
export function copiedTextOf(run: GlyphRun): CopiedText | undefined {
  if (isOneToOne(run)) return undefined;
  const { clusters, text, isRightToLeft } = run;
  const texts: string[] = [];
  const spanStarts = new Map<number, string>();
  const spanEnds = new Set<number>();
  for (let first = 0, end = 1; first < clusters.length; first = end++) {
    while (clusters[end] === clusters[first]) end++;
    const [previous, next] = isRightToLeft ? [end, first - 1] : [first - 1, end];
    const start = clusters[previous] === undefined ? 0 : clusters[first];
    const source = text.slice(start, clusters[next] ?? text.length);
    if (end - first === 1 && (source.length === 1 || !isRightToLeft)) {
      texts.push(source || NO_TEXT);
      continue;
    }
    // Readers take right-to-left text as it stands on the page, and turn it round character by character.
    const characters = isRightToLeft ? [...source].reverse() : [...source];
    texts.push(...deal(characters, end - first));
    if (end - first === 1) continue;
    spanStarts.set(first, characters.join(''));
    spanEnds.add(end);
  }
  return { texts, spanStarts, spanEnds };
}
