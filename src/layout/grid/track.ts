import { type LengthPercentage, resolveLength, type TrackBreadth, type TrackSize } from '../../css/values/computed.ts';
import { snap } from '../box/snap.ts';

type IntrinsicBreadth = 'auto' | 'min-content' | 'max-content';

/** A row or column while it is being sized. */
export interface Track {
  readonly min: number | IntrinsicBreadth;
  readonly max: number | IntrinsicBreadth | 'flexible';
  readonly flexFactor: number;
  /** The argument of `fit-content()`, or infinity. */
  readonly fitContentLimit: number;
  /** An empty repetition of `auto-fit`, which has no gutter either. */
  readonly isCollapsed: boolean;
  baseSize: number;
  growthLimit: number;
  isInfinitelyGrowable: boolean;
  /** Negative until an item of the current group affects the track. */
  plannedIncrease: number;
  incurredIncrease: number;
}

/** A range of tracks. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export const COLLAPSED_TRACK: TrackSize = { min: 0, max: 0 };

const isFlexible = (breadth: TrackBreadth): breadth is { readonly fr: number } =>
  typeof breadth === 'object' && 'fr' in breadth;

/** The length of a breadth that does not depend on content. */
export function fixedBreadth(breadth: TrackBreadth, available: number | undefined): number | undefined {
  if (typeof breadth === 'number') return snap(breadth);
  if (typeof breadth === 'string' || 'fr' in breadth || available === undefined) return undefined;
  return Math.max(0, snap(resolveLength(breadth, available)));
}

function resolveBreadth(breadth: TrackBreadth, available: number | undefined): number | IntrinsicBreadth {
  return typeof breadth === 'string' ? breadth : (fixedBreadth(breadth, available) ?? 'auto');
}

function resolveFitContent(limit: LengthPercentage | undefined, available: number | undefined): number {
  return limit === undefined ? Infinity : (fixedBreadth(limit, available) ?? Infinity);
}

/** https://drafts.csswg.org/css-grid/#algo-init */
export function initializeTrack(size: TrackSize, available: number | undefined): Track {
  const min = resolveBreadth(size.min, available);
  const max = isFlexible(size.max) ? 'flexible' : resolveBreadth(size.max, available);
  const baseSize = typeof min === 'number' ? min : 0;
  return {
    min,
    max,
    flexFactor: isFlexible(size.max) ? size.max.fr : 0,
    fitContentLimit: resolveFitContent(size.fitContent, available),
    isCollapsed: size === COLLAPSED_TRACK,
    baseSize,
    growthLimit: typeof max === 'number' ? Math.max(max, baseSize) : Infinity,
    isInfinitelyGrowable: false,
    plannedIncrease: -1,
    incurredIncrease: 0,
  };
}

/** The base sizes of the tracks, with the gutters between them. */
export function totalSize(tracks: readonly Track[], gap: number): number {
  let total = 0;
  for (const track of tracks) if (!track.isCollapsed) total += track.baseSize + gap;
  return Math.max(0, total - gap);
}

export const isLength = (breadth: TrackBreadth): boolean => typeof breadth !== 'string' && !isFlexible(breadth);
