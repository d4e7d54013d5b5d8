// https://drafts.csswg.org/mediaqueries/

import type { ComputeEnvironment } from '../compute-environment.ts';
import { absoluteLength } from '../properties/standalone.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';
import { keywordOf, splitAtCommas, type Values, withoutWhitespace } from '../syntax/value-lists.ts';
import { integer, number, resolution } from '../values/numeric.ts';
import { and, evaluateCondition, type LeafTest, not } from './condition.ts';
import { type Feature, quantity, shapeFeatures, testFeature } from './features.ts';

export type MediaType = 'print' | 'screen';

function mediaFeatures(
  type: MediaType,
  environment: ComputeEnvironment,
  hasScripts: boolean,
): ReadonlyMap<string, Feature> {
  const { width, height } = environment.viewport;
  const length = (value: number): Feature => ({ value, read: (values) => absoluteLength(values, environment) });
  const shape = shapeFeatures(width, height);
  const isPrint = type === 'print';
  const features: Record<string, Feature> = {
    ...shape,
    width: length(width),
    height: length(height),
    'device-width': length(width),
    'device-height': length(height),
    'device-aspect-ratio': shape['aspect-ratio'],
    resolution: quantity(1, resolution),
    '-webkit-device-pixel-ratio': quantity(1, number),
    '-webkit-transform-3d': quantity(0, integer),
    color: quantity(8, integer),
    'color-index': quantity(0, integer),
    monochrome: quantity(0, integer),
    grid: quantity(0, integer),
    'color-gamut': 'srgb',
    'dynamic-range': 'standard',
    'display-mode': 'browser',
    hover: 'hover',
    'any-hover': 'hover',
    pointer: 'fine',
    'any-pointer': 'fine',
    update: isPrint ? 'none' : 'fast',
    'overflow-block': isPrint ? 'paged' : 'scroll',
    'overflow-inline': isPrint ? 'none' : 'scroll',
    scripting: hasScripts ? 'enabled' : 'none',
    'forced-colors': 'none',
    'prefers-color-scheme': environment.preferredColorScheme,
    'prefers-contrast': 'no-preference',
    'prefers-reduced-motion': 'no-preference',
    'prefers-reduced-transparency': 'no-preference',
  };
  return new Map(Object.entries(features));
}

function matchesQuery(query: Values, type: MediaType, testLeaf: LeafTest): boolean {
  const values = withoutWhitespace(query);
  const first = keywordOf(values[0]);
  const hasModifier = first === 'not' || first === 'only';
  const [name, conjunction, ...condition] = values.slice(Number(hasModifier));
  const wanted = keywordOf(name);
  if (wanted === undefined) return evaluateCondition(values, testLeaf) === true;
  if (/^(?:only|not|and|or|layer)$/.test(wanted)) return false;
  if (conjunction && (keywordOf(conjunction) !== 'and' || keywordOf(condition[1]) === 'or')) return false;
  const rest = conjunction ? evaluateCondition(condition, testLeaf) : true;
  if (rest === undefined) return false;
  const truth = and([wanted === 'all' || wanted === type, rest]);
  return (first === 'not' ? not(truth) : truth) === true;
}

/** Gives the test of a media query list. */
export function createMediaTest(
  type: MediaType,
  environment: ComputeEnvironment,
  hasScripts = false,
): (list: string) => boolean {
  const features = mediaFeatures(type, environment, hasScripts);
  const testLeaf: LeafTest = (leaf) =>
    leaf.type === 'block' ? testFeature(leaf.values, (name) => features.get(name)) : 'unknown';
  const answers = new Map<string, boolean>();
  return (list) => {
    let answer = answers.get(list);
    if (answer === undefined) {
      const values = parseComponentValues(list);
      answer = values.length === 0 || splitAtCommas(values).some((query) => matchesQuery(query, type, testLeaf));
      answers.set(list, answer);
    }
    return answer;
  };
}
