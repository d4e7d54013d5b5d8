// https://drafts.csswg.org/css-grid/#line-placement

import { firstIndex } from '../../common/numbers.ts';
import type { ComputedStyle } from '../../css/computed-style.ts';
import type { GridLine } from '../../css/values/computed.ts';
import type { Axis, ExplicitTracks } from './explicit-grid.ts';

/** Lines count from the start of the explicit grid, so they may be negative. An `auto` position has no start. */
export interface LinePosition {
  readonly start: number | undefined;
  readonly span: number;
}

type GivenLine = Exclude<GridLine, 'auto'>;

const AUTO_POSITION: LinePosition = { start: undefined, span: 1 };

export const linesOf = (style: ComputedStyle, axis: Axis): [GridLine, GridLine] =>
  axis === 'columns' ? [style.gridColumnStart, style.gridColumnEnd] : [style.gridRowStart, style.gridRowEnd];

const isDefiniteLine = (line: GridLine): line is GivenLine & { span: false } => line !== 'auto' && !line.span;

export function resolvePosition(style: ComputedStyle, axis: Axis, grid: ExplicitTracks): LinePosition {
  const [startLine, endLine] = linesOf(style, axis);
  if (isDefiniteLine(startLine)) {
    const start = findLine(startLine, 'start', grid);
    const end = isDefiniteLine(endLine) ? findLine(endLine, 'end', grid) : spanFrom(start, endLine, 1, grid);
    return { start: Math.min(start, end), span: Math.abs(end - start) || 1 };
  }
  if (isDefiniteLine(endLine)) {
    const end = findLine(endLine, 'end', grid);
    const start = spanFrom(end, startLine, -1, grid);
    return { start, span: end - start };
  }
  const span = startLine === 'auto' ? endLine : startLine;
  return span === 'auto' || span.name !== undefined ? AUTO_POSITION : { start: undefined, span: span.number ?? 1 };
}

function findLine({ name, number }: GivenLine, side: 'start' | 'end', grid: ExplicitTracks): number {
  const nth = number ?? 1;
  if (name === undefined) return nth > 0 ? nth - 1 : grid.count + 1 + nth;
  const areaEdge = number === undefined ? grid.names.get(`${name}-${side}`) : undefined;
  return areaEdge ? areaEdge[0] : findNamedLine(name, nth > 0 ? -1 : grid.count + 1, nth, grid);
}

function spanFrom(line: number, span: GridLine, direction: 1 | -1, grid: ExplicitTracks): number {
  if (span === 'auto') return line + direction;
  const steps = direction * (span.number ?? 1);
  return span.name === undefined ? line + steps : findNamedLine(span.name, line, steps, grid);
}

/** Counts lines of one name, forwards or backwards. Beyond the explicit grid, every line has every name. */
function findNamedLine(name: string, from: number, steps: number, grid: ExplicitTracks): number {
  const lines = grid.names.get(name) ?? [];
  const passed = firstIndex(lines.length, (index) => lines[index] >= (steps > 0 ? from + 1 : from));
  if (steps < 0) return lines[passed + steps] ?? Math.min(from, 0) + passed + steps;
  return lines[passed + steps - 1] ?? Math.max(from, grid.count) + passed + steps - lines.length;
}
