import type { ComputedStyle } from '../../../css/computed-style.ts';
import { parseComponentValues } from '../../../css/syntax/parse-values.ts';
import { type LengthPercentage, resolveLength } from '../../../css/values/computed.ts';
import { lengthPercentage } from '../../../css/values/numeric.ts';
import { compute } from '../../../css/values/specified.ts';
import { ValueStream } from '../../../css/values/value-stream.ts';
import type { Dimensions } from '../../../graphics/geometry.ts';
import { getAttribute } from '../../../html/dom.ts';
import { DEFAULT_OBJECT_SIZE } from '../../image.ts';
import { NUMBER_PATTERN } from './attributes.ts';
import type { SvgNode } from './node.ts';

export type Axis = 'x' | 'y' | 'diagonal';

const PLAIN_LENGTH = new RegExp(String.raw`^\s*(${NUMBER_PATTERN})(px|%)?\s*$`, 'i');

export function parseLength(
  text: string | undefined,
  node: SvgNode,
  viewport = DEFAULT_OBJECT_SIZE,
): LengthPercentage | undefined {
  if (!text) return undefined;
  const plain = PLAIN_LENGTH.exec(text);
  if (plain && Number.isFinite(+plain[1])) return plain[2] === '%' ? { percent: +plain[1], px: 0 } : +plain[1];
  const { style, source } = node;
  return compute(new ValueStream(parseComponentValues(text)).readAll(lengthPercentage), {
    style,
    parent: style,
    environment: {
      rootStyle: source.styleInPlace(source.document.root),
      viewport,
      preferredColorScheme: style.colorScheme,
      language: style.language,
      unitMetrics: (font) => source.services.fonts.unitMetrics(font),
    },
  });
}

/** https://www.w3.org/TR/SVG2/coords.html#Units */
export function toUserUnits(length: LengthPercentage, axis: Axis, { width, height }: Dimensions): number {
  if (typeof length === 'number') return length;
  return resolveLength(length, axis === 'x' ? width : axis === 'y' ? height : Math.hypot(width, height) / Math.SQRT2);
}

const axisOf = (name: string): Axis => (/x|width/i.test(name) ? 'x' : /y|height/i.test(name) ? 'y' : 'diagonal');

/** The name of a length tells its axis. */
export function resolveText(
  text: string | undefined,
  name: string,
  node: SvgNode,
  viewport: Dimensions,
): number | undefined {
  const length = parseLength(text, node, viewport);
  return length === undefined ? undefined : toUserUnits(length, axisOf(name), viewport);
}

export const lengthAttribute = (node: SvgNode, name: string, viewport: Dimensions): number | undefined =>
  resolveText(getAttribute(node.element, name), name, node, viewport);

type GeometryProperty = keyof ComputedStyle & ('x' | 'y' | 'cx' | 'cy' | 'r' | 'rx' | 'ry' | 'width' | 'height');

/** https://www.w3.org/TR/SVG2/geometry.html: a length that CSS may give as well as an attribute. */
export function geometry(node: SvgNode, name: GeometryProperty, viewport: Dimensions): number | undefined {
  const length = node.style[name];
  return typeof length === 'string'
    ? lengthAttribute(node, name, viewport)
    : toUserUnits(length, axisOf(name), viewport);
}

/** Empty where the list has an error. */
export function lengthList(node: SvgNode, name: string, viewport: Dimensions): number[] {
  const parts = getAttribute(node.element, name)?.match(/[^\s,]+/g) ?? [];
  const lengths = parts.map((part) => resolveText(part, name, node, viewport));
  return lengths.every((length) => length !== undefined) ? lengths : [];
}
