// The rules by which the computed value of one property depends on others.

import type { ComputedStyle, Overflow } from '../computed-style.ts';
import { blockify, type SpecifiedDisplay } from '../values/display.ts';

export type DraftStyle = { -readonly [K in keyof ComputedStyle]: ComputedStyle[K] };

/** `parent` is missing for the root. */
export function adjustStyle(style: DraftStyle, display: SpecifiedDisplay, parent: ComputedStyle | undefined): void {
  adjustDisplay(style, display, parent);
  if (parent?.childRole === 'webkit-box-item') adjustWebkitBoxItem(style);
  adjustOverflow(style);
  hideLinesWithoutStyle(style);
  if (style.display === 'table' || style.display === 'inline-table') adjustTable(style);
}

function adjustTable(style: DraftStyle): void {
  // `<center>` and `align` place a table, and stop there.
  if (style.textAlign.startsWith('-webkit-')) style.textAlign = 'start';
  // A table can clip, but not scroll.
  if ([style.overflowX, style.overflowY].some((overflow) => overflow === 'auto' || overflow === 'scroll')) {
    style.overflowX = 'visible';
    style.overflowY = 'visible';
  }
}

/** https://drafts.csswg.org/css2/#dis-pos-flo and https://drafts.csswg.org/css-display/#transformations */
function adjustDisplay(style: DraftStyle, display: SpecifiedDisplay, parent: ComputedStyle | undefined): void {
  if (display === '-webkit-box' || display === '-webkit-inline-box')
    adjustWebkitBox(style, display === '-webkit-inline-box');
  else setDisplay(style, !parent && display === 'contents' ? 'block' : display, parent);
  const isPositioned = style.position === 'absolute' || style.position === 'fixed';
  if (isPositioned) style.float = 'none';
  if (!parent || isPositioned || style.float !== 'none' || parent.childRole !== 'flow')
    style.display = blockify(style.display);
}

export function setDisplay(style: DraftStyle, display: ComputedStyle['display'], parent?: ComputedStyle): void {
  style.display = display;
  style.originalDisplay = display;
  if (display === 'contents') style.childRole = parent?.childRole ?? 'flow';
  else style.childRole = display.endsWith('flex') || display.endsWith('grid') ? 'item' : 'flow';
}

/** https://compat.spec.whatwg.org/#css-keyword-mappings and https://drafts.csswg.org/css-overflow-4/#webkit-line-clamp */
function adjustWebkitBox(style: DraftStyle, isInline: boolean): void {
  const isVertical = style.webkitBoxOrient === 'vertical';
  if (isVertical && style.webkitLineClamp !== 'none') {
    setDisplay(style, isInline ? 'inline-block' : 'flow-root');
    style.lineClamp = style.webkitLineClamp;
    return;
  }
  setDisplay(style, isInline ? 'inline-flex' : 'flex');
  style.childRole = 'webkit-box-item';
  style.flexDirection = isVertical ? 'column' : 'row';
  if (style.webkitBoxDirection === 'reverse') style.flexDirection = isVertical ? 'column-reverse' : 'row-reverse';
  style.flexWrap = 'nowrap';
  style.justifyContent = style.webkitBoxPack;
  style.alignItems = style.webkitBoxAlign;
}

function adjustWebkitBoxItem(style: DraftStyle): void {
  style.flexGrow = style.webkitBoxFlex;
  style.flexShrink = style.webkitBoxFlex;
  style.flexBasis = 'auto';
  style.order = style.webkitBoxOrdinalGroup - 1;
  if (style.minWidth === 'auto') style.minWidth = 0;
  if (style.minHeight === 'auto') style.minHeight = 0;
}

const scrolls = (overflow: Overflow): boolean => overflow !== 'visible' && overflow !== 'clip';
const asScrolling = (overflow: Overflow): Overflow =>
  overflow === 'visible' ? 'auto' : overflow === 'clip' ? 'hidden' : overflow;

/** https://drafts.csswg.org/css-overflow/#overflow-control: a box scrolls on both axes or on neither. */
function adjustOverflow(style: DraftStyle): void {
  if (scrolls(style.overflowX) === scrolls(style.overflowY)) return;
  style.overflowX = asScrolling(style.overflowX);
  style.overflowY = asScrolling(style.overflowY);
}

const isUndrawn = (lineStyle: string): boolean => lineStyle === 'none' || lineStyle === 'hidden';

export function hideLinesWithoutStyle(style: DraftStyle): void {
  if (isUndrawn(style.borderTopStyle)) style.borderTopWidth = 0;
  if (isUndrawn(style.borderRightStyle)) style.borderRightWidth = 0;
  if (isUndrawn(style.borderBottomStyle)) style.borderBottomWidth = 0;
  if (isUndrawn(style.borderLeftStyle)) style.borderLeftWidth = 0;
  if (isUndrawn(style.outlineStyle)) style.outlineWidth = 0;
  if (isUndrawn(style.columnRuleStyle)) style.columnRuleWidth = 0;
}
