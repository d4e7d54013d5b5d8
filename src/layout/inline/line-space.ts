import type { RenderNode } from '../../render-tree/render-node.ts';
import type { LayoutContext } from '../contract.ts';
import type { ContainerFragment, Placed } from '../fragment.ts';
import type { LineEnd, Paragraph, Position } from './item.ts';

/** The width that each unfinished inline box has had on earlier lines. */
export type BoxOffsets = ReadonlyMap<RenderNode, number>;

export interface PlannedLine {
  readonly end: LineEnd;
  /** Of the room that it was chosen for. */
  readonly width: number;
}

/** Breaks that were chosen together. */
export interface BreakPlan {
  /** The first line may have a paragraph of its own, in another style. */
  readonly paragraph: Paragraph;
  /** By the offset at which the line starts. */
  readonly lines: ReadonlyMap<number, PlannedLine>;
}

/** The room between floats, measured from the left of the container's content box. */
export interface Band {
  readonly left: number;
  readonly right: number;
  /** The next y at which a float ends and the room may widen. Missing where no float narrows this band. */
  readonly nextY: number | undefined;
}

/** What a block container tells a line about its surroundings. Every y is in the container's own terms. */
export interface LineSpace {
  readonly context: LayoutContext;
  /** The content box, which is also the basis of percentages. */
  readonly width: number;
  readonly height: number | undefined;
  /** The blank room above the first line, which a ruby annotation may reach into. */
  readonly spareHeight?: number;
  /** The room for something that reaches from `y` to `y + height`. */
  band(y: number, height: number): Band;
  /** The width of a float's margin box, to tell whether it still fits on the line. */
  floatWidth(float: RenderNode): number;
  /** Places a float at `y` or below. It changes what `band` answers; a float that is already placed is left alone. */
  placeFloat(float: RenderNode, y: number): void;
}

/** Where in a paragraph a line starts. It is never changed, so a line can be laid out again from it. */
export interface LineStart extends Position {
  /** The number of lines before this one. */
  readonly lineIndex: number;
  readonly boxOffsets: BoxOffsets | undefined;
  readonly plan: BreakPlan | undefined;
  /** The leading under the line before, in a paragraph with ruby. */
  readonly spareHeight: number;
}

export interface Line extends Placed<ContainerFragment> {
  /** Holds nothing that takes room, such as only placeholders and empty inline boxes, and has no height. */
  readonly isEmpty: boolean;
  /** From a `<br>` that ends the line. */
  readonly clear: 'none' | 'left' | 'right' | 'both';
  /** The leading under it, in a paragraph with ruby. */
  readonly spareHeight?: number;
  /** Missing after the last line. */
  readonly next: LineStart | undefined;
}
