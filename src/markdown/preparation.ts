// The steps between parsing and rendering, which may wait for hooks and files.
import type { Marked, Token, Tokens } from 'marked';
import { describeError } from '../diagnostics/errors.ts';
import { resolveUrl } from '../resources/addresses.ts';
import { renderCodeBlock } from './code-blocks.ts';
import type { Annotated, Conversion, SourceFile } from './conversion.ts';
import { plainText, slugOf, uniqueId } from './headings.ts';
import { renderInclude } from './includes.ts';
import { smarten } from './smart-punctuation.ts';
import type { OpenLink } from './syntax/inline.ts';

/** Renders an included file. */
type Render = (file: SourceFile) => Promise<string>;

export class Preparation {
  readonly #file: SourceFile;
  readonly #conversion: Conversion;
  readonly #render: Render;
  readonly #links: { readonly link: OpenLink; readonly line: number }[] = [];
  #previousCharacter = '';

  constructor(file: SourceFile, conversion: Conversion, render: Render) {
    this.#render = render;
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
    if (token.type === 'include') return renderInclude(token.text, this.#file, conversion, line, this.#render);
    if (token.type === 'heading') this.#identify(token as Tokens.Heading);
    if (token.type === 'openLink') this.#links.push({ link: token as OpenLink, line });
    const isRelative = (token.type === 'link' || token.type === 'image') && !token.href.startsWith('#');
    if (isRelative && this.#file.chain.length > 1) token.href = resolveUrl(token.href, this.#file.chain.at(-1));
    if (conversion.options.smartPunctuation) this.#smarten(token);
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
