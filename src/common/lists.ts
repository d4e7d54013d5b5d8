/** Adds to a list, or replaces an empty one. Most lists in a tree stay at one item, where `push` makes room for 17. */
export function grow<Item>(list: Item[], item: Item): Item[] {
  if (list.length === 0) return [item];
  list.push(item);
  return list;
}
