import type { ComputedStyle } from '../css/computed-style.ts';
import { addClip, type ClipChain, type ClippedList } from './clip-chain.ts';
import type { PaintContext, PlacedBox, Surface } from './context.ts';
import { clipOverflow, legacyClip } from './effects/clips.ts';
import { Layer, type Stacked } from './layers.ts';
import type { StyleTraits } from './style-traits.ts';

interface StackingContext {
  readonly stacked: Stacked[];
  /** Something in it has a blend mode, which must not reach what lies behind. */
  holdsBlending: boolean;
}

/** What a box takes over from its ancestors. */
export interface Scope {
  readonly context: PaintContext;
  readonly stack: StackingContext;
  readonly layer: Layer;
  /** The clips over boxes in the flow, and over those that are absolutely positioned or fixed. */
  readonly clips: ClipChain;
  readonly absoluteClips: ClipChain;
  readonly fixedClips: ClipChain;
  /** The styles of the blocks whose text decoration reaches this box. */
  readonly decorators: readonly ComputedStyle[];
  /** The content is a copy or page furniture, which a screen reader skips. */
  readonly isArtifact: boolean;
}

export const newStack = (): StackingContext => ({ stacked: [], holdsBlending: false });

export function outermostScope(context: PaintContext, clips: ClipChain, isArtifact: boolean): Scope {
  const layer = new Layer(0);
  return {
    context,
    stack: newStack(),
    layer,
    clips,
    absoluteClips: clips,
    fixedClips: clips,
    decorators: [],
    isArtifact,
  };
}

export function surfaceOf({ context, clips }: Scope, list: ClippedList): Surface {
  return { context, commands: list.under(clips), visible: clips.visible };
}

/** Leaves behind what does not reach this box: clips that it escapes, and text decoration. */
export function enterBox(outer: Scope, box: PlacedBox): Scope {
  const { type, node, style, details } = box.fragment;
  let scope = details?.isRepeated ? { ...outer, isArtifact: true } : outer;
  const isApart = type === 'box' && (node.placement !== 'block' || node.pseudo === 'marker');
  if (isApart && scope.decorators.length > 0) scope = { ...scope, decorators: [] };
  if (node.placement !== 'positioned') return scope;
  const clips = style.position === 'fixed' ? scope.fixedClips : scope.absoluteClips;
  const clip = legacyClip(box);
  if (!clip) return { ...scope, clips };
  return { ...scope, clips: addClip(clips, clip), fixedClips: addClip(scope.fixedClips, clip) };
}

/** Adds what a box imposes on its content: its overflow clip, and its text decoration. */
export function enterContent(outer: Scope, box: PlacedBox, traits: StyleTraits): Scope {
  const { type, node, style } = box.fragment;
  let scope = outer;
  if (type === 'box') {
    const split = node.details?.splitInlines?.map((inline) => inline.style);
    if (split || traits.decoratesText) scope = { ...scope, decorators: [...scope.decorators, ...(split ?? [style])] };
    if (traits.clipsOverflow && node.kind !== 'table-row' && node.kind !== 'table-row-group') {
      scope = { ...scope, clips: clipOverflow(scope.clips, box, scope.context) };
    }
  }
  const { clips } = scope;
  if (traits.containsFixed) return { ...scope, absoluteClips: clips, fixedClips: clips };
  return traits.isPositioned && scope.absoluteClips !== clips ? { ...scope, absoluteClips: clips } : scope;
}
