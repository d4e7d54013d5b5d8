import type { ComponentValue } from './component-value.ts';

export type Values = readonly ComponentValue[];

export const withoutWhitespace = (values: Values): ComponentValue[] =>
  values.filter((value) => value.type !== 'whitespace');

export function trimWhitespace(values: Values): Values {
  let start = 0;
  let end = values.length;
  while (start < end && values[start].type === 'whitespace') start++;
  while (end > start && values[end - 1].type === 'whitespace') end--;
  return end - start === values.length ? values : values.slice(start, end);
}

/** The parts between top-level commas, each trimmed. There is always at least one. */
export function splitAtCommas(values: Values): Values[] {
  const parts: ComponentValue[][] = [[]];
  for (const value of values) {
    if (value.type === 'comma') parts.push([]);
    else parts[parts.length - 1].push(value);
  }
  return parts.map(trimWhitespace);
}

export const keywordOf = (value: ComponentValue | undefined): string | undefined =>
  value?.type === 'ident' ? value.keyword : undefined;

export const isDelimiter = (value: ComponentValue | undefined, character: string): boolean =>
  value?.type === 'delim' && value.value === character;

/** Whether any value passes the test, however deep in functions and blocks. */
export const someValue = (values: Values, test: (value: ComponentValue) => boolean): boolean =>
  values.some((value) => test(value) || ('values' in value && someValue(value.values, test)));
