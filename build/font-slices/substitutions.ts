// What a font's GSUB table may turn glyphs into: https://learn.microsoft.com/typography/opentype/spec/gsub
import { viewOf } from '../../src/common/bytes.ts';

export interface Substitution {
  readonly inputs: readonly number[];
  readonly outputs: readonly number[];
}

const [SINGLE, MULTIPLE, ALTERNATE, LIGATURE, EXTENSION] = [1, 2, 3, 4, 7];

/** Contexts are left out: they only narrow where these apply. */
export function readSubstitutions(table: Uint8Array | undefined): Substitution[] {
  if (!table) return [];
  const view = viewOf(table);
  const word = (at: number): number => view.getUint16(at);
  const words = (at: number, count: number): number[] => Array.from({ length: count }, (_, i) => word(at + 2 * i));
  const list = (at: number): number[] => words(at + 2, word(at));
  const parts = (start: number, at: number): number[] => list(start + at).map((offset) => start + offset);

  function coverage(start: number): number[] {
    if (word(start) === 1) return list(start + 2);
    return Array.from({ length: word(start + 2) }, (_, range) => words(start + 4 + 6 * range, 2)).flatMap(
      ([first, last]) => Array.from({ length: last - first + 1 }, (_, index) => first + index),
    );
  }

  function readSubtable(type: number, start: number): Substitution[] {
    if (type === EXTENSION) return readSubtable(word(start + 2), start + view.getUint32(start + 4));
    if (![SINGLE, MULTIPLE, ALTERNATE, LIGATURE].includes(type)) return [];
    return coverage(start + word(start + 2)).flatMap((glyph, index) => {
      if (type === SINGLE && word(start) === 1)
        return { inputs: [glyph], outputs: [(glyph + word(start + 4)) & 0xffff] };
      const entry = word(start + 6 + 2 * index);
      if (type === SINGLE) return { inputs: [glyph], outputs: [entry] };
      if (type !== LIGATURE) return { inputs: [glyph], outputs: list(start + entry) };
      return parts(start + entry, 0).map((at) => ({
        inputs: [glyph, ...words(at + 4, word(at + 2) - 1)],
        outputs: [word(at)],
      }));
    });
  }

  return parts(word(8), 0).flatMap((lookup) => parts(lookup, 4).flatMap((start) => readSubtable(word(lookup), start)));
}
