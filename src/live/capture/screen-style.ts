/** Missing in a document that has no window. */
export function screenStyleOf(element: Element, pseudo?: string | null): CSSStyleDeclaration | undefined {
  return element.ownerDocument.defaultView?.getComputedStyle(element, pseudo);
}

/** Whether neither `display`, `visibility` nor `opacity` hides it. */
export const isVisible = (element: Element): boolean =>
  element.checkVisibility?.({ opacityProperty: true, visibilityProperty: true }) ?? true;
