// The combinators of https://drafts.csswg.org/css-values/#value-defs, and the textual types.

import type { Sides } from './computed.ts';
import { type Computed, derive, list } from './specified.ts';
import type { Parser, Reader, ValueStream } from './value-stream.ts';

type Readers<T extends readonly unknown[]> = { readonly [K in keyof T]: Reader<T[K]> };

export function keyword<const K extends string>(...keywords: readonly K[]): Reader<K> {
  // The listed string is returned, not the token's, because engines compare literals by identity.
  return (input) => {
    const value = input.next();
    return value?.type === 'ident' ? keywords.find((name) => name === value.keyword) : undefined;
  };
}

/** Keywords that each stand for a value. */
export function keywordMap<const M extends object>(meanings: M): Reader<M[keyof M]> {
  return (input) => {
    const value = input.next();
    if (value?.type !== 'ident' || !Object.hasOwn(meanings, value.keyword)) return undefined;
    return meanings[value.keyword as keyof M];
  };
}

/** What a browser accepts and we do not. */
export function unsupported(reader: Reader<unknown>): Reader<never> {
  return (input) => (reader(input) === undefined ? undefined : input.unsupported());
}

/** `a | b` */
export function oneOf<T extends readonly unknown[]>(...readers: Readers<T>): Reader<T[number]> {
  return (input) => {
    for (const reader of readers) {
      const result = input.read(reader);
      if (result !== undefined) return result;
    }
    return undefined;
  };
}

/** `a b` */
export function sequence<T extends readonly unknown[]>(...readers: Readers<T>): Reader<T> {
  return (input) => {
    const results: unknown[] = [];
    for (const reader of readers) {
      const result = reader(input);
      if (result === undefined) return undefined;
      results.push(result);
    }
    return results as unknown as T;
  };
}

/** `a || b`. The results are in the order of the readers. */
export function anyOrder<T extends readonly unknown[]>(...readers: Readers<T>): Reader<Partial<T>> {
  return (input) => {
    const results: unknown[] = readers.map(() => undefined);
    let matchedAny = false;
    for (let index = 0; index < readers.length && !input.isAtEnd; index++) {
      if (results[index] !== undefined) continue;
      results[index] = input.read(readers[index]);
      if (results[index] === undefined) continue;
      matchedAny = true;
      index = -1;
    }
    return matchedAny ? (results as unknown as Partial<T>) : undefined;
  };
}

/** `a?` */
export function optional<T, const F>(reader: Reader<T>, fallback: F): Reader<T | F> {
  return (input) => input.read(reader) ?? fallback;
}

/** `a{1,maximum}` */
export function repeated<T>(reader: Reader<T>, maximum = Infinity): Reader<T[]> {
  return (input) => {
    const results: T[] = [];
    while (results.length < maximum && !input.isAtEnd) {
      const result = input.read(reader);
      if (result === undefined) break;
      results.push(result);
    }
    return results.length > 0 ? results : undefined;
  };
}

/** `a#` */
export function commaSeparated<T>(reader: Reader<T>): Reader<T[]> {
  return (input) => {
    const results: T[] = [];
    do {
      const result = reader(input);
      if (result === undefined) return undefined;
      results.push(result);
    } while (input.takeComma());
    return results;
  };
}

/** Converts what was read. A conversion to `undefined` rejects it. */
export function map<T, const U>(reader: Reader<T>, convert: (value: T) => U | undefined): Reader<U> {
  return (input) => {
    const result = reader(input);
    return result === undefined ? undefined : convert(result);
  };
}

/** Converts the computed value of what was read. */
export function mapComputed<S, const T>(reader: Reader<S>, convert: (value: Computed<S>) => T): Parser<T> {
  return map(reader, (specified) => derive(specified, convert));
}

export const spaceList = <S>(reader: Reader<S>): Parser<readonly Computed<S>[]> => map(repeated(reader), list);
export const commaList = <S>(reader: Reader<S>): Parser<readonly Computed<S>[]> => map(commaSeparated(reader), list);

export function afterKeyword<T>(name: string, reader: Reader<T>): Reader<T> {
  return (input) => (input.takeKeyword(name) ? reader(input) : undefined);
}

export function afterComma<T>(reader: Reader<T>): Reader<T> {
  return (input) => (input.takeComma() ? reader(input) : undefined);
}

export function afterSlash<T>(reader: Reader<T>): Reader<T> {
  return (input) => (input.takeSlash() ? reader(input) : undefined);
}

/** Functions by name, each with a reader for its arguments. */
export function functions<M extends Record<string, Reader<unknown>>>(
  readers: M,
): Reader<Exclude<ReturnType<M[keyof M]>, undefined>> {
  return (input) => {
    const value = input.next();
    if (value?.type !== 'function' || !Object.hasOwn(readers, value.name)) return undefined;
    return input.readNested(value.values, readers[value.name]) as Exclude<ReturnType<M[keyof M]>, undefined>;
  };
}

/** One or two values; the second defaults to the first. */
export function pair<T>(reader: Reader<T>): Reader<{ readonly x: T; readonly y: T }> {
  return map(repeated(reader, 2), ([x, y = x]) => ({ x, y }));
}

/** One to four values, clockwise from the top. */
export function sides<T>(reader: Reader<T>): Reader<Sides<T>> {
  return map(repeated(reader, 4), ([top, right = top, bottom = top, left = right]) => ({ top, right, bottom, left }));
}

/** `a || b` over groups of keywords that exclude each other, as the list of those given. */
export function keywordSet<const K extends string>(...groups: readonly (readonly K[])[]): Reader<K[]> {
  const reader = anyOrder<K[]>(...groups.map((group) => keyword(...group)));
  return map(reader, (found) => found.filter((name) => name !== undefined));
}

export const noneAsEmpty: Reader<readonly never[]> = keywordMap({ none: [] });

export function string(input: ValueStream): string | undefined {
  const value = input.next();
  return value?.type === 'string' ? value.value : undefined;
}

export const CSS_WIDE_KEYWORDS = ['initial', 'inherit', 'unset', 'revert', 'revert-layer'] as const;

/** https://drafts.csswg.org/css-values/#custom-idents */
export function customIdentifier(...excluded: readonly string[]): Reader<string> {
  const reserved = [...CSS_WIDE_KEYWORDS, 'default', ...excluded];
  return (input) => {
    const value = input.next();
    return value?.type === 'ident' && !reserved.includes(value.keyword) ? value.value : undefined;
  };
}
