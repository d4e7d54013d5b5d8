// https://drafts.csswg.org/css-grid/#algo-content
import { snap } from '../box/snap.ts';
import type { Span, Track } from './track.ts';

/** What an item asks of the tracks that it spans, margins included. Each size is measured only if a track needs it. */
export interface Contributor extends Span {
  /** `automaticLimit` bounds an automatic minimum size; it is 0 where the item's tracks allow none. */
  minimum(automaticLimit: number): number;
  minContent(): number;
  maxContent(): number;
}

/** One round of distributing extra space. */
interface Round {
  readonly grows: 'baseSize' | 'growthLimit';
  affects(track: Track): boolean;
  growsBeyondLimit(track: Track): boolean;
  contribution(item: Contributor, tracks: readonly Track[], gap: number): number;
}

const hasMaxContentMaximum = (track: Track): boolean => track.max === 'max-content' || track.max === 'auto';
const hasIntrinsicMaximum = (track: Track): boolean => hasMaxContentMaximum(track) || track.max === 'min-content';

const BASE_SIZE_ROUNDS: readonly Round[] = [
  {
    grows: 'baseSize',
    affects: (track) => typeof track.min === 'string',
    growsBeyondLimit: hasIntrinsicMaximum,
    contribution: (item, tracks, gap) => item.minimum(automaticMinimumLimit(item, tracks, gap)),
  },
  {
    grows: 'baseSize',
    affects: (track) => track.min === 'min-content' || track.min === 'max-content',
    growsBeyondLimit: hasIntrinsicMaximum,
    contribution: (item) => item.minContent(),
  },
  {
    grows: 'baseSize',
    affects: (track) => track.min === 'max-content',
    growsBeyondLimit: hasMaxContentMaximum,
    contribution: (item) => item.maxContent(),
  },
];

const ALL_ROUNDS: readonly Round[] = [
  ...BASE_SIZE_ROUNDS,
  {
    grows: 'growthLimit',
    affects: hasIntrinsicMaximum,
    growsBeyondLimit: () => true,
    contribution: (item) => item.minContent(),
  },
  {
    grows: 'growthLimit',
    affects: hasMaxContentMaximum,
    growsBeyondLimit: () => true,
    contribution: (item) => item.maxContent(),
  },
];

export function resolveIntrinsicTrackSizes(tracks: readonly Track[], items: readonly Contributor[], gap: number): void {
  const bySpan = new Map<number, Contributor[]>();
  const flexible: Contributor[] = [];
  for (const item of items) {
    const span = item.end - item.start;
    const group = spansFlexibleTrack(item, tracks) ? flexible : bySpan.get(span);
    if (group) group.push(item);
    else bySpan.set(span, [item]);
  }
  for (const [, group] of [...bySpan].sort((a, b) => a[0] - b[0])) {
    for (const round of ALL_ROUNDS) accommodate(group, tracks, gap, round, false);
    for (const item of group) {
      for (let index = item.start; index < item.end; index++) tracks[index].isInfinitelyGrowable = false;
    }
  }
  for (const round of BASE_SIZE_ROUNDS) accommodate(flexible, tracks, gap, round, true);
  for (const track of tracks) if (track.growthLimit === Infinity) track.growthLimit = track.baseSize;
}

export function spansFlexibleTrack({ start, end }: Span, tracks: readonly Track[]): boolean {
  for (let index = start; index < end; index++) if (tracks[index].max === 'flexible') return true;
  return false;
}

/** https://drafts.csswg.org/css-grid/#min-size-auto */
function automaticMinimumLimit(span: Span, tracks: readonly Track[], gap: number): number {
  if (span.end - span.start > 1 && spansFlexibleTrack(span, tracks)) return 0;
  let limit = -gap;
  let hasAutoMinimum = false;
  for (let index = span.start; index < span.end; index++) {
    const { min, max } = tracks[index];
    hasAutoMinimum ||= min === 'auto';
    limit += gap + (typeof max === 'number' ? max : Infinity);
  }
  return hasAutoMinimum ? limit : 0;
}

const affectedSize = (track: Track, round: Round): number =>
  round.grows === 'growthLimit' && track.growthLimit !== Infinity ? track.growthLimit : track.baseSize;

/** https://drafts.csswg.org/css-grid/#extra-space */
function accommodate(
  group: readonly Contributor[],
  tracks: readonly Track[],
  gap: number,
  round: Round,
  onlyFlexible: boolean,
): void {
  const [planned, affected]: [Track[], Track[]] = [[], []];
  for (const item of group) {
    affected.length = 0;
    let spanned = -gap;
    for (let index = item.start; index < item.end; index++) {
      const track = tracks[index];
      spanned += gap + affectedSize(track, round);
      if (round.affects(track) && (!onlyFlexible || track.max === 'flexible')) affected.push(track);
    }
    if (affected.length === 0) continue;
    distributeExtraSpace(Math.max(0, round.contribution(item, tracks, gap) - spanned), affected, round);
    for (const track of affected) {
      if (track.plannedIncrease < 0) planned.push(track);
      track.plannedIncrease = Math.max(track.plannedIncrease, track.incurredIncrease);
    }
  }
  for (const track of planned) applyPlannedIncrease(track, round);
}

function applyPlannedIncrease(track: Track, round: Round): void {
  if (round.grows === 'growthLimit') track.isInfinitelyGrowable = track.growthLimit === Infinity;
  track[round.grows] = affectedSize(track, round) + track.plannedIncrease;
  track.growthLimit = Math.max(track.growthLimit, track.baseSize);
  track.plannedIncrease = -1;
}

function distributeExtraSpace(space: number, tracks: Track[], round: Round): void {
  for (const track of tracks) track.incurredIncrease = 0;
  if (space === 0) return;
  if (tracks.some((track) => track.flexFactor > 0)) {
    shareByFlexFactor(space, tracks);
    return;
  }
  const roomBeyondLimit = (track: Track): number =>
    round.grows === 'baseSize'
      ? Infinity
      : Math.max(0, track.fitContentLimit - affectedSize(track, round) - track.incurredIncrease);
  const left = shareEqually(space, tracks, (track) => {
    if (round.grows === 'baseSize') return track.growthLimit - track.baseSize;
    return track.growthLimit === Infinity || track.isInfinitelyGrowable ? roomBeyondLimit(track) : 0;
  });
  if (left === 0) return;
  const unlimited = tracks.filter(round.growsBeyondLimit);
  shareEqually(left, unlimited.length > 0 ? unlimited : tracks, roomBeyondLimit);
}

function shareByFlexFactor(space: number, tracks: readonly Track[]): void {
  let factors = tracks.reduce((sum, track) => sum + track.flexFactor, 0);
  let left = space;
  for (const track of tracks) {
    if (track.flexFactor === 0) continue;
    track.incurredIncrease = snap(left * Math.min(1, track.flexFactor / factors));
    left -= track.incurredIncrease;
    factors -= track.flexFactor;
  }
}

/** Adds to each track's `incurredIncrease`, as far as it has room, and returns what is left. */
export function shareEqually(space: number, tracks: readonly Track[], roomOf: (track: Track) => number): number {
  const byRoom = tracks.length > 1 ? tracks.toSorted((a, b) => roomOf(a) - roomOf(b) || 0) : tracks;
  let left = space;
  let count = byRoom.length;
  for (const track of byRoom) {
    const share = Math.min(snap(left / count--), roomOf(track));
    track.incurredIncrease += share;
    left -= share;
  }
  return left;
}
