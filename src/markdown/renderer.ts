// Where the HTML differs from what marked writes.
import { Renderer, type RendererObject, type Token, type Tokens } from 'marked';
import { escapeHtml } from '../common/escape-html.ts';
import type { Annotated } from './conversion.ts';
import { withAttributes } from './markup.ts';
import { ALERT_KINDS, alert, capitalized } from './syntax/blocks.ts';
import { BLOCK_NOTE } from './syntax/footnotes.ts';

const standard = Renderer.prototype;
const ALERT_MARK = new RegExp(String.raw`^<p>\[!(${ALERT_KINDS.join('|')})\] *(?:\n|<br>|(?=</p>))`, 'i');
const UNSAFE_ADDRESS = /^(?:javascript|vbscript|data):/i;
/** In characters: a word that may be cut in a table, and about what a page holds across. */
const LONG_WORD = 24;
const WIDE_TABLE = 80;

const attributesOf = (token: Token): Annotated['attributes'] => (token as Annotated).attributes;

const longestWord = ({ tokens }: Tokens.TableCell): number => longestWordIn(tokens);

function longestWordIn(tokens: readonly Token[]): number {
  return tokens.reduce((longest, token) => {
    if (token.type === 'html' || token.type === 'image') return longest;
    if ('tokens' in token && token.tokens) return Math.max(longest, longestWordIn(token.tokens));
    return token.raw.split(/\s+/).reduce((most, word) => Math.max(most, word.length), longest);
  }, 0);
}

/** The characters across that a table needs if only its long words are cut. */
function narrowestWidth({ header, rows }: Tokens.Table): number {
  const widthOf = (cell: Tokens.TableCell, column: number): number =>
    rows.reduce((width, row) => Math.max(width, longestWord(row[column])), longestWord(cell));
  return header.reduce((sum, cell, column) => sum + Math.min(LONG_WORD, widthOf(cell, column)) + 3, 0);
}

export const createRenderer = (allowsHtml: boolean): RendererObject => ({
  code: (token) => (token as Annotated).html ?? false,
  html({ text, block }) {
    // Paper cannot be clicked open.
    if (allowsHtml) return text.replace(/<details(?=[\s>])(?![^>]*\sopen)/gi, '$& open');
    return block ? `<p class="raw-html">${escapeHtml(text.trim())}</p>\n` : escapeHtml(text);
  },
  text(token) {
    // marked passes on what follows a tag such as <code> unescaped.
    return !allowsHtml && token.type === 'text' && token.escaped && !token.tokens ? escapeHtml(token.text) : false;
  },
  heading(token) {
    return withAttributes(standard.heading.call(this, token), attributesOf(token));
  },
  paragraph({ tokens }) {
    const content = this.parser.parseInline(tokens);
    return content.includes(BLOCK_NOTE) ? `<div class="paragraph">${content}</div>\n` : `<p>${content}</p>\n`;
  },
  blockquote({ tokens }) {
    const content = this.parser.parse(tokens);
    const [mark, name] = ALERT_MARK.exec(content) ?? [];
    if (!mark) return `<blockquote>\n${content}</blockquote>\n`;
    const kind = name.toLowerCase();
    return alert(kind, capitalized(kind), `<p>${content.slice(mark.length)}`.replace(/^<p><\/p>\n/, ''));
  },
  listitem(item) {
    return item.task && withAttributes(standard.listitem.call(this, item), { class: 'task' });
  },
  table(token) {
    return narrowestWidth(token) > WIDE_TABLE && withAttributes(standard.table.call(this, token), { class: 'wide' });
  },
  tablecell(cell) {
    return longestWord(cell) > LONG_WORD && withAttributes(standard.tablecell.call(this, cell), { class: 'long-word' });
  },
  codespan(token) {
    return withAttributes(standard.codespan.call(this, token), attributesOf(token));
  },
  link(token) {
    // Without raw HTML, the result is safe to show in a browser.
    const isUnsafe =
      !allowsHtml && (UNSAFE_ADDRESS.test(token.href.replace(/[^\w:]/g, '')) || /^[^/?#]*&/.test(token.href));
    return isUnsafe
      ? this.parser.parseInline(token.tokens)
      : withAttributes(standard.link.call(this, token), attributesOf(token));
  },
  image(token) {
    return withAttributes(standard.image.call(this, token), attributesOf(token));
  },
});
