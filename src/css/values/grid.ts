import type { GridArea, GridLine, GridTemplate, GridTemplateAreas, TrackListItem, TrackSize } from './computed.ts';
import {
  afterComma,
  afterKeyword,
  anyOrder,
  customIdentifier,
  functions,
  keyword,
  keywordMap,
  map,
  mapComputed,
  oneOf,
  optional,
  repeated,
  sequence,
} from './grammar.ts';
import { integer, nonNegativeLengthPercentage, positiveInteger } from './numeric.ts';
import { list, record, type Specified } from './specified.ts';
import type { Parser, Reader, ValueStream } from './value-stream.ts';

export const NO_TEMPLATE: GridTemplate = { subgrid: false, items: [] };
export const AUTO_TRACK: TrackSize = { min: 'auto', max: 'auto' };

function flex(input: ValueStream): { fr: number } | undefined {
  const token = input.next();
  return token?.type === 'dimension' && token.unit === 'fr' && token.value >= 0 ? { fr: token.value } : undefined;
}

const fixedBreadth = nonNegativeLengthPercentage;
const inflexibleBreadth = oneOf(fixedBreadth, keyword('auto', 'min-content', 'max-content'));
const breadth = oneOf(inflexibleBreadth, flex);

const minmax = (minimum: typeof breadth, maximum: typeof breadth): Parser<TrackSize> =>
  functions({ minmax: map(sequence(minimum, afterComma(maximum)), ([min, max]) => record({ min, max })) });

/** https://drafts.csswg.org/css-grid/#typedef-track-size */
export const trackSize: Parser<TrackSize> = oneOf(
  mapComputed(inflexibleBreadth, (size) => ({ min: size, max: size })),
  map(flex, (max) => ({ min: 'auto', max })),
  minmax(inflexibleBreadth, breadth),
  functions({
    'fit-content': mapComputed(fixedBreadth, (fitContent) => ({ min: 'auto', max: 'max-content', fitContent })),
  }),
);

const fixedSize: Parser<TrackSize> = oneOf(
  mapComputed(fixedBreadth, (size) => ({ min: size, max: size })),
  minmax(fixedBreadth, breadth),
  minmax(inflexibleBreadth, fixedBreadth),
);

const lineName = customIdentifier('span', 'auto');
const nameList = optional(repeated(lineName), []);

export function lineNames(input: ValueStream): (TrackListItem & { type: 'names' }) | undefined {
  const token = input.next();
  const names = token?.type === 'block' && token.opening === '[' ? input.readNested(token.values, nameList) : undefined;
  return names && { type: 'names', names };
}

type Items = Specified<TrackListItem>[];

const track = (size: Parser<TrackSize>): Parser<TrackListItem> =>
  mapComputed(size, (size) => ({ type: 'track', size }));

/** `[names? item]+ names?` */
function namedItems(item: Parser<TrackListItem>): Reader<Items> {
  return (input) => {
    const items: Items = [];
    for (let count = 0; ; count++) {
      const names = input.read(lineNames);
      if (names) items.push(names);
      const next = input.read(item);
      if (!next) return count > 0 ? items : undefined;
      items.push(next);
    }
  };
}

function repeat(count: Reader<number | 'auto-fill' | 'auto-fit'>, items: Reader<Items>): Parser<TrackListItem> {
  const parts = sequence(count, afterComma(map(items, list)));
  return functions({ repeat: map(parts, ([count, items]) => record({ type: 'repeat', count, items })) });
}

/** Items of which at most one is an automatic repeat. */
function withOneAutoRepeat(
  collect: (item: Parser<TrackListItem>) => Reader<Items>,
  plain: Parser<TrackListItem>,
  autoRepeat: Parser<TrackListItem>,
): Reader<Items> {
  return (input) => {
    let repeats = 0;
    const counted = map(autoRepeat, (item) => (++repeats > 1 ? undefined : item));
    return collect(oneOf(plain, counted))(input);
  };
}

/** A track list without `repeat()`. */
export const explicitTracks = namedItems(track(trackSize));
const fixedTracks = namedItems(track(fixedSize));
const plainTrackList = namedItems(oneOf(track(trackSize), repeat(positiveInteger, explicitTracks)));
const autoTrackList = withOneAutoRepeat(
  namedItems,
  oneOf(track(fixedSize), repeat(positiveInteger, fixedTracks)),
  repeat(keyword('auto-fill', 'auto-fit'), fixedTracks),
);
const subgridNames = withOneAutoRepeat(
  repeated,
  oneOf(lineNames, repeat(positiveInteger, repeated(lineNames))),
  repeat(keyword('auto-fill'), repeated(lineNames)),
);

function trackList(input: ValueStream): Items | undefined {
  const plain = input.read((rest) => {
    const items = plainTrackList(rest);
    return rest.peek()?.type === 'function' ? undefined : items;
  });
  return plain ?? autoTrackList(input);
}

export const templateOf = (items: Items): Specified<GridTemplate> => record({ subgrid: false, items: list(items) });

export const gridTemplate: Parser<GridTemplate> = oneOf(
  keywordMap({ none: NO_TEMPLATE }),
  map(afterKeyword('subgrid', optional(subgridNames, [])), (items) => record({ subgrid: true, items: list(items) })),
  map(trackList, templateOf),
);

const CELL = /[-\w\u0080-\uffff]+|\.+/g;
const ROW = /^[-\w\u0080-\uffff. \t\n\r\f]*$/;

/** https://drafts.csswg.org/css-grid/#grid-template-areas-property */
export function templateAreas(rowTexts: readonly string[]): GridTemplateAreas | undefined {
  const rows = rowTexts.map((text) => (ROW.test(text) && text.match(CELL)) || []);
  const columns = rows[0].length;
  if (columns === 0 || rows.some((row) => row.length !== columns)) return undefined;
  const areas = new Map<string, GridArea>();
  for (const [row, cells] of rows.entries()) {
    for (let start = 0, end = 1; start < columns; start = end++) {
      const name = cells[start];
      while (cells[end] === name) end++;
      if (name.startsWith('.')) continue;
      const above = areas.get(name);
      if (above && (above.rowEnd !== row || above.columnStart !== start || above.columnEnd !== end)) return undefined;
      areas.set(name, { rowStart: above?.rowStart ?? row, rowEnd: row + 1, columnStart: start, columnEnd: end });
    }
  }
  return { rows: rows.length, columns, areas };
}

const numberAndName = anyOrder(integer, lineName);

/** https://drafts.csswg.org/css-grid/#typedef-grid-row-start-grid-line */
export function gridLine(input: ValueStream): GridLine | undefined {
  if (input.takeKeyword('auto')) return 'auto';
  const startsWithSpan = input.takeKeyword('span');
  const parts = numberAndName(input);
  if (!parts) return undefined;
  const [number, name] = parts;
  const span = startsWithSpan || input.takeKeyword('span');
  if (number === 0 || (span && number !== undefined && number < 0)) return undefined;
  return { span, number, name };
}
