// Knuth and Plass, "Breaking Paragraphs into Lines" (1981): the breaks with the fewest demerits over all lines.
import type { Breakpoint, Breakpoints } from './breakpoints.ts';

/** A space may lose this share of its width. */
export const SHRINK = 1 / 3;
/** A space that gains this share is as bad as one that has lost all that it can. */
const STRETCH = 1 / 2;

// A line at either of those limits has 12,100 demerits. A word is cut only to spare the reader worse than that.
const LINE_PENALTY = 10;
const HYPHEN = 12_000;
const SHORT_FRAGMENT = 10_000;
const RELUCTANCE = 20_000;
const SECOND_HYPHEN = 12_000;
const UNEVEN_NEIGHBOURS = 5000;
const LONE_LAST_WORD = 5000;

/** Only so many of the fullest lines from each start are tried, which keeps the time linear. */
const MOST_ENDS = 12;
/** Once a start has one line, looser ones than this are not tried. */
const LOOSEST_RATIO = 5;
const DECENT = 1;

export interface Measure {
  /** The room for the text of each line. The last holds for all after it. */
  readonly widths: readonly number[];
  readonly spaceWidth: number;
  readonly justifiesLastLine: boolean;
}

/** The best way that is known to a breakpoint, among those with as many lines and a last line as tight. */
interface Path {
  readonly index: number;
  /** In `Measure.widths`, of the line that comes next. */
  readonly line: number;
  /** Of the last line: 0 for tight, 1 for decent, 2 for loose and 3 for very loose. */
  readonly fitness: number;
  readonly demerits: number;
  readonly previous: Path | undefined;
}

const fitnessOf = (ratio: number): number => (ratio < -0.5 ? 0 : ratio <= 0.5 ? DECENT : ratio <= 1 ? 2 : 3);

const leastWidth = ({ after }: Breakpoint, { before }: Breakpoint): number =>
  before.width - after.width - SHRINK * (before.spaces - after.spaces);

/** The last breakpoint that a line from the one at `first` can reach, which is `first` itself where there is none. */
function lastFitting(list: readonly Breakpoint[], first: number, width: number): number {
  let [low, high] = [first, list.length];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (leastWidth(list[first], list[middle]) <= width) low = middle;
    else high = middle;
  }
  return low;
}

/** How far the spaces of a line must change: from -1 at their tightest, through 1 at the limit of good looks, and on. */
function adjustmentRatio({ after }: Breakpoint, { before }: Breakpoint, width: number, spaceWidth: number): number {
  const free = width - (before.width - after.width);
  if (free < 0) return free / (SHRINK * Math.max(0, before.spaces - after.spaces));
  const gaps = before.gaps - after.gaps;
  const ratio = free / (STRETCH * spaceWidth * Math.max(0.5, gaps));
  // A lone word leaves its line short, which is bad, but not worth tearing the lines round it apart for.
  return gaps > 0 ? ratio : Math.min(ratio, LOOSEST_RATIO * (1 + free / Math.max(1, width)));
}

function breakDemerits(from: Breakpoint, to: Breakpoint, isLast: boolean): number {
  const followsHyphen = from.end.cause === 'hyphen';
  if (isLast) return (followsHyphen ? SECOND_HYPHEN : 0) + (to.before.gaps > from.after.gaps ? 0 : LONE_LAST_WORD);
  const reluctance = to.isReluctant ? RELUCTANCE : 0;
  if (to.end.cause !== 'hyphen') return reluctance;
  return HYPHEN + reluctance + (to.fragment === 2 ? SHORT_FRAGMENT : 0) + (followsHyphen ? SECOND_HYPHEN : 0);
}

function keepIfBest(paths: Path[], path: Path): void {
  const rival = paths.findIndex(({ line, fitness }) => line === path.line && fitness === path.fitness);
  if (rival < 0) paths.push(path);
  else if (path.demerits < paths[rival].demerits) paths[rival] = path;
}

/** The breakpoints at which the lines end. They stop short of the last where no line leads on. */
export function chooseBreaks({ list, stop }: Breakpoints, measure: Measure): Breakpoint[] {
  const { widths, spaceWidth } = measure;
  const last = list.length - 1;
  const mayEndShort = stop === 'end' ? !measure.justifiesLastLine : stop !== 'long-word';
  const pathsTo: (Path[] | undefined)[] = new Array(list.length);
  pathsTo[0] = [{ index: 0, line: 0, fitness: DECENT, demerits: 0, previous: undefined }];

  function extend(previous: Path): void {
    const from = list[previous.index];
    const width = widths[previous.line];
    const line = Math.min(previous.line + 1, widths.length - 1);
    const fullest = lastFitting(list, previous.index, width);
    for (let index = fullest; index > Math.max(previous.index, fullest - MOST_ENDS); index--) {
      let ratio = adjustmentRatio(from, list[index], width, spaceWidth);
      if (index === last && mayEndShort) ratio = Math.min(0, ratio);
      if (ratio < -1) continue;
      const fitness = fitnessOf(ratio);
      const demerits =
        previous.demerits +
        (LINE_PENALTY + 100 * Math.abs(ratio) ** 3) ** 2 +
        breakDemerits(from, list[index], index === last && stop === 'end') +
        (Math.abs(fitness - previous.fitness) > 1 ? UNEVEN_NEIGHBOURS : 0);
      const paths = pathsTo[index] ?? [];
      pathsTo[index] = paths;
      keepIfBest(paths, { index, line, fitness, demerits, previous });
      if (ratio > LOOSEST_RATIO) break;
    }
  }

  for (let index = 0; index < last; index++) pathsTo[index]?.forEach(extend);
  const finished = pathsTo.findLast((paths) => paths !== undefined) ?? [];
  const chosen: Breakpoint[] = [];
  let path = finished.reduce((best, other) => (other.demerits < best.demerits ? other : best));
  for (; path.previous; path = path.previous) chosen.push(list[path.index]);
  return chosen.reverse();
}
