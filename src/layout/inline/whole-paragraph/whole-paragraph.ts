// Justified text with `text-wrap: pretty`: its breaks are chosen together, and its spaces may shrink as well as grow.
import { snap } from '../../box/snap.ts';
import { isContent, type Paragraph, type Position } from '../item.ts';
import { isWordSeparator } from '../justify.ts';
import type { LineRoom } from '../line-room.ts';
import type { BreakPlan, PlannedLine } from '../line-space.ts';
import type { Piece } from '../pieces.ts';
import { TOLERANCE, textIndent } from '../room.ts';
import { usedLineHeight } from '../strut.ts';
import { isStretched } from '../text-align.ts';
import { listBreakpoints } from './breakpoints.ts';
import { chooseBreaks, SHRINK } from './choose-breaks.ts';

/** A plan looks this far ahead, so a new one costs the same however long the paragraph is. */
const HORIZON_LINES = 48;
/** The lines just before the horizon were chosen without knowing what follows them, and are planned again. */
const UNSURE_LINES = 12;
/** Rounding, and kerning at the end of a line, can make it a little wider than was planned. */
const MOST_SHRINK = SHRINK + 0.1;

/** Floats that stand before any content, such as a drop capital, take their room first. */
function placeLeadingFloats({ items }: Paragraph, start: Position, room: LineRoom): void {
  for (let index = start.item; index < items.length && !isContent(items[index]); index++) {
    if (items[index].type === 'float') room.meetFloat(items[index].node, undefined);
  }
}

/** The widths between the floats, if each line is as high as the strut. The last holds for all after it. */
function foreseeWidths(room: LineRoom, lineHeight: number): number[] {
  const widths = [room.width];
  for (let line = 1; line < HORIZON_LINES; line++) {
    const { left, right } = room.space.band(room.y + line * lineHeight, lineHeight);
    widths.push(Math.max(0, right - left));
  }
  while (widths.length > 2 && widths.at(-1) === widths.at(-2)) widths.pop();
  return widths;
}

/** A line that the plan leaves out is broken by itself. */
export function planWholeParagraph(paragraph: Paragraph, start: Position, room: LineRoom): BreakPlan {
  const { style } = paragraph.root;
  const font = room.context.fonts.primaryFont(style);
  placeLeadingFloats(paragraph, start, room);
  const widths = foreseeWidths(room, usedLineHeight(style, font));
  const reach = HORIZON_LINES * Math.min(...widths.map((width) => Math.max(width, room.width / 4)));
  const breakpoints = listBreakpoints(paragraph, start, room, reach);
  const indentOf = (line: number): number =>
    textIndent(paragraph, breakpoints.list[line === 0 ? 0 : 1]?.end ?? start, room.basis);
  const chosen = chooseBreaks(breakpoints, {
    widths: widths.map((width, line) => width + TOLERANCE - indentOf(line)),
    spaceWidth: Math.max(font.spaceWidth + style.wordSpacing + style.letterSpacing, font.size / 8, 1 / 64),
    justifiesLastLine: isStretched(style, 'paragraph-end'),
  });
  const unsure = { end: 0, 'long-word': 0, obstacle: 1, horizon: Math.min(UNSURE_LINES, Math.ceil(chosen.length / 2)) };
  const lines = new Map<number, PlannedLine>();
  let from: Position = start;
  for (const [line, { end }] of chosen.slice(0, chosen.length - unsure[breakpoints.stop]).entries()) {
    lines.set(from.offset, { end, width: widths[Math.min(line, widths.length - 1)] });
    from = end;
  }
  return { paragraph, lines };
}

/** Takes `excess` from the spaces of a line, each by its share. False, with nothing changed, where they cannot give it. */
export function tighten(pieces: readonly Piece[], excess: number): boolean {
  const spaced = pieces.flatMap((piece) => {
    const { shaped, shapedStart } = piece.item;
    if (!shaped || piece.isHanging) return [];
    const spaceAt = (index: number): number =>
      isWordSeparator(shaped.text.charCodeAt(index)) ? shaped.width(index, index + 1) : 0;
    let spaces = 0;
    for (let offset = piece.start; offset < piece.end; offset++) spaces += spaceAt(offset - shapedStart);
    return spaces > 0 ? { piece, spaces, spaceAt } : [];
  });
  const total = spaced.reduce((sum, { spaces }) => sum + spaces, 0);
  const share = excess / total;
  if (share > MOST_SHRINK) return false;
  let [passed, taken] = [0, 0];
  for (const { piece, spaces, spaceAt } of spaced) {
    passed += spaces;
    const cut = (passed === total ? excess : snap(passed * share)) - taken;
    taken += cut;
    piece.width -= cut;
    piece.expansion = (index) => -share * spaceAt(index);
  }
  return true;
}
