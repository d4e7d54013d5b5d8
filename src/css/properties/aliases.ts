// The other spellings of a property's name.
import { isCustomProperty } from '../syntax/parse-rules.ts';

const RENAMED: ReadonlyMap<string, string> = new Map([
  ['word-wrap', 'overflow-wrap'],
  ['grid-gap', 'gap'],
  ['grid-row-gap', 'row-gap'],
  ['grid-column-gap', 'column-gap'],
  ['font-width', 'font-stretch'],
  // Templates for paged media often ask for page floats by Prince's name.
  ['-prince-float', 'float'],
]);

/** The properties that Chromium also takes with `-webkit-` before them. It ignores the prefix of other vendors. */
const PREFIXED =
  /^-webkit-(align-(?:content|items|self)|animation.*|app(?:earance|-region)|backface-visibility|background-(?:clip|origin|size)|border-(?:image|(?:(?:top|bottom)-(?:left|right)-)?radius)|box-(?:decoration-break|shadow|sizing)|clip-path|column(?:s|-(?:count|gap|rule.*|span|width))|filter|flex.*|font-feature-settings|hyphenate-character|justify-content|line-break|mask(?:-(?:clip|composite|image|origin|position|repeat|size))?|opacity|order|perspective.*|print-color-adjust|shape-.*|text-(?:emphasis.*|orientation|size-adjust)|transform.*|transition.*|user-select|writing-mode)$/;

const OLD_LOGICAL_SIDE = /^-webkit-(margin|padding|border)-(before|after|start|end)(-.+)?$/;
const OLD_LOGICAL_SIZE = /^-webkit-(min-|max-)?logical-(width|height)$/;

const LOGICAL_NAMES: Readonly<Record<string, string>> = {
  before: 'block-start',
  after: 'block-end',
  start: 'inline-start',
  end: 'inline-end',
  width: 'inline-size',
  height: 'block-size',
};

/** Today's name for a property. */
export function standardName(name: string): string {
  if (!name.startsWith('-webkit-')) return RENAMED.get(name) ?? name;
  return name
    .replace(PREFIXED, '$1')
    .replace(OLD_LOGICAL_SIDE, (_, group, side, part = '') => `${group}-${LOGICAL_NAMES[side]}${part}`)
    .replace(OLD_LOGICAL_SIZE, (_, limit = '', size) => limit + LOGICAL_NAMES[size]);
}

/** `marginTop` is `margin-top`, and `webkitBoxFlex` is `-webkit-box-flex`. */
export const cssNameOf = (key: string): string =>
  isCustomProperty(key) ? key : key.replace(/^webkit|[A-Z]/g, (start) => `-${start.toLowerCase()}`);
