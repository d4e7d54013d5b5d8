import type { DrawCommand } from '../../graphics/display-list.ts';
import { intersect, isEmpty, type Rectangle, translation } from '../../graphics/geometry.ts';
import { containsRounded, type RoundedRectangle, roundedShape } from '../../graphics/rounded-rectangle.ts';
import type { Job } from '../../options/job.ts';
import { moved, openClip } from '../commands.ts';
import type { Surface } from '../context.ts';
import type { Picture } from './picture.ts';

export interface TileAxis {
  /** Of any one tile. */
  readonly start: number;
  readonly length: number;
  /** Missing where there is only one tile. */
  readonly step: number | undefined;
}

export interface Tiles {
  readonly x: TileAxis;
  readonly y: TileAxis;
}

/** Readers draw a pattern less exactly than its tiles one by one, so a few tiles do without. */
const MOST_SEPARATE_TILES = 24;
/** Smaller tiles show only their average colour. */
const SMALLEST_VISIBLE_STEP = 1;

/** The tiles along one axis that show in a range. */
interface Row extends TileAxis {
  readonly step: number;
  readonly count: number;
}

function visibleRow(axis: TileAxis, from: number, room: number, isUniform: boolean, leastStep: number): Row {
  if (axis.step === undefined) {
    const shows = axis.start < from + room && axis.start + axis.length > from;
    return { start: axis.start, length: axis.length, step: axis.length, count: Number(shows) };
  }
  if (isUniform && axis.step === axis.length) return { start: from, length: room, step: room, count: 1 };
  const step = Math.max(axis.step, leastStep);
  const length = (axis.length * step) / axis.step;
  const start = axis.start + (Math.floor((from - axis.start - length) / step + 1e-6) + 1) * step;
  return { start, length, step, count: Math.ceil((from + room - start) / step - 1e-6) };
}

function visibleRows(picture: Picture, tiles: Tiles, shown: Rectangle, job: Job): [Row, Row] {
  const rows = (leastStep: number): [Row, Row] => [
    visibleRow(tiles.x, shown.x, shown.width, picture.isUniformAlong?.('x') ?? false, leastStep),
    visibleRow(tiles.y, shown.y, shown.height, picture.isUniformAlong?.('y') ?? false, leastStep),
  ];
  const [across, down] = rows(0);
  const { expansion } = job.limits;
  if (across.count * down.count <= expansion || Math.min(across.step, down.step) >= SMALLEST_VISIBLE_STEP)
    return [across, down];
  job.warn(
    'limit-exceeded',
    `A picture repeats in more than ${expansion} tiles smaller than 1px, which would stall a PDF reader. They are enlarged to 1px; raise limits.expansion to keep them.`,
  );
  return rows(SMALLEST_VISIBLE_STEP);
}

/** Covers an area with copies of a picture. */
export function paintTiles(
  { context, commands, visible }: Surface,
  picture: Picture,
  tiles: Tiles,
  area: RoundedRectangle,
): void {
  const shown = intersect(area, visible);
  if (isEmpty(shown) || !(tiles.x.length > 0 && tiles.y.length > 0)) return;
  const [across, down] = visibleRows(picture, tiles, shown, context.job);
  const count = across.count * down.count;
  if (!(count > 0)) return;
  const tile = { x: 0, y: 0, width: across.length, height: down.length };
  const drawing = picture.draw(tile);
  const covered: Rectangle = {
    x: across.start,
    y: down.start,
    width: (across.count - 1) * across.step + across.length,
    height: (down.count - 1) * down.step + down.length,
  };
  const target: DrawCommand[] = containsRounded(area, covered)
    ? commands
    : openClip(commands, { shape: roundedShape(area) });
  if (count > MOST_SEPARATE_TILES) {
    // Readers let the edge of the next tile show, so along an axis with only one there is a gap.
    const stepOf = ({ step, count }: Row): number => (count === 1 ? 2 * step : step);
    const step = { x: stepOf(across), y: stepOf(down) };
    const transform = translation(covered.x, covered.y);
    target.push({ type: 'fill', shape: covered, paint: { type: 'pattern', commands: drawing, tile, step, transform } });
    return;
  }
  for (let row = 0; row < down.count; row++) {
    for (let column = 0; column < across.count; column++) {
      target.push(moved(drawing, { x: across.start + column * across.step, y: down.start + row * down.step }));
    }
  }
}
