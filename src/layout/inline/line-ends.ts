// The places where a line may end, short of cutting a word.
import { isBreakableSpace, SOFT_HYPHEN } from '../../text/line-breaking/characters.ts';
import { isContent, type LineEnd, type Paragraph } from './item.ts';

/** The ends of boxes, empty boxes and what is out of flow stay on the line; boxes that start go to the next. */
export function endAt({ items }: Paragraph, index: number, offset: number, cause: LineEnd['cause']): LineEnd {
  if (offset < items[index].end) return { item: index, offset, cause };
  let item = index + 1;
  let depth = 0;
  for (let next = item; next < items.length && !isContent(items[next]); next++) {
    if (items[next].type === 'open') depth++;
    else if (items[next].type === 'close' && depth > 0) depth--;
    if (depth === 0) item = next + 1;
  }
  return { item, offset, cause };
}

export function endAfterForcedBreak({ items }: Paragraph, index: number): LineEnd {
  let item = index + 1;
  while (item < items.length && items[item].type === 'close') item++;
  return { item, offset: items[index].end, cause: 'forced-break' };
}

/** Whether the white space rules let a line wrap at an offset in the item at `index`, whatever the characters there. */
export function mayWrapAt({ text, items }: Paragraph, index: number, offset: number): boolean {
  const { type, style, end, wrapsAtEnd } = items[index];
  return offset === end ? wrapsAtEnd && offset < text.length : type === 'text' && style.textWrapMode === 'wrap';
}

/** The end of the line at an offset where it may wrap, if there is a soft wrap opportunity. */
export function endAtOpportunity(paragraph: Paragraph, index: number, offset: number): LineEnd | undefined {
  const { text, items, opportunities } = paragraph;
  const { style, end, endsInOpportunity } = items[index];
  if (opportunities.has(offset, style)) {
    const isHyphenated = text.charCodeAt(offset - 1) === SOFT_HYPHEN && style.hyphens !== 'none';
    return endAt(paragraph, index, offset, isHyphenated ? 'hyphen' : 'wrap');
  }
  const isOffered = offset === end && endsInOpportunity && !isBreakableSpace(text.charCodeAt(offset));
  return isOffered ? endAt(paragraph, index, offset, 'wrap') : undefined;
}
