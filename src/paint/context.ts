import type { DrawCommand } from '../graphics/display-list.ts';
import type { BlurBudget } from '../graphics/filters/blur-budget.ts';
import type { Dimensions, Rectangle } from '../graphics/geometry.ts';
import type { BoxFragment } from '../layout/fragment.ts';
import type { LaidOutDocument } from '../layout/pages/page.ts';
import type { Job } from '../options/job.ts';
import type { RenderNode } from '../render-tree/render-node.ts';

/** What holds for all that is painted on one page. */
export interface PaintContext {
  readonly document: LaidOutDocument;
  readonly job: Job;
  /** What a fixed background is positioned in. Missing under a transform, where it scrolls with its box. */
  readonly viewport: Rectangle | undefined;
  readonly blurs: BlurBudget;
  /** Lays out and paints a box that is not on the pages, from (0, 0). */
  readonly drawDetached: (node: RenderNode, size: Dimensions) => readonly DrawCommand[];
}

/** Where a painter draws. */
export interface Surface {
  readonly context: PaintContext;
  readonly commands: DrawCommand[];
  /** Nothing outside this can be seen. */
  readonly visible: Rectangle;
}

/** A box fragment, and where its border box stands. */
export interface PlacedBox extends Rectangle {
  readonly fragment: BoxFragment;
}
