import { snap } from '../box/snap.ts';

export function sum<T>(items: readonly T[], measure: (item: T) => number): number {
  let total = 0;
  for (const item of items) total += measure(item);
  return total;
}

/** Grows `size` of the items by `amount` in all: in proportion to their weights, or evenly if none has any. */
export function share<T extends { size: number }>(
  amount: number,
  items: readonly T[],
  weightOf: (item: T) => number = () => 1,
): void {
  const total = sum(items, weightOf);
  let left = amount;
  for (const [index, item] of items.entries()) {
    const fraction = total > 0 ? weightOf(item) / total : 1 / items.length;
    // The last takes what rounding has left over.
    const part = index === items.length - 1 ? left : snap(amount * fraction);
    item.size += part;
    left -= part;
  }
}
