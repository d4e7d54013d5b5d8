// The margins, borders and padding at the two ends of an inline box.
import { marginOf, styleEdges } from '../box/box-model.ts';
import type { InlineBox } from './item.ts';

export type End = 'open' | 'close';

/** Any width serves to tell a percentage from zero. */
const SOME_WIDTH = 100;

export const sideOf = ({ style }: InlineBox, end: End): 'left' | 'right' =>
  (end === 'open') === (style.direction === 'ltr') ? 'left' : 'right';

export const clonesEdges = ({ style }: InlineBox): boolean => style.boxDecorationBreak === 'clone';

/** A block inside the box has cut this end off. */
export const lacksEnd = ({ node }: InlineBox, end: End): boolean =>
  (end === 'open' ? node.details?.lacksStart : node.details?.lacksEnd) === true;

export function edgeWidth(box: InlineBox, end: End, basis: number): number {
  if (lacksEnd(box, end) && !clonesEdges(box)) return 0;
  const side = sideOf(box, end);
  const { border, padding } = styleEdges(box.style, basis);
  return marginOf(box.style, basis)[side] + border[side] + padding[side];
}

export function hasBorderOrPadding(box: InlineBox, end: End): boolean {
  const side = sideOf(box, end);
  const { border, padding } = styleEdges(box.style, SOME_WIDTH);
  return !lacksEnd(box, end) && border[side] + padding[side] > 0;
}

export const hasEdge = (box: InlineBox, end: End): boolean =>
  hasBorderOrPadding(box, end) || edgeWidth(box, end, SOME_WIDTH) !== 0;

/** What the boxes that go on from an earlier line repeat on this one. */
export function clonedEdgesWidth(innermost: InlineBox, basis: number): number {
  let width = 0;
  for (let box = innermost; box.parent; box = box.parent) {
    if (clonesEdges(box)) width += edgeWidth(box, 'open', basis) + edgeWidth(box, 'close', basis);
  }
  return width;
}
