// What a box inside the element needs to come out on pages as it does on the screen.
import type { ComputedStyle, Display } from '../css/computed-style.ts';
import { deriveStyle } from '../css/properties/compute-style.ts';
import { type Element, isText } from '../html/dom.ts';
import type { ScreenBox } from './capture/measure.ts';

/** A lower box leaves no great gap when it moves to the next page whole. */
const TALLEST_UNBROKEN = 400;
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

export function innerStyle(
  style: ComputedStyle,
  parent: ComputedStyle,
  element: Element,
  box: ScreenBox,
): ComputedStyle {
  // Its spacer would stretch it to the height of all the rows that are not there.
  if (box.isVirtual)
    return deriveStyle(style, { boxSizing: 'border-box', minHeight: box.height, maxHeight: box.height });
  const isLongLine = box.height > TALLEST_UNBROKEN && style.display in BLOCK_LEVEL && isAlone(element);
  return isLongLine ? outOfLine(style, parent) : style;
}
