import type { ComputeEnvironment } from '../compute-environment.ts';
import type { ComputedStyle } from '../computed-style.ts';

/** The element that a value is computed for. */
export interface ComputeContext {
  /** Under construction: the font, line height and colour are settled before whatever depends on them. */
  readonly style: ComputedStyle;
  /** The initial style, for the root. */
  readonly parent: ComputedStyle;
  readonly environment: ComputeEnvironment;
}

export type Deferred<T> = (context: ComputeContext) => T;

/** A parsed value: already its computed value where that is the same for every element, else a way to compute it. */
export type Specified<T> = T | Deferred<T>;

export type Computed<S> = S extends Deferred<infer T> ? T : S;

const isDeferred = (value: unknown): value is Deferred<unknown> => typeof value === 'function';

export function compute<S>(specified: S, context: ComputeContext): Computed<S> {
  return (isDeferred(specified) ? specified(context) : specified) as Computed<S>;
}

/** Converts a value as soon as it is known. */
export function derive<S, T>(specified: S, convert: (value: Computed<S>) => T): Specified<T> {
  if (!isDeferred(specified)) return convert(specified as Computed<S>);
  return (context) => convert(compute(specified, context));
}

/** Turns a list of specified values into one specified list. */
export function list<S>(items: readonly S[]): Specified<readonly Computed<S>[]> {
  if (!items.some(isDeferred)) return items as readonly Computed<S>[];
  return (context) => items.map((item) => compute(item, context));
}

type ComputedFields<R> = { readonly [K in keyof R]: Computed<R[K]> };

/** Turns an object of specified values into one specified object. */
export function record<const R extends object>(fields: R): Specified<ComputedFields<R>> {
  const deferred = Object.entries(fields).filter(([, value]) => isDeferred(value));
  if (deferred.length === 0) return fields as ComputedFields<R>;
  return (context) => {
    const result = { ...fields } as Record<string, unknown>;
    for (const [key, value] of deferred) result[key] = compute(value, context);
    return result as ComputedFields<R>;
  };
}
