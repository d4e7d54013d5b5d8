import { resolveUrl } from '../resources/addresses.ts';
import {
  type Element,
  getAttribute,
  type HtmlDocument,
  hasAttribute,
  isElement,
  isHtml,
  parentElement,
} from './dom.ts';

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

/** HTML that was made from Markdown names the lines of that. */
function lineOf(element: Element): number | undefined {
  for (let at: Element | undefined = element; at; at = parentElement(at)) {
    const line = Number(getAttribute(at, 'data-source-line'));
    if (Number.isInteger(line) && line > 0) return line;
  }
  return element.line;
}

export function createDocument(root: Element, mode: HtmlDocument['mode'], url: string | undefined): HtmlDocument {
  return { root, mode, url, baseUrl: baseUrlOf(root, url), lineOf };
}
