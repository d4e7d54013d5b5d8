// Where the HTML differs from what marked writes.
import { Renderer, type RendererObject } from 'marked';
import { escapeHtml } from '../common/escape-html.ts';
import type { Annotated } from './conversion.ts';
import { plainText } from './headings.ts';
import { withAttributes } from './markup.ts';
import { calloutOf, renderCallout } from './syntax/callouts.ts';
import { BLOCK_NOTE } from './syntax/footnotes.ts';

const standard = Renderer.prototype;
const UNSAFE_ADDRESS = /^(?:javascript|vbscript|data):/i;

const attributesOf = (token: object): Annotated['attributes'] => (token as Annotated).attributes;

/** marked's own HTML for these, with the attributes that the token was given. */
const ATTRIBUTED = ['heading', 'hr', 'list', 'table', 'tablecell', 'codespan', 'em', 'strong'] as const;
const attributed: RendererObject = Object.fromEntries(
  ATTRIBUTED.map((name) => [
    name,
    function (this: Renderer, token: never) {
      return withAttributes(standard[name].call(this, token), attributesOf(token));
    },
  ]),
);

export const createRenderer = (allowsHtml: boolean): RendererObject => ({
  ...attributed,
  code: (token) => (token as Annotated).html ?? false,
  html({ text, block }) {
    // Paper cannot be clicked open.
    if (allowsHtml) return text.replace(/<details(?=[\s>])(?![^<>]*\sopen)/gi, '$& open');
    return block ? `<p class="raw-html">${escapeHtml(text.trim())}</p>\n` : escapeHtml(text);
  },
  text(token) {
    // marked passes on what follows a tag such as <code> unescaped.
    return !allowsHtml && token.type === 'text' && token.escaped && !token.tokens ? escapeHtml(token.text) : false;
  },
  paragraph(token) {
    const content = this.parser.parseInline(token.tokens);
    const html = content.includes(BLOCK_NOTE) ? `<div class="paragraph">${content}</div>\n` : `<p>${content}</p>\n`;
    return withAttributes(html, attributesOf(token));
  },
  blockquote(token) {
    const callout = calloutOf(token);
    return callout
      ? renderCallout(callout, this.parser)
      : withAttributes(standard.blockquote.call(this, token), attributesOf(token));
  },
  listitem(item) {
    const html = withAttributes(standard.listitem.call(this, item), item.task ? { class: 'task' } : undefined);
    return withAttributes(html, attributesOf(item));
  },
  link(token) {
    // Without raw HTML, the result is safe to show in a browser.
    const isUnsafe =
      !allowsHtml && (UNSAFE_ADDRESS.test(token.href.replace(/[^\w:]/g, '')) || /^[^/?#]*&/.test(token.href));
    return isUnsafe
      ? this.parser.parseInline(token.tokens)
      : withAttributes(standard.link.call(this, token), attributesOf(token));
  },
  image(token) {
    // Our own tokens, such as formulas, would write their markup into the attribute.
    const text = plainText(token.tokens, ['inlineNote']);
    const plain = { ...token, tokens: [{ type: 'text', raw: text, text }] };
    return withAttributes(standard.image.call(this, plain), attributesOf(token));
  },
});
