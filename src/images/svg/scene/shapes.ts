// https://www.w3.org/TR/SVG2/shapes.html
import { LINE, MOVE, type Path, type Shape } from '../../../graphics/display-list.ts';
import type { Dimensions, Point, Rectangle } from '../../../graphics/geometry.ts';
import { ellipsePath, polygonPath, polylinePath } from '../../../graphics/path.ts';
import { parsePathData } from '../../../graphics/path-data.ts';
import { roundCorners, roundedShape } from '../../../graphics/rounded-rectangle.ts';
import { type Element, getAttribute } from '../../../html/dom.ts';
import { parseNumbers } from './attributes.ts';
import { geometry, lengthAttribute } from './lengths.ts';
import type { SvgNode } from './node.ts';

const parsedPaths = new WeakMap<Element, Path>();

function parsePath(element: Element): Path {
  if (element.tagName === 'path') return parsePathData(getAttribute(element, 'd') ?? '');
  const numbers = parseNumbers(getAttribute(element, 'points'));
  const points = Array.from({ length: numbers.length >> 1 }, (_, index) => ({
    x: numbers[2 * index],
    y: numbers[2 * index + 1],
  }));
  return element.tagName === 'polygon' ? polygonPath(points) : polylinePath(points);
}

export function rectangleOf(node: SvgNode, viewport: Dimensions): Rectangle {
  return {
    x: geometry(node, 'x', viewport) ?? 0,
    y: geometry(node, 'y', viewport) ?? 0,
    width: geometry(node, 'width', viewport) ?? 0,
    height: geometry(node, 'height', viewport) ?? 0,
  };
}

/** A radius that is missing or negative takes the other's length. */
function radiiOf(node: SvgNode, viewport: Dimensions): Point {
  const [x = -1, y = -1] = [geometry(node, 'rx', viewport), geometry(node, 'ry', viewport)];
  return { x: x < 0 ? y : x, y: y < 0 ? x : y };
}

function rectangleShape(node: SvgNode, viewport: Dimensions): Shape | undefined {
  const box = rectangleOf(node, viewport);
  if (!(box.width > 0 && box.height > 0)) return undefined;
  const { x, y } = radiiOf(node, viewport);
  const corner = { x: Math.min(x, box.width / 2), y: Math.min(y, box.height / 2) };
  return roundedShape(roundCorners(box, [corner, corner, corner, corner]));
}

function ellipseShape(node: SvgNode, viewport: Dimensions, { x, y }: Point): Path | undefined {
  const center = { x: geometry(node, 'cx', viewport) ?? 0, y: geometry(node, 'cy', viewport) ?? 0 };
  return x > 0 && y > 0 ? ellipsePath(center, x, y) : undefined;
}

/** `undefined` for an element that is no shape, or is switched off by its size. */
export function shapeOf(node: SvgNode, viewport: Dimensions): Shape | undefined {
  switch (node.tag) {
    case 'rect':
      return rectangleShape(node, viewport);
    case 'circle': {
      const radius = geometry(node, 'r', viewport) ?? 0;
      return ellipseShape(node, viewport, { x: radius, y: radius });
    }
    case 'ellipse':
      return ellipseShape(node, viewport, radiiOf(node, viewport));
    case 'line': {
      const [x1, y1, x2, y2] = ['x1', 'y1', 'x2', 'y2'].map((name) => lengthAttribute(node, name, viewport) ?? 0);
      return [MOVE, x1, y1, LINE, x2, y2];
    }
    case 'path':
    case 'polyline':
    case 'polygon': {
      const path = parsedPaths.get(node.element) ?? parsePath(node.element);
      parsedPaths.set(node.element, path);
      return path.length > 0 ? path : undefined;
    }
    default:
      return undefined;
  }
}
