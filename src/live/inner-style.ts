// What a box inside the element needs to come out on pages as it does on the screen.
import type { ComputedStyle, Display } from '../css/computed-style.ts';
import { deriveStyle } from '../css/properties/compute-style.ts';
import type { StyleResolver } from '../css/style-resolver.ts';
import { childElements, type Element, isText, parentElement } from '../html/dom.ts';
import { hidesWhatIsBelow } from './backdrop.ts';
import { boardStyle, slotStyle } from './board-style.ts';
import { type ScreenBox, TALLEST_UNBROKEN } from './capture/measure.ts';
import type { Snapshot } from './capture/snapshot.ts';

const [LOWEST_WIDGET, TALLEST_WIDGET] = [40, 800];
const BLOCK_LEVEL: Partial<Record<Display, Display>> = {
  'inline-block': 'flow-root',
  'inline-flex': 'flex',
  'inline-grid': 'grid',
  'inline-table': 'table',
};

export const blockLevel = (display: Display): Display => BLOCK_LEVEL[display] ?? display;

const isAlone = (element: Element): boolean =>
  !!element.parentNode?.childNodes.every((node) => node === element || (isText(node) && !node.value.trim()));

/** Scrollers wrap their content in an inline block to measure it, and a page cannot break in a line. */
function outOfLine(style: ComputedStyle, parent: ComputedStyle): ComputedStyle {
  const isAtStart = parent.textAlign === 'start' || (parent.textAlign === 'left' && parent.direction === 'ltr');
  if (!isAtStart) return style;
  return deriveStyle(style, {
    display: blockLevel(style.display),
    width: style.width === 'auto' ? 'fit-content' : style.width,
    marginLeft: style.marginLeft === 'auto' ? 0 : style.marginLeft,
    marginRight: style.marginRight === 'auto' ? 0 : style.marginRight,
  });
}

/** Makes a grid of a board, unless print rules have put its children in the flow. */
export function withBoard(
  style: ComputedStyle,
  element: Element,
  snapshot: Snapshot,
  resolver: StyleResolver,
): ComputedStyle {
  const [board, box] = [snapshot.boards.get(element), snapshot.boxes.get(element)];
  if (!board || !box || style.display === 'none') return style;
  const [first] = board.keys();
  return resolver.styleOf(first, style).position === 'absolute' ? boardStyle(style, board, box.height) : style;
}

/** A chart, a map or a grid is given its height, and what is placed in it cannot make way for a page break. */
function isWidget(style: ComputedStyle, element: Element, box: ScreenBox): boolean {
  const isSized = typeof style.height === 'number' && style.height >= LOWEST_WIDGET && box.height <= TALLEST_WIDGET;
  const spills = style.overflowY === 'visible' && box.overflow.y > box.height / 2;
  return isSized && !spills && childElements(element).length > 0;
}

export function innerStyle(
  style: ComputedStyle,
  parent: ComputedStyle,
  element: Element,
  snapshot: Snapshot,
): ComputedStyle {
  const box = snapshot.boxes.get(element);
  if (!box) return style;
  const board = snapshot.boards.get(parentElement(element) ?? element);
  const slot = parent.display === 'grid' && style.position === 'absolute' && board?.get(element);
  if (board && slot) return slotStyle(style, slot, board);
  // Its spacer would stretch it to the height of all the rows that are not there.
  if (box.isVirtual)
    return deriveStyle(style, {
      boxSizing: 'border-box',
      minHeight: box.height,
      maxHeight: box.height,
      breakInside: 'avoid',
    });
  // On every page, a bar would hide lines that the user can scroll into view.
  if (snapshot.bars.has(element) && style.position === 'fixed' && hidesWhatIsBelow(style))
    return deriveStyle(style, { position: 'absolute' });
  if (isWidget(style, element, box)) return deriveStyle(style, { breakInside: 'avoid' });
  const isLongLine = box.height > TALLEST_UNBROKEN && style.display in BLOCK_LEVEL && isAlone(element);
  return isLongLine ? outOfLine(style, parent) : style;
}
