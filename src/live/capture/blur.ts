import { type Element as Copy, getAttribute, type HtmlDocument } from '../../html/dom.ts';
import { screenStyleOf } from './screen-style.ts';

const PROPERTY = 'backdrop-filter';

/** Whether some element with a `backdrop-filter` lies over other content, or on a background picture. */
export function blursPicture({ root, live }: HtmlDocument, displayed: ReadonlyMap<Element, Copy>): boolean {
  const sheets = [root, ...(live?.shadowRoots ?? [])].flatMap((tree) => tree.sheets ?? []);
  const isInSheets = sheets.some(({ text }) => text.includes(PROPERTY));
  return [...displayed].some(([element, copy]) => {
    // Asking for the style of every element would take long.
    const style = isInSheets || getAttribute(copy, 'style')?.includes(PROPERTY) ? screenStyleOf(element) : undefined;
    if (!style || /^(?:none)?$/.test(style.getPropertyValue(PROPERTY)) || element.getClientRects().length === 0)
      return false;
    if (style.position === 'absolute' || style.position === 'fixed') return true;
    for (let at = element.parentElement; at; at = at.parentElement)
      if (screenStyleOf(at)?.backgroundImage.includes('url(')) return true;
    return false;
  });
}
