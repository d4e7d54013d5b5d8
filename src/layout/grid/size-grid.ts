// https://drafts.csswg.org/css-grid/#algo-grid-sizing
import type { RenderNode } from '../../render-tree/render-node.ts';
import { boxEdges } from '../box/box-model.ts';
import { type Frame, heightForContent, openFrame } from '../box/frame.ts';
import { aspectRatioOf, heightLimits, type Limits, toBorderBox } from '../box/sizing.ts';
import type { IntrinsicWidths, LayoutContext } from '../contract.ts';
import { stretches, usedGap } from '../flex-and-grid/alignment.ts';
import { fillsColumns, followsContainingHeight } from '../flex-and-grid/layout-item.ts';
import { Contribution, HeightContribution, shimBaselines, WidthContribution } from './contributions.ts';
import type { Axis, RepeatSpace } from './explicit-grid.ts';
import { buildGrid, type Grid, isSubgrid, type PerAxis } from './grid.ts';
import { alignmentAxis, itemConstraints } from './grid-item.ts';
import { type Inherited, inheritanceOf, SubgridAxis } from './subgrid.ts';
import { fixedBreadth, isLength, type Span, type Track, totalSize } from './track.ts';
import { alignTracks, sizeOfSpan, type TrackLayout } from './track-layout.ts';
import { sizeTracks, type TrackSpace } from './track-sizing.ts';

export interface SizedGrid extends PerAxis<TrackLayout> {
  readonly grid: Grid;
  /** What the rows ask for, and what the content box gets. */
  readonly contentHeight: number;
  readonly height: number;
}

/** The content box along one axis. */
interface Extent extends Limits {
  readonly size: number | undefined;
}

/** The height of a grid area, where it is known. */
type AreaHeights = (rows: Span) => number | undefined;

const gapOf = ({ style }: RenderNode, axis: Axis, size: number | undefined): number =>
  usedGap(axis === 'columns' ? style.columnGap : style.rowGap, size);

function gridIn(node: RenderNode, extents: PerAxis<Extent>, context: LayoutContext, inherited?: Inherited): Grid {
  const spaceOf = (axis: Axis): RepeatSpace => {
    const { size, min, max } = extents[axis];
    const maximum = size ?? (max < Infinity ? max : undefined);
    return { maximum, minimum: min, gap: gapOf(node, axis, maximum ?? min) };
  };
  const sources = { columns: inherited?.columns ?? spaceOf('columns'), rows: inherited?.rows ?? spaceOf('rows') };
  return buildGrid(node, sources, context);
}

/** While the width of a grid is being found, only lengths bound it. */
function openExtents(node: RenderNode, context: LayoutContext, height: number | undefined): PerAxis<Extent> {
  const { style } = node;
  const edges = boxEdges(node, 0, context);
  const { horizontal, vertical } = edges;
  const widthOf = (size: unknown): number | undefined =>
    typeof size === 'number' ? toBorderBox(size, style, horizontal) - horizontal : undefined;
  const min = widthOf(style.minWidth) ?? 0;
  const heights = heightLimits(style, edges, undefined);
  return {
    columns: { size: undefined, min, max: Math.max(min, widthOf(style.maxWidth) ?? Infinity) },
    rows: { size: height, min: heights.min - vertical, max: heights.max - vertical },
  };
}

const extentsOf = ({ width, height, minHeight, maxHeight, edges }: Frame): PerAxis<Extent> => ({
  columns: { size: width, min: width, max: width },
  rows: { size: height, min: minHeight - edges.vertical, max: maxHeight - edges.vertical },
});

/** Before the rows are sized, only those of one fixed size are known. */
function fixedHeights(grid: Grid, height: number | undefined): AreaHeights {
  const gap = gapOf(grid.node, 'rows', height);
  return ({ start, end }) => {
    let total = -gap;
    for (let row = start; row < end; row++) {
      const { min, max } = grid.rows.sizes[row];
      const size = fixedBreadth(min, height);
      if (size === undefined || size !== fixedBreadth(max, height) || grid.rows.isSubgridded) return undefined;
      total += size + gap;
    }
    return total;
  };
}

function leaveSubgrid(inner: Contribution[], subgrid: SubgridAxis): Contribution[] {
  const { count } = subgrid;
  inner.push(new Contribution({ start: 0, end: 1 }), new Contribution({ start: count - 1, end: count }));
  for (const contribution of inner) contribution.leave(subgrid);
  return inner;
}

function widthContributions(grid: Grid, gap: number, heightOf: AreaHeights): Contribution[] {
  const { context } = grid;
  return grid.items.flatMap((item) => {
    const { node } = item;
    if (!isSubgrid(node, 'columns')) return new WidthContribution(item, grid, heightOf(item.rows));
    const inner = gridIn(node, openExtents(node, context, undefined), context, inheritanceOf(item, grid, {}));
    const subgrid = new SubgridAxis(item, grid, 'columns', gap, 0);
    return leaveSubgrid(widthContributions(inner, subgrid.gap, fixedHeights(inner, undefined)), subgrid);
  });
}

function heightContributions(grid: Grid, gap: number, columns: TrackLayout): Contribution[] {
  return grid.items.flatMap((item) => {
    const { node } = item;
    const width = sizeOfSpan(columns, item.columns);
    const inherited = inheritanceOf(item, grid, { columns });
    if (!isSubgrid(node, 'rows')) return new HeightContribution(item, grid, width, inherited);
    const frame = openFrame(node, itemConstraints(node, grid, width, undefined));
    const inner = gridIn(node, extentsOf(frame), grid.context, inherited);
    const innerColumns =
      inherited?.columns?.tracks ?? layoutColumns(inner, frame.width, fixedHeights(inner, undefined));
    const subgrid = new SubgridAxis(item, grid, 'rows', gap, width);
    return leaveSubgrid(heightContributions(inner, subgrid.gap, innerColumns), subgrid);
  });
}

function sizeColumns(grid: Grid, available: TrackSpace['available'], heightOf: AreaHeights): Track[] {
  const gap = gapOf(grid.node, 'columns', typeof available === 'number' ? available : undefined);
  const space = { available, gap, stretches: stretches(grid.node.style.justifyContent) };
  return sizeTracks(grid.columns.sizes, () => widthContributions(grid, gap, heightOf), space);
}

function layoutColumns(grid: Grid, width: number, heightOf: AreaHeights): TrackLayout {
  const { node } = grid;
  const tracks = sizeColumns(grid, width, heightOf);
  const gap = gapOf(node, 'columns', width);
  return alignTracks(tracks, gap, width, node.style.justifyContent, alignmentAxis(grid, 'columns'));
}

/** Where the height is not known, `auto` rows are not stretched yet, so the last row ends where the content does. */
function layoutRows(grid: Grid, columns: TrackLayout, height: number | undefined): TrackLayout {
  const { alignContent } = grid.node.style;
  const gap = gapOf(grid.node, 'rows', height);
  const contributions = heightContributions(grid, gap, columns);
  const baselines = shimBaselines(contributions);
  const space: TrackSpace = { available: height ?? 'max-content', gap, stretches: stretches(alignContent) };
  const tracks = sizeTracks(grid.rows.sizes, () => contributions, space);
  return { ...alignTracks(tracks, gap, height, alignContent, alignmentAxis(grid, 'rows')), baselines };
}

const endOf = ({ starts, ends }: TrackLayout): number => (ends.at(-1) ?? 0) - (starts.at(0) ?? 0);

/** Whether rows that were sized for their content come out otherwise once the height is settled. */
function rowsFollowHeight({ node, rows }: Grid, excess: number): boolean {
  if (typeof node.style.rowGap === 'object' || excess > 0) return true;
  return rows.sizes.some(({ min, max, fitContent }) => [min, max, fitContent].some((size) => typeof size === 'object'));
}

/** An item's width can follow its height through an aspect ratio of its own or of a child, or by wrapping into columns. */
const widthFollowsHeight = (node: RenderNode): boolean =>
  aspectRatioOf(node) !== undefined ||
  fillsColumns(node) ||
  node.children.some(followsContainingHeight) ||
  ((node.kind === 'grid' || node.kind === 'flex') && node.children.some(widthFollowsHeight));

/** Sizing columns again doubles the work at each level, so it is left to the innermost levels of grids. */
const RESIZED_LEVELS = 4;

function levelsOfGrids(node: RenderNode, context: LayoutContext): number {
  let levels = 0;
  for (const child of node.children) {
    levels = Math.max(
      levels,
      child.kind === 'grid' ? context.derived(child, levelsOfGrids) + 1 : levelsOfGrids(child, context),
    );
  }
  return levels;
}

const columnsFollowRows = ({ node, items, columns, context }: Grid): boolean =>
  columns.sizes.some(({ min, max }) => !isLength(min) || !isLength(max)) &&
  items.some((item) => widthFollowsHeight(item.node)) &&
  context.derived(node, levelsOfGrids) < RESIZED_LEVELS;

const heightsIn =
  (rows: TrackLayout): AreaHeights =>
  (span) =>
    sizeOfSpan(rows, span);

export function sizeGrid(frame: Frame): SizedGrid {
  const { context } = frame.constraints;
  const inherited = frame.constraints.inherited as Inherited | undefined;
  const [sharedColumns, sharedRows] = [inherited?.columns?.tracks, inherited?.rows?.tracks];
  const grid = gridIn(frame.node, extentsOf(frame), context, inherited);
  const firstHeights = sharedRows ? heightsIn(sharedRows) : fixedHeights(grid, frame.height);
  let columns = sharedColumns ?? layoutColumns(grid, frame.width, firstHeights);
  let rows = sharedRows ?? layoutRows(grid, columns, frame.height);
  const contentHeight = endOf(rows);
  const height = heightForContent(frame, contentHeight) - frame.edges.vertical;
  if (sharedRows) return { grid, columns, rows, contentHeight, height };

  const followsHeight = frame.height === undefined && rowsFollowHeight(grid, height - contentHeight);
  const resizesColumns = !sharedColumns && columnsFollowRows(grid);
  if (resizesColumns) columns = layoutColumns(grid, frame.width, heightsIn(rows));
  if (resizesColumns || followsHeight) rows = layoutRows(grid, columns, followsHeight ? height : frame.height);
  return { grid, columns, rows, contentHeight, height };
}

/** https://drafts.csswg.org/css-grid/#intrinsic-sizes */
export function gridContentWidths(
  node: RenderNode,
  context: LayoutContext,
  height: number | undefined,
): IntrinsicWidths {
  const extents = openExtents(node, context, height);
  const grid = gridIn(node, extents, context);
  const gap = gapOf(node, 'columns', undefined);
  const widthUnder = (constraint: 'min-content' | 'max-content'): number => {
    const tracks = sizeColumns(grid, constraint, fixedHeights(grid, height));
    if (!columnsFollowRows(grid)) return totalSize(tracks, gap);
    const columns = alignTracks(tracks, gap, undefined, node.style.justifyContent, alignmentAxis(grid, 'columns'));
    return totalSize(sizeColumns(grid, constraint, heightsIn(layoutRows(grid, columns, height))), gap);
  };
  const min = widthUnder('min-content');
  return { min, max: Math.max(min, widthUnder('max-content')) };
}
