import {
  alignContent,
  alignItems,
  alignSelf,
  justifyContent,
  justifyItems,
  justifySelf,
} from '../../values/alignment.ts';
import type { Alignment } from '../../values/computed.ts';
import { anyOrder, keyword, keywordMap, map, oneOf, optional, sequence } from '../../values/grammar.ts';
import { nonNegativeLength, nonNegativeNumber, percent, positiveInteger } from '../../values/numeric.ts';
import type { Reader } from '../../values/value-stream.ts';
import { type Definitions, oppositeValues, shorthand, unorderedValues } from '../definition.ts';
import { LONGHANDS } from '../longhands.ts';

// A basis that is left out is 0%, as in every browser, where the specification says 0.
const flex = oneOf(
  keywordMap({ none: [0, 0, 'auto'] }),
  map(
    anyOrder(sequence(nonNegativeNumber, optional(nonNegativeNumber, 1)), LONGHANDS.flexBasis.parse),
    ([[grow, shrink] = [1, 1], basis = percent(0)]) => [grow, shrink, basis],
  ),
);

/** The second value copies the first, or is `start` where it cannot, as for a baseline in `place-content`. */
function place(align: Reader<Alignment>, justify: Reader<Alignment>): Reader<readonly [Alignment, Alignment]> {
  return (input) => {
    const first = align(input);
    if (!first) return undefined;
    const isCopyable = justify !== justifyContent || !first.keyword.endsWith('baseline');
    return [first, input.read(justify) ?? (isCopyable ? first : { keyword: 'start' })];
  };
}

const auto = keyword('auto');
const columns = map(anyOrder(auto, auto, positiveInteger, nonNegativeLength), (parts) =>
  parts.filter((part) => part !== undefined).length > 2 ? undefined : [parts[2], parts[3]],
);

const pageBreak = keywordMap({ auto: ['auto'], always: ['page'], avoid: ['avoid'], left: ['left'], right: ['right'] });
const columnBreak = keywordMap({ auto: ['auto'], always: ['column'], avoid: ['avoid'] });
const breakInside = shorthand(['breakInside'], sequence(keyword('auto', 'avoid')));

export const LAYOUT_MODE_SHORTHANDS: Definitions = {
  flex: shorthand(['flexGrow', 'flexShrink', 'flexBasis'], flex),
  'flex-flow': unorderedValues('flexDirection', 'flexWrap'),
  gap: oppositeValues('rowGap', 'columnGap'),
  'place-content': shorthand(['alignContent', 'justifyContent'], place(alignContent, justifyContent)),
  'place-items': shorthand(['alignItems', 'justifyItems'], place(alignItems, justifyItems)),
  'place-self': shorthand(['alignSelf', 'justifySelf'], place(alignSelf, justifySelf)),
  columns: shorthand(['columnCount', 'columnWidth'], columns),
  'page-break-before': shorthand(['breakBefore'], pageBreak),
  'page-break-after': shorthand(['breakAfter'], pageBreak),
  'page-break-inside': breakInside,
  '-webkit-column-break-before': shorthand(['breakBefore'], columnBreak),
  '-webkit-column-break-after': shorthand(['breakAfter'], columnBreak),
  '-webkit-column-break-inside': breakInside,
};
