// The pieces from which the shape of the options is described.
import { PagewrightError } from '../diagnostics/errors.ts';

export interface Check {
  /** Completes "It takes …". */
  readonly accepts: string;
  /** Whether the value is of the right kind. It throws for a wrong part of such a value. */
  test(value: unknown, name: string): boolean;
}

function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value.length > 60 ? `${value.slice(0, 60)}…` : value);
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'a list';
  return typeof value === 'object' && value !== null ? 'an object' : String(value);
}

export function invalidOption(name: string, value: unknown, accepts: string): PagewrightError {
  return new PagewrightError('invalid-option', `The option ${name} cannot be ${show(value)}. It takes ${accepts}.`);
}

export function check(value: unknown, name: string, { test, accepts }: Check): void {
  if (!test(value, name)) throw invalidOption(name || 'argument', value, accepts);
}

// Tags rather than `instanceof`, which fails on values from another frame or test realm.
const hasTag = (value: unknown, tag: string): boolean => Object.prototype.toString.call(value) === `[object ${tag}]`;

export const isBytes = (value: unknown): value is Uint8Array => hasTag(value, 'Uint8Array');
export const isRecord = (value: unknown): value is Record<string, unknown> => hasTag(value, 'Object');

export const where = (accepts: string, test: (value: unknown) => boolean): Check => ({ accepts, test });

export const string = where('a string', (value) => typeof value === 'string');
export const boolean = where('true or false', (value) => typeof value === 'boolean');
export const callable = where('a function', (value) => typeof value === 'function');
export const number = where('a number', Number.isFinite);
export const positive = where('a number above 0', (value) => Number.isFinite(value) && (value as number) > 0);
export const bytes = where('a Uint8Array', isBytes);
export const arrayBuffer = where('an ArrayBuffer', (value) => hasTag(value, 'ArrayBuffer'));
export const url = where('a URL', (value) => hasTag(value, 'URL'));

const listed = (words: readonly string[]): string =>
  words.length > 1 ? `${words.slice(0, -1).join(', ')} or ${words.at(-1)}` : words[0];

export function oneOf(...values: readonly string[]): Check {
  return where(listed(values.map((value) => `'${value}'`)), (value) => values.includes(value as string));
}

export function either(...checks: readonly Check[]): Check {
  return {
    accepts: listed(checks.map(({ accepts }) => accepts)),
    test: (value, name) => checks.some(({ test }) => test(value, name)),
  };
}

export function listOf(item: Check): Check {
  return {
    accepts: 'a list',
    test(value, name) {
      if (!Array.isArray(value)) return false;
      for (const [index, entry] of value.entries()) check(entry, `${name}[${index}]`, item);
      return true;
    },
  };
}

export const oneOrMany = (item: Check): Check => ({
  ...either(item, listOf(item)),
  accepts: `${item.accepts}, or a list of them`,
});

export function recordOf(item: Check): Check {
  return {
    accepts: 'an object',
    test(value, name) {
      if (!isRecord(value)) return false;
      for (const [key, entry] of Object.entries(value)) check(entry, `${name}['${key}']`, item);
      return true;
    },
  };
}

function unknownOption(name: string, key: string, known: readonly string[]): PagewrightError {
  const stem = (word: string): string => word.toLowerCase().replace(/s$|[-_]/g, '');
  const meant = known.find((candidate) => stem(candidate) === stem(key));
  const remedy = meant ? `Did you mean ${meant}?` : `The options there are ${known.join(', ')}.`;
  return new PagewrightError('invalid-option', `There is no option ${name}. ${remedy}`);
}

/** An object with no other keys. `undefined` counts as left out. */
export function shape(fields: Readonly<Record<string, Check>>, required: readonly string[] = []): Check {
  const keys = Object.keys(fields);
  return {
    accepts: keys.length > 8 ? 'an object' : `{ ${keys.join(', ')} }`,
    test(value, name) {
      if (!isRecord(value)) return false;
      for (const key of new Set([...Object.keys(value), ...required])) {
        const path = name ? `${name}.${key}` : key;
        if (!Object.hasOwn(fields, key)) throw unknownOption(path, key, keys);
        if (value[key] !== undefined || required.includes(key)) check(value[key], path, fields[key]);
      }
      return true;
    },
  };
}
