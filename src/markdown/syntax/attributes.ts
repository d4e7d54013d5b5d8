// `{#id .class key=value}`, after a heading, a fence's language, inline code, a link or an image.
import type { Token, TokenizerAndRendererExtension } from 'marked';
import type { Annotated } from '../conversion.ts';
import type { Attributes } from '../markup.ts';

const ATTRIBUTE = /\s*(?:([#.])([^\s{}"'=#.][^\s{}"'=]*)|([a-z][\w-]*)=(?:"([^"]*)"|'([^']*)'|([^\s"'{}]+)))/iy;
/** Without raw HTML, a document may not bring styles or addresses this way either. */
const HARMLESS = /^(?:width|height|title|lang|dir|data-[\w-]+)$/;

function parseAttributes(list: string, allowsHtml: boolean): Attributes | undefined {
  const attributes: Attributes = {};
  const text = list.trim();
  if (!text) return undefined;
  for (ATTRIBUTE.lastIndex = 0; ATTRIBUTE.lastIndex < text.length; ) {
    const match = ATTRIBUTE.exec(text);
    if (!match) return undefined;
    const [, sign, word, key = '', double, single, bare] = match;
    const name = sign ? (sign === '#' ? 'id' : 'class') : key.toLowerCase();
    const value = word ?? double ?? single ?? bare;
    if (name === 'class') attributes.class = `${attributes.class ?? ''} ${value}`.trim();
    else if (name === 'id' || (allowsHtml ? !name.startsWith('on') : HARMLESS.test(name))) attributes[name] = value;
  }
  return attributes;
}

/** Takes a list of attributes off the end of a text. */
export function splitAttributes(text: string, allowsHtml: boolean): { text: string; attributes?: Attributes } {
  const start = text.endsWith('}') ? text.lastIndexOf('{') : -1;
  const isList = start === 0 || (start > 0 && /[\s\w]/.test(text[start - 1]));
  const attributes = isList ? parseAttributes(text.slice(start + 1, -1), allowsHtml) : undefined;
  return attributes ? { text: text.slice(0, start).trimEnd(), attributes } : { text };
}

export const inlineAttributes = (allowsHtml: boolean): TokenizerAndRendererExtension => ({
  name: 'attributes',
  level: 'inline',
  tokenizer(source, tokens) {
    const previous: Annotated<Token> | undefined = tokens.at(-1);
    if (source[0] !== '{' || !previous || !['link', 'image', 'codespan'].includes(previous.type)) return undefined;
    const [raw = '', list = ''] = /^\{([^{}\n]*)\}/.exec(source) ?? [];
    const attributes = parseAttributes(list, allowsHtml);
    if (attributes) previous.attributes = attributes;
    return attributes && { type: 'attributes', raw };
  },
  renderer: () => '',
});
