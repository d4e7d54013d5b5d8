import type { ComputedValues } from '../computed-style.ts';
import type { SpecifiedDisplay } from '../values/display.ts';
import type { FontSize } from '../values/font-size.ts';
import { keyword } from '../values/grammar.ts';
import type { Parser } from '../values/value-stream.ts';

export type LonghandKey = keyof ComputedValues;

/** What each longhand holds before `computeStyle` has weighed it against the others. */
export interface PropertyValues extends Omit<ComputedValues, 'display' | 'fontSize'> {
  display: SpecifiedDisplay;
  fontSize: FontSize;
}

export interface Property<T> {
  readonly inherited: boolean;
  readonly initial: T;
  /** Gives the computed value, or the way to compute it for an element. */
  readonly parse: Parser<T>;
}

export type PropertyTable = { readonly [K in LonghandKey]: Property<PropertyValues[K]> };

type Row<I, P> = { readonly inherited: boolean; readonly initial: I; readonly parse: P };

/** A property that is not inherited. */
export const reset = <const I, P>(initial: I, parse: P): Row<I, P> => ({ inherited: false, initial, parse });

export const inherited = <const I, P>(initial: I, parse: P): Row<I, P> => ({ inherited: true, initial, parse });

/** The first keyword is the initial value. */
export const resetKeyword = <const K extends string>(...names: readonly K[]): Property<K> =>
  reset(names[0], keyword(...names));

/** The first keyword is the initial value. */
export const inheritedKeyword = <const K extends string>(...names: readonly K[]): Property<K> =>
  inherited(names[0], keyword(...names));
