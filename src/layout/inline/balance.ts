// https://drafts.csswg.org/css-text-4/#valdef-text-wrap-style-balance
import { breakLine } from './break-line.ts';
import type { Paragraph, Position } from './item.ts';
import type { LineRoom } from './line-room.ts';
import { collectPieces, hangingWidth, totalWidth } from './pieces.ts';
import { type Room, TOLERANCE } from './room.ts';

/** Chromium leaves longer paragraphs alone. */
const MOST_LINES = 6;

/** Infinite where there are too many lines, or one overflows. */
function countLines(paragraph: Paragraph, room: Room): number {
  let start: Position = { item: 0, offset: 0 };
  for (let count = 1; count <= MOST_LINES; count++) {
    const end = breakLine(paragraph, start, room);
    const pieces = collectPieces(paragraph, start, end, room);
    if (totalWidth(pieces) - hangingWidth(pieces, end, room.width) > room.width + TOLERANCE) break;
    if (end.item >= paragraph.items.length) return count;
    start = end;
  }
  return Infinity;
}

/** The least width in which a paragraph takes no more lines than in the whole room. */
export function balancedWidth(paragraph: Paragraph, room: LineRoom): number {
  if (room.band.nextY !== undefined || paragraph.items.some((item) => item.type === 'float')) return Infinity;
  const linesIn = (width: number): number =>
    countLines(paragraph, {
      context: room.context,
      width,
      offset: 0,
      basis: room.basis,
      isForMinContent: true,
      atomicWidth: (node) => room.atomicWidth(node),
      meetFloat: () => {},
    });
  const lines = linesIn(room.width);
  if (lines === 1 || lines === Infinity) return Infinity;
  let low = 0;
  let high = room.width;
  while (high - low > 1) {
    const middle = (low + high) / 2;
    if (linesIn(middle) <= lines) high = middle;
    else low = middle;
  }
  return high;
}
