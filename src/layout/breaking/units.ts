// What a layout mode offers the breaker. A unit is what it can break before: a child, a line, a row or a flex line.
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { Appeal, ForcedBreak, Fragmentainer, LayoutResult } from '../contract.ts';
import type { BoxFragment, EdgeBoxes } from '../fragment.ts';
import { appealInside } from './appeal.ts';

/** What is known of a unit before it is laid out. */
export interface Unit extends EdgeBoxes {
  /** Boxes inside the container that a break before it goes through, such as a cell that spans rows. */
  readonly spannedBy?: readonly RenderNode[];
  /** It started in an earlier fragmentainer. */
  readonly isResumed?: boolean;
  /** It has to clear a float that goes on in the next fragmentainer. */
  readonly waits?: boolean;
}

/** A unit as it was laid out, before it is accepted. */
export interface Trial {
  /** Of leaving it so: `perfect` where it fits or breaks well, and `undefined` where it overflows. */
  readonly appeal: Appeal | undefined;
  /** It breaks, so the units after it have to wait. */
  readonly goesOn: boolean;
  readonly forcedBy?: ForcedBreak;
  /** The least extra space with which more of it would have fitted. */
  readonly spaceShortage?: number;
  /** Nothing comes before it in the fragmentainer. */
  readonly isAtTop: boolean;
  /** In place of the unit's, where layout has told more. */
  readonly edges?: EdgeBoxes;
  /** It belongs with the unit before, as the first row of a table does with the head. */
  readonly isJoined?: boolean;
  /** What lies between the top of the container's content and the unit: margins and padding, or floats and alignment. */
  readonly gap?: 'edges' | 'room';
}

export interface Units<U extends Unit, T extends Trial> {
  /** Whether `page` applies to their boxes. */
  readonly hasPageNames?: boolean;
  /** The unit after those that were accepted. */
  next(): U | undefined;
  layOut(unit: U): T;
  accept(unit: U, trial: T): void;
  /** Drops a unit, whether it was accepted or only laid out, and all after it. */
  dropFrom(unit: U, trial: T): void;
  /** Lays out an accepted unit again, in the same place, with `Fragmentainer.mustBreak`. */
  breakInside?(unit: U, trial: T): T | undefined;
  /** Where the container's bottom padding and border end after the last unit, if they belong with it. */
  bottomEdge?(): number | undefined;
  /** Where the units are lines. `countFrom` counts from the latest one to the end, as far as a limit. */
  readonly lines?: { readonly orphans: number; readonly widows: number; countFrom(unit: U, limit: number): number };
}

export const NO_BOXES: readonly RenderNode[] = [];

/** Of boxes side by side, if a flex or grid container among them passes on values that only its plan could tell. */
export function edgesOf(fragments: readonly BoxFragment[]): EdgeBoxes | undefined {
  if (!fragments.some(({ details }) => details?.edgeItems)) return undefined;
  const at = (edge: keyof EdgeBoxes): RenderNode[] =>
    fragments.flatMap(({ node, details }) => [node, ...(details?.edgeItems?.[edge] ?? [])]);
  return { starts: at('starts'), ends: at('ends') };
}

/** The trial of a unit that is one box. Its overflow goes on by itself, and holds nothing up. */
export function trialOf(result: LayoutResult, fragmentainer: Fragmentainer, gap?: Trial['gap']): Trial {
  const { fragment, breakToken } = result;
  const appeal = appealInside(result, fragmentainer);
  const isCut = appeal === undefined || breakToken !== undefined;
  return {
    appeal,
    goesOn: breakToken?.hasEnded === false,
    forcedBy: breakToken?.forcedBy,
    spaceShortage: isCut ? (result.spaceShortage ?? fragment.height - fragmentainer.space) : undefined,
    isAtTop: fragmentainer.isAtTop,
    gap,
    edges: fragment.details?.edgeItems && edgesOf([fragment]),
  };
}
