// https://drafts.csswg.org/css-tables/#table-layout-algorithm
import { remember } from '../../common/remember.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { marginOf } from '../box/box-model.ts';
import { cutEdges } from '../box/frame.ts';
import { appealThrough } from '../breaking/appeal.ts';
import { fillFragmentainer } from '../breaking/breaker.ts';
import { ENDLESS, fragmentainerAt } from '../breaking/fragmentainer.ts';
import { type Trial, trialOf, type Unit, type Units } from '../breaking/units.ts';
import { Appeal, type BreakToken, type Constraints, type LayoutMode, type LayoutResult } from '../contract.ts';
import { type BoxFragment, boxFragment, type FragmentDetails, type Placed } from '../fragment.ts';
import { layoutCaption } from './captions.ts';
import type { Grid } from './grid.ts';
import { planTable, type TablePlan } from './plan.ts';
import { type BoxProgress, type StackedRows, stackRows } from './stack-rows.ts';
import { tableContentWidths } from './table-widths.ts';

/** What a break token carries. Its `next` counts the parts. */
interface TableState {
  /** By the width of the table, which can differ from page to page. */
  readonly plans: Map<number, TablePlan>;
  readonly progress: BoxProgress | undefined;
}

/** A caption, or the box that holds the rows. */
interface Part extends Unit {
  readonly index: number;
  readonly caption: RenderNode | undefined;
  /** The parts that were accepted before it. */
  readonly count: number;
}

interface PartTrial extends Trial {
  readonly children: readonly Placed[];
  readonly bottom: number;
  readonly rows?: StackedRows;
  readonly token?: BreakToken;
}

const partsOf = ({ captions }: Grid): (RenderNode | undefined)[] => [
  ...captions.filter(({ style }) => style.captionSide === 'top'),
  undefined,
  ...captions.filter(({ style }) => style.captionSide !== 'top'),
];

class TableParts implements Units<Part, PartTrial> {
  readonly hasPageNames = true;
  readonly accepted: PartTrial[] = [];
  readonly #plan: TablePlan;
  readonly #constraints: Constraints;
  readonly #token: BreakToken | undefined;
  readonly #progress: BoxProgress | undefined;
  readonly #parts: readonly (RenderNode | undefined)[];

  constructor(plan: TablePlan, constraints: Constraints, token: BreakToken | undefined, progress?: BoxProgress) {
    this.#plan = plan;
    this.#constraints = constraints;
    this.#token = token;
    this.#progress = progress;
    this.#parts = partsOf(plan.grid);
  }

  next(): Part | undefined {
    const count = this.accepted.length;
    const index = (this.#token?.next ?? 0) + count;
    if (index >= this.#parts.length) return undefined;
    const caption = this.#parts[index];
    const { rowGroups } = this.#plan.grid;
    const [starts, ends] = [rowGroups.slice(0, 1), rowGroups.slice(-1)].map((groups) =>
      caption ? [caption] : groups.map(({ node }) => node),
    );
    const isResumed = count === 0 && (caption ? this.#token?.children[0] : this.#progress) !== undefined;
    return { starts, ends, isResumed, index, caption, count };
  }

  layOut({ caption, count, isResumed }: Part, mustBreak = false): PartTrial {
    const { fragmentainer: outer, width } = this.#constraints;
    const top = this.accepted[count - 1]?.bottom ?? 0;
    if (!caption) return this.#layOutRows(top, count === 0, mustBreak);
    const token = isResumed ? this.#token?.children[0] : undefined;
    const dropsMargin = count === 0 && this.#token && (token || !this.#token.forcedBy);
    const y = top + (dropsMargin ? 0 : marginOf(caption.style, width).top);
    const fragmentainer = outer && fragmentainerAt(outer, y, count === 0, mustBreak);
    const { result, placed, bottom } = layoutCaption(
      caption,
      this.#plan.grid.node,
      this.#constraints,
      y,
      fragmentainer,
      token,
    );
    const { breakToken } = result;
    const trial = trialOf(result, fragmentainer ?? ENDLESS, y > top ? 'edges' : undefined);
    return { ...trial, goesOn: breakToken !== undefined, children: [placed], bottom, token: breakToken };
  }

  #layOutRows(top: number, isFirst: boolean, mustBreak: boolean): PartTrial {
    const { fragmentainer: outer } = this.#constraints;
    const fragmentainer = outer && fragmentainerAt(outer, 0, isFirst, mustBreak);
    const rows = stackRows(this.#plan, top, fragmentainer, this.#progress);
    const { stop, children, bottom, spaceShortage } = rows;
    const isEmpty = stop !== undefined && bottom === top;
    return {
      appeal: isEmpty ? Appeal.lastResort : (stop?.appeal ?? Appeal.perfect),
      goesOn: stop !== undefined,
      forcedBy: stop?.forcedBy,
      spaceShortage,
      isAtTop: fragmentainer?.isAtTop ?? true,
      isJoined: isEmpty && !rows.leavesCaptions,
      children,
      bottom,
      rows,
    };
  }

  accept(_: Part, trial: PartTrial): void {
    this.accepted.push(trial);
  }

  dropFrom({ count }: Part): void {
    this.accepted.length = count;
  }

  breakInside(part: Part): PartTrial {
    return this.layOut(part, true);
  }
}

function buildFragment(
  plan: TablePlan,
  parts: readonly PartTrial[],
  height: number,
  token: BreakToken | undefined,
  progress: BoxProgress | undefined,
): BoxFragment {
  const { node } = plan.grid;
  const { width } = plan;
  const rows = parts.find((part) => part.rows)?.rows;
  let { border, padding } = plan.edges;
  let details: FragmentDetails = {
    isContinuation: token !== undefined,
    isUndecorated: !rows || (rows.stop !== undefined && rows.top === rows.bottom),
    hasCollapsedBorders: plan.borders !== undefined,
    rules: rows?.rules,
  };
  if (rows && rows.bottom - rows.top !== height)
    details = { ...details, decoratedArea: { x: 0, y: rows.top, width, height: rows.bottom - rows.top } };
  if (rows && (progress || rows.stop) && node.style.boxDecorationBreak !== 'clone') {
    const cuts = { top: progress !== undefined, right: false, bottom: rows.stop !== undefined, left: false };
    details = { ...details, slice: { offset: progress?.consumedHeight ?? 0, cuts } };
    border = cutEdges(border, cuts.top, cuts.bottom);
    padding = cutEdges(padding, cuts.top, cuts.bottom);
  }
  const children = parts.length === 1 ? parts[0].children : parts.flatMap((part) => part.children);
  const [firstBaseline, lastBaseline] = [rows?.firstBaseline, rows?.lastBaseline];
  return boxFragment(node, { width, height, border, padding, children, firstBaseline, lastBaseline, details });
}

function layoutTable(node: RenderNode, constraints: Constraints, token?: BreakToken): LayoutResult {
  const { fragmentainer = ENDLESS, width } = constraints;
  const { plans, progress } = (token?.state as TableState | undefined) ?? { plans: new Map<number, TablePlan>() };
  const plan = remember(plans, width, () => planTable(node, constraints));
  const parts = new TableParts(plan, constraints, token, progress);
  const { stop, spaceShortage } = fillFragmentainer(parts, fragmentainer);
  const last = parts.accepted.at(-1);
  const height = Math.max(0, last?.bottom ?? 0, stop && constraints.fragmentainer ? fragmentainer.space : 0);
  const fragment = buildFragment(plan, parts.accepted, height, token, progress);
  if (!stop) return { fragment };

  const { rows, token: caption } = (stop.isInside && last) || {};
  const breakToken: BreakToken = {
    node,
    consumedHeight: (token?.consumedHeight ?? 0) + height,
    children: caption ? [caption] : [],
    next: stop.unit.index,
    hasEnded: false,
    appeal: appealThrough([node], stop.appeal, fragmentainer),
    forcedBy: stop.forcedBy,
    state: { plans, progress: rows?.progress } satisfies TableState,
  };
  return { fragment, breakToken, spaceShortage };
}

export const tableMode: LayoutMode = { layout: layoutTable, contentWidths: tableContentWidths };
