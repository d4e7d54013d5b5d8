// The rows of columns and the spanners of a container, as units to break among or inside.
import { usedColor } from '../../css/values/computed.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { collapsedMargin, type MarginStrut, NO_MARGIN, withMargin } from '../block/margins.ts';
import { autoMarginShare, marginOf, place } from '../box/box-model.ts';
import type { Frame } from '../box/frame.ts';
import { fillsBlockContainer, usedWidth } from '../box/sizing.ts';
import { ENDLESS, fragmentainerAt } from '../breaking/fragmentainer.ts';
import { type Trial, trialOf, type Unit, type Units } from '../breaking/units.ts';
import { Appeal, type BreakToken } from '../contract.ts';
import type { BoxFragment, Placed, Rule } from '../fragment.ts';
import { type ColumnGeometry, columnGeometry } from './column-geometry.ts';
import { type ColumnRow, layoutColumnRow } from './column-row.ts';
import { type Segment, segmentsOf } from './segments.ts';

interface SegmentUnit extends Unit {
  readonly index: number;
  /** The segments that were accepted before it. */
  readonly count: number;
  readonly token: BreakToken | undefined;
}

/** A segment across the container. */
interface Band extends Trial {
  readonly children: readonly Placed[];
  readonly rules: readonly Rule[];
  readonly firstBaseline: number | undefined;
  readonly lastBaseline: number | undefined;
  readonly bottom: number;
  readonly margin: MarginStrut;
  readonly token: BreakToken | undefined;
}

function baselinesOf(boxes: readonly BoxFragment[], y: number): Pick<Band, 'firstBaseline' | 'lastBaseline'> {
  const first = boxes.flatMap(({ firstBaseline }) => firstBaseline ?? []);
  const last = boxes.flatMap(({ lastBaseline }) => lastBaseline ?? []);
  return {
    firstBaseline: first.length > 0 ? y + first[0] : undefined,
    lastBaseline: last.length > 0 ? y + last.reduce((lowest, baseline) => Math.max(lowest, baseline)) : undefined,
  };
}

export class SegmentUnits implements Units<SegmentUnit, Band> {
  readonly accepted: Band[] = [];
  /** Of spanners that have ended. */
  readonly overflow: readonly Band[];
  readonly #frame: Frame;
  readonly #segments: readonly Segment[];
  readonly #geometry: ColumnGeometry;

  constructor(frame: Frame) {
    this.#frame = frame;
    this.#geometry = columnGeometry(frame.node.style, frame.width);
    this.#segments = segmentsOf(frame.node, frame.constraints.context, this.#geometry.width);
    const ended =
      frame.token?.children.filter((token) => token.hasEnded && token.node.style.columnSpan === 'all') ?? [];
    this.overflow = ended.map((token) => this.#layOutSpanner(token.node, undefined, token, false));
  }

  end(keepsMargin: boolean): number {
    const last = this.accepted.at(-1);
    return last ? last.bottom + (keepsMargin ? collapsedMargin(last.margin) : 0) : this.#frame.top;
  }

  next(): SegmentUnit | undefined {
    const count = this.accepted.length;
    const index = (this.#frame.token?.next ?? 0) + count;
    if (index >= this.#segments.length) return undefined;
    const { node } = this.#segments[index];
    const token = count === 0 ? this.#frame.token?.children.find((child) => child.node === node) : undefined;
    return { starts: [node], ends: [node], isResumed: token !== undefined, index, count, token };
  }

  layOut({ index, count, token }: SegmentUnit): Band {
    const { node, isSpanner } = this.#segments[index];
    const previous: Band | undefined = this.accepted[count - 1];
    if (isSpanner) return this.#layOutSpanner(node, previous, token, false);
    return this.#layOutRow(node, previous, token, index === this.#segments.length - 1);
  }

  #layOutSpanner(
    node: RenderNode,
    previous: Band | undefined,
    token: BreakToken | undefined,
    mustBreak: boolean,
  ): Band {
    const frame = this.#frame;
    const { context } = frame.constraints;
    const [containingWidth, containingHeight] = [frame.width, frame.height];
    const margin = marginOf(node.style, containingWidth);
    const above = frame.token && !previous ? NO_MARGIN : withMargin(previous?.margin ?? NO_MARGIN, margin.top);
    const y = (previous?.bottom ?? frame.top) + collapsedMargin(above);
    const space = { context, availableWidth: containingWidth, containingWidth, containingHeight };
    const width = usedWidth(node, space, fillsBlockContainer(node) ? 'stretch' : 'fit-content');
    const fragmentainer = frame.fragmentainer && fragmentainerAt(frame.fragmentainer, y, !previous, mustBreak);
    const result = context.layout(node, { context, width, containingWidth, containingHeight, fragmentainer }, token);
    const freeSpace = containingWidth - width - margin.left - margin.right;
    const share = freeSpace > 0 ? autoMarginShare(node.style.marginLeft, node.style.marginRight) : undefined;
    const shift = freeSpace * (share ?? Number(frame.direction === 'rtl'));
    return {
      ...trialOf(result, fragmentainer ?? ENDLESS, !frame.token && y > 0 ? 'edges' : undefined),
      ...baselinesOf([result.fragment], y),
      children: [place(result.fragment, frame.left + margin.left + shift, y, frame)],
      rules: [],
      bottom: y + result.fragment.height,
      margin: withMargin(NO_MARGIN, margin.bottom),
      token: result.breakToken,
    };
  }

  #layOutRow(content: RenderNode, previous: Band | undefined, token: BreakToken | undefined, isLast: boolean): Band {
    const frame = this.#frame;
    const { edges, fragmentainer, node } = frame;
    const y = previous ? previous.bottom + collapsedMargin(previous.margin) : frame.top;
    const bottomEdge = edges.border.bottom + edges.padding.bottom;
    const ownLimit = Math.max(0, frame.maxHeight - (frame.token?.consumedHeight ?? 0) - y - bottomEdge);
    const isCut = fragmentainer !== undefined && fragmentainer.space - y < ownLimit;
    const outer = isCut ? fragmentainerAt(fragmentainer, y, !previous) : undefined;
    const limit = Math.max(1, outer?.space ?? ownLimit);
    const isBalanced = node.style.columnFill === 'balance' || !isLast || limit === Infinity;
    const row = layoutColumnRow({ frame, content, token, geometry: this.#geometry, limit, outer, isBalanced });
    const breakToken = outer && row.breakToken;
    const isEmpty = breakToken && row.columns.every((column) => column.children.length === 0);
    const overflows = outer && (outer.space <= 0 || isEmpty || row.overflows);
    const count = !isCut && ownLimit < Infinity ? Infinity : this.#geometry.count;
    return {
      // A column break at the end of a row is no reason to end the page.
      appeal: overflows ? undefined : breakToken && !breakToken.forcedBy ? breakToken.appeal : Appeal.perfect,
      goesOn: breakToken !== undefined,
      spaceShortage: breakToken || overflows ? row.spaceShortage : undefined,
      isAtTop: !previous && (fragmentainer?.isAtTop ?? true),
      gap: !frame.token && outer && outer.space < outer.height ? 'edges' : undefined,
      ...baselinesOf(row.columns, y),
      children: row.columns.map((column, position) => this.#placeColumn(column, position, y, row, count)),
      // Rules reach to the end of a container that has a height.
      rules: this.#rulesOf(row, y, isLast && frame.height !== undefined ? limit : row.height),
      bottom: y + row.height,
      margin: NO_MARGIN,
      token: breakToken,
    };
  }

  #leftOf(position: number): number {
    const frame = this.#frame;
    const { width, gap } = this.#geometry;
    const offset = position * (width + gap);
    return frame.left + (frame.direction === 'ltr' ? offset : frame.width - width - offset);
  }

  #placeColumn(
    { children }: BoxFragment,
    position: number,
    y: number,
    { height, space, cannotGrow }: ColumnRow,
    count: number,
  ): Placed {
    const x = this.#leftOf(position);
    const column = { space, step: this.#leftOf(position + 1) - x, position, count, cannotGrow };
    return { x, y, fragment: { type: 'column', width: this.#geometry.width, height, baseline: 0, children, column } };
  }

  #rulesOf({ columns }: ColumnRow, y: number, height: number): Rule[] {
    const { style } = this.#frame.node;
    const { columnRuleWidth: width } = style;
    return columns.flatMap((column, position): Rule[] => {
      if (position === 0 || width === 0 || column.children.length === 0) return [];
      const middle = (this.#leftOf(position - 1) + this.#leftOf(position) + this.#geometry.width) / 2;
      const color = usedColor(style.columnRuleColor, style);
      return [{ x: middle - width / 2, y, width, height, direction: 'vertical', style: style.columnRuleStyle, color }];
    });
  }

  accept(_: SegmentUnit, band: Band): void {
    this.accepted.push(band);
  }

  dropFrom({ count }: SegmentUnit): void {
    this.accepted.length = count;
  }

  breakInside({ index, count, token }: SegmentUnit, band: Band): Band | undefined {
    const { node, isSpanner } = this.#segments[index];
    return isSpanner && !band.token ? this.#layOutSpanner(node, this.accepted[count - 1], token, true) : undefined;
  }
}
