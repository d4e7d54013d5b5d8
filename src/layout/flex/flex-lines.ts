import { aspectRatioOf, usedWidth } from '../box/sizing.ts';
import { autoMarginEdge, baselineOf, isBaseline } from '../flex-and-grid/alignment.ts';
import { layoutItem } from '../flex-and-grid/layout-item.ts';
import { balanceLines } from './balance-lines.ts';
import { definiteCrossSize, type FlexContainer, type FlexItem, itemConstraints, widthSpace } from './flex-item.ts';

/** Items that are aligned by their baselines gather at the cross start or at the cross end of their line. */
export type BaselineGroup = 'start' | 'end';

export interface FlexLine {
  readonly items: readonly FlexItem[];
  readonly crossSize: number;
  /** The distance of each group's baseline from its edge of the line. */
  readonly ascents: Partial<Record<BaselineGroup, number>>;
}

/** https://drafts.csswg.org/css-flexbox/#algo-line-break */
export function collectLines(items: FlexItem[], container: FlexContainer, available: number): FlexItem[][] {
  if (!container.isMultiLine) return items.length > 0 ? [items] : [];
  if (container.isBalanced) {
    const sizes = items.map((item) => item.mainSize + item.mainMargin);
    const ends = balanceLines(sizes, container.mainGap, available, container.style.flexLineCount);
    return ends.map((end, line) => items.slice(ends[line - 1] ?? 0, end));
  }
  const lines: FlexItem[][] = [];
  let used = 0;
  for (const item of items) {
    const size = item.mainSize + item.mainMargin;
    if (lines.length === 0 || used + size > available) {
      lines.push([]);
      used = 0;
    }
    lines[lines.length - 1].push(item);
    used += size + container.mainGap;
  }
  return lines;
}

export const baselineGroupOf = (item: FlexItem, container: FlexContainer): BaselineGroup =>
  (item.alignment.keyword === 'last-baseline') === container.crossAxis.isReversed ? 'start' : 'end';

/** https://drafts.csswg.org/css-flexbox/#algo-cross-line */
export function measureLine(items: readonly FlexItem[], container: FlexContainer): FlexLine {
  const ascents: FlexLine['ascents'] = {};
  const descents = { start: -Infinity, end: -Infinity };
  let crossSize = 0;
  for (const item of items) {
    measureCrossSize(item, container);
    let size = item.crossSize + item.crossMargin;
    if (item.ascent !== undefined) {
      const group = baselineGroupOf(item, container);
      const ascent = Math.max(ascents[group] ?? -Infinity, item.ascent);
      ascents[group] = ascent;
      descents[group] = Math.max(descents[group], size - item.ascent);
      size = ascent + descents[group];
    }
    crossSize = Math.max(crossSize, size);
  }
  return { items, crossSize, ascents };
}

/** https://drafts.csswg.org/css-flexbox/#algo-cross-item */
function measureCrossSize(item: FlexItem, container: FlexContainer): void {
  const { node, margin } = item;
  const definite = definiteCrossSize(item, container);
  let baseline: number;
  if (definite !== undefined) {
    item.crossSize = definite;
    return;
  }
  if (container.isColumn) {
    if (aspectRatioOf(node)) item.crossSize = usedWidth(node, widthSpace(container, item.mainSize), 'fit-content');
    // Across a column, the left edge stands in for the baseline.
    baseline = container.style.direction === 'ltr' ? margin.left : margin.right + item.crossSize;
  } else {
    const fragment = layoutItem(node, itemConstraints(container, item.mainSize));
    item.crossSize = fragment.height;
    baseline = margin.top + baselineOf(fragment, item.alignment.keyword === 'last-baseline');
  }
  if (!isBaseline(item.alignment) || autoMarginEdge(node.style, container.crossAxis)) return;
  item.ascent = baselineGroupOf(item, container) === 'start' ? baseline : item.crossSize + item.crossMargin - baseline;
}
