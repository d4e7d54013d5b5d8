// https://html.spec.whatwg.org/#disabled-elements
import { type Element, hasAttribute, parentElement } from './dom.ts';

const CONTROLS = ['input', 'select', 'textarea', 'button', 'fieldset', 'optgroup', 'option'];

export const canBeDisabled = ({ tagName }: Element): boolean => CONTROLS.includes(tagName);

const isFirstLegend = (child: Element, parent: Element): boolean =>
  child.tagName === 'legend' && child === parent.childNodes.find(({ nodeName }) => nodeName === 'legend');

export function isDisabled(element: Element): boolean {
  if (!canBeDisabled(element)) return false;
  if (hasAttribute(element, 'disabled')) return true;
  const group = element.tagName === 'option' ? 'optgroup' : 'fieldset';
  for (let child = element, parent = parentElement(child); parent; child = parent, parent = parentElement(child)) {
    if (parent.tagName === group && hasAttribute(parent, 'disabled') && !isFirstLegend(child, parent)) return true;
  }
  return false;
}
