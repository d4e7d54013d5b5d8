import { type Element as Copy, HTML_NAMESPACE, SVG_NAMESPACE } from '../../html/dom.ts';
import { decodeFragment } from '../../resources/addresses.ts';
import { screenStyleOf } from './screen-style.ts';

type Attributes = Copy['attrs'];

function withAttribute(attrs: Attributes, name: string, value: string | boolean): Attributes {
  const others = attrs.filter((attribute) => attribute.name !== name);
  return value === false ? others : [...others, { name, value: value === true ? '' : value }];
}

function isSecret(input: HTMLInputElement): boolean {
  const style = screenStyleOf(input);
  return (
    input.type === 'password' || /^(?:disc|circle|square)$/.test(style?.getPropertyValue('-webkit-text-security') ?? '')
  );
}

/** What the user or a script has changed, and no attribute shows. */
function withState(element: Element, attrs: Attributes): Attributes {
  switch (element.localName) {
    case 'input': {
      const { type, value, checked } = element as HTMLInputElement;
      if (type === 'checkbox' || type === 'radio') return withAttribute(attrs, 'checked', checked);
      if (/^(?:submit|reset|button|image|file)$/.test(type)) return attrs;
      // A secret is never copied, so that neither `attr()` nor a hook nor a form field can give it away.
      const shown = value && isSecret(element as HTMLInputElement) ? value.replace(/./gsu, '•') : value;
      return withAttribute(attrs, 'value', shown);
    }
    case 'option':
      return withAttribute(attrs, 'selected', (element as HTMLOptionElement).selected);
    case 'link':
      return withAttribute(attrs, 'href', false);
    default:
      return attrs;
  }
}

/** A page with a `<base>` has to spell out its own address before the id of a gradient or a symbol. */
function asFragment(value: string, { URL: page, baseURI }: Document): string {
  return value.replace(/^(url\(["']?)?([^#"'()\s]+)#/, (whole, start = '', address) =>
    URL.canParse(address, baseURI) && new URL(address, baseURI).href === page.split('#')[0] ? `${start}#` : whole,
  );
}

export function attributesOf(element: Element): Attributes {
  const attrs = Array.from(element.attributes, ({ localName: name, value, prefix, namespaceURI }) =>
    namespaceURI ? { name, value, prefix: prefix ?? '', namespace: namespaceURI } : { name, value },
  );
  if (element.namespaceURI === HTML_NAMESPACE) return withState(element, attrs);
  if (element.namespaceURI !== SVG_NAMESPACE) return attrs;
  return attrs.map((attribute) => ({ ...attribute, value: asFragment(attribute.value, element.ownerDocument) }));
}

/** A link to what is printed leads there. Any other, such as a route of the application, leads to the page. */
export function resolveLinks(displayed: ReadonlyMap<Element, Copy>, { URL: page, baseURI }: Document): void {
  const ids = new Set<string | null>();
  for (const element of displayed.keys())
    ids.add(element.id).add(element.localName === 'a' ? element.getAttribute('name') : null);
  for (const [element, copy] of displayed) {
    const href = element.localName === 'a' ? element.getAttribute('href')?.trim() : undefined;
    if (!href?.includes('#') || href === '#' || !URL.canParse(href, baseURI)) continue;
    const url = new URL(href, baseURI);
    if (!href.startsWith('#') && url.href.split('#')[0] !== page.split('#')[0]) continue;
    const name = url.hash.slice(1);
    const isPrinted = ids.has(name) || ids.has(decodeFragment(name));
    copy.attrs = withAttribute(copy.attrs, 'href', isPrinted ? url.hash : url.href);
  }
}
