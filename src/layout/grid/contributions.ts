// What items ask of their tracks: https://drafts.csswg.org/css-grid/#algo-content

import { clamp } from '../../common/numbers.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { boxEdges, marginOf } from '../box/box-model.ts';
import { heightLimits, widthContribution, widthLimits } from '../box/sizing.ts';
import type { Constraints, IntrinsicWidths } from '../contract.ts';
import { autoMarginEdge, baselineOf, isBaseline } from '../flex-and-grid/alignment.ts';
import { hasAutomaticMinimum, isContentKeyword, layoutItem } from '../flex-and-grid/layout-item.ts';
import type { BoxFragment } from '../fragment.ts';
import type { Grid, GridItem } from './grid.ts';
import { alignmentAxis, alignmentOf, imposedHeight, itemConstraints } from './grid-item.ts';
import type { Contributor } from './intrinsic-tracks.ts';
import type { SubgridAxis } from './subgrid.ts';
import type { Span } from './track.ts';
import type { RowBaselines } from './track-layout.ts';

/** The baseline that an item is aligned by, from the margin edge at the same end. */
export interface ItemBaseline {
  readonly group: keyof RowBaselines;
  readonly distance: number;
}

/** On its own, it stands for the margin, border and padding at one end of a subgrid. */
export class Contribution implements Contributor {
  start: number;
  end: number;
  baseline: ItemBaseline | undefined;
  /** The edges of the subgrids round the item, and the shim that lines up its baseline. */
  extraMargin = 0;

  constructor({ start, end }: Span) {
    this.start = start;
    this.end = end;
  }

  minimum(_automaticLimit: number): number {
    return this.minContent();
  }

  minContent(): number {
    return this.extraMargin;
  }

  maxContent(): number {
    return this.minContent();
  }

  /** Carries it from the tracks of a subgrid over to those of the parent. */
  leave(subgrid: SubgridAxis): void {
    const [before, after] = [subgrid.insetBefore(this.start), subgrid.insetAfter(this.end - 1)];
    this.extraMargin += before + after;
    if (this.baseline) {
      const { group, distance } = this.baseline;
      this.baseline = { group, distance: distance + (group === 'first' ? before : after) };
    }
    ({ start: this.start, end: this.end } = subgrid.inParent(this));
  }
}

/** Whether `width` or `height` leaves an item's minimum contribution to its minimum size. */
const followsArea = (size: RenderNode['style']['width']): boolean =>
  typeof size === 'object' || size === 'auto' || size === 'stretch' || size === 'fit-content';

export class WidthContribution extends Contribution {
  readonly #node: RenderNode;
  readonly #grid: Grid;
  readonly #areaHeight: number | undefined;
  #widths: IntrinsicWidths | undefined;

  constructor(item: GridItem, grid: Grid, areaHeight: number | undefined) {
    super(item.columns);
    this.#node = item.node;
    this.#grid = grid;
    this.#areaHeight = areaHeight;
  }

  #measure(): IntrinsicWidths {
    const [node, grid, height] = [this.#node, this.#grid, this.#areaHeight];
    this.#widths ??= widthContribution(node, grid.context, height, imposedHeight(node, grid, 0, height));
    return this.#widths;
  }

  override minimum(automaticLimit: number): number {
    const { style } = this.#node;
    if (!followsArea(style.width)) return this.minContent();
    const { context } = this.#grid;
    const edges = boxEdges(this.#node, 0, context);
    const { left, right } = marginOf(style, 0);
    const outside = left + right + this.extraMargin;
    if (automaticLimit > 0 && hasAutomaticMinimum(style, style.minWidth)) {
      return clamp(this.minContent(), edges.horizontal + outside, automaticLimit);
    }
    const space = { context, availableWidth: 0, containingWidth: undefined, containingHeight: this.#areaHeight };
    return widthLimits(this.#node, edges, space).min + outside;
  }

  override minContent(): number {
    return this.#measure().min + this.extraMargin;
  }

  override maxContent(): number {
    return this.#measure().max + this.extraMargin;
  }
}

export class HeightContribution extends Contribution {
  readonly #node: RenderNode;
  readonly #constraints: Constraints;
  #fragment: BoxFragment | undefined;

  constructor(item: GridItem, grid: Grid, areaWidth: number, inherited: object | undefined) {
    super(item.rows);
    this.#node = item.node;
    this.#constraints = itemConstraints(item.node, grid, areaWidth, undefined, inherited);
    if (alignsByBaseline(item, grid)) this.baseline = itemBaseline(this.#measure(), grid, areaWidth);
  }

  #measure(): BoxFragment {
    this.#fragment ??= layoutItem(this.#node, this.#constraints);
    return this.#fragment;
  }

  #outside(): number {
    const { top, bottom } = marginOf(this.#node.style, this.#constraints.containingWidth);
    return top + bottom + this.extraMargin;
  }

  override minimum(automaticLimit: number): number {
    const { style } = this.#node;
    if (!followsArea(style.height) || isContentKeyword(style.minHeight)) return this.minContent();
    const edges = boxEdges(this.#node, this.#constraints.containingWidth, this.#constraints.context);
    if (automaticLimit > 0 && hasAutomaticMinimum(style, style.minHeight)) {
      return clamp(this.minContent(), edges.vertical + this.#outside(), automaticLimit);
    }
    return heightLimits(style, edges, undefined).min + this.#outside();
  }

  override minContent(): number {
    return this.#measure().height + this.#outside();
  }
}

export const alignsByBaseline = ({ node }: GridItem, grid: Grid): boolean =>
  isBaseline(alignmentOf(node, grid, 'rows')) && !autoMarginEdge(node.style, alignmentAxis(grid, 'rows'));

export function itemBaseline(fragment: BoxFragment, grid: Grid, areaWidth: number): ItemBaseline {
  const margin = marginOf(fragment.style, areaWidth);
  if (alignmentOf(fragment.node, grid, 'rows').keyword === 'baseline') {
    return { group: 'first', distance: margin.top + baselineOf(fragment, false) };
  }
  return { group: 'last', distance: margin.bottom + fragment.height - baselineOf(fragment, true) };
}

export const baselineRow = ({ start, end }: Span, { group }: ItemBaseline): number =>
  group === 'first' ? start : end - 1;

/** https://drafts.csswg.org/css-grid/#algo-baseline-shims */
export function shimBaselines(contributions: readonly Contribution[]): RowBaselines | undefined {
  let shared: RowBaselines | undefined;
  for (const contribution of contributions) {
    const { baseline } = contribution;
    if (!baseline) continue;
    shared ??= { first: [], last: [] };
    const row = baselineRow(contribution, baseline);
    shared[baseline.group][row] = Math.max(shared[baseline.group][row] ?? -Infinity, baseline.distance);
  }
  for (const contribution of contributions) {
    const { baseline } = contribution;
    if (!baseline) continue;
    contribution.extraMargin +=
      (shared?.[baseline.group][baselineRow(contribution, baseline)] ?? 0) - baseline.distance;
  }
  return shared;
}
