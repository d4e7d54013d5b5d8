// https://drafts.csswg.org/css-grid/#explicit-grids
import type { ComputedStyle } from '../../css/computed-style.ts';
import type { TrackListItem, TrackSize } from '../../css/values/computed.ts';
import { fixedBreadth, type Span } from './track.ts';

export type Axis = 'columns' | 'rows';

/** The lines of each name, in rising order. */
export type LineNames = Map<string, number[]>;

/** The explicit grid along one axis. */
export interface ExplicitTracks {
  /** Those that the template sizes; named areas may add more. */
  readonly sizes: readonly TrackSize[];
  readonly count: number;
  readonly names: LineNames;
  /** The repetitions of `auto-fit`. */
  readonly collapsible: Span | undefined;
}

/** The content box that `auto-fill` and `auto-fit` fill. */
export interface RepeatSpace {
  /** The definite size, or else the maximum. */
  readonly maximum: number | undefined;
  readonly minimum: number;
  readonly gap: number;
}

export const templateOf = (style: ComputedStyle, axis: Axis): ComputedStyle['gridTemplateRows'] =>
  axis === 'columns' ? style.gridTemplateColumns : style.gridTemplateRows;

type Repeat = TrackListItem & { type: 'repeat' };

/** Stops once it has more than `limit` tracks. */
export function explicitTracks(style: ComputedStyle, axis: Axis, space: RepeatSpace, limit: number): ExplicitTracks {
  const template = templateOf(style, axis);
  const items = template.subgrid ? [] : template.items;
  const sizes: TrackSize[] = [];
  const names: LineNames = new Map();
  let collapsible: Span | undefined;
  const append = (item: TrackListItem): void => {
    if (item.type === 'track') sizes.push(item.size);
    else if (item.type === 'names') for (const name of item.names) addName(names, name, sizes.length);
    else {
      const start = sizes.length;
      const count = typeof item.count === 'number' ? item.count : countRepetitions(items, item, space);
      for (let index = 0; index < count && sizes.length <= limit; index++) item.items.forEach(append);
      if (item.count === 'auto-fit') collapsible = { start, end: sizes.length };
    }
  };
  items.forEach(append);
  addAreaNames(names, style, axis, Infinity);
  const areas = style.gridTemplateAreas;
  return { sizes, count: Math.max(sizes.length, areas === 'none' ? 0 : areas[axis]), names, collapsible };
}

/** https://drafts.csswg.org/css-grid/#auto-repeat */
function countRepetitions(template: readonly TrackListItem[], repeat: Repeat, space: RepeatSpace): number {
  const available = space.maximum ?? space.minimum;
  const lengthOf = (items: readonly TrackListItem[], floor: number): number => {
    let length = 0;
    for (const item of items) {
      if (item.type === 'track') {
        const min = fixedBreadth(item.size.min, available) ?? 0;
        length += Math.max(floor, min, fixedBreadth(item.size.max, available) ?? 0) + space.gap;
      } else if (item.type === 'repeat' && typeof item.count === 'number') {
        length += item.count * lengthOf(item.items, 0);
      }
    }
    return length;
  };
  const count = (available + space.gap - lengthOf(template, 0)) / lengthOf(repeat.items, 1);
  return Math.max(1, space.maximum === undefined ? Math.ceil(count) : Math.floor(count));
}

/**
 * The lines of a subgrid have its own names, and those that they have in the parent.
 * https://drafts.csswg.org/css-grid-2/#subgrid-line-name-inheritance
 */
export function subgridTracks(style: ComputedStyle, axis: Axis, count: number, names: LineNames): ExplicitTracks {
  const { items } = templateOf(style, axis);
  const spareLines = count + 1 - countNamedLines(items);
  let line = 0;
  const append = (item: TrackListItem): void => {
    if (item.type === 'repeat') {
      const times = typeof item.count === 'number' ? item.count : Math.floor(spareLines / item.items.length);
      for (let index = 0; index < times && line <= count; index++) item.items.forEach(append);
    } else if (item.type === 'names' && line <= count) {
      for (const name of item.names) addName(names, name, line);
      line++;
    }
  };
  items.forEach(append);
  addAreaNames(names, style, axis, count);
  return { sizes: [], count, names, collapsible: undefined };
}

/** The lines that the template of a subgrid lists, without those of `auto-fill`. */
export function countNamedLines(items: readonly TrackListItem[]): number {
  let count = 0;
  for (const item of items) {
    if (item.type !== 'repeat') count++;
    else if (typeof item.count === 'number') count += item.count * item.items.length;
  }
  return count;
}

/** The names of the lines in `span`, counted from its start, or from its end where the subgrid runs the other way. */
export function namesWithin(names: LineNames, span: Span, isReversed: boolean): LineNames {
  const within: LineNames = new Map();
  const add = (name: string, line: number): void =>
    addName(within, name, isReversed ? span.end - line : line - span.start);
  for (const [name, lines] of names) {
    for (const line of lines) if (line >= span.start && line <= span.end) add(name, line);
    // An area that the subgrid covers in part starts or ends at the subgrid's edge.
    const ends = name.endsWith('-start') ? names.get(`${name.slice(0, -6)}-end`) : undefined;
    if (!ends || lines[0] >= span.end || ends[0] <= span.start) continue;
    if (lines[0] < span.start) add(name, span.start);
    if (ends[0] > span.end) add(`${name.slice(0, -6)}-end`, span.end);
  }
  return within;
}

function addAreaNames(names: LineNames, style: ComputedStyle, axis: Axis, lastLine: number): void {
  if (style.gridTemplateAreas === 'none') return;
  for (const [name, area] of style.gridTemplateAreas.areas) {
    addName(names, `${name}-start`, Math.min(lastLine, axis === 'rows' ? area.rowStart : area.columnStart));
    addName(names, `${name}-end`, Math.min(lastLine, axis === 'rows' ? area.rowEnd : area.columnEnd));
  }
}

function addName(names: LineNames, name: string, line: number): void {
  const lines = names.get(name) ?? [];
  const before = lines.findLastIndex((other) => other <= line);
  if (lines[before] !== line) lines.splice(before + 1, 0, line);
  names.set(name, lines);
}
