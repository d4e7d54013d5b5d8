import { isEmpty, translation } from '../../../graphics/geometry.ts';
import { getAttribute } from '../../../html/dom.ts';
import { fitViewBox } from '../scene/attributes.ts';
import { childNodesOf, SHAPES, type SvgNode } from '../scene/node.ts';
import { rectangleOf } from '../scene/shapes.ts';
import { clipsOverflow, imageArea, imageSizeOf, nestedViewport, type Viewport } from '../scene/viewports.ts';
import { drawText } from '../text/draw-text.ts';
import {
  type Commands,
  type Context,
  drawChildren,
  group,
  type Subject,
  transformed,
  withTransform,
} from './context.ts';
import { drawShape } from './draw-shape.ts';
import { applyEffects } from './effects.ts';
import { drawLink } from './links.ts';
import { hostedBy } from './paint.ts';
import { boundsOf, childrenBounds, transformOf } from './placement.ts';
import { admitted } from './weight.ts';

function drawImage(subject: Subject): Commands {
  const { node, context } = subject;
  const area = imageArea(node, context.viewport);
  if (!node.image || isEmpty(area)) return [];
  const fit = getAttribute(node.element, 'preserveAspectRatio');
  // An SVG fits itself into the area, unless it is to be stretched.
  const { width, height } = node.image.isVector && fit?.trim() !== 'none' ? area : imageSizeOf(node);
  const frame = { x: 0, y: 0, width, height };
  const commands = node.image.draw(frame);
  const content = withTransform(admitted(commands, node, context.isCopy), fitViewBox(frame, area, fit));
  return fit?.includes('slice') ? group(content, { clip: { shape: area } }) : content;
}

function drawForeignObject(subject: Subject): Commands {
  const { node, context } = subject;
  const { x, y, width, height } = rectangleOf(node, context.viewport);
  const area = { x: 0, y: 0, width: Math.max(0, width), height: Math.max(0, height) };
  if (clipsOverflow(node) && isEmpty(area)) return [];
  const content = admitted(context.options.drawForeignObject?.(node.element, area) ?? [], node, context.isCopy);
  return group(content, { transform: translation(x, y), clip: clipsOverflow(node) ? { shape: area } : undefined });
}

/** The effects of an element with a viewport work in the space of its children. */
function drawViewport(node: SvgNode, viewport: Viewport | undefined, outer: Context): Commands {
  if (!viewport) return [];
  const context = transformed(outer, viewport.transform, viewport.size);
  const bounds = (): ReturnType<Subject['bounds']> => childrenBounds(node, viewport.size);
  const content = withTransform(
    applyEffects(drawChildren(node, context), { node, context, bounds }),
    viewport.transform,
  );
  return clipsOverflow(node) ? group(content, { clip: { shape: viewport.area } }) : content;
}

function drawContent(subject: Subject): Commands {
  const { node, context } = subject;
  if (node.tag === 'text') return drawText(subject);
  if (node.tag === 'foreignObject') return drawForeignObject(subject);
  if (node.tag === 'use') {
    const [target] = childNodesOf(node);
    return target ? drawNode(target, { ...hostedBy(subject), isCopy: true }, node) : [];
  }
  if (node.tag === 'a') return [...drawChildren(node, context), ...drawLink(subject)];
  if (node.tag !== 'image' && !SHAPES.has(node.tag)) return drawChildren(node, context);
  if (node.style.visibility !== 'visible') return [];
  return node.tag === 'image' ? drawImage(subject) : drawShape(subject);
}

/** Draws an element in its parent's user space. `use` is the element that shows it, if one does. */
export function drawNode(node: SvgNode, parent: Context, use?: SvgNode): Commands {
  const { viewport, isCopy, depth } = parent;
  if (!node.source.services.allowance.admitsElement(node.element, isCopy, depth)) return [];
  const transform = transformOf(node, viewport);
  const context = { ...transformed(parent, transform), depth: depth + 1 };
  if (node.tag === 'svg' || node.tag === 'symbol') {
    return withTransform(drawViewport(node, nestedViewport(node, viewport, use), context), transform);
  }
  const subject: Subject = { node, context, bounds: () => boundsOf(node, viewport) };
  return withTransform(applyEffects(drawContent(subject), subject), transform);
}
