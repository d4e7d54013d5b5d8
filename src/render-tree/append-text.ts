import type { ComputedStyle } from '../css/computed-style.ts';
import { transformText } from '../text/text-transform.ts';
import { type Box, createText, type Origin } from './box.ts';
import type { BuildContext } from './context.ts';
import { appendFirstLetter } from './first-letter.ts';

/** Appends text, and splits off the first letter where a block is waiting for one. */
export function appendText(
  text: string,
  style: ComputedStyle,
  origin: Origin,
  siblings: Box[],
  context: BuildContext,
): void {
  const rest = context.firstLetterOwner ? appendFirstLetter(text, style, origin, siblings, context) : text;
  if (rest === '') return;
  siblings.push(createText(transformText(rest, style, context.previousText), style, origin));
  context.previousText = rest;
}
