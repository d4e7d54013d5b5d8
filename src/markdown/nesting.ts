import { Lexer, type MarkedOptions, type Token, type TokensList } from 'marked';
import { PagewrightError } from '../diagnostics/errors.ts';

/** A lexer that counts how deep it goes, so that nesting ends in an error of ours and not in a stack overflow. */
export class BoundedLexer extends Lexer {
  readonly #limit: number;
  #depth = 0;

  constructor(options: MarkedOptions | undefined, limit: number) {
    super(options);
    this.#limit = limit;
  }

  #nested<T>(lex: () => T): T {
    if (++this.#depth > this.#limit) {
      const message = `The Markdown nests more than ${this.#limit} levels deep. Flatten it, or raise limits.depth.`;
      throw new PagewrightError('limit-exceeded', message);
    }
    const tokens = lex();
    this.#depth--;
    return tokens;
  }

  override blockTokens(source: string, tokens?: Token[], isParagraphClipped?: boolean): TokensList {
    return this.#nested(() => super.blockTokens(source, tokens, isParagraphClipped) as TokensList);
  }

  override inlineTokens(source: string, tokens?: Token[]): Token[] {
    return this.#nested(() => super.inlineTokens(source, tokens));
  }
}
