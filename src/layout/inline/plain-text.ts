// Short cuts for the text that fills most table cells. Each gives exactly what the general steps would.

import { IDEOGRAPHIC_SPACE, SPACE } from '../../text/line-breaking/characters.ts';
import { snap, snapUp } from '../box/snap.ts';
import type { IntrinsicWidths } from '../contract.ts';
import { clonesEdges, hasEdge } from './box-edges.ts';
import type { Item, Paragraph } from './item.ts';
import { textWidth } from './item.ts';
import { textFragment } from './leaf-fragments.ts';
import type { Line, LineSpace } from './line-space.ts';
import { showsEndOfLine } from './pieces.ts';
import { ascentWithLeading, usedLineHeight } from './strut.ts';
import { isStretched, leadingShare } from './text-align.ts';

/** What breaks only between words, and is never hyphenated or kerned with a blank. */
const PLAIN_CHARACTERS = /^[ -~\u00a0-\u00ac\u00ae-\u052f\u20a0-\u20bf]*$/;

function isPlainItem({ type, style, box }: Item): boolean {
  if (style.whiteSpaceCollapse !== 'collapse' || style.textWrapMode !== 'wrap') return false;
  if (type === 'open' || type === 'close') return !hasEdge(box, type) && !clonesEdges(box);
  if (type !== 'text' || style.hyphens === 'auto' || style.overflowWrap === 'anywhere') return false;
  return style.wordBreak === 'normal' && style.letterSpacing >= 0 && style.wordSpacing >= 0;
}

/** Words from left to right, in inline boxes that take no room of their own. */
export const isPlain = ({ root, text, items, baseLevels }: Paragraph): boolean =>
  !baseLevels && root.style.textIndent.length === 0 && items.every(isPlainItem) && PLAIN_CHARACTERS.test(text);

/** The widest word, and the width of all on one line. */
export function plainWidths(paragraph: Paragraph): IntrinsicWidths {
  const { text, items, opportunities } = paragraph;
  let min = 0;
  let max = 0;
  let word = 0;
  for (const item of items) {
    if (item.type !== 'text') continue;
    let { start } = item;
    for (let offset = start + 1; offset <= item.end && offset < text.length; offset++) {
      if (!opportunities.has(offset, item.style)) continue;
      min = Math.max(min, word + widthBeforeWrap(paragraph, item, start, offset));
      word = 0;
      start = offset;
    }
    word += snapUp(textWidth(item, start, item.end));
    max += snapUp(textWidth(item, item.start, item.end));
  }
  min = Math.max(min, word);
  return { min, max: Math.max(min, max) };
}

function widthBeforeWrap(paragraph: Paragraph, item: Item, start: number, offset: number): number {
  const isAtSpace = paragraph.text.charCodeAt(offset - 1) === SPACE;
  const end = isAtSpace ? offset - 1 : offset;
  const dropsKerning = end > start && end < item.end && (!isAtSpace || showsEndOfLine(paragraph, item));
  return snapUp(
    textWidth(item, start, end) + (dropsKerning ? (item.shaped?.kerningAt(end - item.shapedStart) ?? 0) : 0),
  );
}

/** The line of a paragraph that is one text in its block's font, if all of it fits and no float is near. */
export function layoutLoneText(
  { root, items, text, baseLevels }: Paragraph,
  y: number,
  space: LineSpace,
): Line | undefined {
  if (items.length !== 1 || baseLevels) return undefined;
  const { type, style, shaped } = items[0];
  if (type !== 'text' || !shaped || style !== root.style || style.whiteSpaceCollapse !== 'collapse') return undefined;
  if (style.textIndent.length !== 0 || isStretched(style, 'paragraph-end')) return undefined;
  const end = text.length;
  const width = snapUp(shaped.width(0, end));
  if (width > space.width || text.charCodeAt(end - 1) === IDEOGRAPHIC_SPACE) return undefined;

  const font = space.context.fonts.primaryFont(style);
  if (style.lineHeight === 'normal' && shaped.fonts(0, end).some((used) => used !== font)) return undefined;
  const height = usedLineHeight(style, font);
  if (space.band(y, height).nextY !== undefined) return undefined;

  const baseline = ascentWithLeading(font, height);
  const fragment = textFragment(items[0], font, { shaped, start: 0, end, width, expansion: undefined });
  return {
    x: snap((space.width - width) * leadingShare(style, 'paragraph-end', false)),
    y,
    fragment: { type: 'line', width, height, baseline, children: [{ x: 0, y: baseline - font.ascent, fragment }] },
    isEmpty: false,
    clear: 'none',
    next: undefined,
  };
}
