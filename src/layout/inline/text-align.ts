import type { ComputedStyle } from '../../css/computed-style.ts';
import { snap } from '../box/snap.ts';
import type { LineEnd } from './item.ts';
import { justify } from './justify.ts';
import type { Piece } from './pieces.ts';

/** The base or the annotation of a ruby column, which is spread with `space-around`. */
const isRubyPart = ({ display }: ComputedStyle): boolean => display === 'ruby' || display === 'ruby-text';

function usedAlignment(style: ComputedStyle, cause: LineEnd['cause']): ComputedStyle['textAlign'] {
  const { textAlign, textAlignLast } = style;
  if (isRubyPart(style)) return 'center';
  if (cause === 'wrap' || cause === 'hyphen') return textAlign;
  if (textAlignLast !== 'auto') return textAlignLast;
  return textAlign === 'justify' ? 'start' : textAlign;
}

/** The part of the free width that goes before the start of the line. */
export function leadingShare(style: ComputedStyle, cause: LineEnd['cause'], isRightToLeft: boolean): number {
  switch (usedAlignment(style, cause)) {
    case 'center':
    case '-webkit-center':
      return 0.5;
    case 'left':
    case '-webkit-left':
      return isRightToLeft ? 1 : 0;
    case 'right':
    case '-webkit-right':
      return isRightToLeft ? 0 : 1;
    case 'end':
      return 1;
    default:
      return 0;
  }
}

export const isStretched = (style: ComputedStyle, cause: LineEnd['cause']): boolean =>
  isRubyPart(style) || usedAlignment(style, cause) === 'justify';

/** Gives the free width of a line to its leaders or its spaces, if they take it. Returns what is left. */
export function stretchLine(pieces: readonly Piece[], freeWidth: number, style: ComputedStyle, end: LineEnd): number {
  if (freeWidth <= 0) return 0;
  let leaders = 0;
  for (const { item } of pieces) if (item.type === 'leader') leaders++;
  if (leaders > 0) {
    for (const piece of pieces) if (piece.item.type === 'leader') piece.width += snap(freeWidth / leaders);
    return 0;
  }
  return isStretched(style, end.cause) ? freeWidth - justify(pieces, freeWidth, isRubyPart(style) ? 1 : 0) : freeWidth;
}
