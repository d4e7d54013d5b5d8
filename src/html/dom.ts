import type { DefaultTreeAdapterTypes as Tree } from 'parse5';
import { grow } from '../common/lists.ts';

export type Node = Tree.Node;
export type ParentNode = Tree.ParentNode;
export type ChildNode = Tree.ChildNode;
export type Element = Tree.Element & {
  /** The line of the input on which its start tag begins. */
  readonly line?: number;
  /** The children that selectors see, where they are not the ones displayed: in a shadow host, a slot, or above a live element. */
  ownChildren?: ChildNode[];
  /** An element with no parent and no attributes, which has `host`. */
  shadowRoot?: Element;
  host?: Element;
  assignedSlot?: Element;
  /** On the root of a live page, and on its shadow roots. */
  sheets?: readonly GivenSheet[];
  /** The address of what a live canvas or video shows. */
  picture?: string;
  /** Asks a live element whether it is in a state that no attribute shows, such as `:indeterminate`. */
  original?: { matches(selector: string): boolean };
  /** What only the browser knows of a live element's style, by pseudo-element or `''`. It follows the `style` attribute. */
  liveStyles?: Record<string, string>;
  /** A live box that is scrolled down is laid out in one piece, as any part of its content may be the one in view. */
  isScrolled?: boolean;
  /** The names of the files that are chosen in a live input. */
  fileNames?: readonly string[];
  /** What a live frame shows. */
  contentDocument?: HtmlDocument;
};

export interface GivenSheet {
  readonly text: string;
  readonly media: string;
  readonly baseUrl: string | undefined;
}

/** An element of a browser's DOM, or of an imitation. */
export const isLiveElement = (input: unknown): input is globalThis.Element =>
  (input as globalThis.Element | null)?.nodeType === 1;

export type Text = Tree.TextNode;

export const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';
export const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';
export const MATHML_NAMESPACE = 'http://www.w3.org/1998/Math/MathML';

export interface HtmlDocument {
  /** `<html>`, or `<svg>` in an SVG file. */
  readonly root: Element;
  readonly mode: 'no-quirks' | 'limited-quirks' | 'quirks';
  /** The document's own address, where it has one. */
  readonly url: string | undefined;
  /** What relative addresses resolve against: `<base>` or `url`. */
  readonly baseUrl: string | undefined;
  /** The line of the input on which an element starts. */
  lineOf(element: Element): number | undefined;
  /** Of a live page, which is never walked as a whole. */
  readonly live?: {
    /** Those in and above what is displayed. */
    readonly shadowRoots: readonly Element[];
    /** Finds an element that is not displayed. */
    elementById(id: string): Element | undefined;
  };
}

export const isElement = (node: Node): node is Element => 'tagName' in node;
export const isText = (node: Node): node is Text => node.nodeName === '#text';

export function getAttribute(element: Element, name: string): string | undefined {
  for (const attribute of element.attrs) if (attribute.name === name) return attribute.value;
  return undefined;
}

export const hasAttribute = (element: Element, name: string): boolean => getAttribute(element, name) !== undefined;

export const isHtml = (element: Element, tagName: string): boolean =>
  element.tagName === tagName && element.namespaceURI === HTML_NAMESPACE;

export function createElement(tagName: string, namespace: string, attrs: Element['attrs'], line?: number): Element {
  const namespaceURI = namespace as Element['namespaceURI'];
  return { nodeName: tagName, tagName, attrs, namespaceURI, childNodes: [], parentNode: null, line };
}

export const createText = (value: string): Text => ({ nodeName: '#text', value, parentNode: null });

export function appendChild(parent: ParentNode, child: ChildNode): void {
  parent.childNodes = grow(parent.childNodes, child);
  child.parentNode = parent;
}

export function parentElement(node: ChildNode): Element | undefined {
  return node.parentNode && isElement(node.parentNode) ? node.parentNode : undefined;
}

export const childElements = (parent: ParentNode): Element[] => parent.childNodes.filter(isElement);

export const ownChildrenOf = (parent: ParentNode): readonly ChildNode[] =>
  (parent as Element).ownChildren ?? parent.childNodes;

/** Visits an element and all below it, in document order. */
export function forEachElement(element: Element, visit: (element: Element) => void): void {
  visit(element);
  for (const child of element.childNodes) if (isElement(child)) forEachElement(child, visit);
}

export function textContent(node: Node): string {
  if (isText(node)) return node.value;
  return 'childNodes' in node ? node.childNodes.map(textContent).join('') : '';
}

/** https://infra.spec.whatwg.org/#strip-and-collapse-ascii-whitespace */
export const stripAndCollapse = (text: string): string => text.replace(/[ \t\n\r\f]+/g, ' ').replace(/^ | $/g, '');
