import type { Conversion } from '../conversion.ts';
import { addAttributes, hasClass, type Node } from '../tree.ts';

/** A heading. */
export interface Section {
  readonly node: Node;
  readonly id: string;
  readonly title: string;
  /** One in a quotation or a list gets no number. */
  readonly isNested: boolean;
}

const NUMBERED_LEVELS = 3;
const OWN_NUMBER = /^(?:\d+(?:\.\d+)*[.)]?|[IVX]+\.)\s/;

/** A lone `#` heading at the top is the title, and so is one that repeats the front matter's. */
export function titleSectionOf(sections: readonly Section[], title: string | undefined): Section | undefined {
  const [first, ...others] = sections;
  if (first?.node.depth !== 1) return undefined;
  if (first.title.toLowerCase() === title?.toLowerCase()) return first;
  const isAlone = others.every(({ node }) => node.depth > 1);
  return isAlone && title === undefined ? first : undefined;
}

/** Makes the headings known to references, with numbers if they are wanted and the author wrote none. */
export function numberSections({ sections, labels }: Conversion, title: Section | undefined, isWanted: boolean): void {
  const counted = sections.filter(
    (section) => section !== title && !section.isNested && !hasClass(section.node, 'unnumbered'),
  );
  const top = counted.reduce((least, { node }) => Math.min(least, node.depth), 6);
  const chapters = counted.filter(({ node }) => node.depth === top);
  const hasOwnNumbers = chapters.filter(({ title }) => OWN_NUMBER.test(title)).length * 2 >= chapters.length;
  const counts: number[] = [];
  for (const { node } of isWanted && !hasOwnNumbers ? counted : []) {
    const level = node.depth - top;
    if (level >= NUMBERED_LEVELS || level > counts.length) continue;
    counts.splice(level, NUMBERED_LEVELS, (counts[level] ?? 0) + 1);
    addAttributes(node, { 'data-number': counts.join('.') });
  }
  for (const { node, id, title } of sections)
    labels.define(id, { kind: 'section', id, title, number: node.attributes?.['data-number'] });
}
