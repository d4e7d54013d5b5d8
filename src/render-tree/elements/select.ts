import type { ComputedStyle } from '../../css/computed-style.ts';
import { deriveStyle } from '../../css/properties/compute-style.ts';
import {
  childElements,
  type Element,
  getAttribute,
  hasAttribute,
  parentElement,
  stripAndCollapse,
  textContent,
} from '../../html/dom.ts';
import { transformText } from '../../text/text-transform.ts';
import { ANONYMOUS, addDetails, type Box, createBox, createParagraph, createText } from '../box.ts';
import type { BuildContext } from '../context.ts';
import type { FormControl } from '../form-control.ts';
import { placementOf } from '../style-questions.ts';
import type { StyledElement } from '../styled-element.ts';
import { integerAttribute } from './attributes.ts';
import { controlState } from './control-state.ts';

const LIST_BOX_ROWS = 4;
/** The room before the text of a drop-down, and after it for the arrow. */
const [TEXT_INDENT, ARROW_WIDTH] = [4, 16];
const GROUP_INDENT = '\u00a0'.repeat(4);
const SELECTED: Partial<ComputedStyle> = { backgroundColor: { red: 0.808, green: 0.808, blue: 0.808, alpha: 1 } };
const GROUP_LABEL: Partial<ComputedStyle> = { paddingLeft: 2, paddingRight: 2, paddingBottom: 2 };

const textOf = (option: Element): string => stripAndCollapse(textContent(option));
const labelOf = (element: Element): string =>
  getAttribute(element, 'label') || (element.tagName === 'option' ? textOf(element) : '');

function optionsOf(parent: Element): Element[] {
  return childElements(parent).flatMap((child) => (child.tagName === 'option' ? [child] : optionsOf(child)));
}

/** https://html.spec.whatwg.org/#selectedness-setting-algorithm */
function selectedOf(options: readonly Element[], isMultiple: boolean, isDropDown: boolean): Set<Element> {
  const marked = options.filter((option) => hasAttribute(option, 'selected'));
  if (isMultiple) return new Set(marked);
  if (marked.length > 0 || !isDropDown) return new Set(marked.slice(-1));
  return new Set(options.filter((option) => !hasAttribute(option, 'disabled')).slice(0, 1));
}

export function buildSelect(styled: StyledElement, context: BuildContext): Box {
  const { element, style } = styled;
  const isMultiple = hasAttribute(element, 'multiple');
  const rows = integerAttribute(element, 'size', 1) ?? (isMultiple ? LIST_BOX_ROWS : 1);
  const isDropDown = rows === 1 && !isMultiple;
  const elements = optionsOf(element);
  const selected = selectedOf(elements, isMultiple, isDropDown);
  const options = elements.map((option) => ({
    value: getAttribute(option, 'value') ?? textOf(option),
    label: labelOf(option),
    isSelected: selected.has(option),
  }));
  const chosen = options.find(({ isSelected }) => isSelected);
  const control: FormControl = {
    type: 'select',
    value: chosen?.value ?? '',
    options,
    isDropDown,
    ...(isDropDown ? dropDownSize(elements, style) : { rows }),
    ...controlState(styled),
  };
  const children = isDropDown
    ? [chosenRow(styled, chosen?.label, context)]
    : listRows(element, style, selected, context);
  return addDetails(createBox('block', placementOf(style), style, styled, children), { control });
}

const indentOf = (option: Element): string => (parentElement(option)?.tagName === 'optgroup' ? GROUP_INDENT : '');

/** A drop-down is as wide as its widest option. */
function dropDownSize(options: readonly Element[], style: ComputedStyle): Pick<FormControl, 'samples' | 'spareWidth'> {
  const samples = options.map((option) => indentOf(option) + transformText(labelOf(option), style));
  return { samples, spareWidth: style.appearance === 'auto' ? TEXT_INDENT + ARROW_WIDTH : 0 };
}

function chosenRow(styled: StyledElement, label: string | undefined, { resolver }: BuildContext): Box {
  const { style: parent } = styled;
  const [marginLeft, marginRight] =
    parent.direction === 'ltr' ? [TEXT_INDENT, ARROW_WIDTH] : [ARROW_WIDTH, TEXT_INDENT];
  const native = { marginLeft, marginRight, paddingTop: 1, paddingBottom: 1, lineHeight: 'normal' } as const;
  const style = deriveStyle(resolver.anonymousStyle(parent, 'block'), {
    overflowX: 'clip',
    ...(parent.appearance === 'auto' && native),
  });
  return createParagraph('block', style, ANONYMOUS, [
    createText(transformText(label || '\u200b', style), style, styled),
  ]);
}

function listRows(parent: Element, parentStyle: ComputedStyle, selected: Set<Element>, context: BuildContext): Box[] {
  return childElements(parent).flatMap((element) => {
    const own = context.resolver.styleOf(element, parentStyle);
    if (own.display === 'none') return [];
    const look = element.tagName === 'option' ? selected.has(element) && SELECTED : GROUP_LABEL;
    const style = look ? deriveStyle(own, look) : own;
    const label = indentOf(element) + labelOf(element);
    const row = createParagraph('block', style, ANONYMOUS, [
      createText(label || '\u200b', style, { element, pseudo: undefined }),
    ]);
    return element.tagName === 'option' ? [row] : [row, ...listRows(element, own, selected, context)];
  });
}
