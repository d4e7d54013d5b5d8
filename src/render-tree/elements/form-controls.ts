import type { ComputedStyle } from '../../css/computed-style.ts';
import { deriveStyle } from '../../css/properties/compute-style.ts';
import { getAttribute, textContent } from '../../html/dom.ts';
import { addDetails, type Box, createBox, createParagraph, createText, placementOf } from '../box.ts';
import type { BuildContext } from '../context.ts';
import type { FormControl } from '../render-node.ts';
import type { StyledElement } from '../styled-element.ts';
import { transformText } from '../text-transform.ts';
import { hasAttribute, integerAttribute } from './attributes.ts';
import { controlState, describeButton } from './control-state.ts';
import { readMeter, readProgress, readRange } from './gauges.ts';
import { buildSelect } from './select.ts';

/** Keeps a line, and so a baseline, in a control without text. */
const ZERO_WIDTH_SPACE = '\u200b';
const ONE_LINE: Partial<ComputedStyle> = { whiteSpaceCollapse: 'preserve', textWrapMode: 'nowrap' };
const DEFAULT_COLUMNS = 20;
const BUTTON_LABELS = new Map([
  ['submit', 'Submit'],
  ['reset', 'Reset'],
  ['button', ''],
]);
/** What an empty field shows, as Chromium does in American English. */
const DATE_PATTERNS = new Map([
  ['date', 'mm/dd/yyyy'],
  ['time', '--:-- --'],
  ['datetime-local', 'mm/dd/yyyy, --:-- --'],
  ['month', '--------- ----'],
  ['week', 'Week --, ----'],
]);

/** The box of a control that shows its value in place of its children. */
export function buildControl(styled: StyledElement, context: BuildContext): Box | undefined {
  switch (styled.tag) {
    case 'input':
      return buildInput(styled, context);
    case 'textarea':
      return buildTextArea(styled, context);
    case 'select':
      return buildSelect(styled, context);
    case 'progress':
      return buildWidget(styled, readProgress(styled.element));
    case 'meter':
      return buildWidget(styled, readMeter(styled.element));
    default:
      return undefined;
  }
}

function buildInput(styled: StyledElement, context: BuildContext): Box {
  const { element } = styled;
  const type = getAttribute(element, 'type')?.toLowerCase() ?? 'text';
  const given = getAttribute(element, 'value');
  if (type === 'range') return buildWidget(styled, readRange(element));
  if (type === 'checkbox' || type === 'radio') {
    return buildWidget(styled, { type, value: given ?? 'on', isChecked: hasAttribute(element, 'checked') });
  }
  if (type === 'color')
    return buildWidget(styled, { type, value: /^#[\da-f]{6}$/i.exec(given ?? '')?.[0] ?? '#000000' });
  const style = deriveStyle(styled.style, ONE_LINE);
  const label = BUTTON_LABELS.get(type);
  if (label !== undefined) return buildField(styled, style, given ?? label, describeButton(styled), context);
  const value = given?.replace(/[\r\n]/g, '') ?? '';
  const state = { value, rows: 1, ...controlState(styled) };
  const pattern = DATE_PATTERNS.get(type);
  if (pattern) return buildField(styled, style, value || pattern, { type: 'text', ...state }, context);
  const columns = integerAttribute(element, 'size', 1) ?? DEFAULT_COLUMNS;
  if (type === 'password')
    return buildField(styled, style, value.replace(/./gu, '•'), { type, columns, ...state }, context);
  return buildField(
    styled,
    style,
    type === 'file' ? 'No file chosen' : value,
    { type: 'text', columns, ...state },
    context,
  );
}

function buildTextArea(styled: StyledElement, context: BuildContext): Box {
  const { element, style } = styled;
  const value = textContent(element);
  const columns = integerAttribute(element, 'cols', 1) ?? DEFAULT_COLUMNS;
  const rows = integerAttribute(element, 'rows', 1) ?? 2;
  return buildField(styled, style, value, { type: 'textarea', value, columns, rows, ...controlState(styled) }, context);
}

function buildField(
  styled: StyledElement,
  style: ComputedStyle,
  text: string,
  control: FormControl,
  context: BuildContext,
): Box {
  const placeholder = text === '' ? buildPlaceholder(styled, style, context) : undefined;
  const content = placeholder ?? createText(transformText(text, style) || ZERO_WIDTH_SPACE, style, styled);
  return addDetails(createParagraph(placementOf(style), style, styled, [content]), { control });
}

function buildPlaceholder({ element }: StyledElement, parent: ComputedStyle, context: BuildContext): Box | undefined {
  const text = getAttribute(element, 'placeholder');
  const style = text && context.resolver.pseudoStyleOf(element, 'placeholder', parent);
  if (!style) return undefined;
  const origin = { element, pseudo: 'placeholder' } as const;
  return createBox('inline', 'inline', style, origin, [createText(transformText(text, style), style, origin)]);
}

function buildWidget(styled: StyledElement, reading: Omit<FormControl, 'isDisabled' | 'isNative'>): Box {
  const { style } = styled;
  const control = { ...reading, ...controlState(styled), isNative: style.appearance === 'auto' };
  return addDetails(createBox('replaced', placementOf(style), style, styled), { control });
}
