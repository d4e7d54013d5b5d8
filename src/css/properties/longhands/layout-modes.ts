import {
  alignContent,
  alignItems,
  alignSelf,
  justifyContent,
  justifyItems,
  justifySelf,
  NORMAL,
} from '../../values/alignment.ts';
import { anyOrder, keyword, keywordMap, map, oneOf, pair, repeated, spaceList, string } from '../../values/grammar.ts';
import { AUTO_TRACK, gridLine, gridTemplate, NO_TEMPLATE, templateAreas, trackSize } from '../../values/grid.ts';
import {
  integer,
  nonNegativeLength,
  nonNegativeLengthPercentage,
  nonNegativeNumber,
  positiveInteger,
} from '../../values/numeric.ts';
import { record } from '../../values/specified.ts';
import { inherited, inheritedKeyword, type PropertyTable, reset, resetKeyword } from '../property.ts';
import { sizeValue } from './box.ts';

const gap = reset('normal', oneOf(nonNegativeLengthPercentage, keyword('normal')));
const template = reset(NO_TEMPLATE, gridTemplate);
const implicitTracks = reset([AUTO_TRACK], spaceList(trackSize));
const line = reset('auto', gridLine);

const autoFlow = map(anyOrder(keyword('row', 'column'), keyword('dense')), ([direction = 'row', dense]) => ({
  direction,
  dense: dense !== undefined,
}));

const wrapping = map(anyOrder(keyword('wrap', 'wrap-reverse'), keyword('balance')), ([wrap = 'wrap', balance]) =>
  balance ? (`${wrap} balance` as const) : wrap,
);

const BOX_POSITIONS = {
  start: { keyword: 'flex-start' },
  end: { keyword: 'flex-end' },
  center: { keyword: 'center' },
} as const;

export const LAYOUT_MODE_PROPERTIES = {
  flexDirection: resetKeyword('row', 'row-reverse', 'column', 'column-reverse'),
  flexWrap: reset('nowrap', oneOf(keyword('nowrap'), wrapping)),
  flexLineCount: reset(1, positiveInteger),
  flexGrow: reset(0, nonNegativeNumber),
  flexShrink: reset(1, nonNegativeNumber),
  flexBasis: reset('auto', oneOf(sizeValue, keyword('content'))),
  order: reset(0, integer),
  justifyContent: reset(NORMAL, justifyContent),
  justifyItems: reset(NORMAL, justifyItems),
  justifySelf: reset({ keyword: 'auto' }, justifySelf),
  alignContent: reset(NORMAL, alignContent),
  alignItems: reset(NORMAL, alignItems),
  alignSelf: reset({ keyword: 'auto' }, alignSelf),
  rowGap: gap,
  columnGap: gap,

  gridTemplateColumns: template,
  gridTemplateRows: template,
  gridTemplateAreas: reset('none', oneOf(keyword('none'), map(repeated(string), templateAreas))),
  gridAutoColumns: implicitTracks,
  gridAutoRows: implicitTracks,
  gridAutoFlow: reset({ direction: 'row', dense: false }, autoFlow),
  gridRowStart: line,
  gridRowEnd: line,
  gridColumnStart: line,
  gridColumnEnd: line,

  webkitBoxOrient: reset(
    'horizontal',
    oneOf(keyword('horizontal', 'vertical'), keywordMap({ 'inline-axis': 'horizontal', 'block-axis': 'vertical' })),
  ),
  webkitBoxDirection: resetKeyword('normal', 'reverse'),
  webkitBoxPack: reset(NORMAL, keywordMap({ ...BOX_POSITIONS, justify: { keyword: 'space-between' } })),
  webkitBoxAlign: reset(NORMAL, keywordMap({ ...BOX_POSITIONS, stretch: NORMAL, baseline: { keyword: 'baseline' } })),
  webkitBoxFlex: reset(0, nonNegativeNumber),
  webkitBoxOrdinalGroup: reset(1, positiveInteger),

  tableLayout: resetKeyword('auto', 'fixed'),
  borderCollapse: inheritedKeyword('separate', 'collapse'),
  borderSpacing: inherited({ x: 0, y: 0 }, map(pair(nonNegativeLength), record)),
  captionSide: inheritedKeyword('top', 'bottom'),
  emptyCells: inheritedKeyword('show', 'hide'),

  columnCount: reset('auto', oneOf(keyword('auto'), positiveInteger)),
  columnWidth: reset('auto', oneOf(keyword('auto'), nonNegativeLength)),
  columnFill: resetKeyword('balance', 'auto'),
  columnSpan: resetKeyword('none', 'all'),
} satisfies Partial<PropertyTable>;
