// https://drafts.csswg.org/css-text/#white-space-rules
import type { ComputedStyle } from '../../css/computed-style.ts';
import { IDEOGRAPHIC_SPACE, SPACE, TAB } from '../../text/line-breaking/characters.ts';

const NEEDS_COLLAPSING = /[\t\n\r]| {2}/;
/** Leaves single spaces alone, which are most. */
const COLLAPSIBLE_RUNS = / [ \t\n\r]+|[\t\n\r][ \t\n\r]*/g;
const BREAKS_BESIDE_ZERO_WIDTH_SPACE = /(?<=\u200b)[ \t]*\n[ \t\n]*|(?<![ \t\n])[ \t]*\n[ \t\n]*(?=\u200b)/g;

export const collapsesSpaces = ({ whiteSpaceCollapse }: ComputedStyle): boolean =>
  whiteSpaceCollapse === 'collapse' || whiteSpaceCollapse === 'preserve-breaks';

/** Turns each run of white space into one space. */
export function collapseWhiteSpace(text: string): string {
  if (!NEEDS_COLLAPSING.test(text)) return text;
  const joined = text.includes('\u200b') ? text.replace(BREAKS_BESIDE_ZERO_WIDTH_SPACE, '') : text;
  return joined.replace(COLLAPSIBLE_RUNS, ' ');
}

/** Whether a character takes no room at the end of a line, since it is removed there or hangs. */
export function hangsAtLineEnd(code: number, style: ComputedStyle): boolean {
  if (code !== SPACE && code !== TAB && code !== IDEOGRAPHIC_SPACE) return false;
  if (code === SPACE && collapsesSpaces(style)) return true;
  return style.textWrapMode === 'wrap' && style.whiteSpaceCollapse !== 'break-spaces';
}
