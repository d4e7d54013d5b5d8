// Block syntax beyond GitHub's.
import type { Lexer, Token, TokenizerAndRendererExtension } from 'marked';
import { escapeHtml } from '../../common/escape-html.ts';
import type { Annotated, Conversion } from '../conversion.ts';
import { withAttributes } from '../markup.ts';
import { splitAttributes } from './attributes.ts';
import { formula } from './inline.ts';

type Extension = TokenizerAndRendererExtension;

export const ALERT_KINDS = ['note', 'tip', 'important', 'warning', 'caution'];
const ALERT_ALIASES = new Map([
  ['info', 'note'],
  ['danger', 'caution'],
]);

/** Finds where a block interrupts a paragraph. marked offers the whole rest of the document, for each paragraph. */
export const interrupting =
  (pattern: RegExp) =>
  (source: string): number | undefined => {
    const end = source.indexOf('\n\n');
    return pattern.exec(end < 0 ? source : source.slice(0, end))?.index;
  };

/** Takes the indent off the lines that continue a definition or a footnote. */
export const outdent = (text: string): string => text.replace(/\n(?: {1,4}|\t)/g, '\n');

/** marked makes paragraphs only at the top level, so the content of a block is read as if it stood there. */
export function innerBlocks(lexer: Lexer, text: string): Token[] {
  const { top } = lexer.state;
  lexer.state.top = true;
  const tokens = lexer.blockTokens(text, []);
  lexer.state.top = top;
  return tokens;
}

export const blockFormula = (tex: string): string => `<div class="formula">${formula(tex, true)}</div>\n`;

export const blockMath: Extension = {
  name: 'blockMath',
  level: 'block',
  start: interrupting(/\n {0,3}\$\$\s*\n/),
  tokenizer(source) {
    const match = /^ {0,3}\$\$((?:\\.|[^\\$\n]|\n(?!\n))+)\$\$[ \t]*(?:\n|$)/s.exec(source);
    return match ? { type: 'blockMath', raw: match[0], text: match[1] } : undefined;
  },
  renderer: ({ text }) => blockFormula(text),
};

export const pageBreak: Extension = {
  name: 'pageBreak',
  level: 'block',
  tokenizer(source) {
    const match = /^ {0,3}(?:\\(?:pagebreak|newpage)|<!-- *page-?break *-->)[ \t]*(?:\n|$)/i.exec(source);
    return match ? { type: 'pageBreak', raw: match[0] } : undefined;
  },
  renderer: () => '<div class="page-break"></div>\n',
};

export const toc = (conversion: Conversion): Extension => ({
  name: 'toc',
  level: 'block',
  tokenizer(source) {
    const match = /^ {0,3}\[\[_?toc_?\]\][ \t]*(?:\n|$)/i.exec(source);
    if (match) conversion.hasToc = true;
    return match ? { type: 'toc', raw: match[0] } : undefined;
  },
  renderer: () => `<nav data-toc="${conversion.tocDepth}"></nav>\n`,
});

export const include: Extension = {
  name: 'include',
  level: 'block',
  start: interrupting(/\n {0,3}!\[\[[^[\]\n]+\]\][ \t]*(?:\n|$)/),
  tokenizer(source) {
    const match = /^ {0,3}!\[\[([^[\]\n]+)\]\][ \t]*(?:\n|$)/.exec(source);
    return match ? { type: 'include', raw: match[0], text: match[1].trim() } : undefined;
  },
  renderer: (token) => (token as Annotated).html ?? `<p>${escapeHtml(token.raw.trim())}</p>\n`,
};

/** The end of a container's content, and of its closing line. One that is never closed reaches to the end. */
function findClosing(source: string, from: number): readonly [number, number] {
  const marks = /^ {0,3}(?:(`{3,}|~{3,})|:{3,})(.*)\n?/gm;
  marks.lastIndex = from;
  let depth = 1;
  let fence: string | undefined;
  for (let match = marks.exec(source); match; match = marks.exec(source)) {
    const [, ticks, rest] = match;
    if (fence) fence = ticks?.startsWith(fence) && !rest.trim() ? undefined : fence;
    else if (ticks) fence = ticks;
    else depth += rest.trim() ? 1 : -1;
    if (depth === 0) return [match.index, marks.lastIndex];
  }
  return [source.length, source.length];
}

export const container = (allowsHtml: boolean): Extension => ({
  name: 'container',
  level: 'block',
  childTokens: ['title', 'tokens'],
  start: interrupting(/\n {0,3}:{3,} *[a-z{]/i),
  tokenizer(source) {
    const opening = /^ {0,3}:{3,} *([a-z{].*)(?:\n|$)/i.exec(source);
    if (!opening) return undefined;
    const { text, attributes } = splitAttributes(opening[1].trim(), allowsHtml);
    const [, name, title] = /^([\w-]*)\s*(.*)$/.exec(text) ?? [];
    const [contentEnd, end] = findClosing(source, opening[0].length);
    const tokens = innerBlocks(this.lexer, source.slice(opening[0].length, contentEnd));
    return {
      type: 'container',
      raw: source.slice(0, end),
      name,
      attributes,
      title: this.lexer.inline(title, []),
      tokens,
    };
  },
  renderer({ name, attributes, title, tokens = [] }) {
    const kind = ALERT_ALIASES.get(name) ?? name;
    const heading = this.parser.parseInline(title);
    const content = this.parser.parse(tokens);
    if (ALERT_KINDS.includes(kind))
      return withAttributes(alert(kind, heading || capitalized(name), content), attributes);
    const caption = heading && `<p class="container-title">${heading}</p>\n`;
    return withAttributes(`<div class="${`container ${name}`.trim()}">\n${caption}${content}</div>\n`, attributes);
  },
});

export const capitalized = (word: string): string => word[0].toUpperCase() + word.slice(1);

export const alert = (kind: string, title: string, content: string): string =>
  `<div class="alert alert-${kind}" role="note">\n<p class="alert-title">${title}</p>\n${content}</div>\n`;

const DEFINITION = String.raw`\n{1,2} {0,3}:[ \t]+(\S.*(?:\n+(?: {2}|\t).*)*)`;
const TERM_WITH_DEFINITIONS = new RegExp(
  String.raw`^(?![#>|<:\s]|[-*+] |\d+[.)] |\x60{3}|~{3})(.+)((?:${DEFINITION})+)\n*`,
);

export const definitionList: Extension = {
  name: 'definitionList',
  level: 'block',
  tokenizer(source) {
    const tokens: Token[] = [];
    let length = 0;
    for (
      let match = TERM_WITH_DEFINITIONS.exec(source);
      match;
      match = TERM_WITH_DEFINITIONS.exec(source.slice(length))
    ) {
      length += match[0].length;
      tokens.push({ type: 'dt', raw: match[1], tokens: this.lexer.inline(match[1], []) });
      for (const [raw, text] of match[2].matchAll(new RegExp(DEFINITION, 'g'))) {
        tokens.push({ type: 'dd', raw, tokens: innerBlocks(this.lexer, outdent(text)) });
      }
    }
    return length > 0 ? { type: 'definitionList', raw: source.slice(0, length), tokens } : undefined;
  },
  renderer({ tokens = [] }) {
    const items = tokens.map((item) => {
      const content = ('tokens' in item && item.tokens) || [];
      return item.type === 'dt'
        ? `<dt>${this.parser.parseInline(content)}</dt>`
        : `<dd>${this.parser.parse(content)}</dd>`;
    });
    return `<dl>\n${items.join('\n')}\n</dl>\n`;
  },
};
