// https://drafts.csswg.org/css-grid/#abspos
import type { Rectangle } from '../../graphics/geometry.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { Frame } from '../box/frame.ts';
import { alignedEdge, physicalEdge } from '../flex-and-grid/alignment.ts';
import { isItem, staticPosition } from '../flex-and-grid/plan.ts';
import type { Placed } from '../fragment.ts';
import { containsAbsolute, containsFixed } from '../positioned/containing-styles.ts';
import type { Axis } from './explicit-grid.ts';
import { alignmentAxis, alignmentOf } from './grid-item.ts';
import { linesOf, resolvePosition } from './grid-lines.ts';
import type { SizedGrid } from './size-grid.ts';

/** Where a positioned box's lines stand. One that is `auto`, or that the grid does not have, is missing. */
function linePositions({ style }: RenderNode, sized: SizedGrid, axis: Axis): [number?, number?] {
  const { explicit, offset } = sized.grid[axis];
  const { starts, ends } = sized[axis];
  const [startLine, endLine] = linesOf(style, axis);
  const { start, span } = resolvePosition(style, axis, explicit);
  if (start === undefined) return [];
  const [first, last] = [start + offset, start + offset + span];
  const exists = (line: number): boolean => line >= 0 && line <= starts.length;
  return [
    startLine !== 'auto' && exists(first) ? (starts[first] ?? ends.at(-1) ?? 0) : undefined,
    endLine !== 'auto' && exists(last) ? (ends[last - 1] ?? starts.at(0) ?? 0) : undefined,
  ];
}

/** The grid area of a positioned box, in the container's border box. `height` is that of the padding box, which breaks can grow. */
export function positionedArea(node: RenderNode, sized: SizedGrid, frame: Frame, height?: number): Rectangle {
  const { padding } = frame.edges;
  const isLeftToRight = frame.direction === 'ltr';
  const [before, after] = isLeftToRight ? [padding.left, padding.right] : [padding.right, padding.left];
  const [start = -before, end = frame.width + after] = linePositions(node, sized, 'columns');
  const [top = -padding.top, bottom = height === undefined ? sized.height + padding.bottom : height - padding.top] =
    linePositions(node, sized, 'rows');
  const width = Math.max(0, end - start);
  const x = frame.left + (isLeftToRight ? start : frame.width - start - width);
  return { x, y: frame.top + top, width, height: Math.max(0, bottom - top) };
}

/** https://drafts.csswg.org/css-grid/#static-position */
export function staticPositions(sized: SizedGrid, frame: Frame): Placed[] {
  const { grid } = sized;
  const { style, children } = frame.node;
  const contentBox = { x: frame.left, y: frame.top, width: frame.width, height: sized.height };
  return children
    .filter((node) => !isItem(node))
    .map((node) => {
      const isContained = node.style.position === 'fixed' ? containsFixed(style) : containsAbsolute(style);
      const [horizontal, vertical] = (['columns', 'rows'] as const).map((axis) =>
        alignedEdge(alignmentOf(node, grid, axis).keyword, alignmentAxis(grid, axis), node.style.direction),
      );
      const area = isContained ? positionedArea(node, sized, frame) : contentBox;
      return staticPosition(node, area, physicalEdge(horizontal, style.direction), vertical);
    });
}
