// https://html.spec.whatwg.org/#disabled-elements
import { type Element, hasAttribute, parentElement } from './dom.ts';

const CONTROLS = ['input', 'select', 'textarea', 'button', 'fieldset', 'optgroup', 'option'];

export const canBeDisabled = ({ tagName }: Element): boolean => CONTROLS.includes(tagName);

export function isDisabled(element: Element): boolean {
  if (!canBeDisabled(element)) return false;
  const group = element.tagName === 'option' ? 'optgroup' : 'fieldset';
  for (let at: Element | undefined = element; at; at = parentElement(at)) {
    if ((at === element || at.tagName === group) && hasAttribute(at, 'disabled')) return true;
  }
  return false;
}
