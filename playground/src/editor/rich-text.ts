// Turns what a word processor puts on the clipboard into short HTML that looks the same.
import { rebuildWordLists } from './word-lists.ts';

const WORD_PROCESSOR = /docs-internal-guid|schemas-microsoft-com:office|class="?Mso|\bOutlineElement\b|LibreOffice/;
const DROPPED = 'script, style, meta, link, title, xml, iframe, object, embed, template, .Apple-interchange-newline';
const BLOCK = /^(p|h[1-6]|[uo]l|li|div|table|thead|tbody|tr|t[dh]|colgroup|blockquote|hr)$/;
const KEPT_ATTRIBUTES = /^(href|src|alt|width|height|colspan|rowspan|start|type|align|border|color|face|dir|style)$/;
const KEPT_PROPERTIES =
  /^(color|background-color|font-(family|size|weight|style|variant-caps)|text-(align|indent|transform|decoration-line)|vertical-align|line-height|list-style-type|width|height|break-before|border-collapse|(margin|padding)-\w+|border-(top|right|bottom|left)-\w+)$/;
const USUAL = /^(normal|none|transparent|baseline|initial|400)$/;

/** Other programs put HTML on the clipboard too, but what comes from an editor or a web page is meant as source. */
export const isRichText = (html: string): boolean => WORD_PROCESSOR.test(html);

/** Word styles by class, and its rules would reach the rest of the document. */
function inlineRules(document: Document): void {
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(Array.from(document.querySelectorAll('style'), (style) => style.textContent).join('\n'));
  // Each is put first, so that a later rule and the element's own style win.
  for (const rule of [...sheet.cssRules].reverse()) {
    if (!(rule instanceof CSSStyleRule)) continue;
    for (const element of document.body.querySelectorAll(rule.selectorText)) {
      element.setAttribute('style', `${rule.style.cssText} ${element.getAttribute('style') ?? ''}`);
    }
  }
}

function tidy(element: HTMLElement): void {
  const { style, localName } = element;
  const isWrapper = element.id.startsWith('docs-internal-guid') || localName.includes(':');
  // Google Docs marks text in a heading that is not bold.
  const keepsWeight = element.closest('h1, h2, h3, h4, h5, h6, th, b:not([id]), strong');
  for (const name of [...style]) {
    const isNeeded = !USUAL.test(style.getPropertyValue(name)) || (name === 'font-weight' && keepsWeight);
    if (!KEPT_PROPERTIES.test(name) || !isNeeded) style.removeProperty(name);
  }
  if (style.fontFamily && !/serif|monospace/.test(style.fontFamily)) {
    style.fontFamily += /times|georgia|cambria|garamond/i.test(style.fontFamily) ? ', serif' : ', sans-serif';
  }
  if (style.length > 0) element.setAttribute('style', style.cssText.replaceAll('"', "'"));
  else element.removeAttribute('style');
  for (const name of element.getAttributeNames()) if (!KEPT_ATTRIBUTES.test(name)) element.removeAttribute(name);
  const isBare = localName === 'span' && (!element.hasAttributes() || !element.hasChildNodes());
  if (isWrapper || isBare) element.replaceWith(...element.childNodes);
}

/** A block to a line, and no empty line, which would end the HTML in Markdown. */
export function cleanRichText(html: string): string {
  // A parsed document is inert: it runs no script and loads nothing.
  const document = new DOMParser().parseFromString(html, 'text/html');
  inlineRules(document);
  rebuildWordLists(document);
  for (const element of document.querySelectorAll(DROPPED)) element.remove();
  const elements = [...document.body.querySelectorAll('*')].filter((element) => element instanceof HTMLElement);
  for (const element of elements.reverse()) tidy(element);
  const text = document.body.innerHTML.replace(/<!--.*?-->/gs, '').replace(/[ \t\r\n]+/g, ' ');
  return text.replace(/ ?<(\w+)/g, (tag, name) => (BLOCK.test(name) ? `\n<${name}` : tag)).trim();
}
