// What is round the element on the screen, and bears on how it looks.
import type { Dimensions } from '../../graphics/geometry.ts';
import { isVisible, screenStyleOf } from './screen-style.ts';

export interface ScreenWindow extends Dimensions {
  readonly colorScheme: 'light' | 'dark';
}

export interface Sidebar {
  readonly side: 'left' | 'right';
  /** Of the padding under it, beyond what the other side has. */
  readonly width: number;
}

/** The least difference between two paddings that could be room for a sidebar. */
const NARROWEST_SIDEBAR = 40;

export function windowOf({ defaultView: view }: Document): ScreenWindow | undefined {
  if (!view) return undefined;
  const colorScheme = view.matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  return { width: view.innerWidth, height: view.innerHeight, colorScheme };
}

/** Whether it is somewhere that the user could look at. */
export function isSeen(element: Element): boolean {
  const { right, bottom, width, height } = element.getBoundingClientRect();
  const { scrollX = 0, scrollY = 0 } = element.ownerDocument.defaultView ?? {};
  const isParked = right + scrollX <= 0 || (bottom + scrollY <= 0 && screenStyleOf(element)?.position !== 'static');
  return isVisible(element) && width > 1 && height > 1 && !isParked;
}

/** What a container query sees of an element. */
export function contentSizeOf(element: Element): Dimensions | undefined {
  const style = element.clientWidth > 0 && screenStyleOf(element);
  if (!style) return undefined;
  const [top, right, bottom, left] = [style.paddingTop, style.paddingRight, style.paddingBottom, style.paddingLeft].map(
    Number.parseFloat,
  );
  return { width: element.clientWidth - left - right, height: element.clientHeight - top - bottom };
}

/** Something else that covers the padding on one side. */
export function findSidebar(element: Element): Sidebar | undefined {
  const page = element.ownerDocument;
  const style = screenStyleOf(element);
  const excess = Number.parseFloat(style?.paddingLeft ?? '') - Number.parseFloat(style?.paddingRight ?? '');
  if (!(Math.abs(excess) >= NARROWEST_SIDEBAR)) return undefined;
  const side = excess > 0 ? 'left' : 'right';
  const area = element.getBoundingClientRect();
  const y = (Math.max(0, area.top) + Math.min(area.bottom, page.defaultView?.innerHeight ?? 0)) / 2;
  // What also covers the middle is a backdrop, such as that of a progress dialog.
  const overMiddle = page.elementsFromPoint(area.x + area.width / 2, y);
  const isCovered = page
    .elementsFromPoint(area[side] + excess / 2, y)
    .some((other) => !overMiddle.includes(other) && !element.contains(other) && !other.contains(element));
  return isCovered ? { side, width: Math.abs(excess) } : undefined;
}

/** The boxes in the element that stay in the window while the rest of it scrolls by. */
export function findBars(element: Element, displayed: Iterable<Element>): Element[] {
  if (element.scrollHeight <= (element.ownerDocument.defaultView?.innerHeight ?? 0)) return [];
  // `offsetParent` is the quicker question.
  const isFixed = (inner: Element): boolean =>
    (inner as HTMLElement).offsetParent === null &&
    inner.clientHeight > 0 &&
    screenStyleOf(inner)?.position === 'fixed';
  return [...displayed].filter((inner) => inner !== element && isFixed(inner));
}
