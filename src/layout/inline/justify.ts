// https://drafts.csswg.org/css-text/#justification
import { NO_BREAK_SPACE, SPACE } from '../../text/line-breaking/characters.ts';
import { snapUp } from '../box/snap.ts';
import type { Piece } from './pieces.ts';

const FIRST_IDEOGRAPHIC = 0x2e80;
/** The high surrogates are those of the supplementary ideographs. */
const IDEOGRAPHIC = /[\u2e80-\u312f\u3190-\u9fff\uf900-\ufaff\ufe30-\ufe4f\uff00-\uffef\ud840-\ud8bf]/;

export const isWordSeparator = (code: number): boolean => code === SPACE || code === NO_BREAK_SPACE;
const isIdeographic = (code: number): boolean =>
  code >= FIRST_IDEOGRAPHIC && IDEOGRAPHIC.test(String.fromCharCode(code));
const isLowSurrogate = (code: number): boolean => code >= 0xdc00 && code <= 0xdfff;

/** Room goes after each space, and on both sides of each ideograph. */
export function expandsAfter(text: string, index: number): boolean {
  const code = text.charCodeAt(index);
  if (isWordSeparator(code) || isIdeographic(code)) return true;
  return !isLowSurrogate(code) && isIdeographic(text.charCodeAt(index + 1));
}

interface Opportunities {
  readonly piece: Piece;
  readonly text: string;
  /** In `text`. The last character of a line has no room after it. */
  readonly end: number;
  readonly count: number;
}

function findOpportunities(pieces: readonly Piece[]): Opportunities[] {
  const last = pieces.findLast((piece) => piece.end > piece.start && !piece.isHanging);
  const found: Opportunities[] = [];
  for (const piece of pieces) {
    const { shaped, shapedStart } = piece.item;
    if (!shaped || piece.isHanging) continue;
    const { text } = shaped;
    let end = piece.end - shapedStart;
    if (piece === last) end -= isLowSurrogate(text.charCodeAt(end - 1)) ? 2 : 1;
    let count = 0;
    for (let index = piece.start - shapedStart; index < end; index++) if (expandsAfter(text, index)) count++;
    if (count > 0) found.push({ piece, text, end, count });
  }
  return found;
}

/** Spreads `freeWidth` over a line, with `outerShares` more shares left for its two ends. Returns the width taken. */
export function justify(pieces: readonly Piece[], freeWidth: number, outerShares = 0): number {
  const found = findOpportunities(pieces);
  const share = freeWidth / found.reduce((sum, { count }) => sum + count, outerShares);
  let taken = 0;
  for (const { piece, text, end, count } of found) {
    const added = snapUp(count * share);
    piece.width += added;
    taken += added;
    piece.expansion = (index) => (index < end && expandsAfter(text, index) ? share : 0);
  }
  return Math.min(taken, freeWidth);
}
