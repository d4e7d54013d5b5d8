// Values outside a declaration: in queries and attributes.

import type { ComputeEnvironment } from '../compute-environment.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';
import type { Values } from '../syntax/value-lists.ts';
import { color } from '../values/color.ts';
import type { Color } from '../values/computed.ts';
import { length } from '../values/numeric.ts';
import { compute } from '../values/specified.ts';
import { ValueStream } from '../values/value-stream.ts';
import { INITIAL_STYLE } from './compute-style.ts';

/** A length in px. Font-relative units refer to `style`. */
export function absoluteLength(
  value: Values,
  environment: ComputeEnvironment,
  style = INITIAL_STYLE,
): number | undefined {
  return compute(new ValueStream(value).readAll(length), { style, parent: style, environment });
}

/** A colour that is the same for every element. */
export function parseColor(text: string): Color | undefined {
  const value = new ValueStream(parseComponentValues(text)).readAll(color);
  return typeof value === 'object' ? value : undefined;
}
