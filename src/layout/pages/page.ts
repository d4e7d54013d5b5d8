import type { ComputedStyle } from '../../css/computed-style.ts';
import type { Rectangle } from '../../graphics/geometry.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { RenderTree } from '../../render-tree/render-tree.ts';
import type { FontSet } from '../../text/font.ts';
import type { Placed } from '../fragment.ts';

/** Sizes are in px of the paper, from the top left of the trimmed sheet. */
export interface Page {
  readonly width: number;
  readonly height: number;
  /** The page context: background, border and `marks`. */
  readonly style: ComputedStyle;
  /** How far the background reaches past the trimmed sheet. */
  readonly bleed: number;
  /** The page box less its margins, where the page's border goes. */
  readonly borderArea: Rectangle;
  /** Where the document goes. What lies outside is cut off. */
  readonly area: Rectangle;
  /** Paper px for each px of `content`. */
  readonly scale: number;
  /** From the top left of `area`, before scaling: the root's fragment, then fixed boxes, page floats and footnotes. */
  readonly content: readonly Placed[];
  /** The height of the document on earlier pages, before scaling, which positions the canvas background. */
  readonly documentOffset: number;
  /** In paper px. They are painted last, and are decoration to a screen reader. */
  readonly marginBoxes: readonly Placed[];
  /** The value of the `page` counter, and the counter style in which the margin boxes show it. */
  readonly number: number;
  readonly numberStyle: string;
}

/** A place in the file, in paper px. */
export interface Destination {
  /** An index into `pages`. */
  readonly page: number;
  readonly x: number;
  readonly y: number;
}

export interface LaidOutDocument {
  readonly tree: RenderTree;
  readonly fonts: FontSet;
  readonly pages: readonly Page[];
  readonly anchors: ReadonlyMap<string, Destination>;
  /** The nodes that have `details.bookmark`, in document order. */
  readonly bookmarks: readonly { readonly node: RenderNode; readonly destination: Destination }[];
}
