// Letters that join take their forms from their neighbours, also from those in another font or element:
// https://drafts.csswg.org/css-text/#boundary-shaping

/** The text on each side of a text. */
export interface Surroundings {
  readonly before: string;
  readonly after: string;
}

export const ALONE: Surroundings = { before: '', after: '' };

/** How far to look past marks for a letter. */
export const JOINING_REACH = 16;

/** No character below this one joins. */
export const FIRST_CURSIVE = 0x600;

const CURSIVE =
  /[\u0600-\u077f\u07c0-\u08ff\u1800-\u18af\ua840-\ua87f\ufb50-\ufdff\ufe70-\ufefc\u{10d00}-\u{10d3f}\u{1e900}-\u{1e95f}]/uy;
const TRANSPARENT = /(?![\u200c\u200d])[\p{Mn}\p{Me}\p{Cf}]/gu;

export function isCursiveAt(text: string, index: number): boolean {
  if (text.charCodeAt(index) < FIRST_CURSIVE) return false;
  CURSIVE.lastIndex = index;
  return CURSIVE.test(text);
}

function nearest(text: string, side: 0 | -1): string {
  const character = [...text.replace(TRANSPARENT, '')].at(side) ?? '';
  return character === '\u200d' || isCursiveAt(character, 0) ? character : '';
}

/** The one character on each side of a part of a text with which that part may join. */
export function neighboursOf(text: string, start: number, end: number, { before, after }: Surroundings): Surroundings {
  const from = Math.max(0, start - JOINING_REACH);
  return {
    before: text[start] === ' ' || text[start - 1] === ' ' ? '' : nearest(before + text.slice(from, start), -1),
    after: text[end - 1] === ' ' || text[end] === ' ' ? '' : nearest(text.slice(end, end + JOINING_REACH) + after, 0),
  };
}
