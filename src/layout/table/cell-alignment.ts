// https://drafts.csswg.org/css2/#height-layout
import type { ComputedStyle } from '../../css/computed-style.ts';
import { snap } from '../box/snap.ts';
import type { BoxFragment } from '../fragment.ts';

type CellAlignment = 'top' | 'middle' | 'bottom' | 'baseline';

function alignmentOf({ alignContent: { keyword }, verticalAlign }: ComputedStyle): CellAlignment {
  if (keyword === 'normal')
    return verticalAlign === 'top' || verticalAlign === 'middle' || verticalAlign === 'bottom'
      ? verticalAlign
      : 'baseline';
  if (keyword === 'center' || keyword === 'space-around' || keyword === 'space-evenly') return 'middle';
  if (keyword === 'end' || keyword === 'flex-end') return 'bottom';
  return keyword === 'baseline' ? 'baseline' : 'top';
}

export const bottomEdgeOf = ({ border, padding }: BoxFragment): number => border.bottom + padding.bottom;

/** The baseline that a cell shares with its row, if it does. Without a line, it is the bottom of the content. */
export function sharedBaselineOf(content: BoxFragment): number | undefined {
  if (content.children.length === 0 || alignmentOf(content.style) !== 'baseline') return undefined;
  return content.firstBaseline ?? content.height - bottomEdgeOf(content);
}

/** How far the content moves down in a cell of `height`. */
export function contentShift(content: BoxFragment, height: number, rowBaseline: number): number {
  const alignment = alignmentOf(content.style);
  const freeSpace = Math.max(0, height - content.height);
  if (alignment === 'middle') return snap(freeSpace / 2);
  if (alignment === 'bottom') return freeSpace;
  return Math.max(0, rowBaseline - (sharedBaselineOf(content) ?? rowBaseline));
}
