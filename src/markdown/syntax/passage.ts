// marked shows a tokenizer only the rest of the text. A passage also knows what came before, and remembers its
// searches, so that a thousand openers without a closer cost one search and not a thousand.
import { Lexer, type MarkedOptions, type Token, type TokenizerStartFunction, type TokensList } from 'marked';
import { tooDeep } from '../limits.ts';

/** The text of a paragraph or a container. A place in it is given as `rest`, the text from there on. */
export class Passage {
  readonly text: string;
  #searches: Map<RegExp, { readonly from: number; readonly found: number }> | undefined;
  #derived: Map<unknown, unknown> | undefined;

  constructor(text: string) {
    this.text = text;
  }

  positionOf(rest: string): number {
    return this.text.length - rest.length;
  }

  /** The character before `rest`, or nothing at the start. */
  before(rest: string): string {
    return this.text.charAt(this.positionOf(rest) - 1);
  }

  /** Where in `rest` a global pattern next matches, from `offset` on. `Infinity` if it never does. */
  find(pattern: RegExp, rest: string, offset = 0): number {
    const start = this.positionOf(rest);
    const from = start + offset;
    this.#searches ??= new Map();
    let search = this.#searches.get(pattern);
    if (!search || from < search.from || from > search.found) {
      pattern.lastIndex = from;
      search = { from, found: pattern.exec(this.text)?.index ?? Infinity };
      this.#searches.set(pattern, search);
    }
    return search.found - start;
  }

  /** Something that is worked out once from the whole text. */
  derived<T>(derive: (text: string) => T): T {
    this.#derived ??= new Map();
    if (!this.#derived.has(derive)) this.#derived.set(derive, derive(this.text));
    return this.#derived.get(derive) as T;
  }
}

/** Knows the passage that it is in, and how deep, so that nesting ends in an error of ours and not a stack overflow. */
export class PassageLexer extends Lexer {
  readonly passages: Passage[] = [];
  readonly #depthLimit: number;

  constructor(options: MarkedOptions | undefined, depthLimit: number) {
    super(options);
    this.#depthLimit = depthLimit;
  }

  #within<T>(source: string, lex: () => T): T {
    if (this.passages.push(new Passage(source)) > this.#depthLimit) throw tooDeep(this.#depthLimit);
    const tokens = lex();
    this.passages.pop();
    return tokens;
  }

  override blockTokens(source: string, tokens?: Token[], isParagraphClipped?: boolean): TokensList {
    return this.#within(source, () => super.blockTokens(source, tokens, isParagraphClipped) as TokensList);
  }

  override inlineTokens(source: string, tokens?: Token[]): Token[] {
    return this.#within(source, () => super.inlineTokens(source, tokens));
  }
}

/** An extension may bring its own lexer, and a pedantic one rewrites its text. Only the rest is known then. */
export const passageOf = (lexer: Lexer | undefined, rest: string): Passage =>
  (lexer instanceof PassageLexer && !lexer.options.pedantic && lexer.passages.at(-1)) || new Passage(rest);

/** Tells marked where a global pattern interrupts plain text. */
export const startsAt = (pattern: RegExp): TokenizerStartFunction =>
  function (rest) {
    return passageOf(this.lexer, rest).find(pattern, rest);
  };

export const BLANK_LINE = /\n[ \t]*\n/g;

function pairBrackets(text: string): Map<number, number> {
  const pairs = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: sign, index } of text.matchAll(/\\.|`[^`\n]*`|[[\]]/g)) {
    if (sign === '[') open.push(index);
    else if (sign === ']') pairs.set(open.pop() ?? -1, index);
  }
  return pairs;
}

/** Where in `rest` the bracket closes that it starts with. */
export function closingBracket(passage: Passage, rest: string): number | undefined {
  const start = passage.positionOf(rest);
  const end = passage.derived(pairBrackets).get(start);
  return end && end - start;
}
