// Turns the collapsed borders round some rows into the rules that are painted.

import { isSameColor } from '../../graphics/colors.ts';
import type { Rule } from '../fragment.ts';
import { type Border, type CollapsedBorders, compareBorders } from './collapsed-borders.ts';
import type { TablePlan } from './plan.ts';
import { rowsLeft } from './row-fragments.ts';
import { bottomOf, type RowPiece } from './row-units.ts';

/** Where grid lines cross. Its strongest border covers it, and the others stop short. */
interface Joint {
  readonly winner: Border | undefined;
  /** Which arm is the winner. */
  readonly arm: number;
  readonly width: number;
  readonly height: number;
}

const [ABOVE, BEFORE, AFTER, BELOW] = [0, 1, 2, 3];

const visible = (border: Border | undefined): Border | undefined => (border?.width ? border : undefined);

function looksAlike(first: Border, second: Border | undefined): boolean {
  if (first === second) return true;
  return second !== undefined && compareBorders(first, second) === 0 && isSameColor(first.color, second.color);
}

type Arm = Border | undefined;

const beats = (border: Arm, held: Arm): boolean => border !== undefined && (!held || compareBorders(border, held) > 0);

function jointOf(above: Arm, before: Arm, after: Arm, below: Arm): Joint {
  const width = Math.max(above?.width ?? 0, below?.width ?? 0);
  const height = Math.max(before?.width ?? 0, after?.width ?? 0);
  // Of borders that are as strong, those of the cell above and before come first.
  const early = beats(above, before) ? above : before;
  const late = beats(below, after) ? below : after;
  if (beats(late, early)) return { winner: late, arm: late === after ? AFTER : BELOW, width, height };
  return { winner: early, arm: early === before ? BEFORE : ABOVE, width, height };
}

/** One grid line, as the stretches between its joints. */
interface Line {
  readonly direction: Rule['direction'];
  /** Of the joints. */
  readonly positions: readonly number[];
  borderAt(stretch: number): Border | undefined;
  jointAt(index: number): Joint;
}

/** Calls `draw` for each stretch. Solid ones that look alike are drawn as one, which keeps a long table small. */
function trace(line: Line, draw: (border: Border, start: number, end: number) => void): void {
  const { positions, borderAt, jointAt } = line;
  const isHorizontal = line.direction === 'horizontal';
  const [backward, forward] = isHorizontal ? [BEFORE, AFTER] : [ABOVE, BELOW];
  const reach = (joint: Joint, arm: number): number =>
    ((isHorizontal ? joint.width : joint.height) / 2) * (joint.arm === arm ? 1 : -1);
  const passes = (border: Border, index: number): boolean => {
    if (border.style !== 'solid' || !looksAlike(border, borderAt(index))) return false;
    const { arm, winner } = jointAt(index);
    return arm === backward || (border.color.alpha === 1 && looksAlike(border, winner));
  };
  for (let start = 0, end = 1; end < positions.length; start = end++) {
    const border = borderAt(start);
    if (!border || border.color.alpha === 0) continue;
    while (end < positions.length - 1 && passes(border, end)) end++;
    const from = positions[start] - reach(jointAt(start), forward);
    const to = positions[end] + reach(jointAt(end), backward);
    if (to > from) draw(border, from, to);
  }
}

/** The rules round rows that follow each other. Where a row is cut by a break, it stays open. */
export function addBorderRules(
  rules: Rule[],
  plan: TablePlan,
  borders: CollapsedBorders,
  pieces: readonly RowPiece[],
): void {
  const { columns, grid } = plan;
  const [first, last] = [pieces[0], pieces[pieces.length - 1]];
  const xs = [0, ...columns.ends];
  const ys = [first.y, ...pieces.map(bottomOf)];
  const isCut = (line: number): boolean =>
    line === 0 ? first.consumedHeight !== undefined : line === pieces.length && last.goesOn === true;
  const across = (line: number, column: number): Border | undefined =>
    column < 0 || isCut(line) ? undefined : visible(borders.horizontal.at(first.index + line, column));
  const down = (line: number, row: number): Border | undefined =>
    row < 0 || row >= pieces.length ? undefined : visible(borders.vertical.at(line, first.index + row));
  const jointAt = (row: number, column: number): Joint =>
    jointOf(down(column, row - 1), across(row, column - 1), across(row, column), down(column, row));
  const add = (
    direction: Rule['direction'],
    border: Border,
    x: number,
    y: number,
    width: number,
    height: number,
  ): void => {
    const left = rowsLeft(plan) + (grid.node.style.direction === 'rtl' ? columns.width - x - width : x);
    rules.push({ x: left, y, width, height, direction, style: border.style, color: border.color });
  };

  for (const [row, y] of ys.entries()) {
    const direction = 'horizontal';
    trace(
      { direction, positions: xs, borderAt: (at) => across(row, at), jointAt: (at) => jointAt(row, at) },
      (border, start, end) => add(direction, border, start, y - border.width / 2, end - start, border.width),
    );
  }
  for (const [column, x] of xs.entries()) {
    const direction = 'vertical';
    trace(
      { direction, positions: ys, borderAt: (at) => down(column, at), jointAt: (at) => jointAt(at, column) },
      (border, start, end) => add(direction, border, x - border.width / 2, start, border.width, end - start),
    );
  }
}
