// https://html.spec.whatwg.org/#margin-collapsing-quirks, which Chromium applies to all margins that collapse with the edge.

import { oncePer } from '../common/remember.ts';
import type { ComputedStyle } from '../css/computed-style.ts';
import { deriveStyle } from '../css/properties/compute-style.ts';
import { type Box, isCollapsibleSpace } from './box.ts';

type Side = 'Top' | 'Bottom';

const QUIRKY_TAGS = /^(?:p|h[1-6]|blockquote|dir|dl|menu|ol|ul|listing|plaintext|pre|xmp)$/;
const WITHOUT_MARGIN = {
  Top: oncePer((style: ComputedStyle) => deriveStyle(style, { marginTop: 0 })),
  Bottom: oncePer((style: ComputedStyle) => deriveStyle(style, { marginBottom: 0 })),
};

const isOpen = (style: ComputedStyle, side: Side): boolean =>
  style[`border${side}Width`] === 0 && style[`padding${side}`] === 0;

const letsMarginsThrough = ({ kind, style }: Box, side: Side): boolean =>
  kind === 'block' &&
  (style.display === 'block' || style.display === 'list-item') &&
  style.overflowY === 'visible' &&
  (side === 'Top' || style.height === 'auto') &&
  isOpen(style, side);

/** Such as an anchor, or what is left of a `<font>` on either side of a block in it. */
const isEmptyInline = (box: Box): boolean =>
  box.kind === 'inline'
    ? box.children.every((child) => child.placement !== 'inline' || isEmptyInline(child))
    : isCollapsibleSpace(box);

function trim(box: { style: ComputedStyle } & Pick<Box, 'element'>, side: Side): void {
  const { style, element } = box;
  if (!style[`hasDefaultMargin${side}`] || !QUIRKY_TAGS.test(element?.tagName ?? '')) return;
  box.style = WITHOUT_MARGIN[side](style);
}

/** Returns whether all the children are empty, so that the margins of the next box adjoin the edge too. */
function trimEdge(parent: Box, side: Side): boolean {
  for (const child of side === 'Top' ? parent.children : parent.children.toReversed()) {
    if (child.placement === 'inline' && (side === 'Bottom' || !isEmptyInline(child))) return false;
    if (child.placement !== 'block') continue;
    trim(child, side);
    const other = side === 'Top' ? 'Bottom' : 'Top';
    const isEmpty = letsMarginsThrough(child, side) && trimEdge(child, side);
    if (!isEmpty || child.style.height !== 'auto' || !isOpen(child.style, other)) return false;
    trim(child, other);
  }
  return true;
}

/** In quirks mode, default margins vanish at the top of the body, and at the top and bottom of a cell. */
export function trimQuirkyMargins(box: Box): void {
  if (box.kind === 'table-cell' || (box.kind === 'block' && box.element?.tagName === 'body')) trimEdge(box, 'Top');
  if (box.kind === 'table-cell') trimEdge(box, 'Bottom');
}
