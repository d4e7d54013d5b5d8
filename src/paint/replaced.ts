import type { ComputedStyle } from '../css/computed-style.ts';
import { resolveLength } from '../css/values/computed.ts';
import { type Dimensions, isEmpty, type Rectangle } from '../graphics/geometry.ts';
import { containsRounded, roundedShape } from '../graphics/rounded-rectangle.ts';
import type { DrawForeignObject, Image } from '../images/image.ts';
import type { RenderNode } from '../render-tree/render-node.ts';
import { concreteSize, fitRatio } from './backgrounds/picture.ts';
import { boxGeometry, roundedBox, snapRectangle, visualBox } from './box-geometry.ts';
import { moved } from './commands.ts';
import type { PaintContext, PlacedBox, Surface } from './context.ts';

/** https://drafts.csswg.org/css-images/#the-object-fit */
function objectSize(image: Image, box: Dimensions, fit: ComputedStyle['objectFit']): Dimensions {
  if (fit === 'fill') return box;
  const fitted = fitRatio(image.ratio, box, fit === 'cover' ? 'cover' : 'contain');
  if (fit === 'contain' || fit === 'cover') return fitted;
  const natural = concreteSize(image, box);
  return fit === 'none' || natural.width <= fitted.width ? natural : fitted;
}

function objectArea(image: Image, box: Rectangle, { objectFit, objectPosition }: ComputedStyle): Rectangle {
  const { width, height } = objectSize(image, box, objectFit);
  const x = box.x + resolveLength(objectPosition.x, box.width - width);
  const y = box.y + resolveLength(objectPosition.y, box.height - height);
  return { x, y, width, height };
}

export function foreignObjectsOf(svg: RenderNode, context: PaintContext): DrawForeignObject {
  return (element, size) => {
    const content = svg.details?.foreignObjects?.get(element);
    return content ? context.drawDetached(content, size) : [];
  };
}

/** The picture, drawing or formula in a replaced box. */
export function paintReplaced(
  { commands, context }: Surface,
  box: PlacedBox,
  image: Image,
  owner: number | undefined,
): void {
  const { node, style, border, padding } = box.fragment;
  const geometry = boxGeometry(box, border, padding, style);
  const exact = objectArea(image, visualBox(geometry, 'content-box'), style);
  // A formula is type, which snapping would stretch.
  const isFormula = image.formula !== undefined;
  const area = isFormula ? exact : snapRectangle(exact);
  if (isEmpty(area)) return;
  const drawing = image.draw(area, { drawForeignObject: foreignObjectsOf(node, context) });
  const frame = roundedBox(geometry, 'content-box');
  const mayOverflow = 'foreignObjects' in image;
  const isClipped = mayOverflow ? style.overflowX !== 'visible' : !isFormula && !containsRounded(frame, area);
  const clip = isClipped ? { shape: roundedShape(frame) } : undefined;
  commands.push({ type: 'group', owner, clip, children: [moved(drawing, area)] });
}
