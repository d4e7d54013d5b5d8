import { isHyphenationPoint } from '../../text/hyphenation/hyphenate.ts';
import { isGraphemeBoundary } from '../../text/line-breaking/graphemes.ts';
import { snapUp } from '../box/snap.ts';
import { clonedEdgesWidth, clonesEdges, edgeWidth } from './box-edges.ts';
import { boxAt, type Item, isContent, type LineEnd, type Paragraph, type Position, textWidth } from './item.ts';
import { endAfterForcedBreak, endAt, endAtOpportunity, mayWrapAt } from './line-ends.ts';
import { collectPieces, filledWidth } from './pieces.ts';
import { itemWidth, type Room, TOLERANCE, textIndent } from './room.ts';
import { hangsAtLineEnd } from './white-space.ts';

/** Finds where the line that starts at a position ends: at the last opportunity that fits, or else at the first. */
export function breakLine(paragraph: Paragraph, start: Position, room: Room): LineEnd {
  return new LineBreaker(paragraph, start, room).findEnd();
}

class LineBreaker {
  readonly #paragraph: Paragraph;
  readonly #start: Position;
  readonly #room: Room;
  /** The width taken so far. */
  #position: number;
  /** There is no opportunity up to this offset and item, so a line that overflows is searched only once. */
  #searched: Position;
  /** Where a line has no opportunity that fits, each further search takes worse places too. */
  #search: 'opportunities' | 'syllables' | 'letters' = 'opportunities';

  constructor(paragraph: Paragraph, start: Position, room: Room) {
    this.#paragraph = paragraph;
    this.#start = start;
    this.#room = room;
    this.#searched = start;
    this.#position = textIndent(paragraph, start, room.basis) + clonedEdgesWidth(boxAt(paragraph, start), room.basis);
  }

  findEnd(): LineEnd {
    const { items, text } = this.#paragraph;
    /** The last content, if the end of a box round it is what overflows. */
    let pushedOut: number | undefined;
    let lastContent: number | undefined;
    for (let index = this.#start.item; index <= items.length; index++) {
      const item = items.at(index);
      if (item && !isContent(item)) {
        this.#passMark(item, lastContent);
        if (item.type === 'close') pushedOut = this.#isPushedOut(lastContent) ? lastContent : undefined;
        continue;
      }
      const earlier = pushedOut === undefined ? undefined : this.#resolveOverflow(pushedOut, items[pushedOut].end - 1);
      if (earlier) return earlier;
      if (!item) break;
      if (item.type === 'forced-break') return endAfterForcedBreak(this.#paragraph, index);
      const end = this.#passContent(item, index);
      if (end) return end;
      pushedOut = undefined;
      lastContent = index;
    }
    return { item: items.length, offset: text.length, cause: 'paragraph-end' };
  }

  #fits(width: number): boolean {
    return this.#position + width <= this.#room.width + TOLERANCE;
  }

  #endsInHangingSpace({ end, style }: Item): boolean {
    return hangsAtLineEnd(this.#paragraph.text.charCodeAt(end - 1), style);
  }

  #isPushedOut(index: number | undefined): boolean {
    return index !== undefined && !this.#fits(0) && !this.#endsInHangingSpace(this.#paragraph.items[index]);
  }

  #passMark({ type, box, node }: Item, lastContent: number | undefined): void {
    const room = this.#room;
    if (type === 'float') {
      const last = lastContent === undefined ? undefined : this.#paragraph.items[lastContent];
      const space = last && this.#endsInHangingSpace(last) ? snapUp(textWidth(last, last.end - 1, last.end)) : 0;
      room.meetFloat(node, last && this.#position - space);
    } else if (type === 'open') {
      // A cloned end is on every line of the box, so its room is taken at once.
      this.#position += edgeWidth(box, type, room.basis) + (clonesEdges(box) ? edgeWidth(box, 'close', room.basis) : 0);
    } else if (type === 'close' && !clonesEdges(box)) {
      this.#position += edgeWidth(box, type, room.basis);
    }
  }

  #passContent(item: Item, index: number): LineEnd | undefined {
    const { text } = this.#paragraph;
    const start = Math.max(item.start, this.#start.offset);
    const width =
      item.type === 'text'
        ? snapUp(textWidth(item, start, item.end))
        : itemWidth(item, this.#position, this.#paragraph, this.#room);
    let end: LineEnd | undefined;
    if (!this.#fits(width)) {
      let limit = item.type === 'text' ? this.#lastFittingOffset(item, start) : start;
      while (limit < item.end && hangsAtLineEnd(text.charCodeAt(limit), item.style)) limit++;
      if (limit < item.end) end = this.#resolveOverflow(index, limit);
    }
    this.#position += width;
    return end;
  }

  #lastFittingOffset(item: Item, start: number): number {
    let low = start;
    let high = item.end;
    while (high - low > 1) {
      const middle = (low + high) >>> 1;
      if (this.#fits(snapUp(textWidth(item, start, middle)))) low = middle;
      else high = middle;
    }
    const blank = item.shaped?.blankBefore(low + 1 - item.shapedStart) ?? 0;
    const width = textWidth(item, start, low + 1) - blank;
    return blank > 0 && this.#fits(snapUp(width + (item.shaped?.kerningAt(low + 1 - item.shapedStart) ?? 0)))
      ? low + 1
      : low;
  }

  /** The content fits up to `limit`, which is in the item at `index`. */
  #resolveOverflow(index: number, limit: number): LineEnd | undefined {
    this.#search = 'opportunities';
    let fitting = this.#searchBackward(index, limit);
    this.#search = 'syllables';
    if (this.#paragraph.items[index].style.hyphens === 'auto') fitting ??= this.#searchBackward(index, limit);
    if (fitting) return fitting;
    this.#search = 'letters';
    const end = this.#searchBackward(index, limit) ?? this.#searchForward(index);
    // Spaces may follow the item, so its very end is searched again.
    this.#searched = { item: index, offset: Math.max(this.#start.offset, this.#paragraph.items[index].end - 1) };
    return end;
  }

  #searchBackward(last: number, limit: number): LineEnd | undefined {
    for (let index = last; index >= this.#searched.item; index--) {
      const item = this.#paragraph.items[index];
      const first = this.#firstCandidate(item);
      for (let offset = Math.min(limit, item.end); offset >= first; offset--) {
        const end = this.#tryEndAt(index, offset);
        if (end && (end.cause !== 'hyphen' || this.#fitsWithHyphen(end))) return end;
      }
    }
    return undefined;
  }

  #searchForward(last: number): LineEnd | undefined {
    for (let index = this.#searched.item; index <= last; index++) {
      const item = this.#paragraph.items[index];
      for (let offset = this.#firstCandidate(item); offset <= item.end; offset++) {
        const end = this.#tryEndAt(index, offset);
        if (end) return end;
      }
    }
    return undefined;
  }

  #firstCandidate(item: Item): number {
    const first = Math.max(item.start, this.#searched.offset) + 1;
    return item.type === 'text' && item.style.textWrapMode === 'wrap' ? first : Math.max(first, item.end);
  }

  #fitsWithHyphen(end: LineEnd): boolean {
    const room = this.#room;
    const pieces = collectPieces(this.#paragraph, this.#start, end, room);
    return filledWidth(this.#paragraph, this.#start, end, pieces, room) <= room.width + TOLERANCE;
  }

  /** The end of the line at an offset in an item, if it may wrap there. */
  #tryEndAt(index: number, offset: number): LineEnd | undefined {
    const paragraph = this.#paragraph;
    if (!mayWrapAt(paragraph, index, offset)) return undefined;
    const end = endAtOpportunity(paragraph, index, offset);
    if (end) return end;
    const item = paragraph.items[index];
    if (item.style.hyphens === 'auto' && this.#mayHyphenate(item, offset))
      return endAt(paragraph, index, offset, 'hyphen');
    const mayBreakWord =
      this.#search === 'letters' &&
      this.#allowsOverflowWrap(item, offset) &&
      isGraphemeBoundary(paragraph.text, offset);
    return mayBreakWord ? endAt(paragraph, index, offset, 'wrap') : undefined;
  }

  #mayHyphenate({ style, type }: Item, offset: number): boolean {
    const overflows = this.#search !== 'opportunities' && !this.#room.isForMinContent;
    return type === 'text' && isHyphenationPoint(this.#paragraph.text, offset, style.language, overflows);
  }

  #allowsOverflowWrap({ style }: Item, offset: number): boolean {
    const next = this.#paragraph.text[offset];
    if (next === '\n' || hangsAtLineEnd(next.charCodeAt(0), style)) return false;
    if (style.overflowWrap === 'anywhere' || style.wordBreak === 'break-word') return true;
    return style.overflowWrap === 'break-word' && !this.#room.isForMinContent;
  }
}
