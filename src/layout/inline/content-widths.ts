import type { RenderNode } from '../../render-tree/render-node.ts';
import { widthContribution } from '../box/sizing.ts';
import type { IntrinsicWidths, LayoutContext } from '../contract.ts';
import { breakLine } from './break-line.ts';
import type { Position } from './item.ts';
import { paragraphOf } from './paragraph.ts';
import { collectPieces, filledWidth, type Piece } from './pieces.ts';
import { isPlain, plainWidths } from './plain-text.ts';
import type { Room } from './room.ts';
import { rubyColumnWidth } from './ruby.ts';
import { isRubyColumn } from './ruby-columns.ts';

type Constraint = keyof IntrinsicWidths;

/** The widest line, when every opportunity is taken and when none is. */
export function inlineContentWidths(
  container: RenderNode,
  context: LayoutContext,
  height: number | undefined,
): IntrinsicWidths {
  const paragraph = container.details?.firstLineStyle ? undefined : paragraphOf(container, context, false);
  return paragraph && isPlain(paragraph) ? plainWidths(paragraph) : widthsOfLines(container, context, height);
}

function widthsOfLines(container: RenderNode, context: LayoutContext, height: number | undefined): IntrinsicWidths {
  let known: Map<RenderNode, IntrinsicWidths> | undefined;
  const contribution = (node: RenderNode): IntrinsicWidths => {
    known ??= new Map();
    const widths = known.get(node) ?? widthContribution(node, context, height);
    known.set(node, widths);
    return widths;
  };
  const min = widestLine(container, context, 'min', contribution);
  return { min, max: Math.max(min, widestLine(container, context, 'max', contribution)) };
}

function widestLine(
  container: RenderNode,
  context: LayoutContext,
  constraint: Constraint,
  contribution: (node: RenderNode) => IntrinsicWidths,
): number {
  const room: Room = {
    context,
    width: constraint === 'min' ? 0 : Infinity,
    offset: 0,
    basis: 0,
    isForMinContent: constraint === 'min',
    atomicWidth: (node) => (isRubyColumn(node) ? rubyColumnWidth(node, context) : contribution(node)[constraint]),
    meetFloat: () => {},
  };
  let widest = 0;

  let start: Position = { item: 0, offset: 0 };
  for (;;) {
    const paragraph = paragraphOf(container, context, start.offset === 0);
    const end = breakLine(paragraph, start, room);
    const pieces = collectPieces(paragraph, start, end, room);
    const width = filledWidth(paragraph, start, end, pieces, room);
    widest = Math.max(widest, widthWithFloats(width, pieces, constraint, room));

    if (end.item >= paragraph.items.length) return widest;
    start = end;
  }
}

/** Floats stand beside the line and each other, but for those that clear. */
function widthWithFloats(lineWidth: number, pieces: readonly Piece[], constraint: Constraint, room: Room): number {
  let widest = lineWidth;
  let left = 0;
  let right = 0;
  for (const { item } of pieces) {
    if (item.type !== 'float') continue;
    const { clear, float } = item.style;
    const width = Math.max(0, room.atomicWidth(item.node));
    if (clear === 'left' || clear === 'both') left = 0;
    if (clear === 'right' || clear === 'both') right = 0;
    if (float === 'left') left += width;
    else right += width;
    widest = Math.max(widest, constraint === 'min' ? width : lineWidth + left + right);
  }
  return widest;
}
