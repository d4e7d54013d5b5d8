import { resolveLength } from '../../css/values/computed.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { LINE_FEED } from '../../text/line-breaking/characters.ts';
import { snap, snapUp } from '../box/snap.ts';
import type { LayoutContext } from '../contract.ts';
import { edgeWidth } from './box-edges.ts';
import { type Item, type Paragraph, type Position, textWidth } from './item.ts';
import { symbolBox } from './list-symbol.ts';

/** What one line is fitted into, in layout or while intrinsic widths are found. */
export interface Room {
  readonly context: LayoutContext;
  /** Between the floats. It shrinks as the line meets more of them. */
  readonly width: number;
  /** From the start edge of the content box, where tab stops are counted from. */
  readonly offset: number;
  /** Of percentages. */
  readonly basis: number;
  /** `overflow-wrap: break-word` does not count for the min-content width. */
  readonly isForMinContent: boolean;
  /** With its margins. */
  atomicWidth(node: RenderNode): number;
  /** The line has come to a float. `usedWidth` is missing while nothing stands before it. */
  meetFloat(node: RenderNode, usedWidth: number | undefined): void;
}

/** Chromium lets a line overflow by its smallest unit. */
export const TOLERANCE = 1 / 64;

/** https://drafts.csswg.org/css-text/#text-indent-property */
export function textIndent({ root, text }: Paragraph, start: Position, basis: number): number {
  const { length, hanging, eachLine } = root.style.textIndent;
  if (length === 0) return 0;
  const isFirst = start.offset === 0 || (eachLine && text.charCodeAt(start.offset - 1) === LINE_FEED);
  return isFirst === hanging ? 0 : snap(resolveLength(length, basis));
}

/** https://drafts.csswg.org/css-text/#tab-size-property */
function tabWidth({ style }: Item, position: number, { root }: Paragraph, room: Room): number {
  const { spaceWidth } = room.context.fonts.primaryFont(root.style);
  const { letterSpacing, wordSpacing } = root.style;
  const { tabSize } = style;
  const interval = typeof tabSize === 'number' ? tabSize : tabSize.factor * (spaceWidth + letterSpacing + wordSpacing);
  if (interval <= 0) return snapUp(letterSpacing);
  const distance = interval - ((((room.offset + position) % interval) + interval) % interval);
  return snapUp(distance < spaceWidth / 2 ? distance + interval : distance);
}

/** The width of a whole item that stands at `position` on its line. A leader gives its least. */
export function itemWidth(item: Item, position: number, paragraph: Paragraph, room: Room): number {
  switch (item.type) {
    case 'text':
      return snapUp(textWidth(item, item.start, item.end));
    case 'open':
    case 'close':
      return edgeWidth(item.box, item.type, room.basis);
    case 'atomic':
      return room.atomicWidth(item.node);
    case 'tab':
      return tabWidth(item, position, paragraph, room);
    case 'symbol':
      return symbolBox(item, room.context.fonts.primaryFont(item.style)).outerWidth;
    case 'leader':
      return snapUp(room.context.fonts.shape(item.node.text, item.style, false).width(0, item.node.text.length));
    default:
      return 0;
  }
}
