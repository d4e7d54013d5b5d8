import { hasBackgroundColor } from '../../render-tree/style-questions.ts';
import { SPACE } from '../../text/line-breaking/characters.ts';
import { snapUp } from '../box/snap.ts';
import { clonesEdges, type End, edgeWidth, lacksEnd } from './box-edges.ts';
import {
  boxAt,
  createItem,
  type InlineBox,
  type Item,
  type LineEnd,
  type Paragraph,
  type Position,
  textWidth,
} from './item.ts';
import { itemWidth, type Room, TOLERANCE, textIndent } from './room.ts';
import { overhangAnnotations } from './ruby.ts';
import { generateItem } from './shape-items.ts';
import { collapsesSpaces, hangsAtLineEnd } from './white-space.ts';

/** The part of an item that is on one line. Every box on a line has an `open` and a `close` piece there. */
export interface Piece {
  readonly item: Item;
  readonly start: number;
  end: number;
  width: number;
  level: number;
  /** Preserved white space at the end of the line. */
  isHanging: boolean;
  /** The box does not really start or end here. */
  isCut: boolean;
  /** What justification adds after the character at an index of the shaped text. */
  expansion: ((index: number) => number) | undefined;
}

function createPiece(item: Item, start: number, end: number, width: number): Piece {
  return { item, start, end, width, level: item.level, isHanging: false, isCut: false, expansion: undefined };
}

export const textPiece = (item: Item, start = item.start, end = item.end): Piece =>
  createPiece(item, start, end, snapUp(textWidth(item, start, end)));

export function totalWidth(pieces: readonly Piece[]): number {
  let width = 0;
  for (const piece of pieces) width += piece.width;
  return width;
}

/** How much of the end of a line hangs. Before a forced break, spaces hang only as far as they overflow. */
function hangingWidth(pieces: readonly Piece[], end: LineEnd, availableWidth: number): number {
  let width = 0;
  for (const piece of pieces) if (piece.isHanging) width += piece.width;
  if (width === 0 || end.cause === 'wrap') return width;
  return Math.min(width, Math.max(0, totalWidth(pieces) - availableWidth));
}

/** Spaces that hang stop at the end of the line, so that they never count as overflow. */
export function cutHangingSpaces(pieces: readonly Piece[], availableWidth: number): void {
  let excess = totalWidth(pieces) - availableWidth;
  for (let index = pieces.length - 1; index >= 0 && excess > 0; index--) {
    const cut = pieces[index].isHanging ? Math.min(excess, pieces[index].width) : 0;
    pieces[index].width -= cut;
    excess -= cut;
  }
}

/** The width that a line fills: with its indent, and without what hangs. */
export function filledWidth(
  paragraph: Paragraph,
  start: Position,
  end: LineEnd,
  pieces: readonly Piece[],
  room: Room,
): number {
  const indent = textIndent(paragraph, start, room.basis);
  return indent + totalWidth(pieces) - hangingWidth(pieces, end, room.width - indent);
}

/** The pieces of the line between two positions, in logical order. */
export function collectPieces(paragraph: Paragraph, start: Position, end: LineEnd, room: Room): Piece[] {
  const { items } = paragraph;
  const pieces: Piece[] = [];
  for (let box = boxAt(paragraph, start); box.parent; box = box.parent) pieces.push(cutPiece(box, 'open', room));
  let position = textIndent(paragraph, start, room.basis) + totalWidth(pieces.reverse());
  const last = end.item < items.length && end.offset > items[end.item].start ? end.item : end.item - 1;
  for (let index = start.item; index <= last; index++) {
    const item = items[index];
    const piece =
      item.type === 'text'
        ? textPiece(item, Math.max(item.start, start.offset), Math.min(item.end, end.offset))
        : createPiece(item, item.start, item.end, itemWidth(item, position, paragraph, room));
    if (item.type === 'open' || item.type === 'close') piece.isCut = lacksEnd(item.box, item.type);
    pieces.push(piece);
    position += piece.width;
  }
  if (end.cause === 'hyphen') addHyphen(pieces, room);
  else settleTrailingSpaces(pieces, paragraph);
  if (end.cause !== 'hyphen') settleLastCharacter(pieces, paragraph, end, position - room.width - TOLERANCE);
  for (let box = boxAt(paragraph, end); box.parent; box = box.parent) pieces.push(cutPiece(box, 'close', room));
  if (paragraph.hasRuby) overhangAnnotations(pieces, room.context);
  return pieces;
}

function cutPiece(box: InlineBox, end: End, room: Room): Piece {
  const width = clonesEdges(box) ? edgeWidth(box, end, room.basis) : 0;
  const piece = createPiece(createItem(end, box.node, box.style, box), 0, 0, width);
  piece.isCut = true;
  return piece;
}

function addHyphen(pieces: Piece[], room: Room): void {
  const index = pieces.findLastIndex((piece) => piece.item.type === 'text');
  const { item } = pieces[index];
  pieces.splice(index + 1, 0, textPiece(generateItem('-', item, item.level, room.context.fonts)));
}

/** Chromium leaves a word kerned with the space at which its line wraps, unless that could be seen. */
export function showsEndOfLine({ root }: Paragraph, { style }: Item): boolean {
  const { textAlign } = root.style;
  if (textAlign !== 'start' && textAlign !== 'left' && textAlign !== '-webkit-left') return true;
  return hasBackgroundColor(style) || style.textDecorationLine.length > 0;
}

function settleLastCharacter(pieces: readonly Piece[], paragraph: Paragraph, end: LineEnd, overflow: number): void {
  if (end.cause !== 'wrap' && overflow <= 0) return;
  const piece = pieces.findLast(({ start, end }) => end > start);
  const shaped = piece?.item.shaped;
  if (!shaped || piece.isHanging) return;
  const { item } = piece;
  const isAtSpace = piece.end < end.offset;
  if (isAtSpace && !showsEndOfLine(paragraph, item)) return;
  const index = piece.end - item.shapedStart;
  const kerning = piece.end < item.end ? shaped.kerningAt(index) : 0;
  const blank = !isAtSpace && overflow + kerning > 0 ? shaped.blankBefore(index) : 0;
  piece.width = snapUp(textWidth(item, piece.start, piece.end) + kerning - (blank >= overflow + kerning ? blank : 0));
}

/** https://drafts.csswg.org/css-text/#white-space-phase-2 */
function settleTrailingSpaces(pieces: Piece[], { text, baseLevels }: Paragraph): void {
  for (let index = pieces.length - 1; index >= 0; index--) {
    const piece = pieces[index];
    const { item, start } = piece;
    if (start === piece.end || item.type === 'forced-break') continue;
    let { end } = piece;
    if (collapsesSpaces(item.style) && text.charCodeAt(end - 1) === SPACE) end--;
    let visibleEnd = end;
    while (visibleEnd > start && hangsAtLineEnd(text.charCodeAt(visibleEnd - 1), item.style)) visibleEnd--;
    if (visibleEnd === piece.end) return;

    if (visibleEnd === end && end > start) {
      pieces[index] = textPiece(item, start, end);
      return;
    }
    const parts = visibleEnd > start ? [textPiece(item, start, visibleEnd)] : [];
    if (visibleEnd < end) {
      const spaces = item.type === 'tab' ? piece : textPiece(item, visibleEnd, end);
      spaces.isHanging = true;
      spaces.level = baseLevels?.[visibleEnd] ?? 0;
      parts.push(spaces);
    }
    pieces.splice(index, 1, ...parts);
    if (visibleEnd > start) return;
  }
}
