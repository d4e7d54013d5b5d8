import { type Frame, heightForContent } from '../box/frame.ts';
import { alignedEdge, baselineOf, isBaseline, physicalEdge, selfAlignment } from '../flex-and-grid/alignment.ts';
import { isItem, itemsInOrder, type Plan, type Row, staticPosition } from '../flex-and-grid/plan.ts';
import type { Placed } from '../fragment.ts';
import { type AlignedLine, alignLines, outerCrossSize } from './align-items.ts';
import { createItem, type FlexContainer, flexContainer } from './flex-item.ts';
import { collectLines, measureLine } from './flex-lines.ts';
import { outerMainSize, resolveFlexibleLengths } from './flexible-lengths.ts';

/** https://drafts.csswg.org/css-flexbox/#layout-algorithm */
export function planFlex(frame: Frame): Plan {
  const container = flexContainer(frame.node, frame.constraints.context, frame.width, frame.height);
  const { isColumn, mainGap, crossGap } = container;
  const usedHeight = (content: number): number => heightForContent(frame, content) - frame.edges.vertical;

  const items = itemsInOrder(frame.node).map((node) => createItem(node, container));
  const collected = collectLines(items, container, isColumn ? (frame.height ?? usedHeight(Infinity)) : frame.width);
  const longestLine = collected.reduce((longest, line) => Math.max(longest, outerMainSize(line, mainGap)), 0);
  const mainSize = isColumn ? usedHeight(longestLine) : frame.width;
  for (const line of collected) resolveFlexibleLengths(line, mainSize, mainGap, isColumn);
  const measured = collected.map((line) => measureLine(line, container));
  const contentHeight = isColumn ? longestLine : outerCrossSize(measured, crossGap);
  const height = usedHeight(contentHeight);
  const lines = alignLines(measured, container, frame, height);

  return {
    kind: isColumn ? 'flex-columns' : 'flex-rows',
    items: lines.length === 1 ? lines[0].planned : lines.flatMap((line) => line.planned),
    placeholders: staticPositions(container, frame, height),
    contentHeight,
    rowGap: isColumn ? mainGap : crossGap,
    firstBaseline: baselineOfLine(lines.at(0), false, isColumn, frame.top),
    lastBaseline: baselineOfLine(lines.at(-1), true, isColumn, frame.top),
    flows: () => (isColumn ? lines.map(rowsOfColumn) : [lines.map((line) => rowOfLine(line, frame.top))]),
  };
}

function rowOfLine({ offset, crossSize, planned }: AlignedLine, top: number): Row {
  return { top: top + offset, bottom: top + offset + crossSize, items: planned };
}

function rowsOfColumn({ planned }: AlignedLine): Row[] {
  return planned.map((item) => ({
    top: item.y,
    bottom: item.y + item.fragment.height + item.marginBottom,
    items: [item],
  }));
}

/** https://drafts.csswg.org/css-flexbox/#flex-baselines */
function baselineOfLine(
  line: AlignedLine | undefined,
  isLast: boolean,
  isColumn: boolean,
  top: number,
): number | undefined {
  if (!line) return undefined;
  const { start, end } = line.ascents;
  const fromEnd = end === undefined ? undefined : line.crossSize - end;
  const shared = isLast ? (fromEnd ?? start) : (start ?? fromEnd);
  if (shared !== undefined && !isColumn) return top + line.offset + shared;
  const item = line.planned[isLast ? line.planned.length - 1 : 0];
  return item.y + baselineOf(item.fragment, isLast);
}

/** https://drafts.csswg.org/css-flexbox/#abspos-items */
function staticPositions(container: FlexContainer, frame: Frame, height: number): Placed[] {
  const { style, isColumn } = container;
  return frame.node.children
    .filter((node) => !isItem(node))
    .map((node) => {
      const alignment = selfAlignment(node.style.alignSelf, style.alignItems);
      const crossAxis = isBaseline(alignment) ? { ...container.crossAxis, isReversed: false } : container.crossAxis;
      const main = alignedEdge(style.justifyContent.keyword, container.mainAxis);
      const cross = alignedEdge(alignment.keyword, crossAxis, node.style.direction);
      const area = { x: frame.left, y: frame.top, width: frame.width, height };
      return staticPosition(
        node,
        area,
        physicalEdge(isColumn ? cross : main, style.direction),
        isColumn ? main : cross,
      );
    });
}
