// https://www.w3.org/TR/SVG2/text.html#TextLayoutPath

import { firstIndex } from '../../../common/numbers.ts';
import { resolveLength } from '../../../css/values/computed.ts';
import { type Dimensions, IDENTITY, type Matrix, multiply, rotation, translation } from '../../../graphics/geometry.ts';
import { forEachLine, toPath, transformPath } from '../../../graphics/path.ts';
import { parsePathData } from '../../../graphics/path-data.ts';
import { getAttribute } from '../../../html/dom.ts';
import { hrefOf, numberAttribute, parseTransform } from '../scene/attributes.ts';
import { parseLength } from '../scene/lengths.ts';
import type { SvgNode } from '../scene/node.ts';
import { shapeOf } from '../scene/shapes.ts';

const LINES_PER_CURVE = 48;
const NUMBERS_PER_PIECE = 20;

export interface Track {
  readonly startOffset: number;
  /** The space whose origin is this far along the path, and whose x runs with it. Nothing past either end. */
  spaceAt(distance: number): Matrix | undefined;
}

export function trackOf(node: SvgNode, viewport: Dimensions): Track {
  const { source } = node;
  const data = getAttribute(node.element, 'path');
  const element = data ? undefined : source.elementAt(hrefOf(node.element));
  const target = element && { ...node, element, tag: element.tagName, style: source.styleInPlace(element) };
  const own = toPath((target ? shapeOf(target, viewport) : parsePathData(data ?? '')) ?? []);
  const path = source.services.allowance.admits(Math.floor(own.length / NUMBERS_PER_PIECE), true) ? own : [];
  const transform = parseTransform(element && getAttribute(element, 'transform')) ?? IDENTITY;

  const lines: { x: number; y: number; angle: number; start: number }[] = [];
  let length = 0;
  const addLine = (x: number, y: number, toX: number, toY: number): void => {
    if (x !== toX || y !== toY) lines.push({ x, y, angle: Math.atan2(toY - y, toX - x), start: length });
    length += Math.hypot(toX - x, toY - y);
  };
  forEachLine(transformPath(path, transform), addLine, LINES_PER_CURVE);

  const offset = parseLength(getAttribute(node.element, 'startOffset'), node) ?? 0;
  const statedLength = (element && numberAttribute(element, 'pathLength')) || length;
  return {
    startOffset: typeof offset === 'number' ? (offset * length) / statedLength : resolveLength(offset, length),
    spaceAt(distance) {
      if (!(distance >= 0 && distance <= length) || lines.length === 0) return undefined;
      const next = firstIndex(lines.length, (index) => lines[index].start > distance);
      const { x, y, angle, start } = lines[Math.max(0, next - 1)];
      return multiply(multiply(translation(x, y), rotation(angle)), translation(distance - start, 0));
    },
  };
}
