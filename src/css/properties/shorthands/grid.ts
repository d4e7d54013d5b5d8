// https://drafts.csswg.org/css-grid/#explicit-grid-shorthand and #placement-shorthands

import type { GridLine, GridTemplate, GridTemplateAreas, TrackListItem } from '../../values/computed.ts';
import {
  afterSlash,
  anyOrder,
  keyword,
  keywordMap,
  map,
  oneOf,
  optional,
  repeated,
  sequence,
  string,
} from '../../values/grammar.ts';
import {
  AUTO_TRACK,
  explicitTracks,
  gridLine,
  gridTemplate,
  lineNames,
  NO_TEMPLATE,
  templateAreas,
  templateOf,
  trackSize,
} from '../../values/grid.ts';
import { record, type Specified } from '../../values/specified.ts';
import type { Reader, ValueStream } from '../../values/value-stream.ts';
import { type Definitions, shorthand } from '../definition.ts';
import { LONGHANDS } from '../longhands.ts';

type Template = readonly [rows: Specified<GridTemplate>, columns: Specified<GridTemplate>, areas?: GridTemplateAreas];

const areaRows = repeated(
  sequence(optional(lineNames, null), string, optional(trackSize, AUTO_TRACK), optional(lineNames, null)),
);
const areaColumns = optional(afterSlash(map(explicitTracks, templateOf)), NO_TEMPLATE);

function templateWithAreas(input: ValueStream): Template | undefined {
  const rows = areaRows(input);
  const areas = rows && templateAreas(rows.map(([, cells]) => cells));
  if (!areas) return undefined;
  const items = rows.flatMap(([before, , size, after]): (Specified<TrackListItem> | null)[] => [
    before,
    record({ type: 'track', size }),
    after,
  ]);
  return [templateOf(items.filter((item) => item !== null)), areaColumns(input) ?? NO_TEMPLATE, areas];
}

const template = oneOf(templateWithAreas, sequence(gridTemplate, afterSlash(gridTemplate)));
const noTemplate = keywordMap({ none: [] });

const isDense = map(anyOrder(keyword('auto-flow'), keyword('dense')), ([flow, dense]) => flow && dense !== undefined);
const autoFlow = sequence(isDense, optional(LONGHANDS.gridAutoRows.parse, [AUTO_TRACK]));

const grid = oneOf(
  template,
  map(sequence(gridTemplate, afterSlash(autoFlow)), ([rows, [dense, tracks]]) => [
    rows,
    undefined,
    undefined,
    { direction: 'column', dense },
    undefined,
    tracks,
  ]),
  map(sequence(autoFlow, afterSlash(gridTemplate)), ([[dense, tracks], columns]) => [
    undefined,
    columns,
    undefined,
    { direction: 'row', dense },
    tracks,
  ]),
  noTemplate,
);

const lines = (maximum: number): Reader<GridLine[]> =>
  map(sequence(gridLine, optional(repeated(afterSlash(gridLine), maximum - 1), [])), ([first, rest]) => [
    first,
    ...rest,
  ]);

/** A line that is left out copies a lone name, and is otherwise `auto`. */
const copyOf = (line: GridLine): GridLine =>
  line !== 'auto' && !line.span && line.number === undefined ? line : 'auto';

const startAndEnd = map(lines(2), ([start, end = copyOf(start)]) => [start, end]);

const TEMPLATE = ['gridTemplateRows', 'gridTemplateColumns', 'gridTemplateAreas'] as const;

export const GRID_SHORTHANDS: Definitions = {
  grid: shorthand([...TEMPLATE, 'gridAutoFlow', 'gridAutoRows', 'gridAutoColumns'], grid),
  'grid-template': shorthand(TEMPLATE, oneOf(template, noTemplate)),
  'grid-row': shorthand(['gridRowStart', 'gridRowEnd'], startAndEnd),
  'grid-column': shorthand(['gridColumnStart', 'gridColumnEnd'], startAndEnd),
  'grid-area': shorthand(
    ['gridRowStart', 'gridColumnStart', 'gridRowEnd', 'gridColumnEnd'],
    map(lines(4), ([row, column = copyOf(row), rowEnd = copyOf(row), columnEnd = copyOf(column)]) => [
      row,
      column,
      rowEnd,
      columnEnd,
    ]),
  ),
};
