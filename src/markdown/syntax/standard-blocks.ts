// Where marked's own blocks start and end otherwise than it has them.
import { Tokenizer, type TokenizerObject } from 'marked';
import { checkTableSize } from '../limits.ts';
import { SWALLOWING_TAGS } from '../stray-tags.ts';
import { ATTRIBUTE_LINE, splitAttributes } from './attributes.ts';
import { BLANK_LINE, type Passage, passageOf } from './passage.ts';

const standard = Tokenizer.prototype;

const UNDERLINE = /\n {0,3}(?:=+|-+)[ \t]*(?:\n|$)/g;
const TABLE_END = new RegExp(String.raw`\n(?:[ \t]*\n|${ATTRIBUTE_LINE}|(?::::|(?:Table)?: )[^|\n]*(?:\n|$))`, 'g');
const COMMENT_END = /-->/g;
/** These start a block of HTML too, but harm only a sentence that starts with their name. */
const NAMED_TAGS = 'table details pre form head body html nav section header footer main h1 h2 h3'.split(' ');
const CLOSING_TAGS = new Map([...SWALLOWING_TAGS, ...NAMED_TAGS].map((name) => [name, new RegExp(`</${name}`, 'gi')]));
const SENTENCE = /^ *<(?:script|style|title|textarea)>:? +\p{L}+ \p{L}+,? \p{L}[^{=;]*$/u;
/** In MkDocs and Kramdown, Markdown goes on right after a tag that asks for it. */
const HOLDS_MARKDOWN =
  /^ {0,3}<(?:div|details|figure|section|article|aside|center|blockquote)(?=[^<>]*\smarkdown(?:=["']?(?:1|block|span)|[\s>]))[^<>]*>(?:\s*<summary\b.*<\/summary>)?[ \t]*\n[ \t]*(?=\S)/i;
const LONGEST_JOINED_PARAGRAPH = 10_000;

/** A tag or a comment that nothing closes would take the rest of the file with it. */
function startsWithStray(source: string, passage: Passage): boolean {
  const name = /^ {0,3}<(!--|[a-z][a-z\d]*(?=[\s>]))/i.exec(source)?.[1].toLowerCase() ?? '';
  const closing = name === '!--' ? COMMENT_END : CLOSING_TAGS.get(name);
  if (!closing) return false;
  const [line] = source.slice(0, 200).split('\n', 1);
  if (NAMED_TAGS.includes(name) && !/^ *<\w+>:? +\p{Ll}/u.test(line)) return false;
  return SENTENCE.test(line) || passage.find(closing, source) === Infinity;
}

const BAR = /(?<!\\)\|/g;
const HOLDS_BARS = /`[^`]+`|\$(?![\s\d])[^$]*[^\s$]\$|\\\((?:[^\\]|\\[^()])+\\\)|\[\[[^[\]]+\]\]/g;

const countCells = (row: string): number =>
  row
    .trim()
    .replace(/^\||(?<!\\)\|$/g, '')
    .split(BAR).length;

/** GitHub cuts a row at the bars in its formulas, code and wiki links, and drops the cells that are then too many. */
function withEscapedBars(row: string, columns: number): string {
  return countCells(row) > columns ? row.replace(HOLDS_BARS, (span) => span.replace(BAR, '\\|')) : row;
}

/** On GitHub `\|` is a plain bar even in a formula. It is TeX's double one in what GitHub does not set, and round a norm. */
function withDoubleBars(row: string): string {
  const isTex = (span: string): boolean => span.startsWith('\\(') || (span[0] === '$' && span.includes('\\|_'));
  return row.replace(HOLDS_BARS, (span) => (isTex(span) ? span.replaceAll('\\|', '\\Vert ') : span));
}

/** The number of lines before each character. */
function countLines(text: string): Uint32Array {
  const counts = new Uint32Array(text.length + 1);
  for (let index = 0; index < text.length; index++) counts[index + 1] = counts[index] + Number(text[index] === '\n');
  return counts;
}

export const standardBlocks = (allowsHtml: boolean, mostCells: number): TokenizerObject => ({
  heading(source) {
    const [line] = /^ {0,3}#{1,6}[ \t].*\}[ \t]*(?=\n|$)/.exec(source) ?? [''];
    const { text, attributes } = splitAttributes(line.trimEnd(), allowsHtml);
    const heading = attributes && /\s$/.test(line.slice(0, text.length + 1)) && standard.heading.call(this, text);
    return heading ? { ...heading, raw: line, attributes } : false;
  },
  lheading(source) {
    const passage = passageOf(this.lexer, source);
    const underline = passage.find(UNDERLINE, source);
    if (underline >= passage.find(BLANK_LINE, source)) return undefined;
    // marked would read on through our blocks, to a line such as the "=" of a formula.
    const starts = this.options.extensions?.startBlock ?? [];
    const interrupts = (start: unknown): boolean => typeof start === 'number' && start >= 0 && start < underline - 1;
    if (starts.some((start) => interrupts(start.call({ lexer: this.lexer }, source.slice(1))))) return undefined;
    const [, line, rule] = /^(.* \{.*\})[ \t]*(\n {0,3}[=-]+)(?=[ \t]*(?:\n|$))/.exec(source.slice(0, 500)) ?? [];
    const { text, attributes } = splitAttributes(line ?? '', allowsHtml);
    const heading = attributes && standard.lheading.call(this, text + rule);
    return heading ? { ...heading, raw: source.slice(0, underline + rule.length), attributes } : false;
  },
  table(source) {
    const columns = /^.*\n([ |:-]+)(?:\n|$)/.exec(source)?.[1].match(/-+/g)?.length;
    if (!columns) return false;
    const passage = passageOf(this.lexer, source);
    const length = Math.min(source.length, passage.find(TABLE_END, source) + 1);
    if (length * columns > mostCells) {
      const [counts, start] = [passage.derived(countLines), passage.positionOf(source)];
      checkTableSize((counts[start + length] - counts[start]) * columns, mostCells);
    }
    const [head] = source.split('\n', 1);
    if (countCells(withEscapedBars(head, columns)) !== columns) return false;
    const raw = this.rules.block.table.exec(source.slice(0, length))?.[0].trimEnd();
    const rows = raw?.split('\n').map((row) => withEscapedBars(withDoubleBars(row), columns));
    const table = rows && standard.table.call(this, rows.join('\n'));
    return table && raw ? { ...table, raw } : undefined;
  },
  tag(source) {
    const isUnclosed =
      source.startsWith('<!--') && passageOf(this.lexer, source).find(COMMENT_END, source) === Infinity;
    return isUnclosed ? undefined : false;
  },
  html(source) {
    const opening = allowsHtml && HOLDS_MARKDOWN.exec(source)?.[0];
    if (opening) return { type: 'html', block: true, pre: false, raw: opening, text: opening };
    if (!startsWithStray(source, passageOf(this.lexer, source))) return false;
    // marked copies a paragraph to add a line to it, which must not happen without end.
    const isLong = (this.lexer.state.lastToken?.raw.length ?? 0) > LONGEST_JOINED_PARAGRAPH;
    return isLong ? (standard.paragraph.call(this, source) as never) : undefined;
  },
});
