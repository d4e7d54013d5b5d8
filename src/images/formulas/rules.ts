// The marks of a formula that are no glyphs: bars, the lines of a table, frames, strokes and backgrounds.
import type { LiteElement } from '@mathjax/src/js/adaptors/lite/Element.js';
import { parseColor } from '../../css/properties/standalone.ts';
import type { Color } from '../../css/values/computed.ts';
import { type DrawCommand, isPath, type Shape, type Stroke } from '../../graphics/display-list.ts';
import { type Matrix, transformBounds } from '../../graphics/geometry.ts';
import { ellipsePath, transformPath } from '../../graphics/path.ts';
import { parsePathData } from '../../graphics/path-data.ts';
import { roundCorners, roundedShape } from '../../graphics/rounded-rectangle.ts';
import { parseNumbers } from '../svg/scene/attributes.ts';

/** The lines of a table, for which MathJax counts on its stylesheet. */
const TABLE_LINES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  'mjx-solid': { fill: 'none', 'stroke-width': '70' },
  'mjx-dashed': { fill: 'none', 'stroke-width': '70', 'stroke-dasharray': '140' },
  'mjx-dotted': { fill: 'none', 'stroke-width': '70', 'stroke-dasharray': '0 140', 'stroke-linecap': 'round' },
};

function shapeOf({ kind, attributes }: LiteElement): Shape | undefined {
  const number = (name: string): number => Number(attributes[name] ?? 0);
  switch (kind) {
    case 'rect': {
      const area = { x: number('x'), y: number('y'), width: number('width'), height: number('height') };
      return roundedShape(roundCorners(area, Array(4).fill({ x: number('rx'), y: number('rx') })));
    }
    case 'ellipse':
      return ellipsePath({ x: number('cx'), y: number('cy') }, number('rx'), number('ry'));
    case 'line':
      return parsePathData(`M${['x1', 'y1', 'x2', 'y2'].map(number)}`);
    case 'polygon':
      return parsePathData(`M${attributes.points}Z`);
    default:
      return kind === 'path' ? parsePathData(attributes.d) : undefined;
  }
}

export function drawRule(element: LiteElement, matrix: Matrix, color: Color): DrawCommand[] {
  const own = shapeOf(element);
  if (!own) return [];
  const shape = isPath(own) ? transformPath(own, matrix) : transformBounds(matrix, own);
  const attributes = { ...TABLE_LINES[element.attributes.class], ...element.attributes };
  const paintOf = (name: string): Color | undefined =>
    attributes[name] === 'none' ? undefined : (attributes[name] && parseColor(attributes[name])) || color;
  const lengths = (name: string): number[] =>
    parseNumbers(String(attributes[name] ?? '')).map((length) => length * Math.hypot(matrix[0], matrix[1]));
  const [fill, paint] = [element.kind === 'line' ? undefined : paintOf('fill'), paintOf('stroke')];
  const [width = 0] = lengths('stroke-width');
  const commands: DrawCommand[] = fill ? [{ type: 'fill', shape, paint: fill }] : [];
  if (!paint || width <= 0) return commands;
  const cap = attributes['stroke-linecap'] as Stroke['cap'];
  return [...commands, { type: 'stroke', shape, stroke: { paint, width, cap, dashes: lengths('stroke-dasharray') } }];
}
