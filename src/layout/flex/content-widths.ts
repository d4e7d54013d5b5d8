// https://drafts.csswg.org/css-flexbox/#intrinsic-sizes, as far as Chromium follows it.
import type { RenderNode } from '../../render-tree/render-node.ts';
import { boxEdges } from '../box/box-model.ts';
import { heightLimits, widthContribution } from '../box/sizing.ts';
import type { IntrinsicWidths, LayoutContext } from '../contract.ts';
import { itemsInOrder } from '../flex-and-grid/plan.ts';
import { balanceLines } from './balance-lines.ts';
import { createItem, definiteCrossSize, type FlexContainer, type FlexItem, flexContainer } from './flex-item.ts';
import { collectLines } from './flex-lines.ts';

export function flexContentWidths(
  node: RenderNode,
  context: LayoutContext,
  height: number | undefined,
): IntrinsicWidths {
  const container = flexContainer(node, context, undefined, height);
  const children = itemsInOrder(node);
  if (!container.isColumn) return rowWidths(children, container);
  let [min, max] = [0, 0];
  for (const child of children) {
    const contribution = widthContribution(child, context, height);
    min = Math.max(min, contribution.min);
    max = Math.max(max, contribution.max);
  }
  return { min, max: container.isMultiLine ? Math.max(max, widthOfColumns(node, children, container)) : max };
}

function rowWidths(children: readonly RenderNode[], container: FlexContainer): IntrinsicWidths {
  const gaps = Math.max(0, children.length - 1) * container.mainGap;
  let min = container.isMultiLine ? 0 : gaps;
  const widest: number[] = [];
  for (const child of children) {
    const item = createItem(child, container);
    const contribution = widthContribution(
      child,
      container.context,
      container.height,
      definiteCrossSize(item, container),
    );
    min = container.isMultiLine ? Math.max(min, contribution.min) : min + reachableWidth(item, contribution.min);
    widest.push(reachableWidth(item, contribution.max));
  }
  return { min: Math.max(0, min), max: Math.max(0, min, longestLine(widest, container)) };
}

function longestLine(widths: readonly number[], { isBalanced, mainGap, style }: FlexContainer): number {
  const ends = isBalanced ? balanceLines(widths, mainGap, Infinity, style.flexLineCount) : [widths.length];
  return ends.reduce((longest, end, line) => {
    const own = widths.slice(ends[line - 1] ?? 0, end);
    return Math.max(
      longest,
      own.reduce((length, width) => length + mainGap + width, -mainGap),
    );
  }, 0);
}

/** An item that cannot flex from its basis towards its contribution keeps its hypothetical size. */
function reachableWidth(item: FlexItem, contribution: number): number {
  const { flexGrow, flexShrink } = item.node.style;
  const change = contribution - item.mainMargin - item.baseSize;
  const isStuck = change > 0 ? flexGrow === 0 : change < 0 && flexShrink === 0;
  return isStuck && !item.isBasedOnContent ? item.mainSize + item.mainMargin : contribution;
}

function widthOfColumns(node: RenderNode, children: readonly RenderNode[], container: FlexContainer): number {
  const edges = boxEdges(node, 0, container.context);
  const height = container.height ?? heightLimits(node.style, edges, undefined).max - edges.vertical;
  const items = children.map((child) => createItem(child, container));
  let width = -container.crossGap;
  for (const line of collectLines(items, container, height)) {
    width += container.crossGap + line.reduce((widest, item) => Math.max(widest, item.crossSize + item.crossMargin), 0);
  }
  return width;
}
