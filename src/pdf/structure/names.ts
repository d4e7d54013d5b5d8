import {
  childElements,
  type Element,
  forEachElement,
  getAttribute,
  isElement,
  isText,
  type Node,
  parentElement,
  textContent,
} from '../../html/dom.ts';
import { cleanText } from '../document/metadata.ts';

const UNSPOKEN = new Set(['style', 'script', 'select', 'textarea']);
/** Under the 32,767 bytes that a string may have in PDF/A. */
const LONGEST_NAME = 16_000;

function spokenText(node: Node): string {
  if (isText(node)) return node.value;
  if (!isElement(node) || UNSPOKEN.has(node.tagName) || getAttribute(node, 'aria-hidden') === 'true') return '';
  return getAttribute(node, 'aria-label') ?? getAttribute(node, 'alt') ?? node.childNodes.map(spokenText).join('');
}

function firstText(...texts: (string | undefined)[]): string | undefined {
  return texts.map(cleanText).find(Boolean)?.slice(0, LONGEST_NAME);
}

/** What a screen reader calls an element, after https://www.w3.org/TR/accname-1.2/. */
export class AccessibleNames {
  readonly #root: Element;
  #index: { readonly byId: Map<string, Element>; readonly labels: Map<string, Element> } | undefined;

  constructor(root: Element) {
    this.#root = root;
  }

  #find(kind: 'byId' | 'labels', id: string | undefined): Element | undefined {
    if (!id) return undefined;
    if (!this.#index) {
      const index = { byId: new Map<string, Element>(), labels: new Map<string, Element>() };
      forEachElement(this.#root, (element) => {
        const own = getAttribute(element, 'id');
        const target = element.tagName === 'label' && getAttribute(element, 'for');
        if (own && !index.byId.has(own)) index.byId.set(own, element);
        if (target && !index.labels.has(target)) index.labels.set(target, element);
      });
      this.#index = index;
    }
    return this.#index[kind].get(id);
  }

  /** From `aria-labelledby` or `aria-label`. */
  label(element: Element): string | undefined {
    const ids = getAttribute(element, 'aria-labelledby');
    const label = getAttribute(element, 'aria-label');
    if (ids === undefined && label === undefined) return undefined;
    const labels = ids?.split(/\s+/).flatMap((id) => this.#find('byId', id) ?? []);
    return firstText(labels?.map(spokenText).join(' '), label);
  }

  ofPicture(element: Element): string | undefined {
    const attribute = (name: string): string | undefined => getAttribute(element, name);
    const isFormula = element.tagName === 'math';
    const title = element.tagName === 'svg' && childElements(element).find(({ tagName }) => tagName === 'title');
    return firstText(
      this.label(element),
      ...(isFormula ? [attribute('alttext'), attribute('data-tex'), textContent(element)] : [attribute('alt')]),
      title ? textContent(title) : attribute('title'),
    );
  }

  ofLink(element: Element): string | undefined {
    return firstText(this.label(element), spokenText(element), getAttribute(element, 'title'));
  }

  ofControl(element: Element): string | undefined {
    let label = this.#find('labels', getAttribute(element, 'id'));
    for (let at = parentElement(element); at && !label; at = parentElement(at)) if (at.tagName === 'label') label = at;
    const hints = ['title', 'placeholder'].map((name) => getAttribute(element, name));
    return firstText(this.label(element), label && spokenText(label), ...hints);
  }
}
