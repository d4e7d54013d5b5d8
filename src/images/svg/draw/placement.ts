// Where an element stands: its transform and its box, each of which can depend on the other.
import { resolveLength } from '../../../css/values/computed.ts';
import {
  compose,
  type Dimensions,
  type Matrix,
  type Rectangle,
  transformBounds,
  translation,
  union,
} from '../../../graphics/geometry.ts';
import { shapeBounds } from '../../../graphics/path.ts';
import { getAttribute } from '../../../html/dom.ts';
import { parseTransform } from '../scene/attributes.ts';
import { lengthAttribute } from '../scene/lengths.ts';
import { childNodesOf, SHAPES, type SvgNode } from '../scene/node.ts';
import { rectangleOf, shapeOf } from '../scene/shapes.ts';
import { imageArea, nestedViewport } from '../scene/viewports.ts';
import { layOutText } from '../text/layout-text.ts';

const measured = new WeakMap<SvgNode, { readonly viewport: Dimensions; readonly bounds: Rectangle | undefined }>();

/** https://drafts.csswg.org/css-transforms/#transform-box */
function referenceBox(node: SvgNode, viewport: Dimensions): Rectangle {
  const bounds = node.style.transformBox === 'view-box' ? undefined : boundsOf(node, viewport);
  return bounds ?? { x: 0, y: 0, width: viewport.width, height: viewport.height };
}

/** The `transform` property wins over the attribute. */
export function ownTransform(node: SvgNode, viewport: Dimensions, attribute?: string): Matrix | undefined {
  const { translate, rotate, scale, transform, transformOrigin } = node.style;
  const matrix = transform.length > 0 ? undefined : parseTransform(attribute);
  if (!matrix && translate.length + rotate.length + scale.length + transform.length === 0) return undefined;
  const box = referenceBox(node, viewport);
  const steps = [...translate, ...rotate, ...scale, ...transform].map((step) =>
    step.type === 'matrix'
      ? step.matrix
      : translation(resolveLength(step.x, box.width), resolveLength(step.y, box.height)),
  );
  if (matrix) steps.push(matrix);
  const x = box.x + resolveLength(transformOrigin.x, box.width);
  const y = box.y + resolveLength(transformOrigin.y, box.height);
  return x === 0 && y === 0 ? compose(...steps) : compose(translation(x, y), ...steps, translation(-x, -y));
}

/** From an element's user space to its parent's. */
export function transformOf(node: SvgNode, viewport: Dimensions): Matrix | undefined {
  const own = ownTransform(node, viewport, getAttribute(node.element, 'transform'));
  if (node.tag !== 'use') return own;
  const [x = 0, y = 0] = [lengthAttribute(node, 'x', viewport), lengthAttribute(node, 'y', viewport)];
  if (x === 0 && y === 0) return own;
  return own ? compose(own, translation(x, y)) : translation(x, y);
}

export function childrenBounds(node: SvgNode, viewport: Dimensions): Rectangle | undefined {
  const boxes = childNodesOf(node).flatMap((child) => {
    const bounds = boundsOf(child, viewport, node.tag === 'use' ? node : undefined);
    const transform = transformOf(child, viewport);
    return bounds && transform ? transformBounds(transform, bounds) : (bounds ?? []);
  });
  return boxes.length > 0 ? boxes.reduce(union) : undefined;
}

function measure(node: SvgNode, viewport: Dimensions, use: SvgNode | undefined): Rectangle | undefined {
  if (SHAPES.has(node.tag)) {
    const shape = shapeOf(node, viewport);
    return shape && shapeBounds(shape);
  }
  if (node.tag === 'text') return layOutText(node, viewport).bounds;
  if (node.tag === 'image') return imageArea(node, viewport);
  if (node.tag === 'foreignObject') return rectangleOf(node, viewport);
  if (node.tag !== 'svg' && node.tag !== 'symbol') return childrenBounds(node, viewport);
  const inner = nestedViewport(node, viewport, use);
  const bounds = inner && childrenBounds(node, inner.size);
  return inner && bounds && transformBounds(inner.transform, bounds);
}

/** https://www.w3.org/TR/SVG2/coords.html#BoundingBoxes, in the element's own user space. */
export function boundsOf(node: SvgNode, viewport: Dimensions, use?: SvgNode): Rectangle | undefined {
  const known = measured.get(node);
  if (known?.viewport.width === viewport.width && known.viewport.height === viewport.height) return known.bounds;
  const bounds = measure(node, viewport, use);
  measured.set(node, { viewport, bounds });
  return bounds;
}
