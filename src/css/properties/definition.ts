import type { Longhand } from '../declaration.ts';
import { anyOrder, map, repeated } from '../values/grammar.ts';
import type { Specified } from '../values/specified.ts';
import type { Reader } from '../values/value-stream.ts';
import { LONGHANDS } from './longhands.ts';
import type { LonghandKey, PropertyValues } from './property.ts';

/** What a property name stands for, be it a longhand, a shorthand, a logical property or an alias. */
export interface Definition {
  readonly targets: readonly Pick<Longhand, 'property' | 'rightToLeftProperty'>[];
  /** One specified value for each target. A missing one is the initial value. */
  readonly parse: Reader<readonly unknown[]>;
}

export type Definitions = Readonly<Record<string, Definition>>;

type ValuesOf<K extends readonly LonghandKey[]> = { readonly [I in keyof K]?: Specified<PropertyValues[K[I]]> };

const targetsOf = (keys: readonly LonghandKey[]): Definition['targets'] => keys.map((property) => ({ property }));

export function shorthand<const K extends readonly LonghandKey[]>(
  keys: K,
  parse: Reader<NoInfer<ValuesOf<K>>>,
): Definition {
  return { targets: targetsOf(keys), parse: parse as Definition['parse'] };
}

const parserOf = (key: LonghandKey): Reader<unknown> => LONGHANDS[key].parse;

/** One value for all the longhands. */
export const sameValue = (...keys: readonly LonghandKey[]): Definition => ({
  targets: targetsOf(keys),
  parse: map(parserOf(keys[0]), (value) => keys.map(() => value)),
});

/** Two longhands, or four clockwise from the top. A value that is left out copies its opposite. */
export const oppositeValues = (...keys: readonly LonghandKey[]): Definition => ({
  targets: targetsOf(keys),
  parse: map(repeated(parserOf(keys[0]), keys.length), ([top, right = top, bottom = top, left = right]) => [
    top,
    right,
    bottom,
    left,
  ]),
});

/** The values of the longhands, in any order. */
export const unorderedValues = (...keys: readonly LonghandKey[]): Definition => ({
  targets: targetsOf(keys),
  parse: anyOrder(...keys.map(parserOf)),
});

/** One value that sets all the definitions, which share a grammar. */
export const together = (...definitions: readonly Definition[]): Definition => ({
  targets: definitions.flatMap(({ targets }) => targets),
  parse: map(definitions[0].parse, (values) =>
    definitions.flatMap(({ targets }) => targets.map((_, index) => values[index])),
  ),
});

/** Also sets other longhands to their initial values. */
export const resetting = ({ targets, parse }: Definition, ...keys: readonly LonghandKey[]): Definition => ({
  targets: [...targets, ...targetsOf(keys)],
  parse,
});
