import type { ComputedStyle } from '../css/computed-style.ts';
import type { PseudoElement } from '../css/style-resolver.ts';
import type { Element } from '../html/dom.ts';
import type { NodeDetails, Placement, RenderNode, RenderNodeKind } from './render-node.ts';

/** A node while the tree is being built. */
export interface Box extends RenderNode {
  id: number;
  placement: Placement;
  children: readonly Box[];
  text: string;
  hasInlineContent: boolean;
  hasForcedBreak: boolean;
  details: BoxDetails | undefined;
}

export interface BoxDetails extends NodeDetails {
  readonly marker?: Box;
  readonly legend?: Box;
  readonly foreignObjects?: ReadonlyMap<Element, Box>;
}

/** What generates a box. */
export interface Origin {
  readonly element: Element | undefined;
  readonly pseudo: PseudoElement | undefined;
}

export const ANONYMOUS: Origin = { element: undefined, pseudo: undefined };
const NO_CHILDREN: readonly Box[] = [];

/** Every node is made here, so that all have one shape, which keeps their readers fast. */
export function createBox(
  kind: RenderNodeKind,
  placement: Placement,
  style: ComputedStyle,
  origin: Origin,
  children: readonly Box[] = NO_CHILDREN,
): Box {
  return {
    id: 0,
    kind,
    placement,
    style,
    element: origin.element,
    pseudo: origin.pseudo,
    children,
    text: '',
    hasInlineContent: false,
    hasForcedBreak: false,
    details: undefined,
  };
}

export function createText(text: string, style: ComputedStyle, origin: Origin, kind: 'text' | 'leader' = 'text'): Box {
  const box = createBox(kind, 'inline', style, origin);
  box.text = text;
  return box;
}

/** A block container whose children are known to be inline-level. */
export function createParagraph(placement: Placement, style: ComputedStyle, origin: Origin, children: Box[]): Box {
  const box = createBox('block', placement, style, origin, children);
  box.hasInlineContent = children.length > 0;
  return box;
}

export function addDetails(box: Box, details: BoxDetails): Box {
  box.details = box.details ? { ...box.details, ...details } : details;
  return box;
}

const SPACES = /^[ \t]*$/;
const WHITE_SPACE = /^[ \t\n\r\f]*$/;

export const isWhiteSpace = (box: Box): boolean => box.kind === 'text' && WHITE_SPACE.test(box.text);

/** Whether text would leave nothing behind if it stood alone on a line. */
export function collapsesAway(text: string, style: ComputedStyle): boolean {
  if (style.whiteSpaceCollapse === 'collapse') return WHITE_SPACE.test(text);
  return style.whiteSpaceCollapse === 'preserve-breaks' && SPACES.test(text);
}

export const isCollapsibleSpace = (box: Box): boolean => box.kind === 'text' && collapsesAway(box.text, box.style);
