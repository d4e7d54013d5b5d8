// Copies a browser's DOM into ours, reading only. Types are told by `nodeType` and name, which hold across frames.
import { remember } from '../../common/remember.ts';
import {
  type ChildNode,
  type Element as Copy,
  createElement,
  createText,
  HTML_NAMESPACE,
  isLiveElement,
} from '../../html/dom.ts';
import { checkElementCount, type ParseLimits } from '../../html/nesting.ts';
import { createShadowRoot } from '../../html/shadow-trees.ts';
import { attributesOf } from './attributes.ts';

const TEXT_NODES = [3, 4];
/** Stylesheets are read from the CSSOM, and the rest never shows where scripts run. */
const EMPTIED_TAGS = new Set(['style', 'script', 'noscript']);
/** Bounds the recursion of copying. `limits.depth` is applied to the copy. */
const DEEPEST = 1024;

export const isShadowRoot = (node: Node | null): node is ShadowRoot => node?.nodeType === 11 && 'host' in node;

/** Following siblings is much faster than `childNodes`. */
function childrenOf(parent: Node): Node[] {
  const children: Node[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** An element that is not displayed. It is read only as far as selectors and SVG references look at it. */
class Bystander {
  readonly nodeName: string;
  readonly tagName: string;
  readonly namespaceURI: string;
  readonly original: Element;
  parentNode: Copy | null = null;
  readonly #page: PageCopy;
  #attrs: Copy['attrs'] | undefined;
  #childNodes: ChildNode[] | undefined;

  constructor(original: Element, page: PageCopy) {
    this.nodeName = this.tagName = original.localName;
    this.namespaceURI = original.namespaceURI ?? '';
    this.original = original;
    this.#page = page;
  }

  get attrs(): Copy['attrs'] {
    this.#attrs ??= attributesOf(this.original);
    return this.#attrs;
  }

  get childNodes(): ChildNode[] {
    this.#childNodes ??= this.#page.childrenOf(this.original);
    return this.#childNodes;
  }
}

/** One page. What is displayed is copied at once, and the rest when it is asked for. */
export class PageCopy {
  /** In document order. */
  readonly displayed = new Map<Element, Copy>();
  /** Those in and above what is displayed. */
  readonly shadowRoots = new Map<ShadowRoot, Copy>();
  readonly #copies = new Map<Element, Copy>();
  readonly #body: Element | undefined;
  readonly #job: ParseLimits;

  /** An element that is in no page is copied as if it were in `body`. */
  constructor(body: Element | undefined, job: ParseLimits) {
    this.#body = body;
    this.#job = job;
  }

  copyOf(element: Element): Copy {
    return this.#copies.get(element) ?? this.#register(element, new Bystander(element, this) as Copy);
  }

  /** The children that selectors see. */
  childrenOf(parent: Element | ShadowRoot): ChildNode[] {
    return childrenOf(parent).flatMap<ChildNode>((child) => {
      if (isLiveElement(child)) return this.copyOf(child);
      return TEXT_NODES.includes(child.nodeType) ? createText(child.textContent ?? '') : [];
    });
  }

  /** Copies an element that displays other children than its own. */
  holder(element: Element): Copy {
    const copy = this.#create(element);
    this.#deferOwnChildren(element, copy);
    return copy;
  }

  /** Lets the rules of an ancestor's shadow tree reach it and the slots in it. */
  includeAncestor(element: Element): Copy {
    if (element.shadowRoot) this.#shadowRootOf(element.shadowRoot);
    return this.#withSlot(element, this.copyOf(element));
  }

  /** Copies an element with all that it displays: https://drafts.csswg.org/css-scoping/#flattening */
  display(element: Element, depth = 0): Copy {
    const copy = this.#withSlot(element, this.#create(element));
    this.displayed.set(element, copy);
    checkElementCount(this.displayed.size, this.#job);
    if (EMPTIED_TAGS.has(element.localName)) return copy;
    if (element.localName === 'textarea' && element.namespaceURI === HTML_NAMESPACE) {
      copy.childNodes = [{ ...createText((element as HTMLTextAreaElement).value), parentNode: copy }];
      return copy;
    }
    const { shadowRoot } = element;
    const assigned = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes?.() : undefined;
    if (shadowRoot) this.#shadowRootOf(shadowRoot);
    if (shadowRoot || assigned?.length) this.#deferOwnChildren(element, copy);
    for (const child of assigned?.length ? assigned : childrenOf(shadowRoot ?? element)) {
      if (isLiveElement(child) && depth < DEEPEST) copy.childNodes.push(this.display(child, depth + 1));
      else if (isLiveElement(child) || TEXT_NODES.includes(child.nodeType)) {
        copy.childNodes.push({ ...createText(child.textContent ?? ''), parentNode: copy });
      }
    }
    return copy;
  }

  #create(element: Element): Copy {
    const copy = createElement(element.localName, element.namespaceURI ?? '', attributesOf(element));
    copy.original = element;
    return this.#register(element, copy);
  }

  #register(element: Element, copy: Copy): Copy {
    this.#copies.set(element, copy);
    const { parentNode } = element;
    if (isLiveElement(parentNode)) copy.parentNode = this.copyOf(parentNode);
    else if (isShadowRoot(parentNode)) copy.parentNode = this.#shadowRootOf(parentNode);
    else if (this.#body && element !== this.#body.parentNode) copy.parentNode = this.copyOf(this.#body);
    return copy;
  }

  #withSlot(element: Element, copy: Copy): Copy {
    const { assignedSlot } = element;
    if (assignedSlot) copy.assignedSlot = this.copyOf(assignedSlot);
    return copy;
  }

  #shadowRootOf(root: ShadowRoot): Copy {
    return remember(this.shadowRoots, root, () => {
      const copy = createShadowRoot(this.copyOf(root.host));
      this.#deferOwnChildren(root, copy);
      return copy;
    });
  }

  #deferOwnChildren(parent: Element | ShadowRoot, copy: Copy): void {
    let children: ChildNode[] | undefined;
    Object.defineProperty(copy, 'ownChildren', {
      get: () => {
        children ??= this.childrenOf(parent);
        return children;
      },
      set: (given: ChildNode[] | undefined) => {
        children = given ?? copy.childNodes;
      },
    });
  }
}
