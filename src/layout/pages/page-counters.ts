// https://drafts.csswg.org/css-page/#page-based-counters
import type { ComputedStyle } from '../../css/computed-style.ts';
import type { PageStyle } from '../../css/style-resolver.ts';
import type { CounterChange } from '../../css/values/computed.ts';
import type { DocumentPart } from '../../render-tree/render-tree.ts';
import type { Sheet } from './paginate.ts';

export type Counters = ReadonlyMap<string, number>;

/** The counters after those that a page or a margin box changes. */
export function withChanges(counters: Counters, style: ComputedStyle): Map<string, number> {
  const changed = new Map(counters);
  for (const { name, value = 0 } of style.counterReset) changed.set(name, value);
  for (const { name, value = 0 } of style.counterIncrement) changed.set(name, (changed.get(name) ?? 0) + value);
  for (const { name, value = 0 } of style.counterSet) changed.set(name, value);
  return changed;
}

const changesPage = ({ counterReset, counterIncrement, counterSet }: ComputedStyle): boolean =>
  [...counterReset, ...counterIncrement, ...counterSet].some(({ name }) => name === 'page');

/** The counters of each page. `page` goes up by one, unless the page or an element on it says otherwise. */
export function countPages(
  sheets: readonly Sheet[],
  restarts: ReadonlyMap<number, number>,
  part: DocumentPart | undefined,
  root: ComputedStyle,
): Counters[] {
  // A counter that the pages increment starts from its value on the root.
  const isIncremented = ({ name }: CounterChange): boolean =>
    sheets[0].box.style.style.counterIncrement.some((change) => change.name === name);
  const initial = root.counterReset.filter(isIncremented).map(({ name, value = 0 }) => [name, value] as const);
  let previous: Counters = new Map([...initial, ['page', part?.pagesBefore ?? 0]]);
  return sheets.map(({ box }, index) => {
    const { style } = box.style;
    const counters = withChanges(previous, style);
    const number = (counters.get('page') ?? 0) + (changesPage(style) ? 0 : 1);
    previous = counters.set('page', restarts.get(index) ?? number).set('pages', part?.pageCount ?? sheets.length);
    return previous;
  });
}

/** The counter style in which the margins show the page number. */
export function pageNumberStyle({ marginBoxes }: PageStyle): string {
  for (const { content } of marginBoxes.values()) {
    if (typeof content === 'string') continue;
    for (const item of content) if (item.type === 'counter' && item.name === 'page') return item.style;
  }
  return 'decimal';
}
