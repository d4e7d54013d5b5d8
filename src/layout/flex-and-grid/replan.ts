// A container that goes on at another width is planned again, and finds its place in the new plan.
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { Placed } from '../fragment.ts';
import { isItem, type Plan, type PlannedItem, type Row } from './plan.ts';
import type { FlowCursor, OpenItem } from './row-units.ts';

/** What the token of a container carries, so that no page has to size it again. */
export interface Progress {
  readonly width: number;
  /** The container, or a copy that holds what was left of it. */
  readonly node: RenderNode;
  readonly plan: Plan;
  readonly flows: readonly (readonly Row[])[];
  readonly cursors: readonly FlowCursor[];
  /** Those that lie further down, from the top of the next fragment. */
  readonly placeholders: readonly Placed[];
  /** The plans of `node` at other widths, as left and right pages may take turns. */
  readonly plans: Map<number, Pick<Progress, 'plan' | 'flows'>>;
  readonly restarts: number;
}

/** Each costs as much as all that is left, so after these the container keeps its width. */
const MOST_RESTARTS = 16;

const nodeOf = (item: PlannedItem | undefined): RenderNode | undefined => item?.fragment.node;

const areAlike = (a: readonly Row[], b: readonly Row[]): boolean =>
  a.length === b.length &&
  a.every(({ items }, row) => items.length === b[row].items.length && nodeOf(items[0]) === nodeOf(b[row].items[0]));

/** The same share of the current row, and of each open item, is done. */
function moveCursor(cursor: FlowCursor, from: readonly Row[], to: readonly Row[]): FlowCursor {
  const open = cursor.open.map(({ item: old, lastRow, token }): OpenItem => {
    const item = to[lastRow - old.rowSpan + 1].items.find((other) => nodeOf(other) === nodeOf(old)) ?? old;
    const consumedHeight = token.consumedHeight * (item.fragment.height / old.fragment.height || 1);
    return { item, lastRow, token: { ...token, consumedHeight } };
  });
  const [before, after] = [from.at(cursor.row), to.at(cursor.row)];
  if (!before || !after) return { ...cursor, open };
  const top = before.top + cursor.shift;
  const ratio = top < 0 ? (after.bottom - after.top) / (before.bottom - before.top || 1) : 1;
  return { ...cursor, open, shift: top * ratio - after.top };
}

/** Where the items wrap differently, those that are left start new rows. */
function restart(progress: Progress, width: number, makePlan: (node: RenderNode) => Plan): Progress {
  const { flows, cursors } = progress;
  const tokens = new Map(cursors.flatMap(({ open }) => open.map(({ item, token }) => [nodeOf(item), token])));
  const waiting = new Set(
    cursors.flatMap(({ row, position }, index) =>
      flows[index].slice(position === 'inside' ? row + 1 : row).flatMap(({ items }) => items.map(nodeOf)),
    ),
  );
  const node = {
    ...progress.node,
    children: progress.node.children.filter((child) => isItem(child) && (tokens.has(child) || waiting.has(child))),
  };
  const plan = makePlan(node);
  const resumed = (item: PlannedItem): PlannedItem => ({ ...item, token: tokens.get(nodeOf(item)) });
  const rows = plan.flows().map((flow) => flow.map((row) => ({ ...row, items: row.items.map(resumed) })));
  return {
    ...progress,
    width,
    node,
    plan,
    flows: rows,
    cursors: rows.map((flow) => ({
      row: 0,
      position: flow.length > 0 ? 'before' : 'inside',
      shift: -Infinity,
      open: [],
    })),
    plans: new Map(),
    restarts: progress.restarts + 1,
  };
}

export function atWidth(progress: Progress, width: number, makePlan: (node: RenderNode) => Plan): Progress {
  if (width === progress.width || progress.restarts >= MOST_RESTARTS) return progress;
  const { plans, flows: earlier } = progress;
  plans.set(progress.width, progress);
  let known = plans.get(width);
  if (!known) {
    const plan = makePlan(progress.node);
    known = { plan, flows: plan.flows() };
  }
  const { plan, flows } = known;
  const hasRestarted = earlier.some((rows, index) =>
    rows.slice(progress.cursors[index].row).some(({ items }) => items.some(({ token }) => token)),
  );
  if (hasRestarted || flows.length !== earlier.length || !flows.every((rows, index) => areAlike(rows, earlier[index])))
    return restart(progress, width, makePlan);
  return {
    ...progress,
    width,
    plan,
    flows,
    cursors: progress.cursors.map((cursor, index) => moveCursor(cursor, earlier[index], flows[index])),
  };
}
