import { Tokenizer } from 'parse5';

const TEXT_END = /[<&\0\r]/g;
const RAW_TEXT_END = /[<\0\r]/g;
const ATTRIBUTE_END = /["&\0\r]/g;
const AMPERSAND = 0x26;
const QUOTATION_MARK = 0x22;
const LESS_THAN_SIGN = 0x3c;
const FIRST_SURROGATE = 0xd800;
const LONG_STRETCH = 1024;

const isPlain = (code: number, special: number): boolean =>
  code > 0x20 && code < FIRST_SURROGATE && code !== AMPERSAND && code !== special;

/**
 * parse5's tokenizer, which takes a character at a time and makes a token of each word. This one takes a whole stretch
 * of text at once. That builds the same tree, as white space matters to the parser only before other text.
 */
export class FastTokenizer extends Tokenizer {
  /** Where the latest start tag began. parse5's own locations would double the time of parsing. */
  tagLine = 1;

  protected override _createStartTagToken(): void {
    this.tagLine = this.preprocessor.line;
    super._createStartTagToken();
  }

  protected override _stateData(code: number): void {
    if (isPlain(code, LESS_THAN_SIGN)) this.#emitUntil(TEXT_END, code);
    else super._stateData(code);
  }

  protected override _stateRawtext(code: number): void {
    if (!isPlain(code, LESS_THAN_SIGN)) {
      super._stateRawtext(code);
      return;
    }
    this.#emitUntil(RAW_TEXT_END, code);
    // parse5 would copy the stretch, which for a framework's stylesheet costs more than parsing the page.
    if (!this.currentCharacterToken || this.runEnd - this.runStart < LONG_STRETCH) return;
    this.currentCharacterToken.chars += this.preprocessor.html.slice(this.runStart, this.runEnd);
    this.runStart = this.runEnd;
  }

  protected override _stateAttributeValueDoubleQuoted(code: number): void {
    super._stateAttributeValueDoubleQuoted(code);
    if (isPlain(code, QUOTATION_MARK)) this.#extendUntil(ATTRIBUTE_END);
  }

  #emitUntil(end: RegExp, first: number): void {
    this._emitCodePoint(first);
    this.#extendUntil(end);
  }

  #extendUntil(end: RegExp): void {
    const { preprocessor } = this;
    const { html, pos } = preprocessor;
    end.lastIndex = pos + 1;
    const stop = end.test(html) ? end.lastIndex - 1 : html.length;
    const text = html.slice(pos + 1, stop);
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) preprocessor.line++;
    preprocessor.pos = stop - 1;
    this.runEnd = stop;
  }
}
