// `: Caption {#tbl:name}` beside a table, a picture or a diagram, and `@tbl:name` or `\ref{name}` to refer to it.
import type { TokenizerAndRendererExtension as Extension, Token, Tokens } from 'marked';
import { escapeHtml } from '../../common/escape-html.ts';
import type { Annotated } from '../conversion.ts';
import { withAttributes } from '../markup.ts';
import { splitAttributes } from './attributes.ts';
import { previousBlock } from './blocks.ts';
import { passageOf, startsAt } from './passage.ts';

export interface Caption extends Annotated<Tokens.Generic> {
  readonly kind: 'table' | 'figure';
  readonly tokens: Token[];
  /** Such as "Table 2". */
  label?: string;
}

export const TABLE_FOLLOWS = String.raw`\n\n? {0,3}(?:\+[-:]{2}|.*\n *[|:-][ :-]*\|[ |:-]*\n|(?:.*\n){1,4} *-{2,} +-{2}[ -]*\n)`;
const LEADING_TABLE = new RegExp(`^${TABLE_FOLLOWS}`);
const CAPTION = /^ {0,3}([Tt]able|[Ff]igure)?: +(\S.*(?:\n {0,3}(?![#>:|`~\s]|[-*+] |Table:|Figure:).+){0,12})/;

export const isTable = (token: Token | undefined): boolean => token?.type === 'table' || token?.type === 'textTable';

const isIllustration = (token: Token | undefined): boolean =>
  token?.type === 'code' || (token?.type === 'paragraph' && /^!\[.*[\])}]\s*$/s.test(token.text));

function kindOf(word: string | undefined, previous: Token | undefined, rest: string): Caption['kind'] | undefined {
  if (word !== 'figure' && (isTable(previous) || LEADING_TABLE.test(rest))) return 'table';
  return word !== 'table' && isIllustration(previous) ? 'figure' : undefined;
}

export const caption = (allowsHtml: boolean): Extension => ({
  name: 'caption',
  level: 'block',
  tokenizer(source, tokens) {
    const [raw, word, content] = CAPTION.exec(source) ?? [];
    const kind = raw && kindOf(word?.toLowerCase(), previousBlock(tokens), source.slice(raw.length));
    if (!kind) return undefined;
    const { text, attributes } = splitAttributes(content.trimEnd(), allowsHtml);
    return { type: 'caption', raw, kind, attributes, tokens: this.lexer.inline(text) };
  },
  renderer({ label, tokens = [] }) {
    return (label ? `<span class="caption-label">${label}</span> ` : '') + this.parser.parseInline(tokens);
  },
});

/** Holds a caption and what it belongs to. */
export const captioned: Extension = {
  name: 'captioned',
  renderer({ tokens = [], attributes }) {
    const [caption, content] = tokens.map((token) => this.parser.parse([token]));
    const html = isTable(tokens[1])
      ? content.replace(/<table[^>]*>\n?/, (tag) => `${tag}<caption>${caption}</caption>\n`)
      : `<figure>\n${content}<figcaption>${caption}</figcaption>\n</figure>\n`;
    return withAttributes(html, attributes);
  },
};

export interface Reference extends Annotated<Tokens.Generic> {
  readonly targets: readonly string[];
  /** "2", "(2)" or "Equation (2)". */
  readonly form: 'number' | 'parenthesized' | 'named';
}

const KEY = String.raw`@(?:[Ff]ig|[Tt]bl|[Ee]q|[Ss]ec)[:-][\p{L}\p{N}_]+(?:[:.-][\p{L}\p{N}_]+)*`;
const KEYS = new RegExp(String.raw`^(?:\[-?${KEY}(?:[;,] ?${KEY})*\](?![([])|${KEY})`, 'u');
export const TEX_REFERENCE = /\\(ref|eqref|autoref|[cC]ref)\{([^{}\n]+)\}/;
const LEADING_TEX_REFERENCE = new RegExp(`^${TEX_REFERENCE.source}`);

export const texReference = (raw: string, command: string, names: string): Reference => ({
  type: 'reference',
  raw,
  targets: names.split(',').map((name) => name.trim()),
  form: command === 'ref' ? 'number' : command === 'eqref' ? 'parenthesized' : 'named',
});

export const reference: Extension = {
  name: 'reference',
  level: 'inline',
  start: startsAt(/@(?:fig|tbl|eq|sec)[:-]/gi),
  tokenizer(rest) {
    if (!/^[@[\\]/.test(rest) || this.lexer.state.inRawBlock) return undefined;
    const tex = LEADING_TEX_REFERENCE.exec(rest);
    if (tex) return texReference(tex[0], tex[1], tex[2]);
    const raw = KEYS.exec(rest)?.[0];
    // As in an email address, or a package's scope.
    if (!raw || rest[raw.length] === '/' || /[a-z\d]/i.test(passageOf(this.lexer, rest).before(rest))) return undefined;
    const targets = raw.match(/(?<=@)[^;,\]]+/g)?.map((key) => key[0].toLowerCase() + key.slice(1));
    return { type: 'reference', raw, targets, form: raw.startsWith('[-') ? 'number' : 'named' };
  },
  renderer: ({ html, raw }) => html ?? escapeHtml(raw),
};
