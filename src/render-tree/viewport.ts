// What the root and the body hand over to the page.
import type { ComputedStyle } from '../css/computed-style.ts';
import { deriveStyle } from '../css/properties/compute-style.ts';
import type { Box } from './box.ts';
import { hasBackground } from './style-questions.ts';
import type { StyledElement } from './styled-element.ts';

const VISIBLE: Partial<ComputedStyle> = { overflowX: 'visible', overflowY: 'visible' };

const clips = (style: ComputedStyle): boolean => style.overflowX !== 'visible' || style.overflowY !== 'visible';
const isContained = (style: ComputedStyle): boolean => style.contain.length > 0 || style.containerType !== 'normal';

/** The body, unless containment keeps its styles to itself. */
export function propagatingBody(root: StyledElement): StyledElement | undefined {
  const body = root.children.find((child): child is StyledElement => typeof child !== 'string' && child.tag === 'body');
  return body && !isContained(root.style) && !isContained(body.style) ? body : undefined;
}

/** https://drafts.csswg.org/css-overflow/#overflow-propagation and https://drafts.csswg.org/css-writing-modes/#principal-flow */
export function propagateToViewport(root: StyledElement, body: StyledElement | undefined): void {
  const source = clips(root.style) ? root : body;
  if (source && clips(source.style)) source.style = deriveStyle(source.style, VISIBLE);
  if (body && body.style.direction !== root.style.direction) {
    root.style = deriveStyle(root.style, { direction: body.style.direction });
  }
}

/** https://drafts.csswg.org/css-backgrounds/#special-backgrounds */
export function canvasBackgroundOf(root: Box, body: StyledElement | undefined): Box {
  if (!body || hasBackground(root.style)) return root;
  return findBox(root, body) ?? root;
}

/** Looks through anonymous boxes only. */
function findBox(parent: Box, styled: StyledElement): Box | undefined {
  for (const child of parent.children) {
    const found = child.element ? child.element === styled.element && !child.pseudo && child : findBox(child, styled);
    if (found) return found;
  }
  return undefined;
}
