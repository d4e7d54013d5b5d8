// How good it is to leave a box as it was laid out.
import type { RenderNode } from '../../render-tree/render-node.ts';
import { Appeal, type ForcedBreak, type Fragmentainer, type LayoutResult } from '../contract.ts';
import { avoidsBreakInside } from './break-values.ts';
import { fits } from './fragmentainer.ts';

export interface Break {
  readonly appeal: Appeal;
  readonly forcedBy?: ForcedBreak;
}

export const worseAppeal = (first: Appeal, second: Appeal): Appeal => (first < second ? first : second);

/** `perfect` where a box fits or breaks well, and `undefined` where it overflows. */
export function appealInside({ fragment, breakToken }: LayoutResult, fragmentainer: Fragmentainer): Appeal | undefined {
  if (!fits(fragment.height, Math.max(0, fragmentainer.space))) return undefined;
  if (!breakToken || breakToken.forcedBy) return Appeal.perfect;
  return fragmentainer.space <= 0 && !breakToken.hasEnded ? undefined : breakToken.appeal;
}

/** The appeal of a break that goes through these boxes. */
export const appealThrough = (boxes: readonly RenderNode[], appeal: Appeal, fragmentainer: Fragmentainer): Appeal =>
  boxes.some((box) => avoidsBreakInside(box, fragmentainer)) ? worseAppeal(appeal, Appeal.violatesAvoid) : appeal;

/** Breaks side by side are as good as the worst of them. */
export const sideBySide = (breaks: readonly Break[]): Break => ({
  appeal: breaks.reduce<Appeal>((worst, { appeal }) => worseAppeal(worst, appeal), Appeal.perfect),
  forcedBy: breaks.find(({ forcedBy }) => forcedBy)?.forcedBy,
});

/** Whether a box that holds nothing up, such as a float, had better start in the next fragmentainer. */
export const prefersToWait = (result: LayoutResult, fragmentainer: Fragmentainer): boolean =>
  !fragmentainer.isAtTop && (appealInside(result, fragmentainer) ?? Appeal.lastResort) < Appeal.violatesOrphansOrWidows;
