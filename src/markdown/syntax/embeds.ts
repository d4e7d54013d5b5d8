// `![[other.md]]`, `![[picture.png|300]]`, and the ways in which editors write a picture's size and path.
import { type TokenizerAndRendererExtension as Extension, Tokenizer, type TokenizerObject, type Tokens } from 'marked';
import { escapeHtml } from '../../common/escape-html.ts';
import type { Annotated } from '../conversion.ts';
import type { Attributes } from '../markup.ts';
import { startsAt } from './passage.ts';

type Picture = Annotated<Tokens.Image>;

const EXTENSION = String.raw`\.(?:png|jpe?g|gif|webp|svg|bmp|avif)`;
const INCLUDE = String.raw` {0,3}!\[\[(?![^[\]\n|]*${EXTENSION} ?[\]|#])([^[\]\n|]+)(?:\|[^[\]\n]*)?\]\][ \t]*(?:\n|$)`;
const LEADING_INCLUDE = new RegExp(`^${INCLUDE}`, 'i');
const EMBED = new RegExp(String.raw`^!\[\[([^[\]\n|]+${EXTENSION}) ?(?:#[^[\]\n|]*)?(?:\|([^[\]\n]*))?\]\]`, 'i');
/** With spaces in its path, or with `=300x200` after it. */
const LOOSE = new RegExp(String.raw`^!\[([^[\]\n]*)\]\(([^()<>"[\n]+${EXTENSION})(?: =(\d*%?x\d*))?\)`, 'i');

/** A name is that of a file, so its `#`, `%` and `?` are part of it. */
export const pathOf = (name: string): string =>
  /^[a-z]+:\/\//i.test(name) ? name : name.replace(/[#%?]/g, encodeURIComponent);

function sizeOf(text: string | undefined): Attributes | undefined {
  const [, width, height] = /^ ?(\d*%?)(?:x(\d*))? ?$/.exec(text ?? '') ?? [];
  return width || height ? { ...(width && { width }), ...(height && { height }) } : undefined;
}

/** A size may follow the last bar of a picture's text. */
function splitSize(label: string): { text: string; attributes?: Attributes } {
  const bar = label.lastIndexOf('|');
  const attributes = sizeOf(label.slice(bar + 1));
  return attributes ? { text: label.slice(0, Math.max(0, bar)), attributes } : { text: label };
}

const picture = (raw: string, href: string, text: string, attributes: Attributes | undefined): Picture => ({
  type: 'image',
  raw,
  href,
  title: null,
  text,
  tokens: [{ type: 'text', raw: text, text }],
  attributes,
});

export const include: Extension = {
  name: 'include',
  level: 'block',
  start: startsAt(new RegExp(`\\n${INCLUDE}`, 'gi')),
  tokenizer(source) {
    const match = LEADING_INCLUDE.exec(source);
    return match ? { type: 'include', raw: match[0], text: match[1].trim() } : undefined;
  },
  renderer: (token) => (token as Annotated).html ?? `<p>${escapeHtml(token.raw.trim())}</p>\n`,
};

export const embed: Extension = {
  name: 'embed',
  level: 'inline',
  tokenizer(source) {
    const [raw, name, label = ''] = (source[0] === '!' && EMBED.exec(source)) || [];
    if (!raw) return undefined;
    const { text, attributes } = splitSize(label);
    return { ...picture(raw, pathOf(name.trim()), text || name.trim(), attributes), isEmbed: true };
  },
};

export const loosePictures: TokenizerObject = {
  link(source) {
    if (!source.startsWith('![')) return false;
    const found = Tokenizer.prototype.link.call(this, source);
    if (!found) {
      const [raw, text, path, size] = LOOSE.exec(source) ?? [];
      return raw ? picture(raw, path.trim(), text, sizeOf(size)) : undefined;
    }
    // A path from Windows, in which a backslash before a dot is no escape.
    const written = /\]\(<?([^\s()<>]*)>?(?: "[^"]*")?\)$/.exec(found.raw)?.[1] ?? '';
    const href = (/\\\w/.test(written.replaceAll('\\_', '')) ? written : found.href).replaceAll('\\', '/');
    const { text, attributes } = found.text.includes('|') ? splitSize(found.text) : { text: found.text };
    return attributes
      ? picture(found.raw, href, text, attributes)
      : { ...found, href: found.href.startsWith('data:') ? found.href : href };
  },
};
