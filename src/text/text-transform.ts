import type { ComputedStyle } from '../css/computed-style.ts';

const SPECIAL_CASING = /^(tr|az|lt|el)(?=-|$)/;
/** A letter that starts a word. An apostrophe after a letter does not end one. */
const WORD_START = /(?<![\p{L}\p{N}\p{M}_\u00ad]|\p{L}['’·])\p{Ll}/gu;
const FULL_WIDTH_OFFSET = 0xfee0;

/** https://drafts.csswg.org/css-text/#text-transform-property. `previous` is the text before, which may start a word. */
export function transformText(text: string, style: ComputedStyle, previous = ''): string {
  if (style.textTransform === 'none') return text;
  const locale = SPECIAL_CASING.exec(style.language)?.[0];
  const upper = (part: string): string => (locale ? part.toLocaleUpperCase(locale) : part.toUpperCase());
  switch (style.textTransform) {
    case 'uppercase':
      return upper(text);
    case 'lowercase':
      return locale ? text.toLocaleLowerCase(locale) : text.toLowerCase();
    case 'capitalize': {
      const before = previous.slice(-2);
      const capitalize = (letter: string, index: number): string =>
        index >= before.length && upper(letter).length === letter.length ? upper(letter) : letter;
      return (before + text).replace(WORD_START, capitalize).slice(before.length);
    }
    case 'full-width': {
      const wide = text.replace(/[!-~]/g, (letter) => String.fromCharCode(letter.charCodeAt(0) + FULL_WIDTH_OFFSET));
      return style.whiteSpaceCollapse === 'preserve' ? wide.replaceAll(' ', '\u3000') : wide;
    }
  }
}
