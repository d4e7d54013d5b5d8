// Pandoc's lists that count `a.`, `(i)`, `A)` or `#.`. It takes two items in order, as "A. Smith" starts a sentence.
import type { TokenizerAndRendererExtension, Tokens } from 'marked';
import type { Annotated } from '../conversion.ts';
import { innerBlocks, unindent } from './blocks.ts';
import { startsAt } from './passage.ts';

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const ONES = ['', 'i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix'];
const NUMERALS = ['', 'x', 'xx', 'xxx'].flatMap((tens) => ONES.map((ones) => tens + ones)).slice(1);

const MARKER = String.raw`\(?(?:[a-z]|[ivx]+|#|\d+)[.)]`;
const NEXT_LINE = String.raw`\n(?!\1 ?${MARKER} |[#>|<:\x60~$*+=-])[ \t]*\S.*`;
const INDENTED_LINE = String.raw`\n+\1 {2}.*`;
const ITEM = new RegExp(String.raw`^( {0,3})(${MARKER}) +(\S.*)((?:${NEXT_LINE}|${INDENTED_LINE})*)\n*`, 'i');
const FIRST_MARKER = /^ {0,3}(\(?)([aAiI#])([.)]) /;

function counterAt(first: string, index: number): string | undefined {
  if (first === '#') return first;
  const counter = (/i/i.test(first) ? NUMERALS : LETTERS)[index];
  return /[AI]/.test(first) ? counter?.toUpperCase() : counter;
}

function readList(source: string): { first: string; items: RegExpExecArray[] } | undefined {
  const [, opener, first, closer] = FIRST_MARKER.exec(source) ?? [];
  if (!first) return undefined;
  const items: RegExpExecArray[] = [];
  let rest = source;
  for (let item = ITEM.exec(rest); item?.[2] === opener + counterAt(first, items.length) + closer; ) {
    items.push(item);
    rest = rest.slice(item[0].length);
    item = ITEM.exec(rest);
  }
  return items.length > 1 ? { first, items } : undefined;
}

export const letteredList: TokenizerAndRendererExtension = {
  name: 'letteredList',
  level: 'block',
  start: startsAt(/\n {0,3}\(?[ai][.)] /gi, readList),
  tokenizer(source) {
    const list = readList(source);
    if (!list) return undefined;
    const raw = list.items.map(([item]) => item).join('');
    const loose = raw.trimEnd().includes('\n\n');
    const items = list.items.map(([item, , marker, line, rest]): Annotated<Tokens.ListItem> => {
      const text = line + unindent(rest);
      const tokens = innerBlocks(this.lexer, text);
      for (const token of tokens) if (!loose && token.type === 'paragraph') token.type = 'text';
      // HTML's own markers all end in a full stop.
      const attributes = /[^#]\)/.test(marker) ? { style: `list-style-type:'${marker} '` } : undefined;
      return { type: 'list_item', raw: item, text, task: false, loose, tokens, attributes };
    });
    const attributes = list.first === '#' ? undefined : { type: list.first };
    return { type: 'list', raw, ordered: true, start: 1, loose, items, attributes };
  },
};
