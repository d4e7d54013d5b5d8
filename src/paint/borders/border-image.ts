// https://drafts.csswg.org/css-backgrounds/#border-images
import type { ComputedStyle } from '../../css/computed-style.ts';
import { type BorderImageRepeat, resolveLength } from '../../css/values/computed.ts';
import type { DrawCommand } from '../../graphics/display-list.ts';
import { type Dimensions, inset, type Rectangle } from '../../graphics/geometry.ts';
import type { Edges } from '../../layout/fragment.ts';
import { concreteSize, type Picture, pictureOf } from '../backgrounds/picture.ts';
import { wholeTileLength } from '../backgrounds/place-tiles.ts';
import { paintTiles, type TileAxis } from '../backgrounds/tiles.ts';
import { type BoxGeometry, snapRectangle } from '../box-geometry.ts';
import type { Surface } from '../context.ts';

/** One of the three rows or columns: where it is in the picture, and where it goes. */
interface Band {
  readonly sourceStart: number;
  readonly sourceLength: number;
  readonly start: number;
  readonly length: number;
}

function mapSides(size: Dimensions, value: (side: keyof Edges, basis: number) => number): Edges {
  const { width, height } = size;
  return {
    top: value('top', height),
    right: value('right', width),
    bottom: value('bottom', height),
    left: value('left', width),
  };
}

/** Returns whether there is a picture, which then takes the place of the border. */
export function paintBorderImage(surface: Surface, style: ComputedStyle, { area: box, border }: BoxGeometry): boolean {
  const picture = pictureOf(style.borderImageSource, style, surface.context);
  if (!picture) return false;
  const outsets = mapSides(box, (side) => {
    const outset = style.borderImageOutset[side];
    return -(typeof outset === 'number' ? outset : outset.factor * border[side]);
  });
  const area = snapRectangle(inset(box, outsets));
  const size = concreteSize(picture, area);
  const slices = mapSides(size, (side, basis) => Math.min(basis, resolveLength(style.borderImageSlice[side], basis)));
  const widths = imageWidths(style, area, border, slices);
  const columns = bands(size.width, [slices.left, slices.right], area.x, area.width, [widths.left, widths.right]);
  const rows = bands(size.height, [slices.top, slices.bottom], area.y, area.height, [widths.top, widths.bottom]);
  const drawing = picture.draw(size);
  rows.forEach((row, rowIndex) => {
    columns.forEach((column, columnIndex) => {
      const isMiddle = rowIndex === 1 && columnIndex === 1;
      if ((isMiddle && !style.borderImageSlice.fill) || row.sourceLength <= 0 || column.sourceLength <= 0) return;
      const { x: repeatX, y: repeatY } = style.borderImageRepeat;
      const x = tileAxis(
        column,
        columnIndex === 1 ? repeatX : 'stretch',
        scaleOf(isMiddle ? [rows[0], rows[2]] : [row]),
      );
      const y = tileAxis(
        row,
        rowIndex === 1 ? repeatY : 'stretch',
        scaleOf(isMiddle ? [columns[0], columns[2]] : [column]),
      );
      const target = { x: column.start, y: row.start, width: column.length, height: row.length };
      paintTiles(surface, cropped(drawing, column, row), { x, y }, target);
    });
  });
  return true;
}

function imageWidths(style: ComputedStyle, area: Rectangle, border: Edges, slices: Edges): Edges {
  const widths = mapSides(area, (side, basis) => {
    const width = style.borderImageWidth[side];
    if (width === 'auto') return slices[side];
    return typeof width === 'object' && 'factor' in width ? width.factor * border[side] : resolveLength(width, basis);
  });
  const scale = Math.min(1, area.width / (widths.left + widths.right), area.height / (widths.top + widths.bottom));
  return mapSides(area, (side) => Math.round(widths[side] * scale));
}

function bands(
  size: number,
  slices: readonly number[],
  start: number,
  length: number,
  widths: readonly number[],
): Band[] {
  return [
    { sourceStart: 0, sourceLength: slices[0], start, length: widths[0] },
    {
      sourceStart: slices[0],
      sourceLength: size - slices[0] - slices[1],
      start: start + widths[0],
      length: length - widths[0] - widths[1],
    },
    { sourceStart: size - slices[1], sourceLength: slices[1], start: start + length - widths[1], length: widths[1] },
  ];
}

/** The scale of the first band that has one. */
function scaleOf(candidates: readonly Band[]): number {
  const band = candidates.find(({ length, sourceLength }) => length > 0 && sourceLength > 0);
  return band ? band.length / band.sourceLength : 1;
}

function tileAxis({ start, length: room, sourceLength }: Band, repeat: BorderImageRepeat, scale: number): TileAxis {
  if (repeat === 'stretch') return { start, length: room, step: undefined };
  const length = repeat === 'round' ? wholeTileLength(sourceLength * scale, room) : sourceLength * scale;
  if (repeat !== 'space')
    return { start: repeat === 'round' ? start : start + (room - length) / 2, length, step: length };
  const count = Math.floor(room / length);
  const gap = (room - count * length) / (count + 1);
  return { start: start + gap, length, step: length + gap };
}

function cropped(children: readonly DrawCommand[], column: Band, row: Band): Picture {
  const shape = { x: column.sourceStart, y: row.sourceStart, width: column.sourceLength, height: row.sourceLength };
  const draw = ({ width, height }: Dimensions): DrawCommand[] => {
    const [scaleX, scaleY] = [width / shape.width, height / shape.height];
    return [
      {
        type: 'group',
        transform: [scaleX, 0, 0, scaleY, -shape.x * scaleX, -shape.y * scaleY],
        clip: { shape },
        children,
      },
    ];
  };
  return { width: shape.width, height: shape.height, ratio: undefined, draw };
}
