import type { ComputedStyle } from '../css/computed-style.ts';
import type { PseudoElement } from '../css/style-resolver.ts';
import type { ContentItem } from '../css/values/computed.ts';
import type { Element } from '../html/dom.ts';
import type { Image } from '../images/image.ts';

/** An element or pseudo-element that is displayed: the step between the DOM and boxes. */
export interface StyledElement {
  readonly element: Element;
  readonly pseudo: PseudoElement | undefined;
  /** The tag name of an HTML element, and otherwise empty. */
  readonly tag: string;
  style: ComputedStyle;
  /** With `::marker`, `::before` and `::after`. */
  children: (StyledElement | string)[];
  /** Some rule gives it a `::first-line` or a `::first-letter`. */
  stylesItsStart: boolean;
  /** The values of the counters that are shown here or looked up from elsewhere, outermost first. */
  counters: Map<string, readonly number[]> | undefined;
  /** What stands in place of its children, once that has loaded. */
  image: Image | undefined;
}

const NO_CONTENT: readonly ContentItem[] = [];

export const contentOf = ({ content }: ComputedStyle): readonly ContentItem[] =>
  typeof content === 'string' ? NO_CONTENT : content;

export const isListItem = ({ display }: ComputedStyle): boolean =>
  display === 'list-item' || display === 'inline-list-item';

export function findPseudo({ children }: StyledElement, pseudo: PseudoElement): StyledElement | undefined {
  return children.find((child): child is StyledElement => typeof child !== 'string' && child.pseudo === pseudo);
}

/** The displayed text of an element, without generated content and footnotes. */
export function displayedText({ children }: StyledElement): string {
  let text = '';
  for (const child of children) {
    if (typeof child === 'string') text += child;
    else if (child.tag === 'br') text += ' ';
    else if (!child.pseudo && child.style.float !== 'footnote') text += displayedText(child);
  }
  return text;
}
