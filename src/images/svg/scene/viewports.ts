// https://www.w3.org/TR/SVG2/coords.html#EstablishingANewSVGViewport
import { type Dimensions, isEmpty, type Matrix, type Rectangle, translation } from '../../../graphics/geometry.ts';
import { getAttribute } from '../../../html/dom.ts';
import { DEFAULT_OBJECT_SIZE } from '../../image.ts';
import { fitViewBox, parseViewBox } from './attributes.ts';
import { geometry, lengthAttribute } from './lengths.ts';
import type { SvgNode } from './node.ts';

export interface Viewport {
  /** In the parent's space. */
  readonly area: Rectangle;
  /** From the children's space to the parent's. */
  readonly transform: Matrix;
  /** What the children's percentages refer to. */
  readonly size: Dimensions;
}

/** `undefined` where an empty box switches drawing off. */
export function createViewport(area: Rectangle, attribute: (name: string) => string | undefined): Viewport | undefined {
  const viewBox = parseViewBox(attribute('viewBox'));
  if (isEmpty(area) || (viewBox && isEmpty(viewBox))) return undefined;
  if (!viewBox) return { area, transform: translation(area.x, area.y), size: area };
  return { area, transform: fitViewBox(viewBox, area, attribute('preserveAspectRatio')), size: viewBox };
}

/** Of an inner `svg` or a `symbol`, which takes its size from the `use` that shows it. */
export function nestedViewport(node: SvgNode, outer: Dimensions, use: SvgNode | undefined): Viewport | undefined {
  const side = (name: 'width' | 'height'): number =>
    (use && lengthAttribute(use, name, outer)) ?? lengthAttribute(node, name, outer) ?? outer[name];
  const [x = 0, y = 0] = [lengthAttribute(node, 'x', outer), lengthAttribute(node, 'y', outer)];
  const area = { x, y, width: side('width'), height: side('height') };
  return createViewport(area, (name) => getAttribute(node.element, name));
}

export const clipsOverflow = ({ style }: SvgNode): boolean =>
  style.overflowX !== 'visible' && style.overflowX !== 'auto';

/** The natural size of what an `image` shows, with the default size for what that lacks. */
export function imageSizeOf({ image }: SvgNode): Dimensions {
  const ratio = image?.ratio;
  const width =
    image?.width ?? (ratio ? (image.height ?? DEFAULT_OBJECT_SIZE.height) * ratio : DEFAULT_OBJECT_SIZE.width);
  return { width, height: image?.height ?? (ratio ? width / ratio : DEFAULT_OBJECT_SIZE.height) };
}

/** https://www.w3.org/TR/SVG2/embedded.html#Placement */
export function imageArea(node: SvgNode, viewport: Dimensions): Rectangle {
  const natural = imageSizeOf(node);
  const [width, height] = (['width', 'height'] as const).map((name) => {
    const length = geometry(node, name, viewport);
    return length !== undefined && length >= 0 ? length : undefined;
  });
  const ratio = natural.width / natural.height;
  return {
    x: geometry(node, 'x', viewport) ?? 0,
    y: geometry(node, 'y', viewport) ?? 0,
    width: width ?? (height === undefined ? natural.width : height * ratio),
    height: height ?? (width === undefined ? natural.height : width / ratio),
  };
}
