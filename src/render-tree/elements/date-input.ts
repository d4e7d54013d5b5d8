// Dates and times are shown as the document's language writes them, and by default as in American English.
import type { ComputedStyle } from '../../css/computed-style.ts';
import { deriveStyle } from '../../css/properties/compute-style.ts';
import { ANONYMOUS, addDetails, type Box, createBox, createParagraph, createText } from '../box.ts';
import type { BuildContext } from '../context.ts';
import type { FormControl } from '../form-control.ts';
import { placementOf } from '../style-questions.ts';
import type { StyledElement } from '../styled-element.ts';
import { controlState } from './control-state.ts';

interface DateType {
  /** What an empty control shows. */
  readonly pattern: string;
  /** `undefined` for a value that is not valid. */
  format(value: string, language: string): string | undefined;
}

const DAY: Intl.DateTimeFormatOptions = { year: 'numeric', month: '2-digit', day: '2-digit' };
const TIME: Intl.DateTimeFormatOptions = { hour: '2-digit', minute: '2-digit' };
const SIMPLE_LANGUAGE = /^[a-z]{2,3}(-[a-z]{2})?(?=-|$)/;
/** The day, the month and the like, each of which has 1px of padding. */
const FIELD = /(Week |[^\s/:,.]+)/;

/** `complete` turns a value into a whole ISO date and time. */
function formatted(options: Intl.DateTimeFormatOptions, complete: (value: string) => string): DateType['format'] {
  return (value, language) => {
    const whole = complete(value);
    const date = new Date(/^\d{4}-\d\d-\d\d[T ]\d\d:\d\d/.test(whole) ? `${whole}Z` : Number.NaN);
    if (Number.isNaN(date.getTime())) return undefined;
    const locales = [SIMPLE_LANGUAGE.exec(language)?.[0] ?? 'en-US', 'en-US'];
    const second = date.getUTCSeconds() > 0 ? '2-digit' : undefined;
    return date.toLocaleString(locales, { ...options, second, timeZone: 'UTC' });
  };
}

const DATE_TYPES = new Map<string, DateType>([
  ['date', { pattern: 'mm/dd/yyyy', format: formatted(DAY, (value) => `${value}T00:00`) }],
  ['time', { pattern: '--:-- --', format: formatted(TIME, (value) => `2000-01-01T${value}`) }],
  ['datetime-local', { pattern: 'mm/dd/yyyy, --:-- --', format: formatted({ ...DAY, ...TIME }, (value) => value) }],
  [
    'month',
    {
      pattern: '--------- ----',
      format: formatted({ year: 'numeric', month: 'long' }, (value) => `${value}-01T00:00`),
    },
  ],
  [
    'week',
    {
      pattern: 'Week --, ----',
      format: (value) => (/^\d{4}-W\d\d$/.test(value) ? `Week ${value.slice(6)}, ${value.slice(0, 4)}` : undefined),
    },
  ],
]);

/** `undefined` for other types of input. */
export function buildDateInput(
  styled: StyledElement,
  style: ComputedStyle,
  type: string,
  value: string,
  context: BuildContext,
): Box | undefined {
  const dateType = DATE_TYPES.get(type);
  if (!dateType) return undefined;
  const text = dateType.format(value, style.language) ?? dateType.pattern;
  const { fontSize } = style;
  const icon =
    type === 'time'
      ? ({ name: 'clock', size: 1.05 * fontSize + 6, gap: 0.3 * fontSize } as const)
      : ({ name: 'calendar', size: fontSize + 4, gap: 1.2 * fontSize } as const);
  const lineStyle = deriveStyle(context.resolver.anonymousStyle(style, 'block'), {
    boxSizing: 'border-box',
    minHeight: icon.size,
    paddingTop: 1,
    paddingBottom: 1,
    alignContent: { keyword: 'center' },
  });
  const fieldStyle = deriveStyle(context.resolver.anonymousStyle(style, 'inline'), { paddingLeft: 1, paddingRight: 1 });
  const parts = text.split(FIELD).flatMap((part, index) => {
    if (part === '') return [];
    const isField = index % 2 === 1 && part !== 'Week ';
    return isField
      ? createBox('inline', 'inline', fieldStyle, ANONYMOUS, [createText(part, fieldStyle, styled)])
      : createText(part, lineStyle, styled);
  });
  const fields = parts.filter(({ kind }) => kind === 'inline').length;
  const control: FormControl = {
    type: 'text',
    value,
    icon: icon.name,
    samples: [dateType.pattern, text],
    spareWidth: 2 * fields + icon.gap + icon.size,
    ...controlState(styled),
  };
  const line = createParagraph('block', lineStyle, ANONYMOUS, parts);
  return addDetails(createBox('block', placementOf(style), style, styled, [line]), { control });
}
