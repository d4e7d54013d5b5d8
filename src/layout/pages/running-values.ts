import { firstIndex } from '../../common/numbers.ts';
import type { RunningPosition } from '../../css/values/computed.ts';

interface Assignment<T> {
  readonly page: number;
  readonly value: T;
  /** No text comes before it on its page. */
  readonly isAtStart: boolean;
}

/** The index of the first assignment on `page` or after it. */
const firstFrom = (assignments: readonly Assignment<unknown>[], page: number): number =>
  firstIndex(assignments.length, (index) => assignments[index].page >= page);

/** Named values that change through the document: https://drafts.csswg.org/css-gcpm/#using-named-strings */
export class RunningValues<T> {
  readonly #assignments = new Map<string, Assignment<T>[]>();

  /** Pages come in order. */
  assign(name: string, value: T, page: number, isAtStart: boolean): void {
    const assignments = this.#assignments.get(name) ?? [];
    assignments.push({ page, value, isAtStart });
    this.#assignments.set(name, assignments);
  }

  latest(name: string): T | undefined {
    return this.#assignments.get(name)?.at(-1)?.value;
  }

  /** `top` is the value where the text of the page starts. */
  on(page: number, name: string, position: RunningPosition | 'top'): T | undefined {
    const assignments = this.#assignments.get(name) ?? [];
    const [start, end] = [firstFrom(assignments, page), firstFrom(assignments, page + 1)];
    const entry = assignments[start - 1]?.value;
    if (start === end) return entry;
    const first = assignments[start];
    if (position === 'top') return assignments.slice(start, end).findLast(({ isAtStart }) => isAtStart)?.value ?? entry;
    if (position === 'start') return first.isAtStart ? first.value : entry;
    if (position === 'first-except') return undefined;
    return position === 'first' ? first.value : assignments[end - 1].value;
  }
}
