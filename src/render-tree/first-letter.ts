import type { ComputedStyle } from '../css/computed-style.ts';
import { transformText } from '../text/text-transform.ts';
import { type Box, collapsesAway, createBox, createParagraph, createText, type Origin } from './box.ts';
import type { BuildContext } from './context.ts';

const PUNCTUATION = String.raw`\p{Ps}\p{Pe}\p{Pi}\p{Pf}\p{Po}`;
const FIRST_LETTER = new RegExp(
  String.raw`^(\s*)(?:[${PUNCTUATION}]\p{M}*)*[^\s${PUNCTUATION}](?:\p{M}|\u200d.)*(?:[${PUNCTUATION}]\p{M}*)*`,
  'u',
);

/** https://drafts.csswg.org/css-pseudo/#first-letter-pattern: a letter, with the punctuation round it. */
export function firstLetterRange(text: string): { start: number; end: number } | undefined {
  const match = FIRST_LETTER.exec(text);
  return match ? { start: match[1].length, end: match[0].length } : undefined;
}

/** Returns the text that is left. */
export function appendFirstLetter(
  text: string,
  style: ComputedStyle,
  origin: Origin,
  siblings: Box[],
  context: BuildContext,
): string {
  const owner = context.firstLetterOwner;
  if (!owner || collapsesAway(text, style)) return text;
  context.firstLetterOwner = undefined;
  const range = firstLetterRange(text);
  const letterStyle = context.resolver.pseudoStyleOf(owner.element, 'first-letter', style);
  if (!range || !letterStyle) return text;
  const space = text.slice(0, range.start);
  if (style.whiteSpaceCollapse !== 'collapse' && space.includes('\n')) return text;
  if (!collapsesAway(space, style)) siblings.push(createText(space, style, origin));
  const letterOrigin: Origin = { element: owner.element, pseudo: 'first-letter' };
  context.previousText = text.slice(range.start, range.end);
  const letter = [createText(transformText(context.previousText, letterStyle), letterStyle, letterOrigin)];
  siblings.push(
    letterStyle.float === 'left' || letterStyle.float === 'right'
      ? createParagraph('float', letterStyle, letterOrigin, letter)
      : createBox('inline', 'inline', letterStyle, letterOrigin, letter),
  );
  return text.slice(range.end);
}
