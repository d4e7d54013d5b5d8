import type { ComputedStyle } from '../../css/computed-style.ts';
import { deriveStyle } from '../../css/properties/compute-style.ts';
import { childElements, type Element, getAttribute, textContent } from '../../html/dom.ts';
import { ANONYMOUS, addDetails, type Box, createBox, createParagraph, createText, placementOf } from '../box.ts';
import type { BuildContext } from '../context.ts';
import type { FormControl } from '../render-node.ts';
import { collapseWhiteSpace, type StyledElement } from '../styled-element.ts';
import { transformText } from '../text-transform.ts';
import { hasAttribute, integerAttribute } from './attributes.ts';
import { controlState } from './control-state.ts';

const LIST_BOX_ROWS = 4;
const GROUP_INDENT = '\u00a0'.repeat(4);
const SELECTED_BACKGROUND = { red: 0.808, green: 0.808, blue: 0.808, alpha: 1 };

const textOf = (option: Element): string => collapseWhiteSpace(textContent(option));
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
    rows,
    ...controlState(styled),
  };
  const placement = placementOf(style);
  const box = isDropDown
    ? createParagraph(placement, style, styled, [
        createText(transformText(chosen?.label || '\u200b', style), style, styled),
      ])
    : createBox('block', placement, style, styled, listRows(element, style, selected, context));
  return addDetails(box, { control });
}

function listRows(parent: Element, parentStyle: ComputedStyle, selected: Set<Element>, context: BuildContext): Box[] {
  return childElements(parent).flatMap((element) => {
    const own = context.resolver.styleOf(element, parentStyle);
    if (own.display === 'none') return [];
    const style = selected.has(element) ? deriveStyle(own, { backgroundColor: SELECTED_BACKGROUND }) : own;
    const label = (parent.tagName === 'optgroup' ? GROUP_INDENT : '') + labelOf(element);
    const row = createParagraph('block', style, ANONYMOUS, [
      createText(label || '\u200b', style, { element, pseudo: undefined }),
    ]);
    return element.tagName === 'option' ? [row] : [row, ...listRows(element, own, selected, context)];
  });
}
