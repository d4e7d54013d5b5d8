import type { ComputedStyle } from '../../css/computed-style.ts';
import { breaksBetweenAscii } from './ascii-pairs.ts';
import { IDEOGRAPHIC_SPACE, isBreakableSpace, LINE_FEED, OBJECT_REPLACEMENT, SOFT_HYPHEN } from './characters.ts';
import { isGraphemeBoundary } from './graphemes.ts';
import { findUnicodeBreaks } from './unicode-breaks.ts';

const WORD_JOINER = 0x2060;
const HOLDS = 1;
const BREAKS = 2;

const HOLDS_WHAT_FOLLOWS = /["$'\\\p{Ps}\p{Pi}\p{Pf}\u00a0\u2011\u202f\u2060]$/u;
const STARTS_LIKE_A_LETTER = /^[\p{L}\p{N}\p{S}\p{Ps}#&*@\\_-]/u;
const ENDS_IN_A_LETTER = /[\p{L}\p{N}]\p{M}?$/u;
/** But for the scripts whose words only a dictionary finds. */
const STARTS_WITH_A_LETTER = /^(?![\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff])[\p{L}\p{N}]/u;

/** Where the text of a paragraph may wrap. Nothing is worked out until a line asks, and most ask only near their end. */
export class BreakOpportunities {
  readonly #text: string;
  #unicodeBreaks: Uint8Array | undefined;

  constructor(text: string) {
    this.#text = text;
  }

  /** Whether a line may end at `offset`, by the style of the character before it. Spaces stay on the earlier line. */
  has(offset: number, style: ComputedStyle): boolean {
    const text = this.#text;
    const before = text.charCodeAt(offset - 1);
    const after = text.charCodeAt(offset);
    if (after === LINE_FEED) return false;
    const breaksSpaces = style.whiteSpaceCollapse === 'break-spaces';
    if (isBreakableSpace(after)) return breaksSpaces && (isBreakableSpace(before) || style.lineBreak === 'anywhere');
    if (isBreakableSpace(before) || (breaksSpaces && before === IDEOGRAPHIC_SPACE)) return true;
    if (style.lineBreak === 'anywhere') return isGraphemeBoundary(text, offset);
    if (style.wordBreak === 'break-all' && this.#breaksAll(offset)) return true;
    if (before < 0x80 && after < 0x80) return breaksBetweenAscii(text, offset);
    if (before === OBJECT_REPLACEMENT || after === OBJECT_REPLACEMENT) {
      return before !== WORD_JOINER && after !== WORD_JOINER;
    }
    if (before === SOFT_HYPHEN && style.hyphens === 'none') return false;
    if (style.wordBreak === 'keep-all' && this.#keepsAll(offset)) return false;
    return this.#hasUnicodeBreak(offset, style);
  }

  #textBefore(offset: number): string {
    return this.#text.slice(Math.max(0, offset - 3), offset);
  }

  #breaksAll(offset: number): boolean {
    return (
      STARTS_LIKE_A_LETTER.test(this.#text.slice(offset, offset + 2)) &&
      !HOLDS_WHAT_FOLLOWS.test(this.#textBefore(offset)) &&
      isGraphemeBoundary(this.#text, offset)
    );
  }

  #keepsAll(offset: number): boolean {
    const after = this.#text.slice(offset, offset + 2);
    return ENDS_IN_A_LETTER.test(this.#textBefore(offset)) && STARTS_WITH_A_LETTER.test(after);
  }

  /** A line always breaks after spaces, so Unicode's rules need see only the stretch between two of them. */
  #hasUnicodeBreak(offset: number, style: ComputedStyle): boolean {
    const text = this.#text;
    this.#unicodeBreaks ??= new Uint8Array(text.length);
    const known = this.#unicodeBreaks;
    if (known[offset] === 0) {
      let start = offset;
      let end = offset;
      while (start > 0 && !isBreakableSpace(text.charCodeAt(start - 1))) start--;
      while (end < text.length && !isBreakableSpace(text.charCodeAt(end))) end++;
      known.fill(HOLDS, start, end);
      for (const found of findUnicodeBreaks(text.slice(start, end), style)) known[start + found] = BREAKS;
    }
    return known[offset] === BREAKS;
  }
}
