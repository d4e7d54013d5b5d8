// https://www.w3.org/TR/SVG2/pservers.html#Patterns
import { IDENTITY, invert, isEmpty, multiply, scaling, translation } from '../../../graphics/geometry.ts';
import type { SvgNode } from '../scene/node.ts';
import { createViewport } from '../scene/viewports.ts';
import { drawChildren, enter, group, transformed } from './context.ts';
import type { PaintRequest, ServedPaint } from './gradient.ts';
import { Template } from './template.ts';

export function patternPaint(resource: SvgNode, { context, opacity, box }: PaintRequest): ServedPaint {
  const template = new Template(resource);
  const isRelative = template.isRelative('patternUnits', true);
  if (isRelative && !box) return 'invalid';
  const { x, y, width, height } = template.region(isRelative ? box : undefined, context.viewport, '0', '0');
  const tile = { x: 0, y: 0, width, height };
  const inner = enter(template.content, context);
  if (isEmpty(tile) || !inner || template.content.content.length === 0) return 'invalid';

  const viewport = createViewport(tile, (name) => template.attribute(name));
  const transform = multiply(template.transform('patternTransform', context.viewport) ?? IDENTITY, translation(x, y));
  if (!viewport || !invert(transform)) return 'invalid';
  const scalesContent = viewport.size === tile && template.isRelative('patternContentUnits', false);
  const toTile = scalesContent ? scaling(box?.width ?? 0, box?.height ?? 0) : viewport.transform;
  const content = drawChildren(template.content, transformed(inner, multiply(transform, toTile)));
  const commands = group(content, { transform: toTile, opacity });
  return commands.length > 0
    ? { type: 'pattern', commands, tile, step: { x: width, y: height }, transform }
    : undefined;
}
