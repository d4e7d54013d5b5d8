// The room that Chromium gives a list marker that it draws as a shape.
import type { Font } from '../../text/font.ts';
import { snap } from '../box/snap.ts';
import type { Item } from './item.ts';

const OUTSIDE_GAP = 8;
const DISCLOSURE_SIZE = 0.66;
const DISCLOSURE_GAP = 0.4;

interface SymbolBox {
  readonly marginStart: number;
  readonly width: number;
  /** With both margins. */
  readonly outerWidth: number;
}

export function symbolBox({ node, style, box }: Item, font: Font): SymbolBox {
  const isOutside = !box.parent && box.node.pseudo === 'marker';
  if (style.fontSize === 0) return { marginStart: 0, width: 0, outerWidth: 0 };
  if (node.details?.symbol?.startsWith('disclosure')) {
    const width = snap(style.fontSize * DISCLOSURE_SIZE);
    return {
      marginStart: 0,
      width,
      outerWidth: width + (isOutside ? OUTSIDE_GAP : snap(style.fontSize * DISCLOSURE_GAP)),
    };
  }
  const offset = Math.trunc((font.ascent * 2) / 3);
  const width = Math.trunc((offset + 1) / 2) + 2;
  if (isOutside) return { marginStart: 0, width, outerWidth: offset + OUTSIDE_GAP };
  return { marginStart: -1, width, outerWidth: width - 1 + snap(style.fontSize) };
}
