// As much of https://dom.spec.whatwg.org as Mermaid uses. The nodes are also those of our own tree, so selectors and the cascade read them.
import { serialize, serializeOuter } from 'parse5';
import type { Rectangle } from '../../graphics/geometry.ts';
import {
  type ChildNode,
  type Element,
  getAttribute,
  HTML_NAMESPACE,
  isElement,
  isText,
  textContent,
} from '../../html/dom.ts';
import { parseFragment } from '../../html/parse-html.ts';
import { parseViewBox } from '../../images/svg/scene/attributes.ts';
import { createCanvasContext } from './canvas.ts';
import type { DomDocument } from './document.ts';
import { inlineStyleOf } from './inline-style.ts';

export type DomNode = DomElement | DomText;

const POSITION = { preceding: 2, following: 4 };

abstract class Child {
  parentNode: DomElement | null = null;
  readonly ownerDocument: DomDocument;

  constructor(ownerDocument: DomDocument) {
    this.ownerDocument = ownerDocument;
  }

  get parentElement(): DomElement | null {
    return this.parentNode;
  }

  get nextSibling(): DomNode | null {
    return this.parentNode?.childNodes[this.#index + 1] ?? null;
  }

  get previousSibling(): DomNode | null {
    return this.parentNode?.childNodes[this.#index - 1] ?? null;
  }

  get #index(): number {
    return (this.parentNode?.childNodes as Child[] | undefined)?.lastIndexOf(this) ?? -1;
  }

  getRootNode(): DomDocument {
    return this.ownerDocument;
  }

  /** Only siblings are compared. */
  compareDocumentPosition(other: Child): number {
    return other.#index < this.#index ? POSITION.preceding : POSITION.following;
  }

  /** A browser's nodes have no properties of their own, so Mermaid may log them. */
  toJSON(): object {
    return {};
  }

  remove(): void {
    this.parentNode?.childNodes.splice(this.#index, 1);
    this.parentNode = null;
  }
}

export class DomText extends Child {
  readonly nodeType = 3;
  readonly nodeName = '#text';
  value: string;

  constructor(document: DomDocument, value: string) {
    super(document);
    this.value = value;
  }

  get textContent(): string {
    return this.value;
  }
}

export class DomElement extends Child {
  readonly nodeType = 1;
  readonly nodeName: string;
  readonly tagName: string;
  readonly namespaceURI: Element['namespaceURI'];
  /** Mermaid need not wait for a picture in a label. */
  readonly complete = true;
  attrs: Element['attrs'] = [];
  childNodes: DomNode[] = [];

  constructor(document: DomDocument, namespace: string, tagName: string) {
    super(document);
    this.namespaceURI = namespace as Element['namespaceURI'];
    this.nodeName = tagName;
    this.tagName = tagName;
  }

  getAttribute(name: string): string | null {
    return getAttribute(this, this.#attributeName(name)) ?? null;
  }

  hasAttribute(name: string): boolean {
    return this.getAttribute(name) !== null;
  }

  setAttribute(given: string, value: unknown): void {
    const name = this.#attributeName(given);
    const index = this.attrs.findIndex((attribute) => attribute.name === name);
    this.attrs = this.attrs.toSpliced(index < 0 ? this.attrs.length : index, 1, { name, value: String(value) });
  }

  removeAttribute(given: string): void {
    this.attrs = this.attrs.filter(({ name }) => name !== this.#attributeName(given));
  }

  getAttributeNS(_: string, name: string): string | null {
    return this.getAttribute(name);
  }

  setAttributeNS(_: string, name: string, value: unknown): void {
    this.setAttribute(name, value);
  }

  removeAttributeNS(_: string, name: string): void {
    this.removeAttribute(name);
  }

  #attributeName(name: string): string {
    return this.namespaceURI === HTML_NAMESPACE ? name.toLowerCase() : name;
  }

  get id(): string {
    return this.getAttribute('id') ?? '';
  }

  set id(value: string) {
    this.setAttribute('id', value);
  }

  get className(): string {
    return this.getAttribute('class') ?? '';
  }

  set className(value: string) {
    this.setAttribute('class', value);
  }

  get style(): object {
    return inlineStyleOf(this);
  }

  get children(): DomElement[] {
    return this.childNodes.filter((child) => child instanceof DomElement);
  }

  get firstChild(): DomNode | null {
    return this.childNodes[0] ?? null;
  }

  get lastChild(): DomNode | null {
    return this.childNodes.at(-1) ?? null;
  }

  get firstElementChild(): DomElement | null {
    return this.children[0] ?? null;
  }

  insertBefore<T extends DomNode>(child: T, next: DomNode | null): T {
    if (child === next) return child;
    child.remove();
    this.childNodes.splice(next ? this.childNodes.indexOf(next) : this.childNodes.length, 0, child);
    child.parentNode = this;
    return child;
  }

  appendChild<T extends DomNode>(child: T): T {
    return this.insertBefore(child, null);
  }

  append(child: DomNode): void {
    this.appendChild(child);
  }

  /** Mermaid asks only for `beforeend`. */
  insertAdjacentElement(_: string, child: DomElement): DomElement {
    return this.appendChild(child);
  }

  removeChild(child: DomNode): DomNode {
    child.remove();
    return child;
  }

  cloneNode(isDeep = false): DomElement {
    return this.#copyOf({ ...this, childNodes: isDeep ? this.childNodes : [] });
  }

  #copyOf({ namespaceURI, tagName, attrs, childNodes }: Element): DomElement {
    const copy = this.ownerDocument.createElementNS(namespaceURI, tagName);
    copy.attrs = attrs;
    copy.#fillWith(childNodes);
    return copy;
  }

  #fillWith(nodes: readonly ChildNode[]): void {
    for (const child of this.childNodes.splice(0)) child.parentNode = null;
    for (const node of nodes) {
      if (isElement(node)) this.appendChild(this.#copyOf(node));
      else if (isText(node)) this.appendChild(this.ownerDocument.createTextNode(node.value));
    }
  }

  get textContent(): string {
    return textContent(this);
  }

  set textContent(value: unknown) {
    const text = String(value ?? '');
    this.#fillWith(text ? [this.ownerDocument.createTextNode(text)] : []);
  }

  get innerHTML(): string {
    return serialize(this);
  }

  set innerHTML(html: unknown) {
    this.#fillWith(parseFragment(String(html ?? ''), this));
  }

  get outerHTML(): string {
    return serializeOuter(this);
  }

  querySelectorAll(selector: string): DomElement[] {
    return this.ownerDocument.select(selector, this, Infinity);
  }

  querySelector(selector: string): DomElement | null {
    return this.ownerDocument.select(selector, this, 1)[0] ?? null;
  }

  getElementsByTagName(name: string): DomElement[] {
    return this.querySelectorAll(name);
  }

  matches(selector: string): boolean {
    return this.ownerDocument.matcherOf(selector)(this);
  }

  /** Nothing happens on paper. */
  addEventListener(): void {}
  removeEventListener(): void {}

  get viewBox(): { baseVal: Rectangle | undefined } {
    return { baseVal: parseViewBox(getAttribute(this, 'viewBox')) };
  }

  getBBox(): Rectangle {
    return this.ownerDocument.ruler.boundsOf(this);
  }

  getComputedTextLength(): number {
    return this.getBBox().width;
  }

  getTotalLength(): number {
    return this.ownerDocument.ruler.lengthOf(this);
  }

  getBoundingClientRect(): Rectangle & Record<'top' | 'right' | 'bottom' | 'left', number> {
    const { x, y, width, height } = this.ownerDocument.ruler.placeOf(this);
    return { x, y, width, height, top: y, right: x + width, bottom: y + height, left: x };
  }

  get clientWidth(): number {
    return Math.round(this.getBoundingClientRect().width);
  }

  get clientHeight(): number {
    return Math.round(this.getBoundingClientRect().height);
  }

  getContext(): object {
    return createCanvasContext(this.ownerDocument.ruler);
  }
}
