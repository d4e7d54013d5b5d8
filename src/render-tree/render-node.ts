import type { ComputedStyle } from '../css/computed-style.ts';
import type { PseudoElement } from '../css/style-resolver.ts';
import type { Element } from '../html/dom.ts';
import type { Image } from '../images/image.ts';
import type { FormControl } from './form-control.ts';

export type RenderNodeKind =
  /** A block container: also an inline block, a list item, a caption and a multi-column container. */
  | 'block'
  | 'flex'
  | 'grid'
  | 'replaced'
  /** Holds captions, column groups and row groups in source order. There is no wrapper box. */
  | 'table'
  | 'table-column-group'
  | 'table-column'
  | 'table-row-group'
  | 'table-row'
  /** A block container too. */
  | 'table-cell'
  /** A non-replaced inline box, ruby and ruby text included. */
  | 'inline'
  | 'text'
  /** `<br>`. `<wbr>` is a zero-width space. */
  | 'line-break'
  /** `leader()`: repeats its `text` to fill the line. */
  | 'leader';

/** How a box takes part in its parent's layout. Text, inline boxes and atomic inlines are `inline`. */
export type Placement =
  | 'block'
  | 'inline'
  /** `float: left` or `right`; never a flex or grid item. */
  | 'float'
  /** `position: absolute` or `fixed`. */
  | 'positioned'
  /** Moved by the page: a running element, a footnote, or a float to the top or bottom. */
  | 'page';

/** Facts that few nodes have. */
export interface NodeDetails {
  /** Of a replaced box. Missing where there is nothing to draw. */
  readonly image?: Image;
  /** The text alternative of a replaced box. */
  readonly alternativeText?: string;
  /** Lines break round an atomic inline as they would round these characters. */
  readonly breaksAs?: string;
  /** Block containers for the `foreignObject`s of an inline SVG. */
  readonly foreignObjects?: ReadonlyMap<Element, RenderNode>;
  /** The outside marker of a list item: a block container with inline content, and not one of `children`. */
  readonly marker?: RenderNode;
  /** On the text of a marker that is drawn as a shape, as Chromium does. */
  readonly symbol?: 'disc' | 'circle' | 'square' | 'disclosure-open' | 'disclosure-closed';
  /** The rendered legend of a fieldset, and not one of `children`. */
  readonly legend?: RenderNode;
  readonly control?: FormControl;
  /** Of a cell, a column or a column group. */
  readonly columnSpan?: number;
  /** 0 spans the rest of the row group. */
  readonly rowSpan?: number;
  /** On the pieces of an inline box that a block splits: whether this piece lacks the box's start or end. */
  readonly lacksStart?: boolean;
  readonly lacksEnd?: boolean;
  /** On the anonymous block round blocks that split inline boxes: those boxes, outermost first. */
  readonly splitInlines?: readonly RenderNode[];
  /** The style on the first line, for a block container and the inline content that `::first-line` reaches. */
  readonly firstLineStyle?: ComputedStyle;
  /** An absolute address, or `#name` for a place in this document. */
  readonly link?: string;
  /** Names that links and page references can point at: the `id`, or the `name` of an `<a>`. */
  readonly anchors?: readonly string[];
  /** The values that `string-set` assigns here. */
  readonly namedStrings?: readonly { readonly name: string; readonly value: string }[];
  readonly bookmark?: { readonly level: number; readonly label: string; readonly isOpen: boolean };
}

/**
 * A styled box. It never holds geometry.
 *
 * In-flow children of a block container are all block-level or all inline-level; out-of-flow boxes stand among either.
 * In-flow children of a flex or grid container are its items, in source order.
 */
export interface RenderNode {
  /** Unique in the document, and rising in document order. */
  readonly id: number;
  readonly kind: RenderNodeKind;
  readonly placement: Placement;
  /** Text has the style of its parent element. `overflow` that the viewport takes over is `visible` here. */
  readonly style: ComputedStyle;
  /** The element that generates the box; for text and pseudo-elements, the one it stands in. None if anonymous. */
  readonly element: Element | undefined;
  readonly pseudo: PseudoElement | undefined;
  readonly children: readonly RenderNode[];
  /** After `text-transform`, and before white space is collapsed. Empty but for text and leaders. */
  readonly text: string;
  /** A block container whose children make lines. White space that would only collapse away makes no nodes. */
  readonly hasInlineContent: boolean;
  /** This box or one below it has a forced break or a page name, so it cannot be placed as it was measured. */
  readonly hasForcedBreak: boolean;
  readonly details: NodeDetails | undefined;
}
