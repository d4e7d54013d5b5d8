// How the boxes of the element stand on the screen.
import type { Dimensions, Point } from '../../graphics/geometry.ts';
import { type Element as Copy, HTML_NAMESPACE } from '../../html/dom.ts';
import { screenStyleOf } from './screen-style.ts';

/** The border box, before transforms. */
export interface ScreenBox extends Dimensions {
  /** How much larger the content is than the box. */
  readonly overflow: Point;
  readonly scroll: Point;
  /** The user can scroll its content up and down. */
  readonly scrolls: boolean;
  readonly scrollsAcross: boolean;
  /** It scrolls through a long list, of which the page holds only the rows in view. */
  readonly isVirtual: boolean;
}

/** A lower box leaves no great gap when it moves to the next page whole. */
export const TALLEST_UNBROKEN = 400;
const NONE: Point = { x: 0, y: 0 };
const DEEPEST_SPACER = 3;
const SPACER_PROPERTIES = ['height', 'minHeight', 'flexBasis', 'paddingTop', 'paddingBottom', 'marginTop'] as const;
const HAS_OWN_CONTENT = /^(?:img|canvas|svg|video|iframe|embed|object)$/;

/** Not so in a parsed document, a frame that is not displayed, or an imitation such as jsdom. */
export const hasLayout = (page: Document): boolean =>
  !!page.defaultView && (page.documentElement?.getClientRects()[0]?.width ?? 0) > 0;

const heightOf = (element: Element): number => (element as HTMLElement).offsetHeight ?? element.clientHeight;

function filledHeight(parent: Element): number {
  let sum = 0;
  for (const child of parent.children) sum += heightOf(child) || filledHeight(child);
  return sum;
}

/** A spacer is a box to which a script has given the height of rows that are not there. */
function holdsSpacer(parent: Element, least: number, depth = 0): boolean {
  return [...parent.children].some((child) => {
    if (heightOf(child) < least || HAS_OWN_CONTENT.test(child.localName)) return false;
    const { style } = child as HTMLElement;
    const isSized = SPACER_PROPERTIES.some(
      (name) => style?.[name].endsWith('px') && Number.parseFloat(style[name]) >= least,
    );
    const isHollow = child.firstElementChild ? filledHeight(child) < 0.9 * heightOf(child) : !child.textContent?.trim();
    return (isSized && isHollow) || (depth < DEEPEST_SPACER && holdsSpacer(child, least, depth + 1));
  });
}

function measure(element: Element): ScreenBox | undefined {
  const { clientWidth, clientHeight } = element;
  if (clientWidth === 0 && clientHeight === 0) return undefined;
  const { offsetWidth = clientWidth, offsetHeight = clientHeight } = element as Partial<HTMLElement>;
  const zoom = element.currentCSSZoom ?? 1;
  const [width, height] = [offsetWidth * zoom, offsetHeight * zoom];
  const overflow = { x: (element.scrollWidth - clientWidth) * zoom, y: (element.scrollHeight - clientHeight) * zoom };
  if (overflow.x <= 0 && overflow.y <= 0)
    return { width, height, overflow: NONE, scroll: NONE, scrolls: false, scrollsAcross: false, isVirtual: false };
  // The scrolling of the window is not that of a box, and a field scrolls to its caret.
  const ignoresScroll = element === element.ownerDocument.scrollingElement || element.localName === 'input';
  const scroll = ignoresScroll ? NONE : { x: element.scrollLeft * zoom, y: element.scrollTop * zoom };
  const style = screenStyleOf(element);
  const scrolls = scroll.y !== 0 || (overflow.y > 1 && /auto|scroll/.test(style?.overflowY ?? ''));
  const scrollsAcross = overflow.x > 1 && /auto|scroll/.test(style?.overflowX ?? '');
  return {
    width,
    height,
    overflow,
    scroll,
    scrolls,
    scrollsAcross,
    isVirtual: scrolls && holdsSpacer(element, clientHeight / 2),
  };
}

export function measureAll(elements: Iterable<readonly [Element, Copy]>): Map<Copy, ScreenBox> {
  const boxes = new Map<Copy, ScreenBox>();
  for (const [element, copy] of elements) {
    const box = element.namespaceURI === HTML_NAMESPACE || element.localName === 'svg' ? measure(element) : undefined;
    if (box) boxes.set(copy, box);
  }
  return boxes;
}
