// https://drafts.csswg.org/css-overflow/#text-overflow
import type { FontSet } from '../../text/font.ts';
import { isGraphemeBoundary } from '../../text/line-breaking/graphemes.ts';
import { type InlineBox, textWidth } from './item.ts';
import { type Piece, textPiece } from './pieces.ts';
import { generateItem } from './shape-items.ts';

export const ellipsisPiece = (root: InlineBox, level: number, fonts: FontSet): Piece =>
  textPiece(generateItem('…', root, level, fonts));

function cutText(piece: Piece, width: number, keepsFirstCharacter: boolean): void {
  const { item, start } = piece;
  const isBoundary = (offset: number): boolean =>
    isGraphemeBoundary(item.shaped?.text ?? '', offset - item.shapedStart);
  let end = start;
  while (end < piece.end && textWidth(item, start, end + 1) <= width) end++;
  while (end > start && !isBoundary(end)) end--;
  if (keepsFirstCharacter) while (end === start || !isBoundary(end)) end++;
  piece.end = end;
  piece.width = textPiece(item, start, end).width;
}

/** Empties what lies beyond `width`, but for the first character or atomic inline. The boxes stay, with their anchors. */
export function truncate(pieces: readonly Piece[], width: number): void {
  let position = 0;
  let isFirst = true;
  let isFull = false;
  for (const piece of pieces) {
    const isContent = piece.end > piece.start;
    const overflows = isContent && position + piece.width > width;
    if (overflows && !isFull && piece.item.type === 'text') {
      cutText(piece, width - position, isFirst);
    } else if (isFull || piece.isHanging || (overflows && !isFirst)) {
      piece.end = piece.start;
      piece.width = 0;
      piece.isCut = true;
    }
    position += piece.width;
    isFull ||= overflows;
    isFirst &&= !isContent;
  }
}
