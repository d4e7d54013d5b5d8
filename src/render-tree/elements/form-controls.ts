import type { ComputedStyle } from '../../css/computed-style.ts';
import { deriveStyle } from '../../css/properties/compute-style.ts';
import { type Element, getAttribute, textContent } from '../../html/dom.ts';
import { transformText } from '../../text/text-transform.ts';
import { addDetails, type Box, createBox, createParagraph, createText } from '../box.ts';
import type { BuildContext } from '../context.ts';
import type { FormControl } from '../form-control.ts';
import { placementOf } from '../style-questions.ts';
import type { StyledElement } from '../styled-element.ts';
import { integerAttribute, numberAttribute } from './attributes.ts';
import { controlState, describeButton, describeToggle, isToggle } from './control-state.ts';
import { buildDateInput } from './date-input.ts';
import { buildFileInput } from './file-input.ts';
import { buildGaugeParts } from './gauge-parts.ts';
import { type Reading, readMeter, readProgress, readRange } from './gauges.ts';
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
const SWATCH_INSET = 6;
const SPIN_BUTTON_WIDTH = 15;

/** The box of a control that shows its value in place of its children. */
export function buildControl(styled: StyledElement, context: BuildContext): Box | undefined {
  switch (styled.tag) {
    case 'input':
      return isToggle(styled) ? buildToggle(styled) : buildInput(styled, context);
    case 'textarea':
      return buildTextArea(styled, context);
    case 'select':
      return buildSelect(styled, context);
    case 'progress':
      return buildGauge(styled, readProgress(styled.element), context);
    case 'meter':
      return buildGauge(styled, readMeter(styled.element), context);
    default:
      return undefined;
  }
}

/** One with generated content is a container like any other. */
const buildToggle = (styled: StyledElement): Box | undefined =>
  styled.children.length > 0 ? undefined : buildWidget(styled, describeToggle(styled));

const buildGauge = (styled: StyledElement, reading: Reading, context: BuildContext): Box =>
  buildGaugeParts(styled, reading, context) ?? buildWidget(styled, reading);

function buildInput(styled: StyledElement, context: BuildContext): Box {
  const { element } = styled;
  const type = getAttribute(element, 'type')?.toLowerCase() ?? 'text';
  const given = getAttribute(element, 'value');
  if (type === 'range') return buildGauge(styled, readRange(element), context);
  if (type === 'color') return buildColorInput(styled, given ?? '');
  const style = deriveStyle(styled.style, ONE_LINE);
  const label = BUTTON_LABELS.get(type);
  if (label !== undefined) return buildField(styled, style, given ?? label, describeButton(styled), context);
  const value = given?.replace(/[\r\n]/g, '') ?? '';
  if (type === 'file') return buildFileInput(styled, style, context);
  return buildDateInput(styled, style, type, value, context) ?? buildTextInput(styled, style, type, value, context);
}

/** The swatch stands on the baseline, and the button round it hangs below. */
function buildColorInput(styled: StyledElement, given: string): Box {
  const { style } = styled;
  const lowered = style.verticalAlign === 'baseline' ? deriveStyle(style, { verticalAlign: -SWATCH_INSET }) : style;
  return buildWidget(
    { ...styled, style: lowered },
    { type: 'color', value: /^#[\da-f]{6}$/i.test(given) ? given : '#000000' },
  );
}

function buildTextInput(
  styled: StyledElement,
  style: ComputedStyle,
  type: string,
  value: string,
  context: BuildContext,
): Box {
  const { element } = styled;
  const size = (type === 'number' && numberSize(element)) || {
    columns: integerAttribute(element, 'size', 1) ?? DEFAULT_COLUMNS,
  };
  const isSecret = type === 'password';
  const control: FormControl = { type: isSecret ? type : 'text', value, rows: 1, ...size, ...controlState(styled) };
  return buildField(styled, style, isSecret ? value.replace(/./gu, '•') : value, control, context);
}

/** A number with both bounds gets room for its longest value. */
function numberSize(element: Element): Pick<FormControl, 'columns' | 'spareWidth'> | undefined {
  const [minimum, maximum, step = 1] = ['min', 'max', 'step'].map((name) => numberAttribute(element, name));
  if (minimum === undefined || maximum === undefined || getAttribute(element, 'step') === 'any') return undefined;
  const digits = [minimum, maximum, step].map((number) => String(number).split('.'));
  const longest = (part: number): number => Math.max(...digits.map((parts) => parts[part]?.length ?? 0));
  return { columns: longest(0) + (longest(1) && longest(1) + 1), spareWidth: SPIN_BUTTON_WIDTH };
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
