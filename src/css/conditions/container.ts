// https://drafts.csswg.org/css-conditional-5/#container-rule

import type { ComputeEnvironment } from '../compute-environment.ts';
import type { ComputedStyle } from '../computed-style.ts';
import { absoluteLength } from '../properties/standalone.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';
import { serialize } from '../syntax/serialize.ts';
import { keywordOf, someValue, splitAtCommas, trimWhitespace, type Values } from '../syntax/value-lists.ts';
import { evaluateCondition, type LeafTest } from './condition.ts';
import { type Feature, shapeFeatures, testFeature } from './features.ts';

export interface ContainerQuery {
  readonly name: string | undefined;
  readonly condition: Values;
  /** The least `container-type` that can answer it. */
  readonly needs: ComputedStyle['containerType'];
}

function hasKeyword(values: Values, pattern: RegExp): boolean {
  return someValue(values, (value) => pattern.test(keywordOf(value) ?? ''));
}

export function parseContainerQueries(prelude: string): ContainerQuery[] {
  return splitAtCommas(parseComponentValues(prelude)).map((values) => {
    const [first] = values;
    const name = first?.type === 'ident' && first.keyword !== 'not' ? first.value : undefined;
    const condition = name === undefined ? values : values.slice(1);
    if (hasKeyword(condition, /^(?:min-|max-)?(?:height|block-size|aspect-ratio|orientation)$/)) {
      return { name, condition, needs: 'size' };
    }
    const needsWidth = hasKeyword(condition, /^(?:min-|max-)?(?:width|inline-size)$/);
    return { name, condition, needs: needsWidth ? 'inline-size' : 'normal' };
  });
}

export function canAnswer(style: ComputedStyle, { name, needs }: ContainerQuery): boolean {
  if (name !== undefined && !style.containerName.includes(name)) return false;
  return needs === 'normal' || style.containerType === 'size' || style.containerType === needs;
}

function testStyle(values: Values, style: ComputedStyle): boolean {
  const nested = evaluateCondition(values, (leaf) => testStyle(leaf.values, style));
  if (nested !== undefined) return nested === true;
  const [name] = trimWhitespace(values);
  const actual = name?.type === 'ident' ? style.variables?.get(name.value) : undefined;
  const colon = values.findIndex(({ type }) => type === 'colon');
  if (actual === undefined || colon < 0) return actual !== undefined;
  return serialize(parseComponentValues(actual)) === serialize(trimWhitespace(values.slice(colon + 1)));
}

/** The container has no size until it has been laid out. */
export function matchesContainer(
  query: ContainerQuery,
  style: ComputedStyle,
  environment: ComputeEnvironment,
): boolean {
  const lookup = (name: string): Feature | undefined => {
    const size = environment.containerSize?.();
    if (!size) return undefined;
    const { width, height } = size;
    if (name === 'aspect-ratio' || name === 'orientation') return shapeFeatures(width, height)[name];
    if (!/^(?:width|height|inline-size|block-size)$/.test(name)) return undefined;
    const value = name === 'width' || name === 'inline-size' ? width : height;
    return { value, read: (values) => absoluteLength(values, environment, style) };
  };
  const testLeaf: LeafTest = (leaf) => {
    if (leaf.type === 'block') return testFeature(leaf.values, lookup);
    return leaf.name === 'style' ? testStyle(leaf.values, style) : 'unknown';
  };
  if (query.condition.length === 0) return query.name !== undefined;
  return evaluateCondition(query.condition, testLeaf) === true;
}
