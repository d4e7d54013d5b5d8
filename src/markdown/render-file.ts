// Turns one Markdown file into the HTML of its blocks.
import {
  Marked,
  type MarkedExtension,
  type Token,
  Tokenizer,
  type TokenizerAndRendererExtension,
  type Tokens,
} from 'marked';
import { describeError, PagewrightError } from '../diagnostics/errors.ts';
import { resolveUrl } from '../resources/resource.ts';
import { renderCodeBlock } from './code-blocks.ts';
import type { Annotated, Conversion, SourceFile } from './conversion.ts';
import { plainText, slugOf, uniqueId } from './headings.ts';
import { renderInclude } from './includes.ts';
import { BoundedLexer, checkTableSize } from './limits.ts';
import { withAttributes } from './markup.ts';
import { createRenderer } from './renderer.ts';
import { smarten } from './smart-punctuation.ts';
import { inlineAttributes, splitAttributes } from './syntax/attributes.ts';
import { blockMath, container, definitionList, include, pageBreak, toc } from './syntax/blocks.ts';
import { Footnotes } from './syntax/footnotes.ts';
import { emoji, inlineMath, mark, type OpenLink, openLinks, subscript, superscript } from './syntax/inline.ts';

/** Wraps a top-level block, to tell warnings and editors the line that it came from. */
const located: TokenizerAndRendererExtension = {
  name: 'located',
  renderer({ tokens = [], line }) {
    return withAttributes(this.parser.parse(tokens), { 'data-source-line': String(line) });
  },
};

async function syntaxFor(text: string, conversion: Conversion, footnotes: Footnotes): Promise<MarkedExtension> {
  const allowsHtml = conversion.options.html !== false;
  const blocks = [definitionList, blockMath, pageBreak, toc(conversion), include, container(allowsHtml), located];
  const links = openLinks(conversion.options.resolveLink !== undefined);
  const inlines = [subscript, superscript, mark, inlineMath, links, inlineAttributes(allowsHtml)];
  if (/:[a-z+-][\w+-]*:|:100:/.test(text)) inlines.push(emoji((await import('./emoji-names.ts')).nameToEmoji));
  return {
    extensions: [...blocks, ...inlines, ...footnotes.extensions],
    renderer: createRenderer(allowsHtml),
    tokenizer: {
      table(source) {
        checkTableSize(source, conversion.job.limits.elements);
        return false;
      },
      heading(source) {
        const [line] = /^ {0,3}#{1,6}\s.*\}[ \t]*(?:\n+|$)/.exec(source) ?? [''];
        const { text: plain, attributes } = splitAttributes(line.trimEnd(), allowsHtml);
        const heading =
          attributes && /\s$/.test(line.slice(0, plain.length + 1)) && Tokenizer.prototype.heading.call(this, plain);
        return heading ? { ...heading, raw: line, attributes } : false;
      },
    },
  };
}

/** The steps between parsing and rendering, which may wait for hooks and files. */
class Preparation {
  readonly #file: SourceFile;
  readonly #conversion: Conversion;
  readonly #links: { readonly link: OpenLink; readonly line: number }[] = [];
  #previousCharacter = '';

  constructor(file: SourceFile, conversion: Conversion) {
    this.#file = file;
    this.#conversion = conversion;
  }

  async run(tokens: Token[], marked: Marked): Promise<void> {
    const isIncluded = this.#file.chain.length > 1;
    let line = this.#file.skippedLines + 1;
    for (const [index, block] of tokens.entries()) {
      const inside: Token[] = [];
      marked.walkTokens([block], (token) => void inside.push(token));
      for (const token of inside) {
        const waiting = this.#prepare(token, line);
        if (waiting) (token as Annotated).html = await waiting;
      }
      if (!isIncluded && block.type !== 'space')
        tokens[index] = { type: 'located', raw: block.raw, line, tokens: [block] };
      if (!isIncluded) line += block.raw.split('\n').length - 1;
    }
    for (const { link, line } of this.#links) link.href = await this.#addressOf(link, line);
  }

  #prepare(token: Token, line: number): Promise<string | undefined> | undefined {
    const conversion = this.#conversion;
    if (token.type === 'code') return renderCodeBlock(token as Tokens.Code, conversion, line);
    if (token.type === 'include') {
      return renderInclude(token.text, this.#file, conversion, line, (file) => renderFile(file, conversion));
    }
    if (token.type === 'heading') this.#identify(token as Tokens.Heading);
    if (token.type === 'openLink') this.#links.push({ link: token as OpenLink, line });
    const isRelative = (token.type === 'link' || token.type === 'image') && !token.href.startsWith('#');
    if (isRelative && this.#file.chain.length > 1) token.href = resolveUrl(token.href, this.#file.chain.at(-1));
    if (conversion.smartPunctuation) this.#smarten(token);
    return undefined;
  }

  #identify(heading: Annotated<Tokens.Heading>): void {
    const text = plainText(heading.tokens);
    const id = uniqueId(heading.attributes?.id ?? slugOf(text), this.#conversion);
    if (id) heading.attributes = { ...heading.attributes, id };
    if (heading.depth === 1) this.#conversion.title ??= text.trim();
  }

  #smarten(token: Token): void {
    if (token.type === 'text' && !token.tokens && !token.escaped)
      token.text = smarten(token.text, this.#previousCharacter);
    const startsBlock = ['paragraph', 'heading', 'list_item', 'table', 'br', 'dt'].includes(token.type);
    if (startsBlock) this.#previousCharacter = '';
    else if ('text' in token && !('tokens' in token) && token.type !== 'html')
      this.#previousCharacter = token.text.slice(-1);
  }

  /** Without an answer from `resolveLink`, a wiki link leads to the heading of its name. */
  async #addressOf({ kind, target, text }: OpenLink, line: number): Promise<string | undefined> {
    const { options, job, ids } = this.#conversion;
    try {
      const address = await options.resolveLink?.({ type: kind, target, text });
      if (typeof address === 'string') return address;
    } catch (error) {
      job.warn('hook-failed', `resolveLink threw for "${target}", which prints as text: ${describeError(error)}`, line);
    }
    const id = slugOf(target.slice(target.indexOf('#') + 1));
    return kind === 'wiki' && ids.has(id) ? `#${id}` : undefined;
  }
}

export async function renderFile(file: SourceFile, conversion: Conversion): Promise<string> {
  const { job, options } = conversion;
  const footnotes = new Footnotes((wanted) => uniqueId(wanted, conversion), job.limits.depth);
  const marked = new Marked(await syntaxFor(file.text, conversion, footnotes));
  const hooks: MarkedExtension['hooks'] = {
    provideLexer: () => (source, settings) => new BoundedLexer(settings, job.limits.depth).lex(source),
    async processAllTokens(tokens) {
      await new Preparation(file, conversion).run(tokens, marked);
      return tokens;
    },
  };
  try {
    marked.use({ async: true, hooks }, ...(options.extensions ?? []));
    const html = await marked.parse(file.text, { async: true });
    for (const label of footnotes.unused) {
      job.warn('broken-link', `Nothing calls the footnote [^${label}], so it is not printed. Call it in the text.`);
    }
    return html;
  } catch (error) {
    // marked adds a line that asks for a report to its own makers.
    if (error instanceof Error) error.message = error.message.replace(/\nPlease report this.*/g, '');
    if (error instanceof PagewrightError) throw error;
    const code = options.extensions?.length ? 'hook-failed' : 'invalid-input';
    throw new PagewrightError(code, `The Markdown could not be converted: ${describeError(error)}`, { cause: error });
  }
}
