// https://drafts.csswg.org/css-syntax/#tokenizer-definitions, on UTF-16 code units. Past the end a code is NaN.

const QUOTATION_MARK = 0x22;
export const NUMBER_SIGN = 0x23;
export const PERCENT_SIGN = 0x25;
const APOSTROPHE = 0x27;
export const RIGHT_PARENTHESIS = 0x29;
export const ASTERISK = 0x2a;
const HYPHEN = 0x2d;
export const SOLIDUS = 0x2f;
export const AT_SIGN = 0x40;
export const BACKSLASH = 0x5c;

export const isNewline = (code: number): boolean => code === 0x0a || code === 0x0d || code === 0x0c;
export const isWhitespace = (code: number): boolean => code === 0x20 || code === 0x09 || isNewline(code);
export const isQuote = (code: number): boolean => code === QUOTATION_MARK || code === APOSTROPHE;

const isNameStart = (code: number): boolean =>
  (code >= 0x61 && code <= 0x7a) || (code >= 0x41 && code <= 0x5a) || code === 0x5f || code >= 0x80 || code === 0;

export const isNameCharacter = (code: number): boolean =>
  isNameStart(code) || code === HYPHEN || (code >= 0x30 && code <= 0x39);

export const startsEscape = (text: string, position: number): boolean =>
  text.charCodeAt(position) === BACKSLASH && !isNewline(text.charCodeAt(position + 1));

export function startsIdentifier(text: string, position: number): boolean {
  const start = text.charCodeAt(position) === HYPHEN ? position + 1 : position;
  const code = text.charCodeAt(start);
  return isNameStart(code) || code === HYPHEN || startsEscape(text, start);
}

/** `toLowerCase` alone would turn the Kelvin sign into `k`. */
export function asciiLowerCase(text: string): string {
  const lower = text.toLowerCase();
  if (lower === text || !/[^ -~]/.test(text)) return lower;
  return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}
