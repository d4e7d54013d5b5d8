// Tells the pages that nobody asked for: those between two breaks, and those after the last content.
import type { ComputedStyle } from '../../css/computed-style.ts';
import type { Color } from '../../css/values/computed.ts';
import { hasBackgroundImage } from '../../render-tree/style-questions.ts';
import type { BoxFragment, Placed } from '../fragment.ts';

const showsOnPaper = ({ red, green, blue, alpha }: Color): boolean => alpha > 0 && red + green + blue < 3;

const hasVisibleBackground = (style: ComputedStyle): boolean =>
  style.backgroundColor === 'currentcolor' || showsOnPaper(style.backgroundColor) || hasBackgroundImage(style);

function isDecorated({ node, style, border, width, height, details }: BoxFragment): boolean {
  if (width <= 0 || height <= 0 || style.visibility !== 'visible') return false;
  if (node.kind === 'replaced' || node.details?.control) return true;
  if (details?.isUndecorated) return false;
  // The background of the root or the body is on every page, however empty.
  const isCanvas = !node.pseudo && (node.element?.tagName === 'html' || node.element?.tagName === 'body');
  return border.top + border.right + border.bottom + border.left > 0 || (!isCanvas && hasVisibleBackground(style));
}

/** Whether something would be printed, besides what stands on every page. */
export function hasInk({ fragment }: Placed): boolean {
  if (fragment.type === 'placeholder') return false;
  if (fragment.type === 'text') return /\S/.test(fragment.shaped.text.slice(fragment.start, fragment.end));
  if (fragment.type === 'box' || fragment.type === 'inline') {
    if (fragment.details?.isRepeated) return false;
    if (isDecorated(fragment)) return true;
  }
  return fragment.children.some(hasInk);
}

/** Whether anything starts here that has a height of its own, as on a page that the author left empty on purpose. */
export function takesRoom(placed: Placed): boolean {
  const { fragment } = placed;
  if (fragment.type === 'placeholder' || fragment.type === 'text') return hasInk(placed);
  const isStretched = fragment.type === 'column' || (fragment.type === 'box' && fragment.details?.slice);
  if (!isStretched) return fragment.height > 0 || hasInk(placed);
  return fragment.children.some(takesRoom);
}

/** Whether a page has only the stretch of boxes that go on past it. */
export function isOnlyStretch({ fragment }: Placed): boolean {
  const isStretched = fragment.type === 'box' && fragment.details?.slice?.cuts.bottom === true;
  return isStretched ? fragment.children.every(isOnlyStretch) : !hasInk({ x: 0, y: 0, fragment });
}

/** An absolute box is placed only once the pages are known, and may then print here. */
export function holdsAbsolute({ fragment }: Placed): boolean {
  if (fragment.type === 'placeholder') return fragment.node.style.position === 'absolute';
  return fragment.type !== 'text' && fragment.children.some(holdsAbsolute);
}

/** Keeps the marks in a fragment that takes no room, and nothing that paints. */
export function withoutDecoration({ x, fragment }: Placed): Placed {
  if (fragment.type !== 'box') return { x, y: 0, fragment };
  const details = { ...fragment.details, isUndecorated: true };
  return { x, y: 0, fragment: { ...fragment, height: 0, details, children: fragment.children.map(withoutDecoration) } };
}
