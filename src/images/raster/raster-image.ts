import type { DrawCommand } from '../../graphics/display-list.ts';
import { type Dimensions, type Matrix, multiply, scaling } from '../../graphics/geometry.ts';
import type { Image } from '../image.ts';
import type { Raster } from './raster.ts';

/** For EXIF's orientations 2 to 8: from the stored unit square to the displayed one. */
const ORIENTATIONS: readonly Matrix[] = [
  [-1, 0, 0, 1, 1, 0],
  [-1, 0, 0, -1, 1, 1],
  [1, 0, 0, -1, 0, 1],
  [0, 1, 1, 0, 0, 0],
  [0, 1, -1, 0, 1, 0],
  [0, -1, -1, 0, 1, 1],
  [0, -1, 1, 0, 0, 1],
];

export function rasterImage({ bitmap, orientation }: Raster): Image {
  const [width, height] = orientation > 4 ? [bitmap.height, bitmap.width] : [bitmap.width, bitmap.height];
  const draw = (size: Dimensions): DrawCommand[] => {
    const image = { type: 'image', bitmap } as const;
    if (orientation === 1) return [{ ...image, area: { x: 0, y: 0, width: size.width, height: size.height } }];
    const transform = multiply(scaling(size.width, size.height), ORIENTATIONS[orientation - 2]);
    return [{ type: 'group', transform, children: [{ ...image, area: { x: 0, y: 0, width: 1, height: 1 } }] }];
  };
  return { width, height, ratio: width / height, draw };
}
