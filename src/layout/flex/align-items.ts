// https://drafts.csswg.org/css-flexbox/#main-alignment and #cross-alignment
import type { Frame } from '../box/frame.ts';
import { aspectRatioOf } from '../box/sizing.ts';
import { snap } from '../box/snap.ts';
import { alignContent, alignSelf, stretches } from '../flex-and-grid/alignment.ts';
import { canGrow, hasAutomaticMinimum, layoutItem } from '../flex-and-grid/layout-item.ts';
import type { PlannedItem } from '../flex-and-grid/plan.ts';
import { definiteCrossSize, type FlexContainer, type FlexItem, itemConstraints, stretchedSize } from './flex-item.ts';
import { baselineGroupOf, type FlexLine } from './flex-lines.ts';
import { outerMainSize } from './flexible-lengths.ts';

/** Lines and their items are in the order in which they stand, from the top and from where text starts. */
export interface AlignedLine extends FlexLine {
  readonly offset: number;
  readonly planned: readonly PlannedItem[];
}

export const outerCrossSize = (lines: readonly FlexLine[], gap: number): number =>
  lines.reduce((size, line) => size + line.crossSize, Math.max(0, lines.length - 1) * gap);

export function alignLines(lines: FlexLine[], container: FlexContainer, frame: Frame, height: number): AlignedLine[] {
  const { style, crossAxis, crossGap, isColumn, isMultiLine } = container;
  const [mainSize, crossSize] = isColumn ? [height, frame.width] : [frame.width, height];
  const freeSpace = crossSize - outerCrossSize(lines, crossGap);
  const fills = !isMultiLine || (freeSpace > 0 && stretches(style.alignContent));
  const growth = fills ? snap(freeSpace / lines.length) : 0;
  const distribution = alignContent(style.alignContent, crossAxis, fills ? 0 : freeSpace, lines.length);
  let next = distribution.offset;
  return (crossAxis.isReversed ? lines.toReversed() : lines).map(({ items, crossSize, ascents }) => {
    const planned: PlannedItem[] = [];
    const line = { items, crossSize: crossSize + growth, ascents, offset: next, planned };
    forEachMainOffset(items, container, mainSize, (item, offset) => {
      planned.push(planItem(item, offset, line, container, frame));
    });
    next += line.crossSize + crossGap + distribution.between;
    return line;
  });
}

/** Gives the offset of each margin box, with the `auto` margins outside it. */
function forEachMainOffset(
  items: readonly FlexItem[],
  container: FlexContainer,
  mainSize: number,
  visit: (item: FlexItem, offset: number) => void,
): void {
  const { style, mainAxis, mainGap } = container;
  const horizontal = style.direction === 'ltr' ? LEFT_TO_RIGHT : RIGHT_TO_LEFT;
  const [before, after] = container.isColumn ? TOP_TO_BOTTOM : horizontal;
  const freeSpace = mainSize - outerMainSize(items, mainGap);
  let autoMargins = 0;
  if (freeSpace > 0) {
    for (const { node } of items)
      autoMargins += Number(node.style[before] === 'auto') + Number(node.style[after] === 'auto');
  }
  const autoMargin = autoMargins > 0 ? snap(freeSpace / autoMargins) : 0;
  const distribution = alignContent(style.justifyContent, mainAxis, autoMargins > 0 ? 0 : freeSpace, items.length);
  let offset = distribution.offset;
  for (const item of mainAxis.isReversed ? items.toReversed() : items) {
    if (item.node.style[before] === 'auto') offset += autoMargin;
    visit(item, offset);
    if (item.node.style[after] === 'auto') offset += autoMargin;
    offset += item.mainSize + item.mainMargin + mainGap + distribution.between;
  }
}

const LEFT_TO_RIGHT = ['marginLeft', 'marginRight'] as const;
const RIGHT_TO_LEFT = ['marginRight', 'marginLeft'] as const;
const TOP_TO_BOTTOM = ['marginTop', 'marginBottom'] as const;

function crossOffset(item: FlexItem, crossSize: number, line: FlexLine, container: FlexContainer): number {
  const freeSpace = line.crossSize - crossSize - item.crossMargin;
  if (item.ascent === undefined) return alignSelf(item.node.style, item.alignment, container.crossAxis, freeSpace);
  const group = baselineGroupOf(item, container);
  const shim = (line.ascents[group] ?? 0) - item.ascent;
  return group === 'start' ? shim : freeSpace - shim;
}

function planItem(
  item: FlexItem,
  mainOffset: number,
  line: AlignedLine,
  container: FlexContainer,
  frame: Frame,
): PlannedItem {
  const { node, margin, isStretched } = item;
  const { isColumn } = container;
  const stretched = isStretched ? stretchedSize(item, line.crossSize, container) : undefined;
  const constraints = isColumn
    ? {
        ...itemConstraints(container, stretched ?? item.crossSize, item.mainSize),
        isHeightIndefinite: container.height === undefined && item.isBasedOnContent && !aspectRatioOf(node),
      }
    : itemConstraints(container, item.mainSize, stretched);
  const fragment = layoutItem(node, constraints);
  const cross = line.offset + crossOffset(item, isColumn ? fragment.width : fragment.height, line, container);
  const inline = isColumn ? cross : mainOffset;
  return {
    x:
      frame.left +
      (frame.direction === 'ltr' ? inline + margin.left : frame.width - inline - margin.right - fragment.width),
    y: frame.top + (isColumn ? mainOffset : cross) + margin.top,
    fragment,
    constraints,
    containingBlock: frame,
    marginBottom: margin.bottom,
    rowSpan: 1,
    isStretched: isStretched && !isColumn && stretched === line.crossSize - item.crossMargin,
    mayGrow: mayGrow(item, container) && canGrow(fragment, constraints),
  };
}

/** As in Chromium, an item grows only if its height comes from its content. */
function mayGrow(item: FlexItem, container: FlexContainer): boolean {
  const { style } = item.node;
  const hasOwnHeight = container.style.height !== 'auto' && container.height !== undefined;
  if (!container.isColumn) {
    return style.height === 'auto' && (!hasOwnHeight || definiteCrossSize(item, container) === undefined);
  }
  const mayShrink = hasOwnHeight && style.flexShrink > 0;
  if (!mayShrink) return item.isBasedOnContent || style.height === 'auto';
  return style.height === 'auto' && hasAutomaticMinimum(style, style.minHeight);
}
