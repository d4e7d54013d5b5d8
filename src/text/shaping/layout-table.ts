// The parts that GSUB and GPOS share: https://learn.microsoft.com/typography/opentype/spec/chapter2
import { findKey, lowerBound, tagAt } from '../files/sfnt.ts';

export interface Lookup {
  readonly type: number;
  readonly flags: number;
  /** Offsets in the table. */
  readonly subtables: readonly number[];
}

/** Follows the 16-bit offset that stands `field` bytes into a structure. */
export const follow = (view: DataView, start: number, field: number): number => start + view.getUint16(start + field);

/** Follows a list of offsets, whose count stands `field` bytes into a structure. */
export function followAll(view: DataView, start: number, field: number): number[] {
  const length = view.getUint16(start + field);
  return Array.from({ length }, (_, index) => follow(view, start, field + 2 + 2 * index));
}

function findTagged(view: DataView, start: number, field: number, tag: string): number | undefined {
  for (let index = 0; index < view.getUint16(start + field); index++) {
    const record = field + 2 + 6 * index;
    if (tagAt(view, start + record) === tag) return follow(view, start, record + 4);
  }
  return undefined;
}

/** The features of a script and language, each with the offset of its list of lookups. */
export function readFeatures(view: DataView, script: string, language: string | undefined): Map<string, number> {
  const features = new Map<string, number>();
  if (view.getUint16(4) === 0) return features;
  const scriptTable = [script, 'DFLT', 'dflt', 'latn']
    .map((tag) => findTagged(view, view.getUint16(4), 0, tag))
    .find((offset) => offset !== undefined);
  if (scriptTable === undefined) return features;
  const system = (language && findTagged(view, scriptTable, 2, language)) || follow(view, scriptTable, 0);
  if (system === scriptTable) return features;
  const list = view.getUint16(6);
  for (let index = 0; index < view.getUint16(system + 4); index++) {
    const record = 2 + 6 * view.getUint16(system + 6 + 2 * index);
    features.set(tagAt(view, list + record), follow(view, list, record + 4) + 2);
  }
  return features;
}

/** The lookups of some features in the order in which they apply, with extensions resolved. */
export function readLookups(view: DataView, features: readonly number[], extensionType: number): Lookup[] {
  const indices = new Set<number>();
  for (const list of features) {
    for (let index = 0; index < view.getUint16(list); index++) indices.add(view.getUint16(list + 2 + 2 * index));
  }
  return [...indices]
    .sort((first, second) => first - second)
    .map((index) => {
      const start = follow(view, view.getUint16(8), 2 + 2 * index);
      const [type, flags, subtables] = [view.getUint16(start), view.getUint16(start + 2), followAll(view, start, 4)];
      if (type !== extensionType || subtables.length === 0) return { type, flags, subtables };
      const extended = subtables.map((subtable) => subtable + view.getUint32(subtable + 4));
      return { type: view.getUint16(subtables[0] + 2), flags, subtables: extended };
    });
}

/** The offset of the record, in a sorted list of glyph ranges, that holds a glyph; or -1. */
function findRange(view: DataView, table: number, glyph: number): number {
  const count = view.getUint16(table + 2);
  const index = lowerBound(view, table + 6, 6, count, glyph);
  const record = table + 4 + 6 * index;
  return index < count && view.getUint16(record) <= glyph ? record : -1;
}

/** -1 for a glyph that is not covered. */
export function coverageIndex(view: DataView, coverage: number, glyph: number): number {
  if (view.getUint16(coverage) === 1) return findKey(view, coverage + 4, 2, view.getUint16(coverage + 2), glyph);
  const record = findRange(view, coverage, glyph);
  return record < 0 ? -1 : view.getUint16(record + 4) + glyph - view.getUint16(record);
}

export function classOf(view: DataView, classes: number, glyph: number): number {
  if (view.getUint16(classes) === 1) {
    const index = glyph - view.getUint16(classes + 2);
    return index >= 0 && index < view.getUint16(classes + 4) ? view.getUint16(classes + 6 + 2 * index) : 0;
  }
  const record = findRange(view, classes, glyph);
  return record < 0 ? 0 : view.getUint16(record + 4);
}

function mayMatchCoverages(view: DataView, subtable: number, glyph: number, next: number): boolean {
  const inputField = 4 + 2 * view.getUint16(subtable + 2);
  const input = followAll(view, subtable, inputField);
  const [first, second] = [...input, ...followAll(view, subtable, inputField + 2 + 2 * input.length)];
  return coverageIndex(view, first, glyph) >= 0 && (second === undefined || coverageIndex(view, second, next) >= 0);
}

/** Whether a chained context could match at a glyph, judging by that glyph and the next alone. */
export function mayMatchChain(view: DataView, subtable: number, glyph: number, next: number): boolean {
  const format = view.getUint16(subtable);
  if (format === 3) return mayMatchCoverages(view, subtable, glyph, next);
  const covered = coverageIndex(view, follow(view, subtable, 2), glyph);
  if (covered < 0) return false;
  const keyOf = (id: number, field: number): number =>
    format === 1 ? id : classOf(view, follow(view, subtable, field), id);
  const set = follow(view, subtable, format === 1 ? 6 + 2 * covered : 12 + 2 * keyOf(glyph, 6));
  if (set === subtable) return false;
  return followAll(view, set, 0).some((rule) => {
    const input = rule + 2 + 2 * view.getUint16(rule);
    if (view.getUint16(input) > 1) return view.getUint16(input + 2) === keyOf(next, 6);
    return view.getUint16(input + 2) === 0 || view.getUint16(input + 4) === keyOf(next, 8);
  });
}

/** Whether a plain context could match at a glyph. */
export function mayMatchContext(view: DataView, subtable: number, glyph: number): boolean {
  return coverageIndex(view, follow(view, subtable, view.getUint16(subtable) === 3 ? 6 : 2), glyph) >= 0;
}
