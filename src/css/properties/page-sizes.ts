import type { ComputedValues } from '../computed-style.ts';
import { anyOrder, keyword, keywordMap, map, mapComputed, oneOf, pair } from '../values/grammar.ts';
import { nonNegativeLength } from '../values/numeric.ts';
import { record } from '../values/specified.ts';
import type { Parser } from '../values/value-stream.ts';

type Paper = { readonly width: number; readonly height: number };

const inches = (width: number, height: number): Paper => ({ width: width * 96, height: height * 96 });
const millimeters = (width: number, height: number): Paper => inches(width / 25.4, height / 25.4);

export const DEFAULT_PAPER = millimeters(210, 297);

const paper = keywordMap({
  a0: millimeters(841, 1189),
  a1: millimeters(594, 841),
  a2: millimeters(420, 594),
  a3: millimeters(297, 420),
  a4: DEFAULT_PAPER,
  a5: millimeters(148, 210),
  a6: millimeters(105, 148),
  a7: millimeters(74, 105),
  b4: millimeters(250, 353),
  b5: millimeters(176, 250),
  'jis-b4': millimeters(257, 364),
  'jis-b5': millimeters(182, 257),
  letter: inches(8.5, 11),
  legal: inches(8.5, 14),
  ledger: inches(11, 17),
  tabloid: inches(11, 17),
});

/** https://drafts.csswg.org/css-page/#page-size-prop */
export const pageSize: Parser<ComputedValues['size']> = oneOf(
  keyword('auto'),
  mapComputed(map(pair(nonNegativeLength), record), ({ x, y }) => (x > 0 && y > 0 ? { width: x, height: y } : 'auto')),
  map(anyOrder(paper, keyword('portrait', 'landscape')), ([size, orientation]) =>
    size && orientation === 'landscape' ? { width: size.height, height: size.width } : (size ?? orientation),
  ),
);
