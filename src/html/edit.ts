import {
  appendChild,
  type ChildNode,
  childElements,
  createElement,
  type Element,
  HTML_NAMESPACE,
  type HtmlDocument,
} from './dom.ts';

export const bodyOf = ({ root }: HtmlDocument): Element =>
  childElements(root).find(({ tagName }) => tagName === 'body') ?? root;

/** It knows its parent, for selectors to see, but is not yet among the parent's children. */
export function createChild(
  tagName: string,
  parentNode: Element,
  attributes: Readonly<Record<string, string>> = {},
): Element {
  const attrs = Object.entries(attributes).map(([name, value]) => ({ name, value }));
  return { ...createElement(tagName, HTML_NAMESPACE, attrs), parentNode };
}

export function appendChildren(parent: Element, children: readonly ChildNode[]): void {
  for (const child of children) appendChild(parent, child);
}
