import { type Element, getAttribute } from '../../html/dom.ts';

/** https://html.spec.whatwg.org/#rules-for-parsing-integers, within 32 bits. */
export function integerAttribute(element: Element, name: string, minimum = -(2 ** 31)): number | undefined {
  const text = getAttribute(element, name);
  if (text === undefined) return undefined;
  const value = Number.parseInt(text, 10);
  return value >= minimum && value < 2 ** 31 ? value : undefined;
}

export function numberAttribute(element: Element, name: string): number | undefined {
  const value = Number.parseFloat(getAttribute(element, name) ?? '');
  return Number.isFinite(value) ? value : undefined;
}
