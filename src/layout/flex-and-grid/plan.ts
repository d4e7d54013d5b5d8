// What flex and grid layout work out once for a container, as if it had a page of endless height.

import type { Rectangle } from '../../graphics/geometry.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { ContainingBlock } from '../box/box-model.ts';
import type { BreakToken, Constraints } from '../contract.ts';
import { type BoxFragment, type FragmentDetails, type Placed, placeholder, type StaticEdge } from '../fragment.ts';
import { offsetTo } from './alignment.ts';

/** Offsets are from the container's border box, and leave out `position: relative`. */
export interface PlannedItem extends Placed<BoxFragment> {
  /** Those that give `fragment`. */
  readonly constraints: Constraints;
  readonly containingBlock: ContainingBlock;
  readonly marginBottom: number;
  readonly rowSpan: number;
  /** Its bottom edge follows that of its last row. */
  readonly isStretched: boolean;
  /** It gets taller to hold its content, as where a break pushes that down. */
  readonly mayGrow: boolean;
  /** Of an item that started under another plan, on a page of another width. */
  readonly token?: BreakToken;
}

/** What a page can break before: a row of a grid, a horizontal flex line, or one item of a vertical one. */
export interface Row {
  readonly top: number;
  readonly bottom: number;
  /** Those that start in it. */
  readonly items: readonly PlannedItem[];
}

export interface Plan {
  readonly kind: 'grid' | 'flex-rows' | 'flex-columns';
  readonly items: readonly PlannedItem[];
  readonly placeholders: readonly Placed[];
  /** The height that the content asks for. */
  readonly contentHeight: number;
  readonly rowGap: number;
  readonly firstBaseline: number | undefined;
  readonly lastBaseline: number | undefined;
  readonly details?: FragmentDetails;
  /** Sequences of rows that break side by side. Only a flex container that wraps into columns has several. */
  flows(): Row[][];
}

export const isItem = (node: RenderNode): boolean => node.placement !== 'positioned' && node.placement !== 'page';

/** https://drafts.csswg.org/css-display/#order-modified-document-order */
export function itemsInOrder(container: RenderNode): RenderNode[] {
  return container.children.filter(isItem).sort((a, b) => a.style.order - b.style.order);
}

export function staticPosition(
  node: RenderNode,
  area: Rectangle,
  horizontal: StaticEdge,
  vertical: StaticEdge,
): Placed {
  return {
    x: area.x + offsetTo(horizontal, area.width),
    y: area.y + offsetTo(vertical, area.height),
    fragment: placeholder(node, horizontal, vertical),
  };
}
