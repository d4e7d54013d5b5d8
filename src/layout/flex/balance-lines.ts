// https://drafts.csswg.org/css-flexbox-2/#algo-balance

/** Beyond this many steps, the search would take longer than its result is worth. */
const MAXIMUM_STEPS = 5_000_000;

/** The lengths of runs of items, where no item counts as less than nothing. */
class Runs {
  readonly count: number;
  readonly #sums = [0];
  readonly #gap: number;
  readonly #available: number;

  constructor(sizes: readonly number[], gap: number, available: number) {
    for (const [index, size] of sizes.entries()) this.#sums.push(this.#sums[index] + Math.max(0, size) + gap);
    this.count = sizes.length;
    this.#gap = gap;
    this.#available = available;
  }

  length(start: number, end: number): number {
    return this.#sums[end] - this.#sums[start] - this.#gap;
  }

  fits(start: number, end: number): boolean {
    return end === start + 1 || this.length(start, end) <= this.#available;
  }

  /** Where lines meet if each takes all that fits, from the first item on (1) or from the last (-1). */
  greedyBreaks(step: 1 | -1): number[] {
    const [first, last] = step > 0 ? [0, this.count] : [this.count, 0];
    const breaks = [first];
    for (let [from, to] = [first, first + step]; from !== last; to += step) {
      if (to !== last && (step > 0 ? this.fits(from, to + 1) : this.fits(to - 1, from))) continue;
      breaks.push(to);
      from = to;
    }
    return breaks;
  }
}

interface Choice {
  readonly end: number;
  readonly cost: number;
  readonly next: Choice | undefined;
}

/**
 * Where each line ends, so that there are as few as fit, but at least `leastLines`, and their lengths are most alike.
 * Of choices that are as good, the one with longer lines first wins.
 */
export function balanceLines(sizes: readonly number[], gap: number, available: number, leastLines: number): number[] {
  const runs = new Runs(sizes, gap, available);
  const { count } = runs;
  const [latest, earliest] = [runs.greedyBreaks(1), runs.greedyBreaks(-1)];
  const lineCount = Math.max(latest.length - 1, Math.min(leastLines, count));
  let steps = 0;
  // The best way on from each place at which the line after this one can start.
  let later = new Map<number, Choice | undefined>([[count, undefined]]);
  for (let line = lineCount - 1; line >= 0; line--) {
    const choices = new Map<number, Choice>();
    const lastStart = Math.min(latest[line] ?? count, count - (lineCount - line));
    for (let start = Math.max(line, earliest[lineCount - line] ?? 0); start <= lastStart; start++) {
      steps += later.size;
      if (steps > MAXIMUM_STEPS) return latest.slice(1);
      const best = bestLineFrom(start, later, runs);
      if (best) choices.set(start, best);
    }
    later = choices;
  }
  const ends: number[] = [];
  for (let choice = later.get(0); choice; choice = choice.next) ends.push(choice.end);
  return ends;
}

/** With the number of lines settled, the least sum of squared free space is the least sum of squared lengths. */
function bestLineFrom(start: number, later: Map<number, Choice | undefined>, runs: Runs): Choice | undefined {
  let best: Choice | undefined;
  for (const [end, next] of later) {
    if (end <= start || !runs.fits(start, end)) continue;
    const cost = runs.length(start, end) ** 2 + (next?.cost ?? 0);
    if (!best || cost <= best.cost) best = { end, cost, next };
  }
  return best;
}
