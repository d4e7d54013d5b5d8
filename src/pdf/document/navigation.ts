// The outline, the page labels and the names by which other files can point into this one.
import type { LaidOutDocument } from '../../layout/pages/page.ts';
import { type Dictionary, nameTree, type PdfObjects, type Reference, textString } from '../objects.ts';
import { toAscii } from './links.ts';
import { destinationOf, type Sheet } from './sheets.ts';

interface OutlineItem {
  readonly reference: Reference;
  readonly level: number;
  readonly isOpen: boolean;
  readonly children: OutlineItem[];
}

/** The counter styles that a reader can count in by itself, and how far it agrees with CSS. */
const NUMBERING = new Map([
  ['decimal', { style: 'D', last: Infinity }],
  ['lower-roman', { style: 'r', last: 3999 }],
  ['upper-roman', { style: 'R', last: 3999 }],
  ['lower-alpha', { style: 'a', last: 26 }],
  ['lower-latin', { style: 'a', last: 26 }],
  ['upper-alpha', { style: 'A', last: 26 }],
  ['upper-latin', { style: 'A', last: 26 }],
]);

/** Writes an item and those below it. Gives how many of those show while it is open. */
function endItem({ reference, children, isOpen }: OutlineItem): number {
  let shown = children.length;
  for (const [index, child] of children.entries()) {
    const siblings = { Prev: children[index - 1]?.reference, Next: children[index + 1]?.reference };
    Object.assign(child.reference.data, { Parent: reference, ...siblings });
    const below = endItem(child);
    if (child.isOpen) shown += below;
  }
  const ends = { First: children[0]?.reference, Last: children.at(-1)?.reference };
  if (shown > 0) Object.assign(reference.data, { ...ends, Count: isOpen ? shown : -shown });
  reference.end();
  return shown;
}

export function addOutline(
  objects: PdfObjects,
  { bookmarks }: LaidOutDocument,
  sheets: readonly Sheet[],
): Reference | undefined {
  if (bookmarks.length === 0) return undefined;
  const root: OutlineItem = { reference: objects.ref({ Type: 'Outlines' }), level: 0, isOpen: true, children: [] };
  const ancestors = [root];
  for (const { node, destination } of bookmarks) {
    if (!node.details?.bookmark) continue;
    const { level, label, isOpen } = node.details.bookmark;
    while (ancestors.length > 1 && ancestors[ancestors.length - 1].level >= level) ancestors.pop();
    const reference = objects.ref({ Title: textString(label), Dest: destinationOf(sheets, destination) });
    const item = { reference, level, isOpen, children: [] };
    ancestors[ancestors.length - 1].children.push(item);
    ancestors.push(item);
  }
  endItem(root);
  return root.reference;
}

/** Gives nothing where the pages are simply numbered from 1. */
export function pageLabelsOf({ pages, tree }: LaidOutDocument): Dictionary | undefined {
  const ranges: (number | Dictionary)[] = [];
  let previous: { readonly number: number; readonly style: string | undefined } = { number: 0, style: 'D' };
  for (const [position, { number, numberStyle }] of pages.entries()) {
    const numbering = NUMBERING.get(numberStyle);
    const style = numbering && number >= 1 && number <= numbering.last ? numbering.style : undefined;
    if (!style) ranges.push(position, { P: textString(tree.formatCounter(number, numberStyle)) });
    else if (style !== previous.style || number !== previous.number + 1)
      ranges.push(position, { S: style, St: number });
    previous = { number, style };
  }
  if (ranges.length === 0) return undefined;
  return { Nums: ranges[0] === 0 ? ranges : [0, { S: 'D' }, ...ranges] };
}

/** Lets an address such as `report.pdf#totals` open at the element with that `id`. */
export function namedDestinationsOf({ anchors }: LaidOutDocument, sheets: readonly Sheet[]): Dictionary | undefined {
  const entries = new Map<string, unknown>();
  for (const [name, destination] of anchors) {
    entries.set(toAscii(name), destinationOf(sheets, destination));
  }
  return entries.size > 0 ? nameTree(entries) : undefined;
}
