// Moves the content of scrolling boxes to where the user has scrolled it.
import { clamp } from '../common/numbers.ts';
import type { ComputedStyle } from '../css/computed-style.ts';
import { deriveStyle } from '../css/properties/compute-style.ts';
import { resolveLength } from '../css/values/computed.ts';
import type { Point, Rectangle } from '../graphics/geometry.ts';
import type { Element } from '../html/dom.ts';
import type { BoxFragment, Fragment, Placed } from '../layout/fragment.ts';
import type { Page } from '../layout/pages/page.ts';
import type { ScreenBox } from './capture/measure.ts';

type Inset = ComputedStyle['top'];
type Span = readonly [start: number, size: number];

/** https://drafts.csswg.org/css-position/#stickypos-insets, along one axis. */
function stick(
  [start, size]: Span,
  [portStart, portSize]: Span,
  [limitStart, limitSize]: Span,
  before: Inset,
  after: Inset,
): number {
  let position = start;
  if (after !== 'auto') position = Math.min(position, portStart + portSize - resolveLength(after, portSize) - size);
  if (before !== 'auto') position = Math.max(position, portStart + resolveLength(before, portSize));
  return clamp(position, Math.min(start, limitStart), Math.max(start, limitStart + limitSize - size));
}

/** `port` is the part in view, and `limit` the containing block, both from the top left of the children's parent. */
function withSticky(children: readonly Placed[], port: Rectangle, limit: Rectangle): Placed[] {
  return children.map((placed) => {
    const { fragment } = placed;
    let { x, y } = placed;
    if (fragment.type !== 'box') return placed;
    const { style, width, height, node } = fragment;
    if (style.position === 'sticky') {
      x = stick([x, width], [port.x, port.width], [limit.x, limit.width], style.left, style.right);
      y = stick([y, height], [port.y, port.height], [limit.y, limit.height], style.top, style.bottom);
    }
    if (style.overflowY !== 'visible' && style.overflowY !== 'clip') return { x, y, fragment };
    const isTablePart = node.kind === 'table-row' || node.kind === 'table-row-group';
    const inner = isTablePart ? { ...limit, x: limit.x - x, y: limit.y - y } : { x: 0, y: 0, width, height };
    const moved = withSticky(fragment.children, { ...port, x: port.x - x, y: port.y - y }, inner);
    return { x, y, fragment: { ...fragment, children: moved } };
  });
}

function scrolled(fragment: BoxFragment, { x, y }: Point, screen: ScreenBox): BoxFragment {
  const { border, padding, width, height, style } = fragment;
  const port = {
    x: x + border.left + padding.left,
    y: y + border.top + padding.top,
    width: width - border.left - border.right - padding.left - padding.right,
    height: height - border.top - border.bottom - padding.top - padding.bottom,
  };
  const { overflow } = screen;
  const content = { x: -overflow.x, y: -overflow.y, width: width + 2 * overflow.x, height: height + 2 * overflow.y };
  const children = withSticky(fragment.children, port, content).map((child) => ({
    ...child,
    x: child.x - x,
    y: child.y - y,
  }));
  // What the user has scrolled away from is not missed, and gives no warning.
  return { ...fragment, children, style: deriveStyle(style, { overflowX: 'hidden', overflowY: 'hidden' }) };
}

/** With more room than on the screen, there is less to scroll. */
function offsetOf({ width, height, node }: BoxFragment, { scroll, overflow, ...screen }: ScreenBox): Point {
  const within = (offset: number, range: number): number => clamp(offset, -Math.max(0, range), Math.max(0, range));
  const y = node.element?.isScrolled ? within(scroll.y, overflow.y + screen.height - height) : 0;
  return { x: within(scroll.x, overflow.x + screen.width - width), y };
}

export function scrollPages(pages: readonly Page[], boxes: ReadonlyMap<Element, ScreenBox>): readonly Page[] {
  const moved = new Map(
    [...boxes].filter(([element, { scroll, isVirtual }]) => element.isScrolled || scroll.x || isVirtual),
  );
  if (moved.size === 0) return pages;
  const visitAll = (children: readonly Placed[]): Placed[] =>
    children.map((child) => ({ ...child, fragment: visit(child.fragment) }));
  const visit = (given: Fragment): Fragment => {
    if (!('children' in given)) return given;
    const fragment = { ...given, children: visitAll(given.children) };
    if (fragment.type !== 'box' || fragment.node.pseudo || fragment.style.overflowY === 'visible') return fragment;
    const screen = fragment.node.element && moved.get(fragment.node.element);
    return screen ? scrolled(fragment, offsetOf(fragment, screen), screen) : fragment;
  };
  return pages.map((page) => ({ ...page, content: visitAll(page.content) }));
}
