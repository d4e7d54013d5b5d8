// https://drafts.csswg.org/css-tables/#table-layout-algorithm
import type { RenderNode } from '../../render-tree/render-node.ts';
import { isAvoided, worseAppeal } from '../breaks.ts';
import { Appeal, type BreakToken, type Constraints, type LayoutMode, type LayoutResult } from '../contract.ts';
import { type BoxFragment, boxFragment, type FragmentDetails } from '../fragment.ts';
import { cutEdges, type Remainder } from '../frame.ts';
import type { RowPosition } from './break-rows.ts';
import { emptyStack, type Stack, stackCaptions } from './captions.ts';
import { planTable, type TablePlan } from './plan.ts';
import { type StackedRows, stackRows } from './stack-rows.ts';
import { tableContentWidths } from './table-widths.ts';

/** What a break token carries. In a phase of captions, its `next` and `children` say where they go on. */
interface TableState {
  readonly plan: TablePlan;
  readonly phase: 'top' | 'rows' | 'bottom';
  readonly position?: RowPosition;
}

interface Filled {
  /** Missing where this fragment holds only captions. */
  readonly rows?: StackedRows;
  readonly remainder?: Remainder & { readonly state: TableState };
}

function fill(stack: Stack, { plan, phase, position }: TableState, token: BreakToken | undefined): Filled {
  const above = phase === 'top' ? stackCaptions(stack, plan.grid, 'top', token) : undefined;
  if (above) return { remainder: { ...above, state: { plan, phase } } };

  const rows = phase === 'bottom' ? undefined : stackRows(stack, plan, position);
  if (rows?.stop) {
    const { appeal, forcedBy } = rows.stop;
    const state: TableState = { plan, phase: 'rows', position: rows.position };
    return { rows, remainder: { children: [], next: 0, appeal, forcedBy, state } };
  }
  const below = stackCaptions(stack, plan.grid, 'bottom', phase === 'bottom' ? token : undefined);
  return { rows, remainder: below && { ...below, state: { plan, phase: 'bottom' } } };
}

function buildFragment(
  { children }: Stack,
  { plan, position }: TableState,
  rows: StackedRows | undefined,
  height: number,
  token: BreakToken | undefined,
): BoxFragment {
  const { node } = plan.grid;
  const { width } = plan;
  let { border, padding } = plan.edges;
  let details: FragmentDetails = {
    isContinuation: token !== undefined,
    isUndecorated: !rows || (rows.stop !== undefined && rows.top === rows.bottom),
    hasCollapsedBorders: plan.borders !== undefined,
    rules: rows?.rules,
  };
  if (rows && rows.bottom - rows.top !== height)
    details = { ...details, decoratedArea: { x: 0, y: rows.top, width, height: rows.bottom - rows.top } };
  if ((position || rows?.stop) && node.style.boxDecorationBreak !== 'clone') {
    const cuts = { top: position !== undefined, right: false, bottom: rows?.stop !== undefined, left: false };
    details = { ...details, slice: { offset: token?.consumedHeight ?? 0, cuts } };
    border = cutEdges(border, cuts.top, cuts.bottom);
    padding = cutEdges(padding, cuts.top, cuts.bottom);
  }
  const [firstBaseline, lastBaseline] = [rows?.firstBaseline, rows?.lastBaseline];
  return boxFragment(node, { width, height, border, padding, children, firstBaseline, lastBaseline, details });
}

function layoutTable(node: RenderNode, constraints: Constraints, token?: BreakToken): LayoutResult {
  const { fragmentainer } = constraints;
  const state = (token?.state as TableState | undefined) ?? { plan: planTable(node, constraints), phase: 'top' };
  const stack = emptyStack(constraints);
  const { rows, remainder } = fill(stack, state, token);
  const height = Math.max(0, stack.y, remainder && fragmentainer ? fragmentainer.space : 0);
  const fragment = buildFragment(stack, state, rows, height, token);
  if (!remainder) return { fragment };

  const avoids = fragmentainer && isAvoided(node.style.breakInside, fragmentainer);
  const breakToken: BreakToken = {
    ...remainder,
    node,
    consumedHeight: (token?.consumedHeight ?? 0) + height,
    hasEnded: false,
    appeal: avoids ? worseAppeal(remainder.appeal, Appeal.violatesAvoid) : remainder.appeal,
  };
  return { fragment, breakToken, spaceShortage: rows?.stop?.spaceShortage };
}

export const tableMode: LayoutMode = { layout: layoutTable, contentWidths: tableContentWidths };
