// Decides where a container breaks, in pages and in columns: https://drafts.csswg.org/css-break/#breaking-rules
import { Appeal, type ForcedBreak, type Fragmentainer } from '../contract.ts';
import type { EdgeBoxes } from '../fragment.ts';
import { appealThrough, type Break } from './appeal.ts';
import { breakBetween, forcedBetween, isAvoided } from './break-values.ts';
import { fits } from './fragmentainer.ts';
import { NO_BOXES, type Trial, type Unit, type Units } from './units.ts';

export interface Stop<U> extends Break {
  readonly unit: U;
  /** The unit was accepted and goes on. Otherwise the break is before it. */
  readonly isInside: boolean;
}

export interface Filling<U> {
  /** Missing where all units were accepted and have ended. */
  readonly stop: Stop<U> | undefined;
  /** The least extra space with which more would have fitted, for balancing columns. */
  readonly spaceShortage: number | undefined;
}

interface Step<U, T> extends EdgeBoxes {
  readonly unit: U;
  readonly trial: T;
}

/** A break before a step, or inside it where it has been laid out again for that. */
interface Candidate<U, T> {
  readonly step: Step<U, T>;
  readonly appeal: Appeal;
  readonly inside?: T;
}

const OVERFLOWS = -1;

/** Accepts units until the fragmentainer is full. */
export function fillFragmentainer<U extends Unit, T extends Trial>(
  units: Units<U, T>,
  fragmentainer: Fragmentainer,
): Filling<U> {
  const breaker = new Breaker(units, fragmentainer);
  return { stop: breaker.fill(), spaceShortage: breaker.spaceShortage };
}

class Breaker<U extends Unit, T extends Trial> {
  spaceShortage: number | undefined;
  readonly #units: Units<U, T>;
  readonly #fragmentainer: Fragmentainer;
  readonly #steps: Step<U, T>[] = [];
  /** Of a paragraph, from its first line here, as far as `widows` needs to know. */
  #lineCount = 0;
  #isForEdge = false;

  constructor(units: Units<U, T>, fragmentainer: Fragmentainer) {
    this.#units = units;
    this.#fragmentainer = fragmentainer;
  }

  fill(): Stop<U> | undefined {
    const units = this.#units;
    for (let unit = units.next(); unit; unit = units.next()) {
      let forcedBy = this.#forcedBefore(unit.starts);
      if (forcedBy || unit.waits) return { unit, isInside: false, appeal: Appeal.perfect, forcedBy };

      const trial = units.layOut(unit);
      const { starts, ends } = trial.edges ?? unit;
      forcedBy = trial.edges && this.#forcedBefore(starts);
      if (forcedBy) return { unit, isInside: false, appeal: Appeal.perfect, forcedBy };
      this.#steps.push({ unit, trial, starts, ends });
      this.#noteShortage(trial.spaceShortage);
      const better = trial.appeal === Appeal.perfect ? undefined : this.#betterThanStaying(trial);
      if (better) return this.#goBackTo(better);
      units.accept(unit, trial);
      if (trial.goesOn) return stopInside(unit, trial);
    }
    this.#isForEdge = this.#cutsBottomEdge();
    const earlier = this.#isForEdge || this.#fragmentainer.mustBreak ? this.#lastGoodBreak() : undefined;
    return earlier && this.#goBackTo(earlier);
  }

  #forcedBefore(starts: Unit['starts']): ForcedBreak | undefined {
    const previous = this.#fragmentainer.space < Infinity ? this.#steps.at(-1) : undefined;
    return previous && forcedBetween(previous.ends, starts, this.#fragmentainer, this.#units.hasPageNames === true);
  }

  #noteShortage(shortage: number | undefined): void {
    if (shortage !== undefined && shortage > 0) this.spaceShortage = Math.min(this.spaceShortage ?? Infinity, shortage);
  }

  /** There is no break point before the bottom padding and border, so some content goes along with them. */
  #cutsBottomEdge(): boolean {
    const { type, space, isAtTop } = this.#fragmentainer;
    const bottom = this.#units.bottomEdge?.();
    if (bottom === undefined || fits(bottom, space) || (type === 'page' && isAtTop && bottom < space + 1)) return false;
    this.#noteShortage(bottom - space);
    return true;
  }

  #countLines(): void {
    const { lines } = this.#units;
    const last = this.#steps.at(-1);
    if (lines && last) this.#lineCount = this.#steps.length - 1 + lines.countFrom(last.unit, lines.widows);
  }

  /** For the latest unit, which overflows or breaks badly. Where nothing is better, an `avoid` is given up. */
  #betterThanStaying({ appeal: inside }: T): Candidate<U, T> | undefined {
    this.#countLines();
    const index = this.#steps.length - 1;
    const before = this.#appealBefore(index);
    const isGood = before !== undefined && before >= (inside ?? OVERFLOWS);
    const here = isGood ? { step: this.#steps[index], appeal: before } : undefined;
    return this.#searchBack(index - 1, here?.appeal ?? inside ?? Appeal.lastResort) ?? here;
  }

  #lastGoodBreak(): Candidate<U, T> | undefined {
    this.#countLines();
    return this.#searchBack(this.#steps.length - 1, Appeal.lastResort);
  }

  /** The last of the best break points inside or before the steps up to `from`, if it is better than `toBeat`. */
  #searchBack(from: number, toBeat: Appeal): Candidate<U, T> | undefined {
    let best: Candidate<U, T> | undefined;
    const consider = (step: Step<U, T>, appeal: Appeal | undefined, inside?: T): void => {
      if (appeal !== undefined && appeal > (best?.appeal ?? toBeat)) best = { step, appeal, inside };
    };
    for (let index = from; index >= 0 && (best?.appeal ?? toBeat) < Appeal.perfect; index--) {
      const step = this.#steps[index];
      const inside = this.#units.breakInside?.(step.unit, step.trial);
      if (inside?.goesOn) consider(step, inside.appeal, inside);
      consider(step, this.#appealBefore(index));
    }
    return best;
  }

  /** `undefined` where a break would gain nothing. */
  #appealBefore(index: number): Appeal | undefined {
    const fragmentainer = this.#fragmentainer;
    const { unit, trial, starts } = this.#steps[index];
    if (unit.isResumed && trial.gap !== 'room') return undefined;
    if (trial.isAtTop) {
      // The margins and padding that pushed it over the edge of the page are not on the next.
      const isPushedOver = trial.gap !== undefined && trial.appeal === undefined && fragmentainer.cannotGrow;
      return isPushedOver ? Appeal.lastResort : undefined;
    }
    if (index === 0) return trial.gap === 'room' ? Appeal.perfect : Appeal.lastResort;
    if (trial.isJoined) return Appeal.lastResort;
    if (isAvoided(breakBetween(this.#steps[index - 1].ends, starts), fragmentainer)) return Appeal.violatesAvoid;
    return appealThrough(unit.spannedBy ?? NO_BOXES, this.#appealAfterLines(index), fragmentainer);
  }

  /** As in Chromium, a paragraph that is too short for both rules keeps its orphans here, and is not moved whole. */
  #appealAfterLines(kept: number): Appeal {
    const { lines } = this.#units;
    if (!lines || kept === lines.orphans || (kept < lines.orphans && this.#isForEdge)) return Appeal.perfect;
    const isClean = kept > lines.orphans && this.#lineCount - kept >= lines.widows;
    return isClean ? Appeal.perfect : Appeal.violatesOrphansOrWidows;
  }

  #goBackTo({ step: { unit, trial }, appeal, inside }: Candidate<U, T>): Stop<U> {
    this.#units.dropFrom(unit, trial);
    if (!inside) return { unit, isInside: false, appeal };
    this.#units.accept(unit, inside);
    return stopInside(unit, inside);
  }
}

const stopInside = <U>(unit: U, { appeal = Appeal.lastResort, forcedBy }: Trial): Stop<U> => ({
  unit,
  isInside: true,
  appeal,
  forcedBy,
});
