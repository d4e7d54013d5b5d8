import { contentList } from '../../values/content.ts';
import {
  commaList,
  customIdentifier,
  keyword,
  keywordMap,
  keywordSet,
  map,
  noneAsEmpty,
  oneOf,
  sequence,
} from '../../values/grammar.ts';
import { length, positiveInteger } from '../../values/numeric.ts';
import type { ComputeContext } from '../../values/specified.ts';
import { record } from '../../values/specified.ts';
import { pageSize } from '../page-sizes.ts';
import { inherited, type PropertyTable, reset, resetKeyword } from '../property.ts';

const BREAKS_INSIDE = ['auto', 'avoid', 'avoid-page', 'avoid-column'] as const;
const breakBetween = resetKeyword(...BREAKS_INSIDE, 'page', 'column', 'left', 'right', 'recto', 'verso');

const namedString = map(sequence(customIdentifier('none'), contentList), ([name, content]) =>
  record({ name, content }),
);

export const PAGE_PROPERTIES = {
  breakBefore: breakBetween,
  breakAfter: breakBetween,
  breakInside: resetKeyword(...BREAKS_INSIDE),
  orphans: inherited(2, positiveInteger),
  widows: inherited(2, positiveInteger),
  boxDecorationBreak: resetKeyword('slice', 'clone'),
  // Kept as its used value: `auto` stands for the name of the nearest ancestor that has one.
  page: inherited('', oneOf(keywordMap({ auto: ({ parent }: ComputeContext) => parent.page }), customIdentifier())),
  size: reset('auto', pageSize),
  bleed: reset('auto', oneOf(keyword('auto'), length)),
  marks: reset([], oneOf(noneAsEmpty, keywordSet(['crop'], ['cross']))),
  stringSet: reset([], oneOf(noneAsEmpty, commaList(namedString))),
  footnoteDisplay: resetKeyword('block', 'inline', 'compact'),
  bookmarkLevel: reset('none', oneOf(keyword('none'), positiveInteger)),
  bookmarkLabel: reset([{ type: 'content', part: 'text' }], contentList),
  bookmarkState: resetKeyword('open', 'closed'),
} satisfies Partial<PropertyTable>;
