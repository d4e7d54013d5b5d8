import { resolveUrl } from '../resources/resource.ts';
import { type Element, getAttribute, type HtmlDocument, hasAttribute, isElement, isHtml } from './dom.ts';

function findBase(element: Element): Element | undefined {
  if (isHtml(element, 'base') && hasAttribute(element, 'href')) return element;
  for (const child of element.childNodes) {
    const base = isElement(child) && findBase(child);
    if (base) return base;
  }
  return undefined;
}

/** https://html.spec.whatwg.org/#document-base-url */
function baseUrlOf(root: Element, url: string | undefined): string | undefined {
  const base = findBase(root);
  const address = base && resolveUrl(getAttribute(base, 'href') ?? '', url);
  return address && URL.canParse('.', address) ? address : url;
}

export function createDocument(root: Element, mode: HtmlDocument['mode'], url: string | undefined): HtmlDocument {
  return { root, mode, url, baseUrl: baseUrlOf(root, url), lineOf: (element) => element.line };
}
