import {
  type BackgroundSize,
  type LengthPercentage,
  type Position,
  type RepeatStyle,
  resolveLength,
} from '../../css/values/computed.ts';
import type { Dimensions, Rectangle } from '../../graphics/geometry.ts';
import type { NaturalSize } from '../../images/image.ts';
import { snapRectangle } from '../box-geometry.ts';
import { concreteSize, fitRatio } from './picture.ts';
import type { TileAxis, Tiles } from './tiles.ts';

/** What places one layer of a background or a mask. */
interface Placement {
  readonly size: BackgroundSize;
  readonly position: Position;
  readonly repeat: { readonly x: RepeatStyle; readonly y: RepeatStyle };
}

export function placeTiles(natural: NaturalSize, positioningArea: Rectangle, placement: Placement): Tiles {
  const { position, repeat } = placement;
  const area = snapRectangle(positioningArea);
  const { width, height } = roundedSize(tileSize(natural, area, placement.size), area, placement);
  return {
    x: placeAxis(area.x, area.width, width, position.x, repeat.x),
    y: placeAxis(area.y, area.height, height, position.y, repeat.y),
  };
}

/** https://drafts.csswg.org/css-backgrounds/#background-size */
function tileSize(natural: NaturalSize, area: Dimensions, size: BackgroundSize): Dimensions {
  if (typeof size === 'string') return fitRatio(natural.ratio, area, size);
  return concreteSize(natural, area, {
    width: size.x === 'auto' ? undefined : resolveLength(size.x, area.width),
    height: size.y === 'auto' ? undefined : resolveLength(size.y, area.height),
  });
}

export const wholeTileLength = (length: number, room: number): number =>
  length > 0 ? room / Math.max(1, Math.round(room / length)) : 0;

/** `round` fits a whole number of tiles. A side that is `auto` follows the other. */
function roundedSize(tile: Dimensions, area: Dimensions, { size, repeat }: Placement): Dimensions {
  const width = repeat.x === 'round' ? wholeTileLength(tile.width, area.width) : tile.width;
  const height = repeat.y === 'round' ? wholeTileLength(tile.height, area.height) : tile.height;
  if (typeof size === 'string' || (repeat.x === 'round') === (repeat.y === 'round')) return { width, height };
  if (repeat.x === 'round') return { width, height: size.y === 'auto' ? (height * width) / tile.width : height };
  return { width: size.x === 'auto' ? (width * height) / tile.height : width, height };
}

function placeAxis(
  from: number,
  room: number,
  length: number,
  position: LengthPercentage,
  repeat: RepeatStyle,
): TileAxis {
  const count = Math.floor(room / length);
  if (repeat === 'space' && count > 1) return { start: from, length, step: (room - length) / (count - 1) };
  const start = from + resolveLength(position, room - length);
  if (repeat === 'repeat' || repeat === 'round') return { start, length, step: length };
  // Chromium snaps a lone tile as it does a box.
  return {
    start: Math.round(start),
    length: Math.round(start + length) - Math.round(start) || length,
    step: undefined,
  };
}
