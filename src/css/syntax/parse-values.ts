import { DEFAULT_LIMITS } from '../../options/limits.ts';
import {
  AT_SIGN,
  asciiLowerCase,
  isNameCharacter,
  isQuote,
  isWhitespace,
  NUMBER_SIGN,
  PERCENT_SIGN,
  startsEscape,
  startsIdentifier,
} from './characters.ts';
import type { ComponentValue, Numeric } from './component-value.ts';
import { Scanner } from './scanner.ts';

export const CLOSING_BRACKETS = { '(': ')', '[': ']', '{': '}' } as const;

const MOST_TOKENS = 2 ** 18;
const NUMBER = /[+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?/iy;
const WHITESPACE: ComponentValue = { type: 'whitespace' };
const PUNCTUATION: Readonly<Record<string, ComponentValue>> = {
  ',': { type: 'comma' },
  ':': { type: 'colon' },
  ';': { type: 'semicolon' },
};
// Their text is chosen so that serializing and parsing again gives an error too.
const BAD_STRING: ComponentValue = { type: 'error', value: '"\n' };
const BAD_URL: ComponentValue = { type: 'error', value: 'url(()' };

/**
 * https://drafts.csswg.org/css-syntax/#parse-list-of-component-values, without the white space at both ends.
 * Text that nests too deep gives one error, so that whatever walks the result may recurse. So does a value far longer
 * than any real one.
 */
export function parseComponentValues(text: string): ComponentValue[] {
  const scanner = new Scanner(text);
  const result: ComponentValue[] = [];
  const outer: { values: ComponentValue[]; closing: string }[] = [];
  let current = { values: result, closing: '' };
  scanner.skipWhitespaceAndComments();
  for (let count = 0; !scanner.isAtEnd; count++) {
    if (count > MOST_TOKENS) return [BAD_URL];
    if (scanner.skipComment()) continue;
    if (text[scanner.position] === current.closing) {
      scanner.position++;
      current = outer.pop() ?? current;
      continue;
    }
    const token = consumeToken(scanner);
    if (token.type === 'function' || token.type === 'block') {
      const values: ComponentValue[] = [];
      current.values.push({ ...token, values });
      if (outer.push(current) > DEFAULT_LIMITS.depth) return [BAD_URL];
      current = { values, closing: token.type === 'block' ? CLOSING_BRACKETS[token.opening] : ')' };
    } else if (token !== WHITESPACE || current.values.at(-1) !== WHITESPACE) current.values.push(token);
  }
  if (result.at(-1) === WHITESPACE) result.pop();
  return result;
}

/** Of a function or a block, this consumes only the opening. */
function consumeToken(scanner: Scanner): ComponentValue {
  const code = scanner.peek();
  if (isWhitespace(code)) {
    scanner.skipWhitespace();
    return WHITESPACE;
  }
  if (isQuote(code)) {
    const value = scanner.consumeString();
    return value === undefined ? BAD_STRING : { type: 'string', value };
  }
  if (code <= 0x3c) {
    const numeric = consumeNumeric(scanner);
    if (numeric) return numeric;
    if (scanner.accept('-->')) return { type: 'error', value: '-->' };
    if (scanner.accept('<!--')) return { type: 'error', value: '<!--' };
  }
  return startsIdentifier(scanner.text, scanner.position) ? consumeIdentifierLike(scanner) : consumeSymbol(scanner);
}

function consumeNumeric(scanner: Scanner): Numeric | undefined {
  const { text, position: start } = scanner;
  NUMBER.lastIndex = start;
  if (!NUMBER.test(text)) return undefined;
  scanner.position = NUMBER.lastIndex;
  const digits = text.slice(start, scanner.position);
  let type: Numeric['type'] = 'number';
  let unit = '';
  if (startsIdentifier(text, scanner.position)) {
    type = 'dimension';
    unit = asciiLowerCase(scanner.consumeName());
  } else if (scanner.peek() === PERCENT_SIGN) {
    type = 'percentage';
    scanner.position++;
  }
  const value = Math.max(-Number.MAX_VALUE, Math.min(Number(digits), Number.MAX_VALUE));
  return { type, value, unit, isInteger: !/[.e]/i.test(digits), source: text.slice(start, scanner.position) };
}

function consumeIdentifierLike(scanner: Scanner): ComponentValue {
  const value = scanner.consumeName();
  const keyword = asciiLowerCase(value);
  if (!scanner.accept('(')) return { type: 'ident', value, keyword };
  if (keyword !== 'url' || !scanner.startsUnquotedUrl()) return { type: 'function', name: keyword, values: [] };
  const url = scanner.consumeUrl();
  return url === undefined ? BAD_URL : { type: 'url', value: url };
}

function consumeSymbol(scanner: Scanner): ComponentValue {
  const code = scanner.peek();
  const { text } = scanner;
  const value = text[scanner.position++];
  if (code === NUMBER_SIGN && (isNameCharacter(scanner.peek()) || startsEscape(text, scanner.position))) {
    const isIdentifier = startsIdentifier(text, scanner.position);
    return { type: 'hash', value: scanner.consumeName(), isIdentifier };
  }
  if (code === AT_SIGN && startsIdentifier(text, scanner.position)) {
    return { type: 'at-keyword', value: scanner.consumeName() };
  }
  if (value === '(' || value === '[' || value === '{') return { type: 'block', opening: value, values: [] };
  if (value === ')' || value === ']' || value === '}') return { type: 'error', value };
  return PUNCTUATION[value] ?? { type: 'delim', value };
}
