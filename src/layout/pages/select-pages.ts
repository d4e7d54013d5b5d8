import { PagewrightError } from '../../diagnostics/errors.ts';
import { parsePageRanges } from '../../options/page-ranges.ts';
import type { Destination, LaidOutDocument } from './page.ts';

/** Keeps the pages of the `pageRanges` option, with the anchors and bookmarks on them. */
export function selectPages(document: LaidOutDocument, pageRanges: string): LaidOutDocument {
  const ranges = parsePageRanges(pageRanges) ?? [];
  const kept = [...document.pages.keys()].filter((index) =>
    ranges.some(([first, last]) => first <= index + 1 && index + 1 <= last),
  );
  if (kept.length === 0) {
    const message = `The option pageRanges is '${pageRanges}', but the last page is ${document.pages.length}.`;
    throw new PagewrightError('invalid-option', message);
  }
  const newIndex = new Map(kept.map((index, position) => [index, position]));
  const moved = (destination: Destination): Destination[] => {
    const page = newIndex.get(destination.page);
    return page === undefined ? [] : [{ ...destination, page }];
  };
  return {
    ...document,
    pages: kept.map((index) => document.pages[index]),
    anchors: new Map([...document.anchors].flatMap(([name, place]) => moved(place).map((to) => [name, to] as const))),
    bookmarks: document.bookmarks.flatMap(({ node, destination }) =>
      moved(destination).map((to) => ({ node, destination: to })),
    ),
  };
}
