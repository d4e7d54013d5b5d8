// https://drafts.csswg.org/css-multicol/
import { usedColor } from '../../css/values/computed.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { layoutMarker } from '../block/attachments.ts';
import { collapsedMargin, NO_MARGIN, withMargin } from '../block/margins.ts';
import { autoMarginShare, marginOf, place } from '../box-model.ts';
import { appealInside, fragmentainerAt } from '../breaks.ts';
import {
  Appeal,
  type BreakToken,
  type Constraints,
  type IntrinsicWidths,
  type LayoutContext,
  type LayoutMode,
  type LayoutResult,
} from '../contract.ts';
import type { BoxFragment, Placed, Rule } from '../fragment.ts';
import { closeFrame, type Frame, openFrame, type Remainder } from '../frame.ts';
import { fillsBlockContainer, usedWidth, widthContribution } from '../sizing.ts';
import { type ColumnGeometry, columnGap, columnGeometry } from './column-geometry.ts';
import { layoutColumnRow } from './column-row.ts';
import { type Segment, segmentsOf } from './segments.ts';

/** The rows of columns and the spanners of one fragment, from the top down. */
class ColumnStack {
  readonly children: Placed[] = [];
  readonly rules: Rule[] = [];
  y: number;
  margin = NO_MARGIN;
  firstBaseline: number | undefined;
  lastBaseline: number | undefined;
  spaceShortage: number | undefined;
  readonly #frame: Frame;
  readonly #geometry: ColumnGeometry;

  constructor(frame: Frame) {
    this.#frame = frame;
    this.#geometry = columnGeometry(frame.node.style, frame.width);
    this.y = frame.top;
  }

  get end(): number {
    return this.y + collapsedMargin(this.margin);
  }

  #noteBaselines({ firstBaseline, lastBaseline }: BoxFragment, y: number): void {
    if (firstBaseline !== undefined) this.firstBaseline ??= y + firstBaseline;
    if (lastBaseline !== undefined) this.lastBaseline = Math.max(this.lastBaseline ?? 0, y + lastBaseline);
  }

  #breakBefore(index: number): Remainder {
    return { children: [], next: index, appeal: this.children.length > 0 ? Appeal.perfect : Appeal.lastResort };
  }

  addSpanner(node: RenderNode, index: number, token: BreakToken | undefined): Remainder | undefined {
    const frame = this.#frame;
    const { context } = frame.constraints;
    const [containingWidth, containingHeight] = [frame.width, frame.height];
    const margin = marginOf(node.style, containingWidth);
    const isFirst = this.children.length === 0;
    const y = frame.token && isFirst ? this.y : this.y + collapsedMargin(withMargin(this.margin, margin.top));
    const space = { context, availableWidth: containingWidth, containingWidth, containingHeight };
    const width = usedWidth(node, space, fillsBlockContainer(node) ? 'stretch' : 'fit-content');
    const fragmentainer = frame.fragmentainer && fragmentainerAt(frame.fragmentainer, y, isFirst);
    const result = context.layout(node, { context, width, containingWidth, containingHeight, fragmentainer }, token);
    if (fragmentainer && !fragmentainer.isAtTop && !token && appealInside(result, fragmentainer) !== Appeal.perfect) {
      return this.#breakBefore(index);
    }
    const freeSpace = containingWidth - width - margin.left - margin.right;
    const share = freeSpace > 0 ? autoMarginShare(node.style.marginLeft, node.style.marginRight) : undefined;
    const shift = freeSpace * (share ?? Number(frame.direction === 'rtl'));
    this.children.push(place(result.fragment, frame.left + margin.left + shift, y, frame));
    this.#noteBaselines(result.fragment, y);
    this.y = y + result.fragment.height;
    this.margin = withMargin(NO_MARGIN, margin.bottom);
    const { breakToken } = result;
    return breakToken && { children: [], next: index, appeal: breakToken.appeal, state: breakToken };
  }

  addRow(content: RenderNode, index: number, token: BreakToken | undefined, isLast: boolean): Remainder | undefined {
    const frame = this.#frame;
    const { edges, fragmentainer, node } = frame;
    const y = this.end;
    const bottomEdge = edges.border.bottom + edges.padding.bottom;
    const ownLimit = Math.max(0, frame.maxHeight - (frame.token?.consumedHeight ?? 0) - y - bottomEdge);
    const isCut = fragmentainer !== undefined && fragmentainer.space - y < ownLimit;
    const outer = isCut ? fragmentainerAt(fragmentainer, y, this.children.length === 0) : undefined;
    if (outer && outer.space <= 0 && !outer.isAtTop) return this.#breakBefore(index);
    const limit = Math.max(1, outer?.space ?? ownLimit);
    const isBalanced = node.style.columnFill === 'balance' || !isLast || limit === Infinity;
    const row = layoutColumnRow({ frame, content, token, geometry: this.#geometry, limit, outer, isBalanced });
    const isEmpty = row.columns.every((column) => column.children.length === 0);
    if (outer && !outer.isAtTop && !token && row.breakToken && isEmpty) return this.#breakBefore(index);

    // Rules reach to the end of a container that has a height.
    const ruleHeight = isLast && frame.height !== undefined ? limit : row.height;
    for (const [position, column] of row.columns.entries())
      this.#addColumn(column, position, y, row.height, ruleHeight);
    [this.y, this.margin] = [y + row.height, NO_MARGIN];
    if (!row.breakToken || !outer) return undefined;
    this.spaceShortage = row.spaceShortage;
    return { children: [], next: index, appeal: row.breakToken.appeal, state: row.breakToken };
  }

  #addColumn(content: BoxFragment, position: number, y: number, height: number, ruleHeight: number): void {
    const frame = this.#frame;
    const { style } = frame.node;
    const { width, gap } = this.#geometry;
    const offset = position * (width + gap);
    const x = frame.left + (frame.direction === 'ltr' ? offset : frame.width - width - offset);
    this.children.push({ x, y, fragment: { type: 'column', width, height, baseline: 0, children: content.children } });
    this.#noteBaselines(content, y);
    if (position === 0 || style.columnRuleWidth === 0 || content.children.length === 0) return;
    const middle = frame.direction === 'ltr' ? x - gap / 2 : x + width + gap / 2;
    this.rules.push({
      x: middle - style.columnRuleWidth / 2,
      y,
      width: style.columnRuleWidth,
      height: ruleHeight,
      direction: 'vertical',
      style: style.columnRuleStyle,
      color: usedColor(style.columnRuleColor, style),
    });
  }

  addMarker(node: RenderNode): void {
    const frame = this.#frame;
    const fragment = layoutMarker(frame, node);
    const y = this.firstBaseline === undefined ? frame.top : this.firstBaseline - (fragment.firstBaseline ?? 0);
    this.children.unshift({ x: frame.direction === 'ltr' ? -fragment.width : frame.constraints.width, y, fragment });
  }
}

function layout(node: RenderNode, constraints: Constraints, token?: BreakToken): LayoutResult {
  const frame = openFrame(node, constraints, token);
  const segments: readonly Segment[] = constraints.context.derived(node, segmentsOf);
  const stack = new ColumnStack(frame);
  let resumed = token?.state as BreakToken | undefined;
  let remainder: Remainder | undefined;
  for (let index = token?.next ?? 0; index < segments.length && !remainder; index++) {
    const segment = segments[index];
    remainder = segment.isSpanner
      ? stack.addSpanner(segment.node, index, resumed)
      : stack.addRow(segment.node, index, resumed, index === segments.length - 1);
    resumed = undefined;
  }
  if (node.details?.marker && !token) stack.addMarker(node.details.marker);
  const { children, rules, firstBaseline, lastBaseline, spaceShortage } = stack;
  const details = rules.length > 0 ? { rules } : undefined;
  const end = remainder ? stack.y : stack.end;
  return closeFrame(frame, { children, end, firstBaseline, lastBaseline, details, remainder, spaceShortage });
}

function contentWidths(node: RenderNode, context: LayoutContext): IntrinsicWidths {
  const { columnCount, columnWidth } = node.style;
  const count = columnCount === 'auto' ? 1 : columnCount;
  const gaps = columnGap(node.style, 0) * (count - 1);
  let [min, max] = [0, columnWidth === 'auto' ? gaps : columnWidth * count + gaps];
  for (const segment of context.derived(node, segmentsOf)) {
    const widths = widthContribution(segment.node, context);
    const narrowest = columnWidth === 'auto' ? widths.min * count + gaps : Math.min(widths.min, columnWidth);
    min = Math.max(min, segment.isSpanner ? widths.min : narrowest);
    max = Math.max(max, segment.isSpanner ? widths.max : widths.max * count + gaps);
  }
  return { min, max };
}

export const columnsMode: LayoutMode = { layout, contentWidths };
