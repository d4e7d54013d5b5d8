import type { ComputedStyle } from '../../css/computed-style.ts';
import { askOriginal } from '../../css/selectors/element-states.ts';
import type { ColorValue } from '../../css/values/computed.ts';
import { isDisabled } from '../../html/disabled.ts';
import { type Element, getAttribute, hasAttribute } from '../../html/dom.ts';
import type { FormControl } from '../form-control.ts';
import type { StyledElement } from '../styled-element.ts';

/** What all controls have in common. */
export function controlState({ element, style }: StyledElement): Pick<FormControl, 'isDisabled' | 'isNative'> {
  return { isDisabled: isDisabled(element), isNative: style.appearance === 'auto' && hasDefaultLook(style) };
}

export function describeButton(styled: StyledElement): FormControl {
  return { type: 'button', value: getAttribute(styled.element, 'value') ?? '', ...controlState(styled) };
}

const typeOf = (input: Element): string | undefined => getAttribute(input, 'type')?.toLowerCase();

/** Checkboxes and radio buttons are the only inputs that show `::before` and `::after`. */
export const isToggle = ({ tag, element }: StyledElement): boolean =>
  tag === 'input' && (typeOf(element) === 'checkbox' || typeOf(element) === 'radio');

export function describeToggle({ element, style }: StyledElement): FormControl {
  return {
    type: typeOf(element) === 'radio' ? 'radio' : 'checkbox',
    value: getAttribute(element, 'value') ?? 'on',
    isChecked: hasAttribute(element, 'checked'),
    isIndeterminate: typeOf(element) === 'checkbox' && askOriginal(element, ':indeterminate'),
    isDisabled: isDisabled(element),
    isNative: style.appearance === 'auto',
  };
}

const isGray = (color: ColorValue, ...levels: number[]): boolean =>
  color !== 'currentcolor' &&
  color.red === color.green &&
  color.red === color.blue &&
  levels.includes(Math.round(color.red * 255));

/** Whether the border and background are those of the default sheet. */
function hasDefaultLook(style: ComputedStyle): boolean {
  const { borderTopStyle, borderBottomStyle } = style;
  const isBevelled = borderTopStyle === 'inset' || borderTopStyle === 'outset';
  return (
    (isBevelled || (borderTopStyle === 'solid' && isGray(style.borderTopColor, 118))) &&
    borderBottomStyle === borderTopStyle &&
    style.borderTopLeftRadius.x === 0 &&
    style.backgroundImage[0] === 'none' &&
    isGray(style.backgroundColor, 255, 239)
  );
}
