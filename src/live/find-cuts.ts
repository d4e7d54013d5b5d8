// Compares a layout with the screen, to find what it cuts off that the user can see.
import { type Element, getAttribute } from '../html/dom.ts';
import type { BoxFragment, Fragment } from '../layout/fragment.ts';
import type { Page } from '../layout/pages/page.ts';
import type { ScreenBox } from './capture/measure.ts';
import type { Snapshot } from './capture/snapshot.ts';
import { join, overflowOf, type Reach, transformed } from './reach.ts';

export interface Cuts {
  /** Something that a script has sized, placed or scrolled to holds only at the width that it has on the screen. */
  needsScreenWidth: boolean;
  /** Such a thing is in a box that has lost its height. */
  needsScreenHeight: boolean;
  /** The px that are lacking for boxes that CSS has sized. */
  lackingWidth: number;
  /** The element has a box at most, and nothing in it. */
  isEmpty: boolean;
  /** Scrolled boxes that cannot be printed as one window on their content. */
  readonly unrolled: Set<Element>;
}

interface Reaches {
  readonly all: Reach | undefined;
  /** Of the boxes that a script has sized or placed, which cannot reflow. */
  readonly scripted: Reach | undefined;
}

/** Measures of the screen are whole px, and fonts differ a little. */
const TOLERANCE = 2.5;
const SCROLLBAR = 20;
const HALF_LINE = 8;
/** A smaller drawing is an icon. */
const SMALLEST_CHART = 64;
const SCRIPTED_STYLE =
  /(?:^|;)\s*(?:(?:min-)?width|left|right|inset|transform|translate|flex(?:-basis)?|grid-template-columns|--[\w-]+)\s*:[^;]*\dpx/;
const NOTHING: Reaches = { all: undefined, scripted: undefined };

/** A script tells where it has been by the px that it leaves in attributes. */
function isScripted({ node: { element, pseudo }, width }: BoxFragment): boolean {
  if (!element || pseudo) return false;
  const isDrawing =
    element.tagName === 'canvas' || (element.tagName === 'svg' && /\d$|px$/.test(getAttribute(element, 'width') ?? ''));
  return isDrawing ? width >= SMALLEST_CHART : SCRIPTED_STYLE.test(getAttribute(element, 'style') ?? '');
}

/** `max-width` or `flex-shrink` narrows a drawing, which then loses its end or its shape. */
function isSqueezed(fragment: BoxFragment, element: Element, screen: ScreenBox): boolean {
  if (fragment.node.kind !== 'replaced' || !isScripted(fragment)) return false;
  if (element.tagName === 'svg') return getAttribute(element, 'viewBox') === undefined;
  return (
    element.tagName === 'canvas' &&
    Math.abs(fragment.height - (fragment.width * screen.height) / screen.width) > TOLERANCE
  );
}

class CutFinder {
  readonly cuts: Cuts = {
    needsScreenWidth: false,
    needsScreenHeight: false,
    lackingWidth: 0,
    isEmpty: true,
    unrolled: new Set(),
  };
  readonly #snapshot: Snapshot;
  pageHeight = 0;

  constructor(snapshot: Snapshot) {
    this.#snapshot = snapshot;
  }

  visit(fragment: Fragment): Reaches {
    if (fragment.type === 'text') {
      const { style, width, height } = fragment;
      // Text that can wrap needs no more room, however far its spaces hang.
      const right = style.textWrapMode === 'nowrap' ? width : 0;
      return style.visibility === 'visible'
        ? { all: { left: 0, right, bottom: height }, scripted: undefined }
        : NOTHING;
    }
    if (!('children' in fragment) || (fragment.type === 'box' && fragment.style.position === 'fixed')) return NOTHING;
    let { all, scripted } = NOTHING;
    for (const child of fragment.children) {
      const reaches = this.visit(child.fragment);
      all = join(all, reaches.all, child.x, child.y);
      scripted = join(scripted, reaches.scripted, child.x, child.y);
    }
    if (fragment.type !== 'box') return { all, scripted };
    const { node, style, width, height } = fragment;
    const { element } = node;
    const screen = element && !node.pseudo ? this.#snapshot.boxes.get(element) : undefined;
    if (element && !node.pseudo) this.#compare(fragment, element, { all, scripted });
    if (style.opacity === 0) return NOTHING;
    const own = style.visibility === 'visible' && width > 0 ? { left: 0, right: width, bottom: height } : undefined;
    const clips = style.overflowX !== 'visible' || style.contain.includes('paint');
    const ownScripted = isScripted(fragment) || screen?.isVirtual || (clips && scripted) ? own : undefined;
    return {
      all: transformed(clips ? own : join(own, all), fragment),
      scripted: transformed(clips ? ownScripted : join(ownScripted, scripted), fragment),
    };
  }

  #compareWidth(fragment: BoxFragment, element: Element, { all, scripted }: Reaches, screen: ScreenBox): void {
    const { cuts } = this;
    const { style, width, height, details } = fragment;
    const clips = style.overflowX !== 'visible';
    if (width > screen.width + SCROLLBAR) {
      // A map has tiles, and a grid has columns, only for the room that it was given.
      const isFilled = !!scripted && scripted.right - scripted.left >= screen.width;
      cuts.needsScreenWidth ||= clips && isFilled && screen.overflow.x > TOLERANCE;
    }
    if (width >= screen.width - TOLERANCE) return;
    const beyondScreen = (reach: Reach | undefined): number => overflowOf(reach, fragment) - screen.overflow.x;
    const isScrolledAcross = screen.scroll.x !== 0 && element !== this.#snapshot.target;
    // There are more lines than on the screen, in a box whose height is set.
    const showedAll = style.overflowY !== 'visible' && style.lineClamp === 'none' && screen.overflow.y <= TOLERANCE;
    const losesLines = showedAll && !details?.slice && !!all && all.bottom - height > HALF_LINE;
    cuts.needsScreenWidth ||=
      beyondScreen(scripted) > TOLERANCE || isSqueezed(fragment, element, screen) || isScrolledAcross || losesLines;
    if (clips && style.textOverflow === 'clip') cuts.lackingWidth = Math.max(cuts.lackingWidth, beyondScreen(all));
  }

  #compareHeight({ height, details, style }: BoxFragment, { all, scripted }: Reaches, screen: ScreenBox): void {
    if (details?.slice || height >= screen.height - TOLERANCE) return;
    const reach = height < 1 && style.overflowY === 'visible' ? all : scripted;
    this.cuts.needsScreenHeight ||= !!reach && reach.bottom - height > screen.overflow.y + SCROLLBAR;
  }

  #compareScrolling({ width, height, children, details }: BoxFragment, element: Element, screen: ScreenBox): void {
    const content = children.reduce((bottom, { y, fragment }) => Math.max(bottom, y + fragment.height), 0);
    const hasRoom = height > screen.height + TOLERANCE && content <= height + 1;
    if (hasRoom || details?.slice || height > this.pageHeight) this.cuts.unrolled.add(element);
    else if (!screen.isVirtual && Math.abs(width - screen.width) > TOLERANCE) {
      // Text that wraps in other places is elsewhere in the box.
      this.cuts.needsScreenWidth ||= Math.abs(content - screen.height - screen.overflow.y) > 2 * SCROLLBAR;
    }
  }

  #compare(fragment: BoxFragment, element: Element, reaches: Reaches): void {
    const { target, document, boxes } = this.#snapshot;
    const { cuts } = this;
    if (element === document.root) cuts.lackingWidth = Math.max(cuts.lackingWidth, overflowOf(reaches.all, fragment));
    if (element === target) cuts.isEmpty &&= fragment.children.length === 0 && fragment.node.kind !== 'replaced';
    const screen = boxes.get(element);
    if (!screen) return;
    this.#compareWidth(fragment, element, reaches, screen);
    this.#compareHeight(fragment, reaches, screen);
    if (element.isScrolled) this.#compareScrolling(fragment, element, screen);
  }
}

export function findCuts(pages: readonly Page[], snapshot: Snapshot): Cuts {
  const finder = new CutFinder(snapshot);
  for (const { content, area, scale } of pages) {
    finder.pageHeight = area.height / scale;
    for (const { fragment } of content) finder.visit(fragment);
  }
  const { cuts } = finder;
  return { ...cuts, lackingWidth: cuts.lackingWidth > TOLERANCE ? cuts.lackingWidth : 0 };
}
