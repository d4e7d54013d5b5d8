// https://drafts.csswg.org/css-tables/#height-distribution-algorithm, with Chromium's choices where it leaves them open.
import { snap } from '../box/snap.ts';
import type { Grid } from './grid.ts';
import { share, sum } from './share.ts';

/** The height of a row or row group while it is being found. */
export interface Extent {
  size: number;
  readonly percent: number | undefined;
  /** It has a `height` of its own, or one of its cells has. */
  readonly isConstrained: boolean;
}

export interface RowExtent extends Extent {
  readonly startsSpan: boolean;
}

const sizeOf = ({ size }: Extent): number => size;

export const stackedHeight = (rows: readonly Extent[], spacing: number): number =>
  sum(rows, sizeOf) + Math.max(0, rows.length - 1) * spacing;

/** Brings extents up to their percentage of `basis` as far as `excess` goes, and returns what is left of it. */
function growPercentages(extents: readonly Extent[], excess: number, basis: number): number {
  const lackOf = ({ percent = 0, size }: Extent): number => Math.max(0, snap((percent * basis) / 100) - size);
  const lacking = extents.filter((extent) => lackOf(extent) > 0);
  const amount = Math.min(excess, sum(lacking, lackOf));
  share(amount, lacking, lackOf);
  return excess - amount;
}

/** Makes rows as tall together as a cell that spans them. */
export function growForSpan(rows: readonly RowExtent[], height: number, spacing: number): void {
  const excess = height - stackedHeight(rows, spacing);
  if (excess <= 0) return;
  const startingSpans = rows.filter((row, index) => index > 0 && row.startsSpan);
  const filled = rows.filter((row) => row.size > 0);
  const automatic = filled.filter((row) => !row.isConstrained || row.percent !== undefined);
  if (startingSpans.length > 0) share(excess, startingSpans);
  else share(excess, [automatic, filled].find((kind) => kind.length > 0) ?? rows.slice(-1), sizeOf);
}

/** Makes rows as tall together as their group. */
export function growForGroup(rows: readonly Extent[], height: number, spacing: number): void {
  const lack = height - stackedHeight(rows, spacing);
  const excess = lack > 0 ? growPercentages(rows, lack, height) : 0;
  if (excess <= 0) return;
  const automatic = rows.filter((row) => !row.isConstrained);
  const kinds = [automatic.filter((row) => row.size > 0), automatic, rows.filter((row) => row.size === 0)];
  share(excess, kinds.find((kind) => kind.length > 0) ?? rows, sizeOf);
}

/** Makes the row groups fill `height`, the spacing round them included. Bodies grow before the head and the foot. */
export function growForTable(grid: Grid, groups: readonly Extent[], height: number): void {
  const room = height - (groups.length + 1) * grid.spacing.y;
  const lack = room - sum(groups, sizeOf);
  const excess = lack > 0 ? growPercentages(groups, lack, room) : 0;
  if (excess <= 0) return;
  const bodies = groups.slice(grid.head ? 1 : 0, grid.foot ? -1 : undefined);
  const candidates = bodies.length > 0 ? bodies : groups;
  const kinds = [
    candidates.filter((group) => !group.isConstrained),
    candidates.filter((group) => group.percent === undefined),
  ];
  share(excess, kinds.find((kind) => kind.length > 0) ?? candidates, sizeOf);
}
