// The element is the document: what hides it, places it in the application or fits it to the window does not apply.
import type { ComputedStyle } from '../css/computed-style.ts';
import { deriveStyle } from '../css/properties/compute-style.ts';
import type { Omission } from '../css/style-resolver.ts';
import { resolveLength, type Sides } from '../css/values/computed.ts';
import type { Dimensions } from '../graphics/geometry.ts';
import type { Snapshot } from './capture/snapshot.ts';
import type { Plan } from './plan.ts';

const VIEWPORT_UNIT = /\d[dsl]?v(?:h|w|min|max|b|i)\b/i;
/** A wider shadow lifts a dialog off the application, and is no part of the document. */
const WIDEST_BLUR = 24;
const MARKER_ROOM = 40;
const FULL = { percent: 100, px: 0 };
const UNMOVED: Partial<ComputedStyle> = {
  top: 'auto',
  right: 'auto',
  bottom: 'auto',
  left: 'auto',
  float: 'none',
  transform: [],
  translate: [],
  rotate: [],
  scale: [],
  clip: 'auto',
};

export const omitsWindowHeight: Omission = ({ syntax: { name, text } }) =>
  /^(?:min-|max-)?(?:height|block-size)$/.test(name) && VIEWPORT_UNIT.test(text);

/** Left out of the cascade, so that the value beneath comes to light, such as `display: grid`. */
export const omitsOnTarget: Omission = (declaration, source) => {
  const { name, text } = declaration.syntax;
  if (name === 'display') return text.trim().toLowerCase() === 'none';
  // The window less a sidebar.
  if (/^(?:max-)?(?:width|inline-size)$/.test(name)) return VIEWPORT_UNIT.test(text) && /^\s*calc\(/i.test(text);
  return name === 'content-visibility' || omitsWindowHeight(declaration, source);
};

const isPercentage = (size: ComputedStyle['width' | 'maxWidth']): boolean => typeof size === 'object';
const isCollapsed = (size: ComputedStyle['width' | 'maxWidth']): boolean => typeof size === 'number' && size <= 1;

/** How far shadows reach, which may be all that outlines a card. */
export function shadowReach({ boxShadow }: ComputedStyle): Sides<number> {
  const outer = boxShadow.filter(({ inset, color }) => !inset && (color === 'currentcolor' || color.alpha > 0));
  const reach = (across: number, down: number): number =>
    Math.ceil(Math.max(0, ...outer.map(({ x, y, blur, spread }) => x * across + y * down + blur + spread)));
  const sideways = Math.max(reach(-1, 0), reach(1, 0));
  return { top: reach(0, -1), right: sideways, bottom: 0, left: sideways };
}

/** What `width` and `height` leave out of the border box. Its other sizes keep their meaning only with its own `box-sizing`. */
function edgesOf(style: ComputedStyle, width: number): Dimensions {
  if (style.boxSizing === 'border-box') return { width: 0, height: 0 };
  const edge = (side: 'Top' | 'Right' | 'Bottom' | 'Left'): number =>
    resolveLength(style[`padding${side}`], width) + style[`border${side}Width`];
  return { width: edge('Left') + edge('Right'), height: edge('Top') + edge('Bottom') };
}

function widthOf(style: ComputedStyle, { width }: Plan): Partial<ComputedStyle> {
  if (width !== undefined)
    return { width: Math.max(0, width - edgesOf(style, width).width), minWidth: 0, maxWidth: 'none' };
  const fills = style.boxSizing === 'border-box' ? FULL : 'stretch';
  return {
    width: isPercentage(style.width) ? fills : isCollapsed(style.width) ? 'auto' : style.width,
    maxWidth: isPercentage(style.maxWidth) ? fills : isCollapsed(style.maxWidth) ? 'none' : style.maxWidth,
  };
}

function heightOf(style: ComputedStyle, { boxes, target }: Snapshot, plan: Plan): Partial<ComputedStyle> {
  const box = boxes.get(target);
  if (box && (box.isVirtual || plan.keepsHeight))
    return { height: box.height - edgesOf(style, box.width).height, minHeight: 0, maxHeight: 'none' };
  const canScroll = [style.overflowX, style.overflowY].some((overflow) => overflow === 'auto' || overflow === 'scroll');
  const isTextArea = target.tagName === 'textarea';
  const unrolls = isCollapsed(style.height) || (box ? box.scrolls : canScroll);
  return {
    height:
      isTextArea && box ? box.height + box.overflow.y : unrolls || isPercentage(style.height) ? 'auto' : style.height,
    minHeight: isPercentage(style.minHeight) ? 'auto' : style.minHeight,
    maxHeight: 'none',
    ...(unrolls && {
      contain: [],
      containerType: style.containerType === 'size' ? 'inline-size' : style.containerType,
    }),
    ...((unrolls || (canScroll && box?.overflow.x)) && { overflowX: 'visible', overflowY: 'visible' }),
  };
}

function withoutSidebar(style: ComputedStyle, { sidebar }: Snapshot): ComputedStyle {
  if (!sidebar) return style;
  const other = sidebar.side === 'left' ? style.paddingRight : style.paddingLeft;
  const covered = sidebar.side === 'left' ? 'paddingLeft' : 'paddingRight';
  // Print rules may have taken it away already.
  const isWider = resolveLength(style[covered], Number.MAX_SAFE_INTEGER) > resolveLength(other, 0);
  return isWider ? deriveStyle(style, { [covered]: other }) : style;
}

export function targetStyle(own: ComputedStyle, snapshot: Snapshot, plan: Plan): ComputedStyle {
  const style = withoutSidebar(own, snapshot);
  const isCentered = style.marginLeft === 'auto' && style.marginRight === 'auto';
  const side = isCentered ? 'auto' : 0;
  const keepsMargins = snapshot.target.tagName === 'body' && plan.width === undefined;
  return deriveStyle(style, {
    ...UNMOVED,
    ...widthOf(style, plan),
    ...heightOf(style, snapshot, plan),
    ...(!keepsMargins && { marginTop: 0, marginRight: side, marginBottom: 0, marginLeft: side }),
    // A marker hangs in the padding of the list.
    ...(style.display === 'list-item' && style.listStyleType !== 'none' && { marginLeft: MARKER_ROOM }),
    // It stays the containing block of what is positioned in it.
    position:
      style.position === 'static' && style.transform.length === 0 && snapshot.bars.size === 0 ? 'static' : 'relative',
    display: style.display === 'contents' ? 'block' : style.display,
    boxShadow: style.boxShadow.filter(({ inset, blur }) => inset || blur <= WIDEST_BLUR),
    visibility: 'visible',
    opacity: style.opacity || 1,
    clipPath: isCollapsed(style.width) || isCollapsed(style.height) ? 'none' : style.clipPath,
  });
}
