import type { TrackSize } from '../../css/values/computed.ts';
import { snap } from '../box/snap.ts';
import { type Contributor, resolveIntrinsicTrackSizes, shareEqually, spansFlexibleTrack } from './intrinsic-tracks.ts';
import { initializeTrack, type Track, totalSize } from './track.ts';

/** The room that the content box of a grid offers its rows or its columns. */
export interface TrackSpace {
  /** A size that is not definite is found under a min-content or max-content constraint. */
  readonly available: number | 'min-content' | 'max-content';
  readonly gap: number;
  readonly stretches: boolean;
}

/** https://drafts.csswg.org/css-grid/#algo-track-sizing */
export function sizeTracks(sizes: readonly TrackSize[], getItems: () => Contributor[], space: TrackSpace): Track[] {
  const definite = typeof space.available === 'number' ? space.available : undefined;
  const tracks = sizes.map((size) => initializeTrack(size, definite));
  const items = tracks.some((track) => dependsOnContent(track, space)) ? getItems() : [];
  resolveIntrinsicTrackSizes(tracks, items, space.gap);
  if (space.available === 'min-content') return tracks;
  maximizeTracks(tracks, (definite ?? Infinity) - totalSize(tracks, space.gap));
  expandFlexibleTracks(tracks, items, space.gap, definite);
  if (space.stretches && definite !== undefined) stretchAutoTracks(tracks, definite - totalSize(tracks, space.gap));
  return tracks;
}

function dependsOnContent({ min, max }: Track, space: TrackSpace): boolean {
  if (typeof min === 'string') return true;
  return max === 'flexible' ? space.available === 'max-content' : typeof max === 'string';
}

function growTracks(tracks: readonly Track[], freeSpace: number, roomOf: (track: Track) => number): void {
  if (freeSpace <= 0) return;
  for (const track of tracks) track.incurredIncrease = 0;
  shareEqually(freeSpace, tracks, roomOf);
  for (const track of tracks) track.baseSize += track.incurredIncrease;
}

function maximizeTracks(tracks: readonly Track[], freeSpace: number): void {
  if (freeSpace === Infinity) for (const track of tracks) track.baseSize = track.growthLimit;
  else growTracks(tracks, freeSpace, (track) => track.growthLimit - track.baseSize);
}

function stretchAutoTracks(tracks: readonly Track[], freeSpace: number): void {
  const automatic = tracks.filter((track) => track.max === 'auto');
  growTracks(automatic, freeSpace, () => Infinity);
}

/** https://drafts.csswg.org/css-grid/#algo-flex-tracks */
function expandFlexibleTracks(
  tracks: readonly Track[],
  items: readonly Contributor[],
  gap: number,
  available: number | undefined,
): void {
  const flexible = tracks.filter((track) => track.max === 'flexible');
  if (flexible.length === 0) return;
  const fraction =
    available === undefined ? fractionForContent(tracks, items, gap) : findFraction(tracks, gap, available);
  // What rounding takes from one track goes to the next, so that together they fill the space.
  let remainder = 0;
  for (const track of flexible) {
    const share = fraction * track.flexFactor + remainder;
    if (snap(share) < track.baseSize) continue;
    track.baseSize = snap(share);
    remainder = Math.max(0, share - track.baseSize);
  }
}

function fractionForContent(tracks: readonly Track[], items: readonly Contributor[], gap: number): number {
  let fraction = 0;
  for (const track of tracks) {
    if (track.max === 'flexible') fraction = Math.max(fraction, track.baseSize / Math.max(1, track.flexFactor));
  }
  for (const item of items) {
    if (!spansFlexibleTrack(item, tracks)) continue;
    fraction = Math.max(fraction, findFraction(tracks.slice(item.start, item.end), gap, item.maxContent()));
  }
  return fraction;
}

/** https://drafts.csswg.org/css-grid/#algo-find-fr-size */
function findFraction(tracks: readonly Track[], gap: number, spaceToFill: number): number {
  const flexible = tracks.filter((track) => track.flexFactor > 0);
  let leftover = spaceToFill - totalSize(tracks, gap);
  let factors = 0;
  for (const track of flexible) {
    leftover += track.baseSize;
    factors += track.flexFactor;
  }
  // In this order, the tracks whose share would be less than their base size come first.
  flexible.sort((a, b) => b.baseSize / b.flexFactor - a.baseSize / a.flexFactor);
  for (const track of flexible) {
    const fraction = leftover / Math.max(1, factors);
    if (fraction * track.flexFactor >= track.baseSize) return fraction;
    leftover -= track.baseSize;
    factors -= track.flexFactor;
  }
  return 0;
}
