import { readFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { isQuote, startsIdentifier } from '../css/syntax/characters.ts';
import { Scanner } from '../css/syntax/scanner.ts';
import { serializeString } from '../css/syntax/serialize.ts';
import { describeError } from '../diagnostics/errors.ts';
import { resolveUrl } from '../resources/addresses.ts';
import { decodeText } from '../resources/decode-text.ts';
import { UsageError } from './flags.ts';

/** The functions in which a string is an address. */
const ADDRESS_FUNCTIONS = new Set(['url', 'image-set', '-webkit-image-set']);

/** An address, and the place of the token that holds it. */
interface AddressToken {
  readonly type: 'string' | 'url';
  readonly address: string | undefined;
  readonly start: number;
  readonly end: number;
}

function* addressTokensOf(css: string): Generator<AddressToken> {
  const scanner = new Scanner(css);
  const functions: string[] = [];
  let followsImport = false;
  for (scanner.skipWhitespaceAndComments(); !scanner.isAtEnd; scanner.skipWhitespaceAndComments()) {
    const start = scanner.position;
    const name = startsIdentifier(css, start) ? scanner.consumeName().toLowerCase() : '';
    if (scanner.accept('(')) {
      if (name !== 'url' || !scanner.startsUnquotedUrl()) functions.push(name);
      else yield { type: 'url', address: scanner.consumeUrl(), start, end: scanner.position };
    } else if (!name && isQuote(scanner.peek())) {
      const address = scanner.consumeString();
      const isAddress = followsImport || ADDRESS_FUNCTIONS.has(functions.at(-1) ?? '');
      if (isAddress) yield { type: 'string', address, start, end: scanner.position };
    } else if (!name && css[scanner.position++] === ')') functions.pop();
    followsImport = name === 'import' && css[start - 1] === '@';
  }
}

function withAbsoluteAddresses(css: string, baseUrl: string): string {
  let result = '';
  let copied = 0;
  for (const { type, address, start, end } of addressTokensOf(css)) {
    if (!address || address.startsWith('#') || URL.canParse(address)) continue;
    const absolute = serializeString(resolveUrl(address, baseUrl));
    result += css.slice(copied, start) + (type === 'url' ? `url(${absolute})` : absolute);
    copied = end;
  }
  return result + css.slice(copied);
}

/** The `css` option takes only text, so the addresses in it are resolved against its file here. */
export async function readStylesheet(path: string): Promise<string> {
  const bytes = await readFile(path).catch((error) => {
    throw new UsageError(`--css ${path} cannot be read: ${describeError(error)}`);
  });
  const css = decodeText(bytes, { kind: 'css' }, () => {});
  return withAbsoluteAddresses(css, pathToFileURL(path).href);
}
