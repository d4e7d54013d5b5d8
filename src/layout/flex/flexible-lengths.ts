import { clamp } from '../../common/numbers.ts';
import { snap } from '../box/snap.ts';
import type { FlexItem } from './flex-item.ts';

/** The room that items take along the main axis, with their margins and gaps. */
export function outerMainSize(items: readonly FlexItem[], gap: number): number {
  let size = -gap;
  for (const item of items) size += item.mainSize + item.mainMargin + gap;
  return items.length > 0 ? size : 0;
}

/**
 * Sets the main size of each item of a line.
 * https://drafts.csswg.org/css-flexbox/#resolve-flexible-lengths
 */
export function resolveFlexibleLengths(items: readonly FlexItem[], size: number, gap: number, isColumn: boolean): void {
  const grows = outerMainSize(items, gap) < size;
  const factorOf = ({ node }: FlexItem): number => (grows ? node.style.flexGrow : node.style.flexShrink);
  const weightOf = (item: FlexItem): number =>
    factorOf(item) * (grows ? 1 : item.baseSize - (isColumn ? item.edges.vertical : item.edges.horizontal));

  let unfrozen = items.filter(
    (item) => factorOf(item) > 0 && (grows ? item.baseSize <= item.mainSize : item.baseSize >= item.mainSize),
  );
  let initialFreeSpace: number | undefined;
  while (unfrozen.length > 0) {
    for (const item of unfrozen) item.mainSize = item.baseSize;
    let freeSpace = size - outerMainSize(items, gap);
    initialFreeSpace ??= freeSpace;
    const factors = unfrozen.reduce((sum, item) => sum + factorOf(item), 0);
    if (factors < 1 && Math.abs(initialFreeSpace * factors) < Math.abs(freeSpace)) {
      freeSpace = snap(initialFreeSpace * factors);
    }
    if (grows === freeSpace > 0) distribute(freeSpace, unfrozen, weightOf);
    unfrozen = freezeViolations(unfrozen);
  }
}

function distribute(freeSpace: number, items: readonly FlexItem[], weightOf: (item: FlexItem) => number): void {
  const weights = items.reduce((sum, item) => sum + weightOf(item), 0);
  if (weights <= 0 || weights === Infinity) return;
  for (const item of items) item.mainSize += Math.round((64 * freeSpace * weightOf(item)) / weights) / 64;
}

/** Keeps each item within its limits, and returns those that may flex further. */
function freezeViolations(items: readonly FlexItem[]): FlexItem[] {
  const violationOf = (item: FlexItem): number => clamp(item.mainSize, item.minSize, item.maxSize) - item.mainSize;
  const total = Math.sign(items.reduce((sum, item) => sum + violationOf(item), 0));
  const unfrozen = total ? items.filter((item) => Math.sign(violationOf(item)) !== total) : [];
  for (const item of items) item.mainSize += violationOf(item);
  return unfrozen;
}
