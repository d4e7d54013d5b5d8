import {
  ASTERISK,
  BACKSLASH,
  isNameCharacter,
  isNewline,
  isQuote,
  isWhitespace,
  RIGHT_PARENTHESIS,
  SOLIDUS,
  startsEscape,
} from './characters.ts';

const HEXADECIMAL_ESCAPE = /([\da-f]{1,6})(?:\r\n|[ \t\n\r\f])?/iy;
const REPLACEMENT_CHARACTER = '\ufffd';

const isForbiddenInUrl = (code: number): boolean =>
  isQuote(code) || code === 0x28 || code === BACKSLASH || (code > 0 && code <= 0x20) || code === 0x7f;

/** The "consume" steps of https://drafts.csswg.org/css-syntax/#tokenizer-algorithms that read more than one character. */
export class Scanner {
  readonly text: string;
  position = 0;

  constructor(text: string) {
    this.text = text;
  }

  get isAtEnd(): boolean {
    return this.position >= this.text.length;
  }

  peek(ahead = 0): number {
    return this.text.charCodeAt(this.position + ahead);
  }

  accept(literal: string): boolean {
    const found = this.text.startsWith(literal, this.position);
    if (found) this.position += literal.length;
    return found;
  }

  skipWhitespace(): void {
    while (isWhitespace(this.peek())) this.position++;
  }

  skipComment(): boolean {
    if (this.peek() !== SOLIDUS || this.peek(1) !== ASTERISK) return false;
    const end = this.text.indexOf('*/', this.position + 2);
    this.position = end < 0 ? this.text.length : end + 2;
    return true;
  }

  skipWhitespaceAndComments(): void {
    do this.skipWhitespace();
    while (this.skipComment());
  }

  /** Starts at the backslash. */
  consumeEscape(): string {
    HEXADECIMAL_ESCAPE.lastIndex = ++this.position;
    const match = HEXADECIMAL_ESCAPE.exec(this.text);
    if (!match) return this.isAtEnd ? REPLACEMENT_CHARACTER : this.text[this.position++];
    this.position += match[0].length;
    const code = Number.parseInt(match[1], 16);
    const isScalarValue = code > 0 && code <= 0x10ffff && (code < 0xd800 || code > 0xdfff);
    return isScalarValue ? String.fromCodePoint(code) : REPLACEMENT_CHARACTER;
  }

  consumeName(): string {
    let name = '';
    for (;;) {
      const start = this.position;
      while (isNameCharacter(this.peek())) this.position++;
      name += this.text.slice(start, this.position);
      if (!startsEscape(this.text, this.position)) return name;
      name += this.consumeEscape();
    }
  }

  /** Starts at the quote. A string that runs into a line break is bad, and gives `undefined`. */
  consumeString(): string | undefined {
    const quote = this.text.charCodeAt(this.position++);
    let value = '';
    let start = this.position;
    while (!this.isAtEnd && this.peek() !== quote) {
      if (isNewline(this.peek())) return undefined;
      if (this.peek() === BACKSLASH) {
        value += this.text.slice(start, this.position) + this.consumeEscapeInString();
        start = this.position;
      } else this.position++;
    }
    value += this.text.slice(start, this.position);
    if (!this.isAtEnd) this.position++;
    return value;
  }

  private consumeEscapeInString(): string {
    if (startsEscape(this.text, this.position) && this.position + 1 < this.text.length) return this.consumeEscape();
    if (!this.accept('\\\r\n')) this.position = Math.min(this.position + 2, this.text.length);
    return '';
  }

  /** After `url(`, tells a URL token from a function with a string in it. */
  startsUnquotedUrl(): boolean {
    this.skipWhitespace();
    return !isQuote(this.peek());
  }

  /** Starts after `url(` and its white space. A bad URL gives `undefined`. */
  consumeUrl(): string | undefined {
    let value = '';
    for (;;) {
      const start = this.position;
      while (!this.isAtEnd && this.peek() !== RIGHT_PARENTHESIS && !isForbiddenInUrl(this.peek())) this.position++;
      value += this.text.slice(start, this.position);
      if (!startsEscape(this.text, this.position)) break;
      value += this.consumeEscape();
    }
    this.skipWhitespace();
    if (this.isAtEnd || this.accept(')')) return value;
    while (!this.isAtEnd && !this.accept(')')) this.position += startsEscape(this.text, this.position) ? 2 : 1;
    return undefined;
  }
}
