import type { ComponentValue } from './component-value.ts';
import { CLOSING_BRACKETS } from './parse-values.ts';

const FIXED_TEXT = { whitespace: ' ', comma: ',', colon: ':', semicolon: ';' } as const;

const escapeAsCodePoint = (character: string): string => `\\${character.charCodeAt(0).toString(16)} `;
const serializeName = (name: string): string => name.replace(/[^\w\u0080-\uffff-]/g, escapeAsCodePoint);

export const serializeIdentifier = (name: string): string =>
  serializeName(name).replace(/(?<=^-?)\d|^-$/, escapeAsCodePoint);

export const serializeString = (text: string): string => `"${text.replace(/["\\\n\r\f]/g, escapeAsCodePoint)}"`;

/** https://drafts.csswg.org/css-syntax/#serialization: parsing the result gives the same values. */
export function serialize(values: readonly ComponentValue[]): string {
  let text = '';
  let previous: ComponentValue | undefined;
  for (const value of values) {
    const piece = serializeValue(value);
    text += previous && wouldMerge(previous, piece) ? `/**/${piece}` : piece;
    previous = value;
  }
  return text;
}

function wouldMerge(previous: ComponentValue, next: string): boolean {
  switch (previous.type) {
    case 'ident':
      return /^[\w\u0080-\uffff\\(-]/.test(next);
    case 'at-keyword':
    case 'hash':
    case 'dimension':
      return /^[\w\u0080-\uffff\\-]/.test(next);
    case 'number':
      return /^(?:[\w\u0080-\uffff\\%]|-\D|\.\d)/.test(next);
    case 'delim':
      return /^(?:[#@-][\w\u0080-\uffff\\-]|[.+-]\.?\d|\/\*)/.test(previous.value + next);
    default:
      return false;
  }
}

function serializeValue(value: ComponentValue): string {
  switch (value.type) {
    case 'ident':
      return serializeIdentifier(value.value);
    case 'at-keyword':
      return `@${serializeIdentifier(value.value)}`;
    case 'hash':
      return `#${serializeName(value.value)}`;
    case 'string':
      return serializeString(value.value);
    case 'url':
      return `url(${value.value.replace(/[\s"'()\\]/g, escapeAsCodePoint)})`;
    case 'number':
    case 'percentage':
    case 'dimension':
      return value.source;
    case 'function':
      return `${serializeIdentifier(value.name)}(${serialize(value.values)})`;
    case 'block':
      return value.opening + serialize(value.values) + CLOSING_BRACKETS[value.opening];
    case 'delim':
    case 'error':
      return value.value === '\\' ? '\\\n' : value.value;
    default:
      return FIXED_TEXT[value.type];
  }
}
