import { type Element, forEachElement, getAttribute, type HtmlDocument } from '../html/dom.ts';
import { decodeFragment, resolveUrl } from '../resources/addresses.ts';

export function anchorsOf(element: Element): string[] | undefined {
  let names: string[] | undefined;
  for (const { name, value } of element.attrs) {
    if (!value || (name !== 'id' && (name !== 'name' || element.tagName !== 'a'))) continue;
    if (!names) names = [value];
    else if (names[0] !== value) names.push(value);
  }
  return names;
}

/** The fragment of an address that points into this document, as written. */
function ownFragment(address: string, document: HtmlDocument): string | undefined {
  if (address.startsWith('#')) return address.slice(1);
  if (document.url === undefined || !address.includes('#')) return undefined;
  const url = resolveUrl(address, document.baseUrl);
  const hash = url.indexOf('#');
  return url.slice(0, hash) === document.url.split('#')[0] ? url.slice(hash + 1) : undefined;
}

/** https://html.spec.whatwg.org/#find-a-potential-indicated-element */
export function anchorNameOf(
  address: string,
  document: HtmlDocument,
  anchors: ReadonlyMap<string, unknown>,
): string | undefined {
  const fragment = ownFragment(address.trim(), document);
  return fragment === undefined || anchors.has(fragment) ? fragment : decodeFragment(fragment);
}

/** The address that an element leads to, as written. What cannot play on paper links to its source. */
export function addressOf(element: Element, tag: string): string | undefined {
  switch (tag) {
    case 'a':
      return getAttribute(element, 'href');
    case 'iframe':
    case 'embed':
      return getAttribute(element, 'src');
    case 'video':
    case 'audio': {
      const source = element.childNodes.find((child): child is Element => child.nodeName === 'source');
      return getAttribute(element, 'src') ?? (source && getAttribute(source, 'src'));
    }
    default:
      return undefined;
  }
}

export function anchorNamesIn(root: Element): Set<string> {
  const names = new Set<string>();
  forEachElement(root, (element) => {
    for (const name of anchorsOf(element) ?? []) names.add(name);
  });
  return names;
}

/** Where no element has that name. */
export const meansTop = (name: string): boolean => /^(top)?$/i.test(name);
