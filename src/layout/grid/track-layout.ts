import type { Alignment } from '../../css/values/computed.ts';
import { type AlignmentAxis, alignContent } from '../flex-and-grid/alignment.ts';
import { type Span, type Track, totalSize } from './track.ts';

/** Where tracks stand in a content box, from the top or from the side at which its text starts. */
export interface TrackLayout {
  readonly starts: readonly number[];
  readonly ends: readonly number[];
  readonly gap: number;
  readonly baselines?: RowBaselines;
}

/** By row: the shared first baseline from its top, and the shared last baseline from its bottom. Most rows have none. */
export interface RowBaselines {
  readonly first: (number | undefined)[];
  readonly last: (number | undefined)[];
}

export const sizeOfSpan = ({ starts, ends }: TrackLayout, { start, end }: Span): number =>
  Math.max(0, ends[end - 1] - starts[start]);

/** https://drafts.csswg.org/css-grid/#grid-align */
export function alignTracks(
  tracks: readonly Track[],
  gap: number,
  available: number | undefined,
  alignment: Alignment,
  axis: AlignmentAxis,
): TrackLayout {
  const count = tracks.reduce((sum, track) => sum + Number(!track.isCollapsed), 0);
  const freeSpace = available === undefined ? 0 : available - totalSize(tracks, gap);
  const { offset, between } = alignContent(alignment, axis, freeSpace, count);
  const [starts, ends]: [number[], number[]] = [[], []];
  let [start, end, left] = [offset, offset, count];
  for (const track of tracks) {
    starts.push(start);
    if (!track.isCollapsed) {
      end = start + track.baseSize;
      start = --left > 0 ? end + gap + between : end;
    }
    ends.push(end);
  }
  return { starts, ends, gap };
}
