// Which tracks a grid has, and which of them each item spans: https://drafts.csswg.org/css-grid/#placement

import { clamp } from '../../common/numbers.ts';
import type { TrackSize } from '../../css/values/computed.ts';
import { AUTO_TRACK } from '../../css/values/grid.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { Allowance, warnOfCut } from '../allowance.ts';
import type { LayoutContext } from '../contract.ts';
import { itemsInOrder } from '../flex-and-grid/plan.ts';
import { type Area, placeItems } from './auto-placement.ts';
import {
  type Axis,
  countNamedLines,
  type ExplicitTracks,
  explicitTracks,
  type LineNames,
  type RepeatSpace,
  subgridTracks,
  templateOf,
} from './explicit-grid.ts';
import { type LinePosition, linesOf, resolvePosition } from './grid-lines.ts';
import { COLLAPSED_TRACK, type Span } from './track.ts';

export type PerAxis<T> = Readonly<Record<Axis, T>>;

/** The lines that a subgrid takes over from its parent. */
export interface SharedLines {
  readonly count: number;
  readonly names: LineNames;
}

export interface GridAxis {
  readonly explicit: ExplicitTracks;
  /** The number of implicit tracks before the explicit grid. */
  readonly offset: number;
  readonly sizes: readonly TrackSize[];
  readonly isSubgridded: boolean;
}

export interface GridItem extends Area {
  readonly node: RenderNode;
}

export interface Grid extends PerAxis<GridAxis> {
  readonly node: RenderNode;
  readonly context: LayoutContext;
  readonly items: readonly GridItem[];
}

/** Layout containment would be broken by items that size the tracks of an ancestor. */
export const isSubgrid = ({ kind, style }: RenderNode, axis: Axis): boolean =>
  kind === 'grid' &&
  templateOf(style, axis).subgrid &&
  style.containerType === 'normal' &&
  !style.contain.includes('layout') &&
  !style.contain.includes('paint');

interface Requested {
  readonly explicit: ExplicitTracks;
  readonly offset: number;
  readonly positions: readonly LinePosition[];
  readonly isSubgridded: boolean;
}

const allowanceOf = (node: RenderNode, context: LayoutContext): Allowance =>
  new Allowance(node.children.length, context);

function request(
  node: RenderNode,
  children: readonly RenderNode[],
  axis: Axis,
  source: RepeatSpace | SharedLines,
  context: LayoutContext,
): Requested {
  const allowance = context.derived(node, allowanceOf);
  const limit = Math.min(context.job.limits.expansion, allowance.slots);
  const isSubgridded = 'names' in source;
  const explicit = isSubgridded
    ? subgridTracks(node.style, axis, source.count, source.names)
    : explicitTracks(node.style, axis, source, limit);
  const bounds = isSubgridded ? { start: 0, end: explicit.count } : { start: -limit, end: limit };
  let isCut = explicit.count > limit;
  let [spanned, reach] = [0, explicit.count];
  const positions = children.map((child) => {
    const wanted = withSubgridSpan(resolvePosition(child.style, axis, explicit), child, axis);
    let position = within(wanted, bounds);
    isCut ||= !isSubgridded && (position.start !== wanted.start || position.span !== wanted.span);
    if (spanned + position.span > allowance.slots) [position, isCut] = [{ start: position.start, span: 1 }, true];
    spanned += position.span;
    reach = Math.max(reach, Math.abs(position.start ?? 0));
    return position;
  });
  allowance.use(spanned + reach);
  if (isCut) warnOfCut(node, `a grid has more ${axis} or larger spans`, context);
  const offset = positions.reduce((most, { start = 0 }) => Math.max(most, -start), 0);
  const shifted = (position: LinePosition): LinePosition =>
    position.start === undefined ? position : { start: position.start + offset, span: position.span };
  return { explicit, offset, positions: offset > 0 ? positions.map(shifted) : positions, isSubgridded };
}

/** A subgrid that is given no lines and no span is as long as its own list of line names. */
function withSubgridSpan(position: LinePosition, child: RenderNode, axis: Axis): LinePosition {
  if (!isSubgrid(child, axis) || linesOf(child.style, axis).some((line) => line !== 'auto')) return position;
  return { start: undefined, span: Math.max(1, countNamedLines(templateOf(child.style, axis).items) - 1) };
}

/** https://drafts.csswg.org/css-grid/#overlarge-grids */
function within({ start, span }: LinePosition, bounds: Span): LinePosition {
  if (start === undefined) return { start, span: Math.min(span, bounds.end) };
  const first = clamp(start, bounds.start, bounds.end - 1);
  return { start: first, span: clamp(start + span, first + 1, bounds.end) - first };
}

/** A subgrid has no implicit tracks, so items that flow past its end stay in the last one. */
function clampSpan(span: Span, { isSubgridded, explicit: { count } }: Requested): Span {
  return isSubgridded && span.end > count ? { start: Math.min(span.start, count - 1), end: count } : span;
}

function trackSizes(
  node: RenderNode,
  axis: Axis,
  { explicit, offset }: Requested,
  items: readonly Area[],
): TrackSize[] {
  const count = items.reduce((most, item) => Math.max(most, item[axis].end), explicit.count && offset + explicit.count);
  const automatic = axis === 'columns' ? node.style.gridAutoColumns : node.style.gridAutoRows;
  const sizes: TrackSize[] = [];
  for (let index = -offset; index < count - offset; index++) {
    const implicit = index < 0 ? index : index - explicit.sizes.length;
    const isExplicit = index >= 0 && implicit < 0;
    sizes.push(isExplicit ? explicit.sizes[index] : (automatic.at(implicit % automatic.length) ?? AUTO_TRACK));
  }
  if (!explicit.collapsible) return sizes;
  const isTaken = new Uint8Array(count);
  for (const item of items) isTaken.fill(1, item[axis].start, item[axis].end);
  for (let index = offset + explicit.collapsible.start; index < offset + explicit.collapsible.end; index++) {
    if (!isTaken[index]) sizes[index] = COLLAPSED_TRACK;
  }
  return sizes;
}

export function buildGrid(node: RenderNode, sources: PerAxis<RepeatSpace | SharedLines>, context: LayoutContext): Grid {
  const children = itemsInOrder(node);
  const columns = request(node, children, 'columns', sources.columns, context);
  const rows = request(node, children, 'rows', sources.rows, context);
  const { direction, dense } = node.style.gridAutoFlow;
  const [major, minor] = direction === 'row' ? [rows, columns] : [columns, rows];
  const requests = children.map((_, index) => ({ row: major.positions[index], column: minor.positions[index] }));
  const items = placeItems(requests, minor.offset + minor.explicit.count, dense).map((area, index) => ({
    node: children[index],
    columns: clampSpan(direction === 'row' ? area.columns : area.rows, columns),
    rows: clampSpan(direction === 'row' ? area.rows : area.columns, rows),
  }));
  const finish = (axis: Axis, requested: Requested): GridAxis => {
    const { explicit, offset, isSubgridded } = requested;
    return { explicit, offset, isSubgridded, sizes: trackSizes(node, axis, requested, items) };
  };
  return { node, context, items, columns: finish('columns', columns), rows: finish('rows', rows) };
}
