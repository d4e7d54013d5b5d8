import type { Warn } from '../diagnostics/warnings.ts';

export interface TextSource {
  readonly kind: 'html' | 'css' | 'markdown' | 'xml';
  readonly contentType?: string;
  /** The encoding of the referring document, for text that declares none and is not UTF-8. */
  readonly fallbackEncoding?: string;
}

/** The standard asks for 1,024 bytes, but browsers go on looking while they are in the head. */
const PRESCAN_LENGTH = 16_384;
const REPLACEMENT_CHARACTER = 0xfffd;
const CHARSET = /charset\s*=\s*["']?\s*([\w:.-]+)/i;
const XML_DECLARATION = /^\s*<\?xml[^>]{0,200}?encoding\s*=\s*["']([\w:.-]+)/;

function encodingOf(label: string | undefined): string | undefined {
  try {
    return label ? new TextDecoder(label).encoding : undefined;
  } catch {
    return undefined;
  }
}

function decode(bytes: Uint8Array, encoding: string): string {
  const decoder = new TextDecoder(encoding);
  if (encoding === 'utf-8') return decoder.decode(bytes);
  // Unless it streams, some versions of Node read Windows-1252 as Latin-1 and lose the euro sign and curly quotes.
  return decoder.decode(bytes, { stream: true }) + decoder.decode();
}

function decodeIfUtf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Text in another encoding hardly ever forms UTF-8 sequences by chance. */
function isMostlyValid(text: string): boolean {
  let balance = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code >= 0x80) balance += code === REPLACEMENT_CHARACTER ? -1 : 1;
  }
  return balance > 0;
}

function byteOrderMarkEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : undefined;
}

/** Markup is mostly ASCII, so in UTF-16 many bytes of one parity are zero, and hardly any of the other. */
function unmarkedUtf16Encoding(bytes: Uint8Array): string | undefined {
  const length = Math.min(bytes.length, 1024);
  const zeros = [0, 0];
  for (let index = 0; index < length; index++) if (bytes[index] === 0) zeros[index % 2]++;
  const [even, odd] = zeros;
  if (Math.max(even, odd) * 8 <= length || Math.min(even, odd) * 8 > Math.max(even, odd)) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** https://html.spec.whatwg.org/#prescan-a-byte-stream-to-determine-its-encoding */
function metaEncoding(head: string): string | undefined {
  for (const [markup] of head.matchAll(/<!--.*?(?:-->|$)|<meta[\s/][^>]*/gis)) {
    const isDeclaration = markup[1] !== '!' && (/http-equiv/i.test(markup) || !/\scontent\s*=/i.test(markup));
    const encoding = isDeclaration ? encodingOf(CHARSET.exec(markup)?.[1]) : undefined;
    if (encoding) return encoding;
  }
  return undefined;
}

function declaredEncoding(bytes: Uint8Array, kind: TextSource['kind']): string | undefined {
  if (kind === 'markdown') return undefined;
  const head = new TextDecoder().decode(bytes.subarray(0, PRESCAN_LENGTH));
  const label = (kind === 'css' ? /^@charset "([^"]*)";/ : XML_DECLARATION).exec(head)?.[1];
  const encoding = (kind === 'html' ? metaEncoding(head) : undefined) ?? encodingOf(label);
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  return encoding?.startsWith('utf-16') ? 'utf-8' : encoding;
}

/** https://html.spec.whatwg.org/#determining-the-character-encoding, and its like for CSS and XML. */
export function decodeText(bytes: Uint8Array, source: TextSource, warn: Warn): string {
  const name = source.kind === 'markdown' ? 'Markdown' : source.kind.toUpperCase();
  const guess = (encoding: string): string => {
    warn(
      'encoding-guessed',
      `The ${name} names no encoding and is not UTF-8, so it was read as ${encoding}. Save it as UTF-8.`,
    );
    return decode(bytes, encoding);
  };
  const read = (encoding: string): string => {
    const text = encoding === 'utf-8' ? decodeIfUtf8(bytes) : decode(bytes, encoding);
    if (text !== undefined) return text;
    warn(
      'encoding-guessed',
      `The ${name} was read as UTF-8, but some of its bytes are not, and print as \ufffd. Save it as UTF-8.`,
    );
    return decode(bytes, encoding);
  };
  const given = byteOrderMarkEncoding(bytes) ?? encodingOf(CHARSET.exec(source.contentType ?? '')?.[1]);
  if (given) return read(given);
  const utf16 = unmarkedUtf16Encoding(bytes);
  if (utf16) return guess(utf16);
  const declared = declaredEncoding(bytes, source.kind);
  if (declared) return read(declared);
  const text = decodeIfUtf8(bytes);
  if (text !== undefined) return text;
  if (isMostlyValid(decode(bytes, 'utf-8'))) return read('utf-8');
  const inherited = encodingOf(source.fallbackEncoding);
  return inherited && !inherited.startsWith('utf') ? decode(bytes, inherited) : guess('windows-1252');
}
