// https://html.spec.whatwg.org/#the-directionality
import { type Element, getAttribute, isElement, isText, parentElement } from './dom.ts';

type Direction = 'ltr' | 'rtl';

const STRONG = /[\p{L}\u200e\u200f\u061c]/u;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const SKIPPED_TAGS = new Set(['bdi', 'script', 'style', 'textarea']);

function directionOfText(text: string): Direction | undefined {
  const first = STRONG.exec(text)?.[0];
  return first === undefined ? undefined : RIGHT_TO_LEFT.test(first) ? 'rtl' : 'ltr';
}

function givenDirection(element: Element): Direction | 'auto' | undefined {
  const value = getAttribute(element, 'dir')?.toLowerCase();
  if (value === 'ltr' || value === 'rtl' || value === 'auto') return value;
  return element.tagName === 'bdi' ? 'auto' : undefined;
}

function directionOfContent(element: Element): Direction | undefined {
  if (element.tagName === 'input') return directionOfText(getAttribute(element, 'value') ?? '');
  for (const child of element.childNodes) {
    const counts = isElement(child) && !SKIPPED_TAGS.has(child.tagName) && !givenDirection(child);
    const direction = isText(child) ? directionOfText(child.value) : counts && directionOfContent(child);
    if (direction) return direction;
  }
  return undefined;
}

/** The direction that the element sets itself, if it does. */
export function ownDirection(element: Element): Direction | undefined {
  const given = givenDirection(element);
  return given === 'auto' ? (directionOfContent(element) ?? 'ltr') : given;
}

export function directionOf(element: Element | undefined): Direction {
  return element ? (ownDirection(element) ?? directionOf(parentElement(element) ?? element.host)) : 'ltr';
}
