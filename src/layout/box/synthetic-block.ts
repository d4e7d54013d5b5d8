import type { ComputedStyle } from '../../css/computed-style.ts';
import { deriveStyle } from '../../css/properties/compute-style.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { RenderTree } from '../../render-tree/render-tree.ts';

/** A block container that only layout needs, such as the content of a row of columns or the footnote area. */
export function syntheticBlock(
  style: ComputedStyle,
  children: readonly RenderNode[],
  hasInlineContent = false,
): RenderNode {
  return {
    id: -1,
    kind: 'block',
    placement: 'block',
    style,
    element: undefined,
    pseudo: undefined,
    children,
    text: '',
    hasInlineContent,
    hasForcedBreak: children.some((child) => child.hasForcedBreak),
    details: undefined,
  };
}

/** https://drafts.csswg.org/css-display/#initial-containing-block */
export const initialBlockOf = (tree: RenderTree): RenderNode =>
  syntheticBlock(deriveStyle(tree.anonymousStyle(tree.root.style, 'flow-root'), { textAlign: 'start' }), [tree.root]);
