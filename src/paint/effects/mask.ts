// https://drafts.fxtf.org/css-masking/#positioned-masks
import type { ComputedStyle } from '../../css/computed-style.ts';
import { rgb } from '../../graphics/colors.ts';
import type { DrawCommand, GroupCommand } from '../../graphics/display-list.ts';
import type { Rectangle } from '../../graphics/geometry.ts';
import { layerValue } from '../backgrounds/background.ts';
import { pictureOf } from '../backgrounds/picture.ts';
import { placeTiles } from '../backgrounds/place-tiles.ts';
import { paintTiles } from '../backgrounds/tiles.ts';
import { type BoxGeometry, roundedBox, visualBox } from '../box-geometry.ts';
import type { PlacedBox, Surface } from '../context.ts';
import { unbrokenGeometry } from '../slices.ts';

/** Commands of which only the opacity counts. */
type Stencil = readonly DrawCommand[];

const cover = (shape: Rectangle, color: number): Stencil => [{ type: 'fill', shape, paint: rgb(color) }];
const within = (children: Stencil, commands: Stencil, mode: 'alpha' | 'luminance' = 'alpha'): Stencil => [
  { type: 'group', children, mask: { mode, commands } },
];
const outside = (children: Stencil, stencil: Stencil, area: Rectangle): Stencil =>
  within(children, [...cover(area, 0xffffff), ...within(cover(area, 0), stencil)], 'luminance');

function maskLayer({ context, visible }: Surface, style: ComputedStyle, geometry: BoxGeometry, index: number): Stencil {
  const picture = pictureOf(style.maskImage[index], style, context);
  if (!picture) return [];
  const commands: DrawCommand[] = [];
  const tiles = placeTiles(picture, visualBox(geometry, layerValue(style.maskOrigin, index)), {
    size: layerValue(style.maskSize, index),
    position: layerValue(style.maskPosition, index),
    repeat: layerValue(style.maskRepeat, index),
  });
  const clip = layerValue(style.maskClip, index);
  paintTiles({ context, commands, visible }, picture, tiles, clip === 'no-clip' ? visible : roundedBox(geometry, clip));
  return layerValue(style.maskMode, index) === 'luminance'
    ? within(cover(visible, 0), commands, 'luminance')
    : commands;
}

function combine(
  upper: Stencil,
  lower: Stencil,
  operator: ComputedStyle['maskComposite'][number],
  area: Rectangle,
): Stencil {
  switch (operator) {
    case 'add':
      return [...lower, ...upper];
    case 'intersect':
      return within(upper, lower);
    case 'subtract':
      return outside(upper, lower, area);
    case 'exclude':
      return [...outside(upper, lower, area), ...outside(lower, upper, area)];
  }
}

/** Where no layer has a picture that loaded, the box is shown whole: hiding it would lose its text. */
export function maskOf(surface: Surface, box: PlacedBox): GroupCommand['mask'] {
  const { style } = box.fragment;
  if (!style.maskImage.some((image) => pictureOf(image, style, surface.context))) return undefined;
  const geometry = unbrokenGeometry(box, surface.context.document);
  const commands = style.maskImage
    .map((_, index) => maskLayer(surface, style, geometry, index))
    .reduceRight((lower, upper, index) =>
      combine(upper, lower, layerValue(style.maskComposite, index), surface.visible),
    );
  return { mode: 'alpha', commands };
}
