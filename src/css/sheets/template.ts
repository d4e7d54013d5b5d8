// https://drafts.csswg.org/css-values-5/#arbitrary-substitution. Values are joined as text, and parsed when complete.
import type { ComponentValue, FunctionValue } from '../syntax/component-value.ts';
import { CLOSING_BRACKETS } from '../syntax/parse-values.ts';
import { serialize, serializeIdentifier } from '../syntax/serialize.ts';
import { isDelimiter, someValue, trimWhitespace, type Values } from '../syntax/value-lists.ts';

export interface Reference {
  readonly kind: 'var' | 'env' | 'attr';
  readonly name: string;
  /** What follows the name in `attr()`: a unit, `type(…)`, or nothing. */
  readonly type: ComponentValue | undefined;
  readonly fallback: Template | undefined;
}

/** The text of a value, with holes. */
export type Template = readonly (string | Reference)[];

export const MAY_HAVE_REFERENCE = /(?:var|env|attr)\(|\\/i;

const isReference = (value: ComponentValue): value is FunctionValue & { name: Reference['kind'] } =>
  value.type === 'function' && (value.name === 'var' || value.name === 'env' || value.name === 'attr');

export const hasReference = (values: Values): boolean => someValue(values, isReference);

function parseReference({ name: kind, values }: FunctionValue & { name: Reference['kind'] }): Reference | undefined {
  const comma = values.findIndex(({ type }) => type === 'comma');
  const [name, ...rest] = trimWhitespace(comma < 0 ? values : values.slice(0, comma));
  if (name?.type !== 'ident' || (kind === 'var' && (!name.value.startsWith('--') || rest.length > 0))) return undefined;
  const fallback = comma < 0 ? undefined : parseTemplate(trimWhitespace(values.slice(comma + 1)));
  return comma >= 0 && !fallback ? undefined : { kind, name: name.value, type: rest.at(-1), fallback };
}

function appendValues(values: Values, template: (string | Reference)[]): boolean {
  let start = 0;
  for (const [index, value] of values.entries()) {
    if (!('values' in value) || !hasReference([value])) continue;
    template.push(serialize(values.slice(start, index)));
    start = index + 1;
    if (isReference(value)) {
      const reference = parseReference(value);
      if (!reference) return false;
      template.push(reference);
      continue;
    }
    template.push(value.type === 'block' ? value.opening : `${serializeIdentifier(value.name)}(`);
    if (!appendValues(value.values, template)) return false;
    template.push(value.type === 'block' ? CLOSING_BRACKETS[value.opening] : ')');
  }
  template.push(serialize(values.slice(start)));
  return true;
}

const isBroken = (value: ComponentValue): boolean =>
  value.type === 'error' && value.value !== '<!--' && value.value !== '-->';

/** Gives `undefined` for what no property takes. */
export function parseTemplate(values: Values): Template | undefined {
  if (someValue(values, isBroken)) return undefined;
  if (values.some((value) => value.type === 'semicolon' || isDelimiter(value, '!'))) return undefined;
  const template: (string | Reference)[] = [];
  return appendValues(values, template) ? template.filter((piece) => piece !== '') : undefined;
}

export function attributesIn(template: Template): string[] {
  return template.flatMap((piece) => {
    if (typeof piece === 'string') return [];
    return [...(piece.kind === 'attr' ? [piece.name] : []), ...attributesIn(piece.fallback ?? [])];
  });
}
