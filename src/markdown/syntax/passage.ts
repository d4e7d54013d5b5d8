// marked shows a tokenizer only the rest of the text. A passage also knows what came before, and remembers its
// searches, so that a thousand openers without a closer cost one search and not a thousand.
import { Lexer, type MarkedOptions, type Token, type TokenizerStartFunction, type TokensList } from 'marked';
import { firstIndex } from '../../common/numbers.ts';
import { remember } from '../../common/remember.ts';
import { tooDeep } from '../limits.ts';

/** Whether a block really starts after the line break that a pattern has found. */
type Accepts = (rest: string, passage: Passage) => unknown;

/** The text of a paragraph or a container. A place in it is given as `rest`, the text from there on. */
export class Passage {
  readonly text: string;
  #matches: Map<RegExp, readonly number[]> | undefined;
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
  find(pattern: RegExp, rest: string, offset = 0, accepts?: Accepts): number {
    return this.#findLater(pattern, rest, offset, 0, accepts);
  }

  /** Where in `rest` it matches after `count` other matches. */
  findAfter(count: number, pattern: RegExp, rest: string): number {
    return this.#findLater(pattern, rest, 0, count);
  }

  #findLater(pattern: RegExp, rest: string, offset: number, skipped: number, accepts?: Accepts): number {
    const start = this.positionOf(rest);
    this.#matches ??= new Map();
    const places = remember(this.#matches, pattern, () => this.#findAll(pattern, accepts));
    const next = firstIndex(places.length, (index) => places[index] >= start + offset);
    return (places[next + skipped] ?? Infinity) - start;
  }

  /** Matches may overlap. */
  #findAll(pattern: RegExp, accepts: Accepts | undefined): number[] {
    const places: number[] = [];
    pattern.lastIndex = 0;
    for (let match = pattern.exec(this.text); match; match = pattern.exec(this.text)) {
      if (!accepts || accepts(this.text.slice(match.index + 1), this)) places.push(match.index);
      pattern.lastIndex = match.index + 1;
    }
    return places;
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

/** Tells marked where a global pattern interrupts plain text. Each false alarm makes it copy the paragraph so far. */
export const startsAt = (pattern: RegExp, accepts?: Accepts): TokenizerStartFunction =>
  function (rest) {
    return passageOf(this.lexer, rest).find(pattern, rest, 0, accepts);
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
