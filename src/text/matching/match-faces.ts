// https://drafts.csswg.org/css-fonts/#font-style-matching
import type { Range } from '../../css/at-rules.ts';
import type { FontDescription } from '../../css/compute-environment.ts';
import type { Traits } from '../files/description.ts';

export type Wanted = Pick<FontDescription, 'fontWeight' | 'fontStyle' | 'fontStretch'>;

/** Larger than any distance within the direction that is tried first. */
const LATER = 10_000;

const STYLE_ORDER = {
  normal: ['normal', 'oblique', 'italic'],
  italic: ['italic', 'oblique', 'normal'],
  oblique: ['oblique', 'italic', 'normal'],
};

function distance([minimum, maximum]: Range, wanted: number, prefersLower: boolean): number {
  if (maximum < wanted) return wanted - maximum + (prefersLower ? 0 : LATER);
  return minimum > wanted ? minimum - wanted + (prefersLower ? LATER : 0) : 0;
}

function weightDistance(range: Range, wanted: number): number {
  if (wanted < 400 || wanted > 500) return distance(range, wanted, wanted < 400);
  return distance(range, wanted, false) + (range[0] > 500 ? 2 * LATER : 0);
}

/** The faces of a family that fit best. There are several where they differ only in their characters. */
export function matchFaces<T extends { readonly traits: Traits }>(faces: readonly T[], wanted: Wanted): readonly T[] {
  const { fontStretch, fontStyle, fontWeight } = wanted;
  const steps: readonly ((traits: Traits) => number)[] = [
    ({ stretch }) => distance(stretch, fontStretch, fontStretch <= 100),
    ({ style }) => STYLE_ORDER[fontStyle].indexOf(style),
    ({ weight }) => weightDistance(weight, fontWeight),
  ];
  return steps.reduce((left, rank) => {
    const best = left.reduce((least, { traits }) => Math.min(least, rank(traits)), Infinity);
    return left.filter(({ traits }) => rank(traits) === best);
  }, faces);
}
