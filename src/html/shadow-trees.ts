// https://drafts.csswg.org/css-scoping/#flattening. `childNodes` becomes the flat tree, while `parentNode` and `ownChildren` keep the one that selectors see.
import {
  appendChild,
  type ChildNode,
  createElement,
  type Element,
  forEachElement,
  getAttribute,
  hasAttribute,
  isElement,
  isHtml,
  isText,
  ownChildrenOf,
  type ParentNode,
} from './dom.ts';

export const SHADOW_ROOT = '#shadow-root';

export function createShadowRoot(host: Element): Element {
  host.shadowRoot = { ...createElement(SHADOW_ROOT, '', []), host };
  return host.shadowRoot;
}

function slotsIn(parent: Element, slots = new Map<string, Element>()): Map<string, Element> {
  for (const child of ownChildrenOf(parent)) {
    if (!isElement(child)) continue;
    const name = getAttribute(child, 'name') ?? '';
    if (isHtml(child, 'slot') && !slots.has(name)) slots.set(name, child);
    slotsIn(child, slots);
  }
  return slots;
}

/** Shows the shadow tree in place of the host's children, and those in its slots. Both must be complete. */
function flattenHost(host: Element, shadowRoot: Element): void {
  const slots = slotsIn(shadowRoot);
  for (const child of host.childNodes) {
    const slot =
      (isElement(child) || isText(child)) && slots.get((isElement(child) && getAttribute(child, 'slot')) || '');
    if (!slot) continue;
    slot.ownChildren ??= slot.childNodes.splice(0);
    slot.childNodes.push(child);
    if (isElement(child)) child.assignedSlot = slot;
  }
  host.ownChildren = host.childNodes;
  host.childNodes = [...shadowRoot.childNodes];
}

const isShadowTemplate = (node: ChildNode): node is Element & { content: ParentNode } =>
  isElement(node) && 'content' in node && hasAttribute(node, 'shadowrootmode');

/** https://html.spec.whatwg.org/#attr-template-shadowrootmode */
export function attachDeclarativeShadowRoots(root: Element): void {
  const hosts: Element[] = [];
  forEachElement(root, (element) => element.childNodes.some(isShadowTemplate) && hosts.push(element));
  for (const host of hosts) {
    const template = host.childNodes.find(isShadowTemplate);
    const shadowRoot = createShadowRoot(host);
    for (const child of template?.content.childNodes ?? []) appendChild(shadowRoot, child);
    host.childNodes = host.childNodes.filter((child) => child !== template);
    for (const child of shadowRoot.childNodes) if (isElement(child)) attachDeclarativeShadowRoots(child);
    flattenHost(host, shadowRoot);
  }
}
