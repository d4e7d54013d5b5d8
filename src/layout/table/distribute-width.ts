// https://drafts.csswg.org/css-tables/#width-distribution-algorithm
import { snap } from '../box/snap.ts';
import { share, sum } from './share.ts';

/** What a cell or a column asks for. */
export interface Measure {
  min: number;
  max: number;
  percent: number | undefined;
  /** Padding and border that come on top of the percentage. */
  percentEdges: number;
  /** It has a `width` that is a length. */
  isConstrained: boolean;
}

interface Track {
  readonly measure: Measure;
  size: number;
}

const isPercentage = ({ measure }: Track): boolean => measure.percent !== undefined;
const maxOf = ({ measure }: Track): number => measure.max;
const sizeOf = ({ size }: Track): number => size;

const percentageWidth = ({ min, percent = 0, percentEdges }: Measure, target: number): number =>
  Math.max(min, snap((percent * target) / 100) + percentEdges);

/**
 * The widths of columns in automatic layout. They add up to `target` unless their minimums need more.
 * `growsConstrained` says whether columns with a width of their own may pass it, where there are no others.
 */
export function distributeAutomatic(target: number, measures: readonly Measure[], growsConstrained: boolean): number[] {
  const tracks = measures.map((measure) => ({ measure, size: measure.min }));
  const percentages = tracks.filter(isPercentage);
  const constrained = tracks.filter((track) => !isPercentage(track) && track.measure.isConstrained);
  const automatic = tracks.filter((track) => !isPercentage(track) && !track.measure.isConstrained);
  let excess = target - sum(tracks, sizeOf);
  const wantOf = ({ measure }: Track): number =>
    (measure.percent === undefined ? measure.max : percentageWidth(measure, target)) - measure.min;

  for (const kind of [percentages, constrained, automatic]) {
    if (excess <= 0) break;
    const wanted = sum(kind, wantOf);
    if (wanted <= excess) for (const track of kind) track.size += wantOf(track);
    else share(excess, kind, wantOf);
    excess -= wanted;
  }
  if (excess > 0) {
    if (automatic.length > 0) share(excess, automatic, maxOf);
    else if (constrained.length > 0 && growsConstrained) share(excess, constrained, maxOf);
    else share(excess, percentages, ({ measure }) => measure.percent ?? 0);
  }
  return tracks.map(sizeOf);
}

/** https://drafts.csswg.org/css-tables/#distributing-width-to-columns, for `table-layout: fixed`. */
export function distributeFixed(target: number, measures: readonly Measure[]): number[] {
  const tracks = measures.map((measure) => ({ measure, size: 0 }));
  const percentages = tracks.filter(isPercentage);
  const lengths = tracks.filter((track) => !isPercentage(track) && track.measure.isConstrained && maxOf(track) > 0);
  const automatic = tracks.filter((track) => !isPercentage(track) && !track.measure.isConstrained);
  const wantOf = ({ measure }: Track): number => percentageWidth(measure, target);
  const [lengthTotal, percentageTotal] = [sum(lengths, maxOf), sum(percentages, wantOf)];

  const roomForLengths = Math.max(0, target - percentageTotal);
  const scalesLengths = lengthTotal > target || (lengthTotal < roomForLengths && automatic.length === 0);
  share(scalesLengths ? roomForLengths : lengthTotal, lengths, maxOf);
  const room = Math.max(0, target - sum(lengths, sizeOf));
  share(automatic.length === 0 ? room : Math.min(room, percentageTotal), percentages, wantOf);
  share(Math.max(0, target - sum(tracks, sizeOf)), automatic.length > 0 ? automatic : tracks);
  return tracks.map(sizeOf);
}
