import type { ComputedStyle } from '../css/computed-style.ts';
import type { ClipChain, ClippedList } from './clip-chain.ts';
import type { PaintContext, Surface } from './context.ts';
import { Layer, type Stacked } from './layers.ts';

export interface StackingContext {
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
