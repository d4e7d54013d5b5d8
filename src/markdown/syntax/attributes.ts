// `{#id .class key=value}`, as Pandoc writes it, or with Kramdown's colon after the brace.
import type { TokenizerAndRendererExtension as Extension, Token } from 'marked';
import type { Annotated } from '../conversion.ts';
import { type Attributes, withAttributes } from '../markup.ts';
import { closingBracket, passageOf, startsAt } from './passage.ts';

const ATTRIBUTE = /\s*(?:([#.])([^\s{}"'=#.][^\s{}"'=]*)|([a-z][\w-]*)=(?:"([^"]*)"|'([^']*)'|([^\s"'{}]+)))/iy;
/** Without raw HTML, a document may not bring styles or addresses this way either. */
const HARMLESS = /^(?:width|height|title|lang|dir|data-[\w-]+)$/;

const PIXELS: Readonly<Record<string, number>> = { in: 96, cm: 96 / 2.54, mm: 9.6 / 2.54, pt: 4 / 3, em: 16, px: 1 };

/** Pandoc's sizes have units, and HTML would read "3in" as three pixels. */
function inPixels(size: string): string {
  const [, number, unit] = /^([\d.]+)(in|cm|mm|pt|em|px)$/.exec(size) ?? [];
  return unit ? String(Math.round(Number(number) * PIXELS[unit])) : size;
}

function parseAttributes(list: string, allowsHtml: boolean): Attributes | undefined {
  const attributes: Attributes = {};
  const text = list
    .replace(/^:/, '')
    .replace(/(?<!\S)-(?!\S)/, '.unnumbered')
    .trim();
  if (!text) return undefined;
  for (ATTRIBUTE.lastIndex = 0; ATTRIBUTE.lastIndex < text.length; ) {
    const match = ATTRIBUTE.exec(text);
    if (!match) return undefined;
    const [, sign, word, key = '', double, single, bare] = match;
    const name = sign ? (sign === '#' ? 'id' : 'class') : key.toLowerCase();
    const written = word ?? double ?? single ?? bare;
    const value = name === 'width' || name === 'height' ? inPixels(written) : written;
    if (name === 'class') attributes.class = `${attributes.class ?? ''} ${value}`.trim();
    else if (name === 'id' || (allowsHtml ? !name.startsWith('on') : HARMLESS.test(name))) attributes[name] = value;
  }
  return attributes;
}

/** Takes a list of attributes off the end of a text. */
export function splitAttributes(text: string, allowsHtml: boolean): { text: string; attributes?: Attributes } {
  const start = text.endsWith('}') ? text.lastIndexOf('{') : -1;
  const isList = start === 0 || (start > 0 && /[\s\w\]]/.test(text[start - 1]));
  const attributes = isList ? parseAttributes(text.slice(start + 1, -1), allowsHtml) : undefined;
  return attributes ? { text: text.slice(0, start).trimEnd(), attributes } : { text };
}

const LIST = /^\{([^{}\n]*)\}/;
const TAKES_ATTRIBUTES = new Set(['link', 'image', 'codespan', 'em', 'strong']);

export const inlineAttributes = (allowsHtml: boolean): Extension => ({
  name: 'attributes',
  level: 'inline',
  tokenizer(source, tokens) {
    const previous: Annotated<Token> | undefined = tokens.at(-1);
    if (source[0] !== '{' || !previous || !TAKES_ATTRIBUTES.has(previous.type)) return undefined;
    const [raw = '', list = ''] = LIST.exec(source) ?? [];
    const attributes = parseAttributes(list, allowsHtml);
    if (attributes) previous.attributes = { ...previous.attributes, ...attributes };
    return attributes && { type: 'attributes', raw };
  },
  renderer: () => '',
});

/** `[text]{.smallcaps}` */
export const bracketedSpan = (allowsHtml: boolean): Extension => ({
  name: 'span',
  level: 'inline',
  tokenizer(source) {
    const end = source[0] === '[' ? closingBracket(passageOf(this.lexer, source), source) : undefined;
    const [raw, list] = (end && LIST.exec(source.slice(end + 1))) || [];
    const attributes = list && parseAttributes(list, allowsHtml);
    if (!attributes) return undefined;
    const text = source.slice(1, end);
    return { type: 'span', raw: `[${text}]${raw}`, attributes, tokens: this.lexer.inlineTokens(text) };
  },
  renderer({ tokens = [], attributes }) {
    return withAttributes(`<span>${this.parser.parseInline(tokens)}</span>`, attributes);
  },
});

export const ATTRIBUTE_LINE = String.raw` {0,3}\{(: ?(?:[#.]|[\w-]+=|no_toc)[^{}\n]*| [#.][^{}\n]* )\}[ \t]*(?:\n|$)`;
const LEADING_LINE = new RegExp(`^${ATTRIBUTE_LINE}`);

function readLine(source: string, allowsHtml: boolean): Token | undefined {
  const [raw, list] = LEADING_LINE.exec(source) ?? [];
  const attributes = raw && parseAttributes(list.replace(/\.?\bno_toc\b/, ' data-toc=false'), allowsHtml);
  return attributes ? { type: 'attributeLine', raw, attributes } : undefined;
}

/** `{: .wide}` on a line of its own, for the block above it, or else for the one below. */
export const attributeLine = (allowsHtml: boolean): Extension => ({
  name: 'attributeLine',
  level: 'block',
  start: startsAt(/\n {0,3}\{[: ]/g, (rest) => readLine(rest, allowsHtml)),
  tokenizer: (source) => readLine(source, allowsHtml),
  renderer: () => '',
});
