// https://html.spec.whatwg.org/#pseudo-classes, for a page that nobody has touched, unless it is live.

import { canBeDisabled, isDisabled } from '../../html/disabled.ts';
import { type Element, getAttribute, hasAttribute, isElement, parentElement, textContent } from '../../html/dom.ts';
import { ALWAYS, type Matcher, memoized, NEVER } from './selector.ts';

type State = (element: Element) => boolean;

const FIELDS = ['input', 'select', 'textarea'];
const NOT_TYPED = /^(?:hidden|range|color|checkbox|radio|file|submit|image|reset|button)$/;

const typeOf = (element: Element): string =>
  element.tagName === 'input' ? (getAttribute(element, 'type')?.toLowerCase() ?? 'text') : '';
const textOf = (field: Element): string =>
  field.tagName === 'input' ? (getAttribute(field, 'value') ?? '') : textContent(field);

const isField: State = ({ tagName }) => FIELDS.includes(tagName);
const isTyped: State = (element) =>
  element.tagName === 'textarea' || (element.tagName === 'input' && !NOT_TYPED.test(typeOf(element)));
const isCheckable: State = (element) => typeOf(element) === 'checkbox' || typeOf(element) === 'radio';
const isRequired: State = (element) => isField(element) && hasAttribute(element, 'required');
const isLink: State = (element) =>
  (element.tagName === 'a' || element.tagName === 'area') && hasAttribute(element, 'href');

const isChecked: State = (element) =>
  element.tagName === 'option'
    ? hasAttribute(element, 'selected')
    : isCheckable(element) && hasAttribute(element, 'checked');

function isEditable(element: Element): boolean {
  if (isField(element)) return isTyped(element) && !hasAttribute(element, 'readonly') && !isDisabled(element);
  const value = getAttribute(element, 'contenteditable')?.toLowerCase();
  const parent = parentElement(element);
  return value === undefined ? !!parent && isEditable(parent) : value !== 'false';
}

const numberOf = (element: Element, name: string): number => Number.parseFloat(getAttribute(element, name) ?? '');
const hasRange: State = (element) =>
  typeOf(element) === 'number' && (hasAttribute(element, 'min') || hasAttribute(element, 'max'));
const isOutOfRange: State = (element) => {
  const value = numberOf(element, 'value');
  return hasRange(element) && (value < numberOf(element, 'min') || value > numberOf(element, 'max'));
};

const isValidated: State = (element) =>
  isField(element) && typeOf(element) !== 'hidden' && !hasAttribute(element, 'readonly') && !isDisabled(element);
const isForm: State = ({ tagName }) => tagName === 'form' || tagName === 'fieldset';

/** A `pattern` is not tried, as it could take any time. */
function breaksConstraint(field: Element): boolean {
  if (typeOf(field) === 'checkbox') return isRequired(field) && !isChecked(field);
  if (!isTyped(field)) return false;
  const text = textOf(field);
  if (text === '') return isRequired(field);
  if (typeOf(field) === 'email') return !text.includes('@');
  return typeOf(field) === 'url' ? !URL.canParse(text) : isOutOfRange(field);
}

const holdsInvalid: State = (element) =>
  isValidated(element)
    ? (askOriginal(element, ':invalid') ?? breaksConstraint(element))
    : element.childNodes.some((child) => isElement(child) && holdsInvalid(child));
const isInvalid = memoized((element) => (isValidated(element) || isForm(element)) && holdsInvalid(element));

/** The browser's answer for a live element, where it knows the selector. */
export function askOriginal({ original }: Element, selector: string): boolean | undefined {
  try {
    return original?.matches(selector);
  } catch {
    return undefined;
  }
}

const LIVE_ONLY = ['modal', 'popover-open', 'user-valid', 'user-invalid'];

const NEVER_ON_PAPER = `hover active focus focus-visible focus-within visited target target-current current past future
  fullscreen picture-in-picture autofill active-view-transition xr-overlay
  window-inactive -webkit-autofill -webkit-full-screen -webkit-drag`.split(/\s+/);

export const ELEMENT_STATES: Readonly<Record<string, Matcher>> = {
  ...Object.fromEntries(NEVER_ON_PAPER.map((name) => [name, NEVER])),
  ...Object.fromEntries(LIVE_ONLY.map((name) => [name, (element: Element) => !!askOriginal(element, `:${name}`)])),
  link: isLink,
  'any-link': isLink,
  '-webkit-any-link': isLink,
  // No script will come to define an element, so nothing may hide while it waits for one.
  defined: ALWAYS,
  open: (element) => (element.tagName === 'details' || element.tagName === 'dialog') && hasAttribute(element, 'open'),
  checked: isChecked,
  default: isChecked,
  indeterminate: (element) =>
    askOriginal(element, ':indeterminate') ?? (element.tagName === 'progress' && !hasAttribute(element, 'value')),
  disabled: isDisabled,
  enabled: (element) => canBeDisabled(element) && !isDisabled(element),
  required: isRequired,
  optional: (element) => isField(element) && !isRequired(element),
  'read-write': isEditable,
  'read-only': (element) => !isEditable(element),
  'placeholder-shown': (element) => isTyped(element) && hasAttribute(element, 'placeholder') && textOf(element) === '',
  'in-range': (element) => hasRange(element) && !isOutOfRange(element),
  'out-of-range': isOutOfRange,
  invalid: isInvalid,
  valid: (element, context) => (isValidated(element) || isForm(element)) && !isInvalid(element, context),
};
