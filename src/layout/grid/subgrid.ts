// https://drafts.csswg.org/css-grid-2/#subgrids
import type { RenderNode } from '../../render-tree/render-node.ts';
import { marginOf, styleEdges } from '../box/box-model.ts';
import { usedGap } from '../flex-and-grid/alignment.ts';
import { type Axis, namesWithin } from './explicit-grid.ts';
import { type Grid, type GridItem, isSubgrid, type PerAxis, type SharedLines } from './grid.ts';
import type { Span } from './track.ts';
import { sizeOfSpan, type TrackLayout } from './track-layout.ts';

/** What a grid tells a subgrid of one axis. The tracks are missing until they are sized. */
export interface InheritedAxis extends SharedLines {
  readonly tracks: TrackLayout | undefined;
}

export type Inherited = Partial<PerAxis<InheritedAxis>>;

/** How the tracks of a subgrid lie in those of its parent. `start` and `end` are the subgrid's own. */
export class SubgridAxis {
  readonly gap: number;
  readonly #span: Span;
  readonly #isReversed: boolean;
  readonly #start: number;
  readonly #end: number;
  /** What the tracks on either side of a gutter give up, where it differs from the parent's. */
  readonly #halfGapChange: number;

  constructor(item: GridItem, parent: Grid, axis: Axis, parentGap: number, containingWidth: number) {
    const { style } = item.node;
    const { border, padding } = styleEdges(style, containingWidth);
    const margin = marginOf(style, containingWidth);
    const horizontal = style.direction === 'ltr' ? (['left', 'right'] as const) : (['right', 'left'] as const);
    const sides = axis === 'columns' ? horizontal : (['top', 'bottom'] as const);
    [this.#start, this.#end] = sides.map((side) => margin[side] + border[side] + padding[side]);
    const gap = axis === 'columns' ? style.columnGap : style.rowGap;
    this.gap = gap === 'normal' ? parentGap : usedGap(gap, undefined);
    this.#halfGapChange = (this.gap - parentGap) / 2;
    this.#span = item[axis];
    this.#isReversed = isReversed(item, parent, axis);
  }

  get count(): number {
    return this.#span.end - this.#span.start;
  }

  /** What is taken from the start of a track, and from its end. */
  insetBefore(track: number): number {
    return track === 0 ? this.#start : this.#halfGapChange;
  }

  insetAfter(track: number): number {
    return track === this.count - 1 ? this.#end : this.#halfGapChange;
  }

  inParent({ start, end }: Span): Span {
    const span = this.#span;
    if (this.#isReversed) return { start: span.end - end, end: span.end - start };
    return { start: span.start + start, end: span.start + end };
  }

  tracksFrom(parent: TrackLayout): TrackLayout {
    const { start, end } = this.#span;
    const own = (position: number): number =>
      (this.#isReversed ? parent.ends[end - 1] - position : position - parent.starts[start]) - this.#start;
    const slice = (positions: readonly number[]): number[] => positions.slice(start, end).map(own);
    const starts = this.#isReversed ? slice(parent.ends).reverse() : slice(parent.starts);
    const ends = this.#isReversed ? slice(parent.starts).reverse() : slice(parent.ends);
    const { first, last } = parent.baselines ?? {};
    const inset = (baseline: number | undefined, by: number): number | undefined =>
      baseline === undefined ? undefined : baseline - by;
    return {
      starts: starts.map((position, track) => position + this.insetBefore(track)),
      ends: ends.map((position, track) => position - this.insetAfter(track)),
      gap: this.gap,
      baselines: parent.baselines && {
        first: starts.map((_, track) => inset(first?.[start + track], this.insetBefore(track))),
        last: starts.map((_, track) => inset(last?.[start + track], this.insetAfter(track))),
      },
    };
  }
}

const isReversed = ({ node }: GridItem, parent: Grid, axis: Axis): boolean =>
  axis === 'columns' && node.style.direction !== parent.node.style.direction;

const noInheritances = (): Map<string, Inherited> => new Map();

/** Layouts are remembered by the identity of what is inherited, so like inheritances must be one object. */
function intern(node: RenderNode, grid: Grid, inherited: Inherited): Inherited {
  const known = grid.context.derived(node, noInheritances);
  const key = JSON.stringify(inherited, (_, value: unknown) => (value instanceof Map ? [...value] : value));
  if (!known.has(key)) known.set(key, inherited);
  return known.get(key) ?? inherited;
}

/** What an item takes over from its grid, of the tracks that are sized so far. `undefined` unless it is a subgrid. */
export function inheritanceOf(item: GridItem, grid: Grid, sized: Partial<PerAxis<TrackLayout>>): Inherited | undefined {
  const { node } = item;
  if (!isSubgrid(node, 'columns') && !isSubgrid(node, 'rows')) return undefined;
  const containingWidth = sized.columns ? sizeOfSpan(sized.columns, item.columns) : 0;
  const inherit = (axis: Axis): InheritedAxis | undefined => {
    if (!isSubgrid(node, axis)) return undefined;
    const { explicit, offset } = grid[axis];
    const span = { start: item[axis].start - offset, end: item[axis].end - offset };
    const parent = sized[axis];
    return {
      count: span.end - span.start,
      names: namesWithin(explicit.names, span, isReversed(item, grid, axis)),
      tracks: parent && new SubgridAxis(item, grid, axis, parent.gap, containingWidth).tracksFrom(parent),
    };
  };
  return intern(node, grid, { columns: inherit('columns'), rows: inherit('rows') });
}
