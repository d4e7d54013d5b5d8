// https://drafts.csswg.org/css-display/#the-display-properties

import type { Display } from '../computed-style.ts';
import { anyOrder, keyword, keywordMap, map, oneOf } from './grammar.ts';
import type { Reader } from './value-stream.ts';

export type SpecifiedDisplay = Display | '-webkit-box' | '-webkit-inline-box';

const BY_INNER_TYPE = {
  flow: { block: 'block', inline: 'inline' },
  'flow-root': { block: 'flow-root', inline: 'inline-block' },
  table: { block: 'table', inline: 'inline-table' },
  flex: { block: 'flex', inline: 'inline-flex' },
  grid: { block: 'grid', inline: 'inline-grid' },
  ruby: { block: 'block', inline: 'ruby' },
  math: { block: 'block', inline: 'inline' },
} as const;

const innerType = keyword(...(Object.keys(BY_INNER_TYPE) as (keyof typeof BY_INNER_TYPE)[]));

const outerAndInner: Reader<Display> = map(
  anyOrder(keyword('block', 'inline'), innerType, keyword('list-item')),
  ([outer, inner = 'flow', listItem]) => {
    if (!listItem) return BY_INNER_TYPE[inner][outer ?? (inner === 'ruby' || inner === 'math' ? 'inline' : 'block')];
    if (inner !== 'flow' && inner !== 'flow-root') return undefined;
    return outer === 'inline' ? 'inline-list-item' : 'list-item';
  },
);

export const display: Reader<SpecifiedDisplay> = oneOf(
  outerAndInner,
  keyword('none', 'contents', 'inline-block', 'inline-flex', 'inline-grid', 'inline-table', 'ruby-text'),
  keyword('table-row-group', 'table-header-group', 'table-footer-group', 'table-row', 'table-cell'),
  keyword('table-column-group', 'table-column', 'table-caption', '-webkit-box', '-webkit-inline-box'),
  keywordMap({ '-webkit-flex': 'flex', '-webkit-inline-flex': 'inline-flex' }),
);

/** https://drafts.csswg.org/css-display/#blockify */
export function blockify(value: Display): Display {
  switch (value) {
    case 'inline-flex':
      return 'flex';
    case 'inline-grid':
      return 'grid';
    case 'inline-table':
      return 'table';
    case 'inline-list-item':
      return 'list-item';
    default:
      return /^(?:inline|table-|ruby)/.test(value) ? 'block' : value;
  }
}
