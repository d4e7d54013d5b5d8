// The room in a page or a column, and the tokens that lead to the next.
import type { RenderNode } from '../../render-tree/render-node.ts';
import { Appeal, type BreakToken, type Fragmentainer } from '../contract.ts';

/** Stands in where nothing may break, not even by force. */
export const ENDLESS: Fragmentainer = {
  type: 'page',
  space: Infinity,
  height: Infinity,
  isAtTop: true,
  cannotGrow: false,
};

/** The fragmentainer as a child sees it, whose border box starts `y` below that of its parent. */
export function fragmentainerAt(parent: Fragmentainer, y: number, isFirst: boolean, mustBreak = false): Fragmentainer {
  const { type, space, height, isAtTop, cannotGrow, followsPage } = parent;
  return { type, space: space - y, height, isAtTop: isAtTop && isFirst, cannotGrow, followsPage, mustBreak };
}

/** Chromium cannot tell less than 1/64 px. */
export const fits = (height: number, space: number): boolean => height <= space + 1 / 128;

/** A token for a child that has not started, and is to start at the top of the next fragmentainer. */
export function tokenBefore(node: RenderNode): BreakToken {
  return { node, consumedHeight: 0, children: [], next: -1, hasEnded: false, appeal: Appeal.perfect };
}

/** What to pass to `layout` for a token that may have come from `tokenBefore`. */
export const resumeFrom = (token: BreakToken | undefined): BreakToken | undefined =>
  token && token.next >= 0 ? token : undefined;
