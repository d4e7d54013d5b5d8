// Inline syntax beyond GitHub's.
import type { TokenizerAndRendererExtension, Tokens } from 'marked';
import { escapeHtml } from '../../common/escape-html.ts';

type Extension = TokenizerAndRendererExtension;

const startingWith =
  (text: string) =>
  (source: string): number | undefined => {
    const index = source.indexOf(text);
    return index < 0 ? undefined : index;
  };

const wrapped = (tag: string, opening: string, pattern: RegExp): Extension => ({
  name: tag,
  level: 'inline',
  start: startingWith(opening),
  tokenizer(source) {
    const match = pattern.exec(source);
    return match ? { type: tag, raw: match[0], tokens: this.lexer.inlineTokens(match[1]) } : undefined;
  },
  renderer({ tokens = [] }) {
    return `<${tag}>${this.parser.parseInline(tokens)}</${tag}>`;
  },
});

export const subscript = wrapped('sub', '~', /^~([^\s~/]+)~(?!~)/);
export const superscript = wrapped('sup', '^', /^\^([^\s^[\]]+)\^/);
export const mark = wrapped('mark', '==', /^==([^\s=](?:[^\n]{0,1000}?[^\s=])??)==(?!=)/);

export function formula(tex: string, isDisplay: boolean): string {
  const source = escapeHtml(tex.trim());
  return `<math${isDisplay ? ' display="block"' : ''} data-tex="${source}"><mtext>${source}</mtext></math>`;
}

/** As in Pandoc: no space inside the dollars, and no digit after them, so that "$5 and $6" stays money. */
const INLINE_MATH = /^\$(?:\$((?:\\.|[^\\$])+)\$\$|`([^`]+)`\$|(?![\s$])((?:\\.|[^\\$`])*?(?:\\.|[^\s\\$`]))\$(?!\w))/s;

/** An amount and words, up to a dollar sign that ends another, as in "$6, or US$ 7". */
const MONEY = /^\$\d[\d.,]*\s+[A-Za-z]{2,}[^\\^_={}]*$/;

export const inlineMath: Extension = {
  name: 'inlineMath',
  level: 'inline',
  start: startingWith('$'),
  tokenizer(source) {
    const match = INLINE_MATH.exec(source);
    if (!match || MONEY.test(match[0])) return undefined;
    const [raw, display, quoted, plain] = match;
    return { type: 'inlineMath', raw, text: display ?? quoted ?? plain, isDisplay: display !== undefined };
  },
  renderer: ({ text, isDisplay }) => formula(text, isDisplay),
};

export const emoji = (names: Readonly<Record<string, string>>): Extension => ({
  name: 'emoji',
  level: 'inline',
  start: (source) => /:[\w+-]+:/.exec(source)?.index,
  tokenizer(source, tokens) {
    const [raw, name] = /^:([\w+-]+):/.exec(source) ?? [];
    // As in "12:100:30".
    const isInWord = /\w$/.test(tokens.at(-1)?.raw.slice(-1) ?? '');
    return raw && !isInWord && Object.hasOwn(names, name) ? { type: 'emoji', raw, text: names[name] } : undefined;
  },
  renderer: ({ text }) => text,
});

/** A link whose address is yet to be found. It prints as it was written if there is none. */
export interface OpenLink extends Tokens.Generic {
  readonly kind: 'reference' | 'wiki';
  readonly target: string;
  readonly text: string;
  href?: string;
}

const definitionKey = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase();

export const openLinks = (findsReferences: boolean): Extension => ({
  name: 'openLink',
  level: 'inline',
  tokenizer(source): OpenLink | undefined {
    if (source[0] !== '[' || this.lexer.state.inLink) return undefined;
    const isDefined = (label: string): boolean => Object.hasOwn(this.lexer.tokens.links, definitionKey(label));
    const wiki = /^\[\[([^[\]|\n]+)(?:\|([^[\]\n]+))?\]\](?![([])/.exec(source);
    const reference = findsReferences ? /^\[([^[\]^\n][^[\]\n]*)\](?:\[([^[\]\n]*)\])?(?!\()/.exec(source) : null;
    const match = wiki ?? reference;
    if (!match) return undefined;
    const [target, text] = wiki ? [wiki[1], wiki[2] ?? wiki[1]] : [match[2] || match[1], match[1]];
    if (isDefined(target)) return undefined;
    const kind = wiki ? 'wiki' : 'reference';
    return {
      type: 'openLink',
      raw: match[0],
      kind,
      target: target.trim(),
      text,
      tokens: this.lexer.inlineTokens(text),
    };
  },
  renderer(token) {
    const { href, raw, text, tokens = [] } = token as OpenLink;
    const content = this.parser.parseInline(tokens);
    if (href !== undefined) return `<a href="${escapeHtml(href)}">${content}</a>`;
    const start = raw.indexOf(text);
    return escapeHtml(raw.slice(0, start)) + content + escapeHtml(raw.slice(start + text.length));
  },
});
