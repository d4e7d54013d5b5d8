// Between two ASCII characters browsers break far less often than Unicode would: never after a slash, for one.

const BREAKS_BEFORE_OPENING = /[!"#%&)*+,.:;=>\\\]|}~][(<[{]/;
const BREAKS_AFTER_HYPHEN = /-[^!$),./:;?\]}]/;
const BREAKS_AFTER_QUESTION_MARK = /\?[^!"'),./:;?\]}]/;
const HYPHEN = 0x2d;
const BREAKS = 1;
const HOLDS = 2;

/** Filled as pairs are met. */
const pairs = new Uint8Array(128 * 128);

const isDigit = (code: number): boolean => code >= 0x30 && code <= 0x39;
const isLetter = (code: number): boolean => (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a;

function classifyPair(pair: string): number {
  const rules = [BREAKS_BEFORE_OPENING, BREAKS_AFTER_HYPHEN, BREAKS_AFTER_QUESTION_MARK];
  return /^[!-~]+$/.test(pair) && rules.some((rule) => rule.test(pair)) ? BREAKS : HOLDS;
}

/** Whether a line may break at `offset`, where the characters on both sides are ASCII. */
export function breaksBetweenAscii(text: string, offset: number): boolean {
  const before = text.charCodeAt(offset - 1);
  const after = text.charCodeAt(offset);
  if (before === HYPHEN && isDigit(after)) {
    // A range or a code may break, and a minus sign may not.
    const first = text.charCodeAt(offset - 2);
    return isDigit(first) || isLetter(first);
  }
  const index = before * 128 + after;
  pairs[index] ||= classifyPair(String.fromCharCode(before, after));
  return pairs[index] === BREAKS;
}
