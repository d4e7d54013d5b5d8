import { type ChildNode, childElements, type Element, HTML_NAMESPACE, type HtmlDocument } from './dom.ts';

export const bodyOf = ({ root }: HtmlDocument): Element =>
  childElements(root).find(({ tagName }) => tagName === 'body') ?? root;

/** It knows its parent, for selectors to see, but is not yet among the parent's children. */
export function createElement(
  tagName: string,
  parentNode: Element,
  attributes: Readonly<Record<string, string>> = {},
): Element {
  const attrs = Object.entries(attributes).map(([name, value]) => ({ name, value }));
  const namespaceURI = HTML_NAMESPACE as Element['namespaceURI'];
  return { nodeName: tagName, tagName, attrs, namespaceURI, childNodes: [], parentNode };
}

export function appendChildren(parent: Element, children: readonly ChildNode[]): void {
  for (const child of children) {
    child.parentNode = parent;
    parent.childNodes.push(child);
  }
}
