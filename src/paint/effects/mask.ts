// https://drafts.fxtf.org/css-masking/#positioned-masks
import type { DrawCommand, GroupCommand } from '../../graphics/display-list.ts';
import { pictureOf } from '../backgrounds/picture.ts';
import { placeTiles } from '../backgrounds/place-tiles.ts';
import { paintTiles } from '../backgrounds/tiles.ts';
import { snapRectangle } from '../box-geometry.ts';
import type { PlacedBox, Surface } from '../context.ts';

export function maskOf({ context, visible }: Surface, box: PlacedBox): GroupCommand['mask'] {
  const { style } = box.fragment;
  const picture = pictureOf(style.maskImage, style, context);
  if (!picture) return undefined;
  const commands: DrawCommand[] = [];
  const tiles = placeTiles(picture, box, {
    size: { x: 'auto', y: 'auto' },
    position: { x: 0, y: 0 },
    repeat: { x: 'repeat', y: 'repeat' },
  });
  paintTiles({ context, commands, visible }, picture, tiles, snapRectangle(box));
  return { mode: 'alpha', commands };
}
