// The values of sliders, progress bars and meters: https://html.spec.whatwg.org/#the-meter-element

import { clamp } from '../../common/numbers.ts';
import type { Element } from '../../html/dom.ts';
import type { FormControl } from '../form-control.ts';
import { numberAttribute } from './attributes.ts';

export interface Reading extends Pick<FormControl, 'type' | 'value' | 'fraction'> {
  /** The region of a meter's value. */
  readonly level?: 'optimum' | 'suboptimum' | 'even-less-good';
}

const fractionOf = (value: number, minimum: number, maximum: number): number =>
  maximum > minimum ? (value - minimum) / (maximum - minimum) : 0;

export function readRange(element: Element): Reading {
  const minimum = numberAttribute(element, 'min') ?? 0;
  const maximum = Math.max(minimum, numberAttribute(element, 'max') ?? 100);
  const value = clamp(numberAttribute(element, 'value') ?? (minimum + maximum) / 2, minimum, maximum);
  return { type: 'range', value: String(value), fraction: fractionOf(value, minimum, maximum) };
}

export function readProgress(element: Element): Reading {
  const value = numberAttribute(element, 'value');
  if (value === undefined) return { type: 'progress', value: '' };
  const maximum = numberAttribute(element, 'max') ?? 1;
  return { type: 'progress', value: String(value), fraction: clamp(value / (maximum > 0 ? maximum : 1), 0, 1) };
}

export function readMeter(element: Element): Reading {
  const minimum = numberAttribute(element, 'min') ?? 0;
  const maximum = Math.max(minimum, numberAttribute(element, 'max') ?? 1);
  const value = clamp(numberAttribute(element, 'value') ?? 0, minimum, maximum);
  const low = clamp(numberAttribute(element, 'low') ?? minimum, minimum, maximum);
  const high = clamp(numberAttribute(element, 'high') ?? maximum, low, maximum);
  const optimum = clamp(numberAttribute(element, 'optimum') ?? (minimum + maximum) / 2, minimum, maximum);
  const level = meterLevel(value, low, high, optimum);
  return { type: 'meter', value: String(value), fraction: fractionOf(value, minimum, maximum), level };
}

function meterLevel(value: number, low: number, high: number, optimum: number): Reading['level'] {
  if (optimum < low) return value <= low ? 'optimum' : value <= high ? 'suboptimum' : 'even-less-good';
  if (optimum > high) return value >= high ? 'optimum' : value >= low ? 'suboptimum' : 'even-less-good';
  return value >= low && value <= high ? 'optimum' : 'suboptimum';
}
