// Where marked's own blocks start and end otherwise than it has them.
import { Tokenizer, type TokenizerObject } from 'marked';
import { checkTableSize } from '../limits.ts';
import { SWALLOWING_TAGS } from '../stray-tags.ts';
import { ATTRIBUTE_LINE, splitAttributes } from './attributes.ts';
import { BLANK_LINE, passageOf } from './passage.ts';

const standard = Tokenizer.prototype;

const UNDERLINE = /\n {0,3}(?:=+|-+)[ \t]*(?:\n|$)/g;
const TABLE_END = new RegExp(String.raw`\n(?:[ \t]*\n|${ATTRIBUTE_LINE}|(?::::|(?:Table)?: )[^|\n]*(?:\n|$))`, 'g');
const CLOSING_TAGS = new Map(SWALLOWING_TAGS.map((name) => [name, new RegExp(`</${name}`, 'gi')])).set('!--', /-->/g);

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
    const columns = /^.*\n([ |:-]+)\n/.exec(source)?.[1].match(/-+/g)?.length;
    if (!columns) return false;
    const passage = passageOf(this.lexer, source);
    const length = Math.min(source.length, passage.find(TABLE_END, source) + 1);
    if (length * columns > mostCells) {
      const [counts, start] = [passage.derived(countLines), passage.positionOf(source)];
      checkTableSize((counts[start + length] - counts[start]) * columns, mostCells);
    }
    return standard.table.call(this, source.slice(0, length));
  },
  /** A tag or a comment that nothing closes would take the rest of the file with it. */
  html(source) {
    const closing = CLOSING_TAGS.get(/^ {0,3}<(!--|[a-z]+(?=[\s>]))/i.exec(source)?.[1].toLowerCase() ?? '');
    if (!closing) return false;
    const startsSentence = /^ *<(?:script|style|title|textarea)>:? +\p{L}+ \p{L}+,? \p{L}[^{=;]*$/u.test(
      source.slice(0, 200).split('\n', 1)[0],
    );
    return startsSentence || passageOf(this.lexer, source).find(closing, source) === Infinity ? undefined : false;
  },
});
