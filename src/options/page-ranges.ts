/** Pages count from 1, and both ends are included. */
export type PageRange = readonly [first: number, last: number];

/** Reads `'1-3,7,9-'`. Gives `undefined` for anything else. */
export function parsePageRanges(text: string): PageRange[] | undefined {
  const ranges: PageRange[] = [];
  for (const part of text.split(',')) {
    const [, from, dash, to] = /^(\d*)(-?)(\d*)$/.exec(part.trim().replace(/ ?- ?/, '-')) ?? [];
    if (!from && !to) return undefined;
    const first = from ? Number(from) : 1;
    const last = dash ? Number(to || Infinity) : first;
    if (first < 1 || last < first) return undefined;
    ranges.push([first, last]);
  }
  return ranges;
}
