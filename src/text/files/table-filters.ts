import type { Tables } from './sfnt.ts';

/**
 * Tables that deflate far better once each 16-bit word is replaced by its difference from the word this many places
 * before it (none for 0), and all high bytes are put before all low ones.
 */
export const FILTER_STRIDES: Readonly<Record<string, number>> = { GPOS: 0, cmap: 1, loca: 2, kern: 3 };

/** Restores the tables in place. */
export function unfilterTables(tables: Tables): void {
  for (const [tag, stride] of Object.entries(FILTER_STRIDES)) {
    const table = tables.get(tag) ?? new Uint8Array();
    const filtered = table.slice();
    const count = table.length >> 1;
    for (let index = 0; index < count; index++) {
      const before = 2 * (index - stride);
      const base = stride && before >= 0 ? (table[before] << 8) | table[before + 1] : 0;
      const word = base + ((filtered[index] << 8) | filtered[count + index]);
      table[2 * index] = word >> 8;
      table[2 * index + 1] = word;
    }
  }
}
