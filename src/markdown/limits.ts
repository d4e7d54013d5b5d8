import { Lexer, type MarkedOptions, type Token, type TokensList } from 'marked';
import { PagewrightError } from '../diagnostics/errors.ts';

export const tooDeep = (limit: number): PagewrightError =>
  new PagewrightError(
    'limit-exceeded',
    `The Markdown nests more than ${limit} levels deep. Flatten it, or raise limits.depth.`,
  );

/** Short rows are filled up with cells, so a small text can make a huge table. */
export function checkTableSize(source: string, limit: number): void {
  const [, delimiters] = /^.*\n([ |:-]+)\n/.exec(source) ?? [];
  if (!delimiters) return;
  const end = source.indexOf('\n\n');
  const rows = source.slice(0, end < 0 ? undefined : end).split('\n').length;
  if (rows * (delimiters.match(/-+/g)?.length ?? 0) <= limit) return;
  throw new PagewrightError(
    'limit-exceeded',
    `A table has more than ${limit} cells. Split it, or raise limits.elements.`,
  );
}

/** A lexer that counts how deep it goes, so that nesting ends in an error of ours and not in a stack overflow. */
export class BoundedLexer extends Lexer {
  readonly #limit: number;
  #depth = 0;

  constructor(options: MarkedOptions | undefined, limit: number) {
    super(options);
    this.#limit = limit;
  }

  #nested<T>(lex: () => T): T {
    if (++this.#depth > this.#limit) throw tooDeep(this.#limit);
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
