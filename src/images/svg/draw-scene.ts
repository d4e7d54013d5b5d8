// The outermost `<svg>`: its natural size, and its content at any size.

import { BoundedCache } from '../../common/bounded-cache.ts';
import { usedColor } from '../../css/values/computed.ts';
import { type Dimensions, IDENTITY, isEmpty, type Rectangle } from '../../graphics/geometry.ts';
import { childElements, type Element, getAttribute, textContent } from '../../html/dom.ts';
import type { DrawOptions, NaturalSize } from '../image.ts';
import { type Commands, type Context, drawChildren, group, transformed, withTransform } from './draw/context.ts';
import { drawNode } from './draw/draw-node.ts';
import { applyEffects } from './draw/effects.ts';
import { transformOf } from './draw/placement.ts';
import { parseViewBox } from './scene/attributes.ts';
import type { Scene } from './scene/build-scene.ts';
import { lengthAttribute, parseLength } from './scene/lengths.ts';
import type { SvgNode } from './scene/node.ts';
import { createViewport, type Viewport } from './scene/viewports.ts';

const REMEMBERED_DRAWINGS = 32;

/** Reads an attribute of the root, which a `<view>` may stand in for. */
export type RootAttributes = (name: string) => string | undefined;

export const attributesOf =
  (element: Element): RootAttributes =>
  (name) =>
    getAttribute(element, name);

/** https://www.w3.org/TR/SVG2/coords.html#SizingSVGInCSS */
export function naturalSizeOf(root: SvgNode, attribute: RootAttributes): NaturalSize {
  const [width, height] = ['width', 'height'].map((name) => {
    const length = parseLength(attribute(name), root);
    return typeof length === 'number' ? Math.max(0, length) : undefined;
  });
  const viewBox = parseViewBox(attribute('viewBox'));
  const shape = width && height ? { width, height } : viewBox;
  return { width, height, ratio: shape && !isEmpty(shape) ? shape.width / shape.height : undefined };
}

export function titleOf({ element }: SvgNode): string | undefined {
  const title = childElements(element).find(({ tagName }) => tagName === 'title');
  return title && textContent(title).trim();
}

const startContext = (viewport: Dimensions, options: DrawOptions): Context => ({
  viewport,
  matrix: IDENTITY,
  depth: 0,
  references: [],
  isCopy: false,
  purpose: 'color',
  options,
  drawNode,
});

/** The root's own box, background and effects are left to the page that it is part of. */
export function drawContent(
  root: SvgNode,
  size: Dimensions,
  attribute: RootAttributes,
  options: DrawOptions,
): Commands {
  const viewport = createViewport({ x: 0, y: 0, width: size.width, height: size.height }, attribute);
  if (!viewport) return [];
  const context = transformed(startContext(size, options), viewport.transform, viewport.size);
  return withTransform(drawChildren(root, context), viewport.transform);
}

function fileViewport(root: SvgNode, area: Rectangle, attribute: RootAttributes): Viewport | undefined {
  if (parseViewBox(attribute('viewBox'))) return createViewport(area, attribute);
  // With no `viewBox`, a file is stretched from its natural size, as a raster picture is.
  const [width, height] = (['width', 'height'] as const).map((name) => lengthAttribute(root, name, area) ?? area[name]);
  return createViewport(area, (name) => (name === 'viewBox' ? `0 0 ${width} ${height}` : 'none'));
}

/** Draws the root of a file, with its background and effects. Sizes that differ only in scale share their commands. */
export function filePainter(
  scene: Scene,
  attribute: RootAttributes,
  options: DrawOptions,
): (size: Dimensions) => Commands {
  const { root, dependsOnScale } = scene;
  const drawings = new BoundedCache<string, Commands>(REMEMBERED_DRAWINGS);
  const paint = usedColor(root.style.backgroundColor, root.style);
  let isCopy = false;
  return ({ width, height }) => {
    const area = { x: 0, y: 0, width, height };
    const viewport = root.style.display !== 'none' && fileViewport(root, area, attribute);
    if (!viewport) return [];
    const { transform, size } = viewport;
    const context = { ...startContext(area, options), isCopy };
    const key = `${size.width} ${size.height} ${dependsOnScale ? transform : ''}`;
    const drawing = drawings.get(key) ?? drawChildren(root, transformed(context, transform, size));
    drawings.set(key, drawing);
    isCopy = true;
    const content = applyEffects(group(drawing, { transform, isShared: true }), {
      node: root,
      context,
      bounds: () => area,
    });
    const background: Commands = paint.alpha > 0 ? [{ type: 'fill', shape: area, paint }] : [];
    return group([...background, ...withTransform(content, transformOf(root, area))], {
      clip: { shape: area },
      isolate: true,
    });
  };
}
