import type { RenderNode } from '../../render-tree/render-node.ts';
import { breaksWholeParagraphs } from '../../render-tree/style-questions.ts';
import { snap } from '../box/snap.ts';
import { breakLine } from './break-line.ts';
import { buildFragments } from './build-fragments.ts';
import { ellipsisPiece, truncate } from './ellipsis.ts';
import type { LineEnd, Paragraph } from './item.ts';
import type { LineFrame } from './leaf-fragments.ts';
import { LineRoom } from './line-room.ts';
import type { BreakPlan, Line, LineSpace, LineStart } from './line-space.ts';
import { paragraphOf } from './paragraph.ts';
import { collectPieces, cutHangingSpaces, filledWidth, type Piece, totalWidth } from './pieces.ts';
import { layoutLoneText } from './plain-text.ts';
import { planBreaks } from './plan-breaks.ts';
import { TOLERANCE, textIndent } from './room.ts';
import { emBox } from './ruby.ts';
import { leadingShare, stretchLine } from './text-align.ts';
import { alignVertically, type LineMetrics } from './vertical-align.ts';
import { wholeParagraphsOf } from './whole-paragraph/on-demand.ts';

const PARAGRAPH_START: LineStart = {
  lineIndex: 0,
  item: 0,
  offset: 0,
  boxOffsets: undefined,
  plan: undefined,
  spareHeight: 0,
};

interface Filling {
  readonly end: LineEnd;
  readonly pieces: Piece[];
  /** Negative where the line overflows. */
  readonly freeWidth: number;
}

interface FittedLine extends Filling {
  readonly metrics: LineMetrics;
  readonly plan: BreakPlan | undefined;
}

/** Lays out the next line of a block container, at `y` or as far below as floats push it. */
export function layoutLine(container: RenderNode, from: LineStart | undefined, y: number, space: LineSpace): Line {
  const start = from ?? PARAGRAPH_START;
  const paragraph = paragraphOf(container, space.context, start.lineIndex === 0);
  return (from ? undefined : layoutLoneText(paragraph, y, space)) ?? composeLine(paragraph, start, y, space);
}

function composeLine(paragraph: Paragraph, start: LineStart, y: number, space: LineSpace): Line {
  const { style } = paragraph.root;
  const isRightToLeft = paragraph.baseLevels?.[start.offset] === 1;
  const room = new LineRoom(space, y, isRightToLeft, start.lineIndex ? start.spareHeight : (space.spareHeight ?? 0));
  const fitted = fitLine(paragraph, start, room);
  const { end, pieces, metrics, plan } = fitted;
  const indent = textIndent(paragraph, start, room.basis);
  const { height, ascent, isEmpty } = metrics;
  for (const { item } of pieces) if (item.type === 'float') space.placeFloat(item.node, room.y + height);
  const freeWidth = stretchLine(pieces, fitted.freeWidth, style, end);
  if (needsEllipsis(paragraph, start, fitted)) {
    const ellipsis = ellipsisPiece(paragraph.root, isRightToLeft ? 1 : 0, space.context.fonts);
    truncate(pieces, room.width - indent - ellipsis.width);
    pieces.push(ellipsis);
  }

  const inset = indent + snap(freeWidth * leadingShare(style, end.cause, isRightToLeft));
  cutHangingSpaces(pieces, room.width - inset);
  const width = totalWidth(pieces);
  const x = isRightToLeft ? room.band.right - inset - width : room.band.left + inset;
  const containingBlock = { width: space.width, height: space.height, direction: style.direction };
  const firstContent = pieces.findIndex((piece) => piece.end > piece.start || piece.width !== 0);
  const frame: LineFrame = { room, containingBlock, x, height, isRightToLeft, firstContent };
  const { children, boxOffsets } = buildFragments(pieces, metrics, frame, start.boxOffsets);
  const { item, offset } = end;
  const spareHeight = paragraph.hasRuby
    ? Math.max(0, height - ascent - emBox(space.context.fonts.primaryFont(style)).descent)
    : 0;
  const next = { lineIndex: start.lineIndex + 1, item, offset, boxOffsets, plan, spareHeight };
  return {
    x,
    y: room.y,
    fragment: { type: 'line', width, height, baseline: ascent, children },
    isEmpty,
    clear: clearAfter(fitted),
    spareHeight,
    next: item < paragraph.items.length ? next : undefined,
  };
}

/** Breaks the line, and again for as long as floats leave it less room than it was broken for. */
function fitLine(paragraph: Paragraph, start: LineStart, room: LineRoom): FittedLine {
  const { style } = paragraph.root;
  const whole = breaksWholeParagraphs(style) ? wholeParagraphsOf(room.context.tree) : undefined;
  const startsAnew = start.lineIndex === 0 || paragraph.text[start.offset - 1] === '\n';
  let plan = startsAnew && !whole ? planBreaks(paragraph, start, room) : start.plan;
  for (;;) {
    if (whole && !(plan?.paragraph === paragraph && plannedEnd(plan, start, room))) {
      plan = whole.planWholeParagraph(paragraph, start, room);
    }
    const planned = plannedEnd(plan, start, room);
    let filling = fill(paragraph, start, planned ?? breakLine(paragraph, start, room), room);
    if (whole && planned && filling.freeWidth < -TOLERANCE) {
      filling = whole.tighten(filling.pieces, -filling.freeWidth)
        ? { ...filling, freeWidth: 0 }
        : fill(paragraph, start, breakLine(paragraph, start, room), room);
    }
    const { end, pieces, freeWidth } = filling;
    const metrics = alignVertically(pieces, paragraph.root, room);
    const mayMoveDown = freeWidth < -TOLERANCE && !metrics.isEmpty && style.textWrapMode === 'wrap';
    if (mayMoveDown && room.moveDown()) continue;
    if (!room.narrowsFor(metrics.height)) return { end, pieces, metrics, plan, freeWidth };
  }
}

function plannedEnd(plan: BreakPlan | undefined, start: LineStart, room: LineRoom): LineEnd | undefined {
  const line = plan?.lines.get(start.offset);
  return line?.width === room.width ? line.end : undefined;
}

function fill(paragraph: Paragraph, start: LineStart, end: LineEnd, room: LineRoom): Filling {
  const pieces = collectPieces(paragraph, start, end, room);
  return { end, pieces, freeWidth: room.width - filledWidth(paragraph, start, end, pieces, room) };
}

function needsEllipsis({ root, items }: Paragraph, start: LineStart, { end, freeWidth }: FittedLine): boolean {
  const { lineClamp, textOverflow, overflowX } = root.style;
  if (lineClamp === start.lineIndex + 1 && end.item < items.length) return true;
  return textOverflow === 'ellipsis' && overflowX !== 'visible' && freeWidth < -TOLERANCE;
}

function clearAfter({ end, pieces }: FittedLine): Line['clear'] {
  if (end.cause !== 'forced-break') return 'none';
  const node = pieces.findLast((piece) => piece.item.type === 'forced-break')?.item.node;
  return node?.kind === 'line-break' ? node.style.clear : 'none';
}
