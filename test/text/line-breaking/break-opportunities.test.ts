import { expect, test } from 'vitest';
import type { ComputedStyle } from '../../../src/css/computed-style.ts';
import { BreakOpportunities } from '../../../src/text/line-breaking/break-opportunities.ts';
import { loadUnicodeBreaks } from '../../../src/text/line-breaking/unicode-breaks.ts';

await loadUnicodeBreaks();

const INITIAL = {
  whiteSpaceCollapse: 'collapse',
  lineBreak: 'auto',
  wordBreak: 'normal',
  hyphens: 'manual',
  language: '',
};

function markOpportunities(text: string, overrides: Partial<ComputedStyle>): string {
  const style = { ...INITIAL, ...overrides } as ComputedStyle;
  const opportunities = new BreakOpportunities(text);
  return text.replace(/[\s\S]/g, (unit, offset) =>
    offset > 0 && opportunities.has(offset, style) ? `|${unit}` : unit,
  );
}

test.each<[string, string, Partial<ComputedStyle>?]>([
  ['after a run of spaces', 'one  |two |!'],
  ['after a hyphen, but not a minus sign', 'well-|known |1-|2 |-3'],
  ['in an address only after a question mark', 'https://example.org/a/b?|c=d'],
  ['before a bracket only after punctuation', 'f(x),|(y)'],
  ['round an em dash, and after an en dash', 'a|—|b–|c'],
  ['never at a no-break space', 'a\u00a0b'],
  ['at a zero-width space and a soft hyphen', 'a\u200b|b\u00ad|c'],
  ['not at a soft hyphen under hyphens: none', 'b\u00adc', { hyphens: 'none' }],
  ['between ideographs, but not inside brackets or before a full stop', '日|本|「語」|で|す。'],
  ['before small kana', 'あ|ぁ|ー'],
  ['not before small kana under line-break: strict', 'あぁー', { lineBreak: 'strict' }],
  ['before an iteration mark under line-break: loose', '人|々', { lineBreak: 'loose' }],
  ['between Thai words', 'ภาษา|ไทย'],
  ['between letters under break-all, but not before a comma or a mark', 'a|b,|e\u0301|c', { wordBreak: 'break-all' }],
  ['only at spaces under keep-all', '한국어 |문장', { wordBreak: 'keep-all' }],
  ['between all graphemes under line-break: anywhere', 'a|,|\u00a0|👍🏽', { lineBreak: 'anywhere' }],
  ['after every space under break-spaces', 'a | |b', { whiteSpaceCollapse: 'break-spaces' }],
])('a line may break %s', (_, marked, style = {}) => {
  expect(markOpportunities(marked.replaceAll('|', ''), style)).toBe(marked);
});
