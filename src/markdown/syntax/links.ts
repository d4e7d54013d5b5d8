// `[[Wiki links]]`, and references with no definition.
import type { TokenizerAndRendererExtension, Tokens } from 'marked';
import { escapeHtml } from '../../common/escape-html.ts';
import { passageOf } from './passage.ts';

/** A link whose address is yet to be found. */
export interface OpenLink extends Tokens.Generic {
  readonly kind: 'reference' | 'wiki';
  readonly target: string;
  readonly text: string;
  /** Whether it is surely a link, and so loses its brackets even if it leads nowhere. */
  readonly isCertain: boolean;
  href?: string;
}

const definitionKey = (label: string): string => label.trim().replace(/\s+/g, ' ').toLowerCase();

/** Obsidian shows `Note#Heading` as "Note > Heading". */
const shownTarget = (target: string): string => target.replace(/^#/, '').replace(/#(?=\S)/g, ' > ');

export const openLinks = (findsReferences: boolean, isWiki: boolean): TokenizerAndRendererExtension => ({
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
    // As in a[[1]], [[1, 2]] and [[ -f file ]].
    const isCode = /\w/.test(passageOf(this.lexer, source).before(source)) || /^\s|^[\d, ]+$/.test(target);
    const isCertain = wiki !== null && isWiki && !isCode;
    return {
      type: 'openLink',
      raw: match[0],
      kind: wiki ? 'wiki' : 'reference',
      target: target.trim(),
      text,
      isCertain,
      tokens: this.lexer.inlineTokens(isCertain && !wiki[2] ? shownTarget(text) : text),
    };
  },
  renderer(token) {
    const { href, raw, text, isCertain, tokens = [] } = token as OpenLink;
    const content = this.parser.parseInline(tokens);
    if (href !== undefined) return `<a href="${escapeHtml(href)}">${content}</a>`;
    if (isCertain) return `<span class="wiki-link">${content}</span>`;
    const start = raw.indexOf(text);
    return escapeHtml(raw.slice(0, start)) + content + escapeHtml(raw.slice(start + text.length));
  },
});
