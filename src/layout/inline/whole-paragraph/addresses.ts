// An address or a path breaks at its punctuation, as in print. A hyphen in it would read as a part of it.
import { SPACE } from '../../../text/line-breaking/characters.ts';

const REACH = 80;
const ADDRESS = /:\/\/|\bwww\.|\w@\w|\w\/[\w.-]+\/\w/;
const PUNCTUATION = '/.&=#_@';

export function isInAddress(text: string, offset: number): boolean {
  let start = offset;
  let end = offset;
  while (start > 0 && offset - start < REACH && text.charCodeAt(start - 1) > SPACE) start--;
  while (end < text.length && end - offset < REACH && text.charCodeAt(end) > SPACE) end++;
  return ADDRESS.test(text.slice(start, end));
}

export const splitsAddress = (text: string, offset: number): boolean =>
  PUNCTUATION.includes(text[offset - 1]) && /\w/.test(text[offset]) && isInAddress(text, offset);
