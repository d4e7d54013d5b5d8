// https://learn.microsoft.com/typography/opentype/spec/cmap

import { viewOf } from '../../common/bytes.ts';
import { firstIndex } from '../../common/numbers.ts';
import { lowerBound } from './sfnt.ts';

/** Whether a font may have a character. */
export type Coverage = (codePoint: number) => boolean;

const UNICODE_ENCODINGS = [0x3_000a, 0x0_0004, 0x3_0001, 0x0_0003];

function segmentCoverage(view: DataView, start: number): Coverage {
  const count = view.getUint16(start + 6) / 2;
  const starts = start + 16 + 2 * count;
  if (starts + 2 * count > view.byteLength) return () => false;
  return (codePoint) => {
    const index = lowerBound(view, start + 14, 2, count, codePoint);
    return index < count && view.getUint16(starts + 2 * index) <= codePoint;
  };
}

function groupCoverage(view: DataView, start: number): Coverage {
  const count = Math.min(view.getUint32(start + 12), Math.floor((view.byteLength - start - 16) / 12));
  return (codePoint) => {
    const index = firstIndex(count, (group) => view.getUint32(start + 20 + 12 * group) >= codePoint);
    return index < count && view.getUint32(start + 16 + 12 * index) <= codePoint;
  };
}

/** Reads the ranges of a `cmap` table, which is much cheaper than opening its font. */
export function readCoverage(cmap: Uint8Array): Coverage | undefined {
  const view = viewOf(cmap);
  const subtables = new Map<number, number>();
  for (let record = 4; record < 4 + 8 * view.getUint16(2); record += 8) {
    subtables.set(view.getUint32(record), view.getUint32(record + 4));
  }
  const start = UNICODE_ENCODINGS.map((encoding) => subtables.get(encoding)).find(Boolean);
  if (!start) return undefined;
  const format = view.getUint16(start);
  return format === 4 ? segmentCoverage(view, start) : format === 12 ? groupCoverage(view, start) : undefined;
}
