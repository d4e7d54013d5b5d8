import type { ComputedStyle } from '../../css/computed-style.ts';
import { usedLength } from '../box/box-model.ts';
import { snap } from '../box/snap.ts';

export interface ColumnGeometry {
  readonly count: number;
  readonly width: number;
  readonly gap: number;
}

/** As in Chromium. */
const MOST_COLUMNS = 1000;

export const columnGap = (style: ComputedStyle, width: number): number =>
  style.columnGap === 'normal' ? snap(style.fontSize) : usedLength(style.columnGap, width);

/** https://drafts.csswg.org/css-multicol/#pseudo-algorithm */
export function columnGeometry(style: ComputedStyle, available: number): ColumnGeometry {
  const gap = columnGap(style, available);
  const { columnWidth, columnCount } = style;
  const fitting = columnWidth === 'auto' ? Infinity : Math.floor((available + gap) / (Math.max(1, columnWidth) + gap));
  const count = Math.max(1, Math.min(fitting, columnCount === 'auto' ? Infinity : columnCount, MOST_COLUMNS));
  return { count, width: Math.max(0, snap((available + gap) / count - gap)), gap };
}
