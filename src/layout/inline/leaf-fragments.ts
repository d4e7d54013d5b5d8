// The fragments of the pieces that hold no others.
import type { Font, ShapedText } from '../../text/font.ts';
import { type ContainingBlock, place } from '../box/box-model.ts';
import { snapUp } from '../box/snap.ts';
import { type Placed, placeholder, type TextFragment } from '../fragment.ts';
import type { Item } from './item.ts';
import type { LineRoom } from './line-room.ts';
import { symbolBox } from './list-symbol.ts';
import type { Piece } from './pieces.ts';

/** A line whose size and place are settled. Coordinates are from its top left. */
export interface LineFrame {
  readonly room: LineRoom;
  readonly containingBlock: ContainingBlock;
  /** From the left of the content box. */
  readonly x: number;
  readonly height: number;
  readonly isRightToLeft: boolean;
  /** The index of the first piece with content. */
  readonly firstContent: number;
}

/** Where a piece stands on its line. */
export interface Spot {
  readonly index: number;
  readonly x: number;
  readonly baseline: number;
}

type Glyphs = Pick<TextFragment, 'shaped' | 'start' | 'end' | 'width' | 'expansion'>;

export function textFragment({ node, style }: Item, font: Font, glyphs: Glyphs): TextFragment {
  const { shaped, start, end, width, expansion } = glyphs;
  const height = font.ascent + font.descent;
  return { type: 'text', node, style, width, height, baseline: font.ascent, shaped, start, end, expansion };
}

const wholeText = (shaped: ShapedText, width: number, expansion?: () => number): Glyphs => ({
  shaped,
  start: 0,
  end: shaped.text.length,
  width,
  expansion,
});

export function placeLeaf(piece: Piece, spot: Spot, line: LineFrame): Placed | undefined {
  const { item } = piece;
  if (item.type === 'placeholder') return placeStaticPosition(item, spot, line);
  if (piece.end === piece.start || item.type === 'forced-break') return undefined;
  if (item.type !== 'atomic') return placeText(piece, spot, line);
  const { fragment, margin, ascent } = line.room.atomic(item.node);
  const x = spot.x + margin.left;
  const y = spot.baseline - ascent + margin.top;
  return fragment.type === 'box' ? place(fragment, x, y, line.containingBlock) : { x, y, fragment };
}

function placeText(piece: Piece, { x, baseline }: Spot, line: LineFrame): Placed | undefined {
  const { item, width, expansion } = piece;
  const { shaped, shapedStart, style, node } = item;
  const { fonts } = line.room.context;
  const font = fonts.primaryFont(style);
  const y = baseline - font.ascent;
  if (shaped) {
    const glyphs = { shaped, start: piece.start - shapedStart, end: piece.end - shapedStart, width, expansion };
    return { x, y, fragment: textFragment(item, font, glyphs) };
  }
  if (item.type === 'leader') return placeLeader(piece, x, y, line);
  if (item.type === 'tab') {
    const space = fonts.shape(' ', style, false);
    const rest = width - space.width(0, 1);
    return {
      x,
      y,
      fragment: textFragment(
        item,
        font,
        wholeText(space, width, () => rest),
      ),
    };
  }
  const symbol = symbolBox(item, font);
  const left = piece.level % 2 === 0 ? symbol.marginStart : width - symbol.marginStart - symbol.width;
  const glyphs = wholeText(fonts.shape(node.text, style, false), symbol.width);
  return { x: x + left, y, fragment: textFragment(item, font, glyphs) };
}

/** The pattern keeps to a grid from the left of the container, so that the leaders of all lines are in step. */
function placeLeader({ item, width }: Piece, x: number, y: number, line: LineFrame): Placed | undefined {
  const { fonts, job } = line.room.context;
  const { text } = item.node;
  const period = fonts.shape(text + text, item.style, false).width(0, text.length);
  if (period <= 0) return undefined;
  const first = Math.ceil((line.x + x) / period);
  const count = Math.min(Math.floor((line.x + x + width) / period) - first, job.limits.expansion / text.length);
  const shaped = fonts.shape(text.repeat(Math.max(1, count)), item.style, false);
  const glyphs = wholeText(shaped, snapUp(shaped.width(0, shaped.text.length)));
  const fragment = textFragment(item, fonts.primaryFont(item.style), glyphs);
  return { x: count < 1 ? x : first * period - line.x, y, fragment };
}

/** https://drafts.csswg.org/css-position/#staticpos-rect */
function placeStaticPosition({ node, style }: Item, spot: Spot, line: LineFrame): Placed {
  const fragment = placeholder(node, line.isRightToLeft ? 'end' : 'start');
  if (/^(?:inline|ruby)/.test(style.originalDisplay) || node.placement === 'page') return { x: spot.x, y: 0, fragment };
  const x = (line.isRightToLeft ? line.room.basis : 0) - line.x;
  return { x, y: line.firstContent < spot.index ? line.height : 0, fragment };
}
