// Copies a browser's DOM into ours, reading only. Types are told by `nodeType` and name, which hold across frames.
import { describeError } from '../../diagnostics/errors.ts';
import type { Job } from '../../options/job.ts';
import { appendChild, type Element as Copy, createElement, createText, HTML_NAMESPACE } from '../dom.ts';
import { createShadowRoot, flattenHost } from '../shadow-trees.ts';

const ELEMENT_NODE = 1;
const TEXT_NODES = [3, 4];
/** Stylesheets are read from the CSSOM, and the rest never shows where scripts run. */
const EMPTIED_TAGS = new Set(['style', 'script', 'noscript']);
/** Bounds the recursion of copying. `limits.depth` is applied to the copy. */
const DEEPEST = 1024;

function setAttribute(copy: Copy, name: string, value: string | boolean): void {
  copy.attrs = copy.attrs.filter((attribute) => attribute.name !== name);
  if (value !== false) copy.attrs.push({ name, value: value === true ? '' : value });
}

function copyAttributes({ attributes }: Element): Copy['attrs'] {
  return Array.from(attributes, ({ localName: name, value, prefix, namespaceURI }) =>
    namespaceURI ? { name, value, prefix: prefix ?? '', namespace: namespaceURI } : { name, value },
  );
}

export class TreeCopy {
  readonly copies = new Map<Element, Copy>();
  readonly shadowRoots = new Map<ShadowRoot, Copy>();

  copy(element: Element, depth = 0): Copy {
    const copy = createElement(element.localName, element.namespaceURI ?? '', copyAttributes(element));
    this.copies.set(element, copy);
    if (!EMPTIED_TAGS.has(element.localName)) this.#copyChildren(element, copy, depth);
    if (element.namespaceURI === HTML_NAMESPACE) copyState(element, copy);
    if (element.shadowRoot) {
      const shadowRoot = createShadowRoot(copy);
      this.shadowRoots.set(element.shadowRoot, shadowRoot);
      this.#copyChildren(element.shadowRoot, shadowRoot, depth);
      flattenHost(copy, shadowRoot);
    }
    return copy;
  }

  #copyChildren(parent: Node, copy: Copy, depth: number): void {
    for (let child = parent.firstChild; child; child = child.nextSibling) {
      if (child.nodeType === ELEMENT_NODE && depth < DEEPEST) appendChild(copy, this.copy(child as Element, depth + 1));
      else if (child.nodeType === ELEMENT_NODE || TEXT_NODES.includes(child.nodeType)) {
        appendChild(copy, createText(child.textContent ?? ''));
      }
    }
  }
}

/** What the user or a script has changed, and no attribute shows. */
function copyState(element: Element, copy: Copy): void {
  switch (element.localName) {
    case 'input': {
      const { type, value, checked } = element as HTMLInputElement;
      if (type === 'checkbox' || type === 'radio') setAttribute(copy, 'checked', checked);
      else if (!/^(?:submit|reset|button|image|file)$/.test(type)) setAttribute(copy, 'value', value);
      break;
    }
    case 'textarea':
      copy.childNodes = [];
      appendChild(copy, createText((element as HTMLTextAreaElement).value));
      break;
    case 'option':
      setAttribute(copy, 'selected', (element as HTMLOptionElement).selected);
      break;
    case 'link':
      setAttribute(copy, 'href', false);
      break;
  }
}

export function captureCanvas(canvas: HTMLCanvasElement, job: Job): string | undefined {
  try {
    return canvas.width > 0 && canvas.height > 0 ? canvas.toDataURL() : undefined;
  } catch (error) {
    const remedy = 'Load the pictures that are drawn on it with the crossorigin attribute';
    job.warn('broken-image', `A canvas cannot be read, and is left blank: ${describeError(error)} ${remedy}.`);
    return undefined;
  }
}
