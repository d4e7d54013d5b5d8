// Lists the places where the lines of a paragraph may end, with the running totals that tell how any line would fit.

import { remember } from '../../../common/remember.ts';
import { hyphenateWordAt } from '../../../text/hyphenation/words.ts';
import { clonesEdges, type End, edgeWidth } from '../box-edges.ts';
import { boxAt, type Item, isContent, type LineEnd, type Paragraph, type Position, textWidth } from '../item.ts';
import { expandsAfter, isWordSeparator } from '../justify.ts';
import { endAfterForcedBreak, endAt, endAtOpportunity, mayWrapAt } from '../line-ends.ts';
import { itemWidth, type Room } from '../room.ts';
import { generateItem } from '../shape-items.ts';
import { hangsAtLineEnd } from '../white-space.ts';
import { isInAddress, splitsAddress } from './addresses.ts';

/** Sums over all that comes before a place. */
export interface Totals {
  readonly width: number;
  /** The part of the width that is spaces. */
  readonly spaces: number;
  /** The number of places where justification adds room. */
  readonly gaps: number;
}

export interface Breakpoint {
  readonly end: LineEnd;
  /** Where a line that ends here stops: without its last spaces, and with its hyphen. */
  readonly before: Totals;
  /** Where the next line starts. */
  readonly after: Totals;
  /** The letters that a hyphen here leaves on the shorter side of it, where that is known. */
  readonly fragment?: number;
  /** It is in what is better left whole, such as a name or an address. */
  readonly isReluctant?: boolean;
}

/**
 * Why a list ends. `end`: at a forced break or the end of the text. `long-word`: before what no line can hold.
 * `obstacle`: before what cannot be measured ahead, such as a float or a tab. `horizon`: it is long enough.
 */
export type Stop = 'end' | 'long-word' | 'obstacle' | 'horizon';

export interface Breakpoints {
  /** The first is the start. */
  readonly list: readonly Breakpoint[];
  readonly stop: Stop;
}

const NOTHING: Totals = { width: 0, spaces: 0, gaps: 0 };
/** Text may have no width, so width alone does not bound a list. */
const MOST_CHARACTERS = 10_000;

/** Goes on from `start` until the content is `reach` wide. */
export const listBreakpoints = (paragraph: Paragraph, start: Position, room: Room, reach: number): Breakpoints =>
  new Survey(paragraph, start, room, reach).run();

class Survey {
  readonly #paragraph: Paragraph;
  readonly #start: Position;
  readonly #room: Room;
  readonly #reach: number;
  readonly #list: Breakpoint[];
  readonly #hyphenWidths = new Map<Item['style'], number>();
  readonly #totals = { ...NOTHING };
  /** The share of the totals that would be dropped if the line ended here. */
  readonly #trailing = { ...NOTHING };
  #word: ReturnType<typeof hyphenateWordAt>;

  constructor(paragraph: Paragraph, start: Position, room: Room, reach: number) {
    this.#paragraph = paragraph;
    this.#start = start;
    this.#room = room;
    this.#reach = reach;
    const end = { item: start.item, offset: start.offset, cause: 'wrap' } as const;
    this.#list = [{ end, before: NOTHING, after: { ...NOTHING, width: -this.#clonedWidth(start, 'open') } }];
  }

  run(): Breakpoints {
    const paragraph = this.#paragraph;
    const { items, text } = paragraph;
    const list = this.#list;
    for (let index = this.#start.item; index < items.length; index++) {
      const stop = this.#pass(items[index], index);
      if (stop) return { list, stop };
    }
    this.#add({ item: items.length, offset: text.length, cause: 'paragraph-end' }, items.length);
    return { list, stop: 'end' };
  }

  #pass(item: Item, index: number): Stop | undefined {
    const { type } = item;
    if (type === 'tab' || type === 'leader') return 'obstacle';
    if (type === 'float' && item.start > this.#start.offset) return 'obstacle';
    if (type === 'forced-break') {
      this.#add(endAfterForcedBreak(this.#paragraph, index), index);
      return 'end';
    }
    if (type !== 'text') {
      this.#totals.width += itemWidth(item, 0, this.#paragraph, this.#room);
      if (!isContent(item)) return undefined;
      Object.assign(this.#trailing, NOTHING);
      return this.#arriveAt(index, item.end);
    }
    for (let offset = Math.max(item.start, this.#start.offset); offset < item.end; offset++) {
      this.#passCharacter(item, offset);
      const stop = this.#arriveAt(index, offset + 1);
      if (stop) return stop;
    }
    return undefined;
  }

  #passCharacter(item: Item, offset: number): void {
    const { text } = this.#paragraph;
    const totals = this.#totals;
    const trailing = this.#trailing;
    const code = text.charCodeAt(offset);
    const width = textWidth(item, offset, offset + 1);
    const spaces = isWordSeparator(code) ? width : 0;
    const gaps = Number(expandsAfter(text, offset));
    totals.width += width;
    totals.spaces += spaces;
    totals.gaps += gaps;
    const hangs = hangsAtLineEnd(code, item.style);
    trailing.width = hangs ? trailing.width + width : 0;
    trailing.spaces = hangs ? trailing.spaces + spaces : 0;
    trailing.gaps = hangs ? trailing.gaps + gaps : gaps;
  }

  #arriveAt(index: number, offset: number): Stop | undefined {
    const paragraph = this.#paragraph;
    const { width } = this.#totals;
    if (width - this.#trailing.width - this.#list[this.#list.length - 1].after.width > this.#room.basis)
      return 'long-word';
    if (offset - this.#start.offset > MOST_CHARACTERS) return 'horizon';
    if (!mayWrapAt(paragraph, index, offset)) return undefined;
    const end = endAtOpportunity(paragraph, index, offset);
    if (end) this.#add(end, index);
    else if (splitsAddress(paragraph.text, offset))
      this.#add(endAt(paragraph, index, offset, 'wrap'), index, { isReluctant: true });
    else this.#addSyllable(index, offset);
    return end && width > this.#reach ? 'horizon' : undefined;
  }

  #addSyllable(index: number, offset: number): void {
    const { text, items } = this.#paragraph;
    const { type, style } = items[index];
    if (type !== 'text' || style.hyphens !== 'auto') return;
    if (!this.#word || offset > this.#word.end) this.#word = hyphenateWordAt(text, offset, style.language);
    const word = this.#word;
    if (!word?.points.includes(offset) || isInAddress(text, offset)) return;
    const fragment = Math.min(offset - word.start, word.end - offset);
    this.#add(endAt(this.#paragraph, index, offset, 'hyphen'), index, {
      fragment,
      isReluctant: word.prefersToStayWhole,
    });
  }

  #add(end: LineEnd, index: number, details?: Pick<Breakpoint, 'fragment' | 'isReluctant'>): void {
    const { items } = this.#paragraph;
    const { width, spaces, gaps } = this.#totals;
    const trailing = this.#trailing;
    let edges = 0;
    for (let next = index + 1; next < end.item; next++) {
      const { type, box } = items[next];
      if (type === 'open' || type === 'close') edges += edgeWidth(box, type, this.#room.basis);
    }
    const hyphen = end.cause === 'hyphen' ? this.#hyphenWidth(items[index]) : 0;
    this.#list.push({
      end,
      before: {
        width: width + edges + hyphen - trailing.width + this.#clonedWidth(end, 'close'),
        spaces: spaces - trailing.spaces,
        gaps: gaps - trailing.gaps,
      },
      after: { width: width + edges - this.#clonedWidth(end, 'open'), spaces, gaps },
      fragment: details?.fragment,
      isReluctant: details?.isReluctant,
    });
  }

  /** What the boxes that a break cuts repeat on one side of it. */
  #clonedWidth(position: Position, side: End): number {
    let width = 0;
    for (let box = boxAt(this.#paragraph, position); box.parent; box = box.parent) {
      if (clonesEdges(box)) width += edgeWidth(box, side, this.#room.basis);
    }
    return width;
  }

  #hyphenWidth(item: Item): number {
    return remember(this.#hyphenWidths, item.style, () => {
      const hyphen = generateItem('-', item, item.level, this.#room.context.fonts);
      return textWidth(hyphen, hyphen.start, hyphen.end);
    });
  }
}
