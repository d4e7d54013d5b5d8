import { marginOf } from '../box/box-model.ts';
import type { Frame } from '../box/frame.ts';
import type { Constraints } from '../contract.ts';
import { alignSelf, baselineOf } from '../flex-and-grid/alignment.ts';
import { canGrow, grownHeight, layoutItem } from '../flex-and-grid/layout-item.ts';
import type { Plan, PlannedItem, Row } from '../flex-and-grid/plan.ts';
import type { BoxFragment } from '../fragment.ts';
import { containsAbsolute } from '../positioned/containing-styles.ts';
import { alignsByBaseline, baselineRow, itemBaseline } from './contributions.ts';
import type { Axis } from './explicit-grid.ts';
import { type Grid, type GridItem, isSubgrid } from './grid.ts';
import { alignmentAxis, alignmentOf, itemConstraints } from './grid-item.ts';
import { positionedArea, staticPositions } from './positioned.ts';
import { type SizedGrid, sizeGrid } from './size-grid.ts';
import { inheritanceOf } from './subgrid.ts';
import { isLength } from './track.ts';
import { sizeOfSpan } from './track-layout.ts';

/** https://drafts.csswg.org/css-grid/#layout-algorithm */
export function planGrid(frame: Frame): Plan {
  const sized = sizeGrid(frame);
  const items = sized.grid.items.map((item) => planItem(item, sized, frame));
  return {
    kind: 'grid',
    items,
    placeholders: staticPositions(sized, frame),
    contentHeight: sized.contentHeight,
    rowGap: sized.rows.gap,
    firstBaseline: firstBaseline(sized, items, frame.top),
    lastBaseline: lastBaseline(sized, items, frame.top),
    details: containsAbsolute(frame.node.style)
      ? { containingBlockOf: (node, height) => positionedArea(node, sized, frame, height) }
      : undefined,
    flows: () => [rowsOf(sized, items, frame.top)],
  };
}

function offsetInArea({ node }: GridItem, grid: Grid, axis: Axis, freeSpace: number): number {
  const alignment = alignmentOf(node, grid, axis);
  if (isSubgrid(node, axis)) return 0;
  return alignSelf(node.style, alignment, alignmentAxis(grid, axis), freeSpace);
}

function offsetByBaseline(item: GridItem, fragment: BoxFragment, sized: SizedGrid, freeSpace: number): number {
  const baseline = itemBaseline(fragment, sized.grid, sizeOfSpan(sized.columns, item.columns));
  const shared = sized.rows.baselines?.[baseline.group][baselineRow(item.rows, baseline)] ?? baseline.distance;
  const shim = shared - baseline.distance;
  return baseline.group === 'first' ? shim : freeSpace - shim;
}

function planItem(item: GridItem, sized: SizedGrid, frame: Frame): PlannedItem {
  const { grid, columns, rows } = sized;
  const { node } = item;
  const { direction } = frame;
  const [width, height] = [sizeOfSpan(columns, item.columns), sizeOfSpan(rows, item.rows)];
  const constraints = itemConstraints(node, grid, width, height, inheritanceOf(item, grid, sized));
  const fragment = layoutItem(node, constraints);
  const margin = marginOf(node.style, width);
  const freeWidth = width - fragment.width - margin.left - margin.right;
  const freeHeight = height - fragment.height - margin.top - margin.bottom;
  const inline = columns.starts[item.columns.start] + offsetInArea(item, grid, 'columns', freeWidth);
  const offset = alignsByBaseline(item, grid)
    ? offsetByBaseline(item, fragment, sized, freeHeight)
    : offsetInArea(item, grid, 'rows', freeHeight);
  return {
    x: frame.left + (direction === 'ltr' ? inline + margin.left : frame.width - inline - margin.right - fragment.width),
    y: frame.top + rows.starts[item.rows.start] + offset + margin.top,
    fragment,
    constraints,
    containingBlock: { width, height, direction },
    marginBottom: margin.bottom,
    rowSpan: item.rows.end - item.rows.start,
    isStretched: constraints.height !== undefined && freeHeight === 0,
    mayGrow: mayGrow(item, grid, fragment, constraints),
  };
}

/** An item grows only if the height of its last row comes from content. */
function mayGrow({ node, rows }: GridItem, grid: Grid, fragment: BoxFragment, constraints: Constraints): boolean {
  if (node.style.height !== 'auto' || !canGrow(fragment, constraints)) return false;
  // One that spans rows grows only for a break. Content that overflows it anyway does so in Chromium too.
  if (rows.end > rows.start + 1 && grownHeight(fragment, constraints) > fragment.height) return false;
  const { min, max } = grid.rows.sizes[rows.end - 1];
  return !isLength(max) && (!isLength(min) || grid.node.style.height === 'auto');
}

/** https://drafts.csswg.org/css-grid/#grid-baselines */
function firstBaseline({ grid, rows }: SizedGrid, planned: readonly PlannedItem[], top: number): number | undefined {
  if (planned.length === 0) return undefined;
  let best = 0;
  for (const [index, item] of grid.items.entries()) {
    const other = grid.items[best];
    if ((item.rows.start - other.rows.start || item.columns.start - other.columns.start) < 0) best = index;
  }
  const row = grid.items[best].rows.start;
  const shared = rows.baselines?.first[row];
  if (shared !== undefined) return top + rows.starts[row] + shared;
  return planned[best].y + baselineOf(planned[best].fragment, false);
}

function lastBaseline({ grid, rows }: SizedGrid, planned: readonly PlannedItem[], top: number): number | undefined {
  if (planned.length === 0) return undefined;
  let best = 0;
  for (const [index, item] of grid.items.entries()) {
    const other = grid.items[best];
    if ((item.rows.end - other.rows.end || item.columns.end - other.columns.end) >= 0) best = index;
  }
  const row = grid.items[best].rows.end - 1;
  const shared = rows.baselines?.last[row];
  if (shared !== undefined) return top + rows.ends[row] - shared;
  return planned[best].y + baselineOf(planned[best].fragment, true);
}

function rowsOf({ grid, rows }: SizedGrid, planned: readonly PlannedItem[], top: number): Row[] {
  const result = rows.starts.map((start, row) => ({
    top: top + start,
    bottom: top + Math.max(start, rows.ends[row]),
    items: [] as PlannedItem[],
  }));
  for (const [index, item] of grid.items.entries()) result[item.rows.start].items.push(planned[index]);
  return result;
}
