import type { ComputedStyle, Display } from '../css/computed-style.ts';
import type { PseudoElement } from '../css/style-resolver.ts';
import type { ContentItem } from '../css/values/computed.ts';
import type { Element, HtmlDocument } from '../html/dom.ts';
import type { Image, ImageStore } from '../images/image.ts';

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

export interface FormControl {
  readonly type:
    | 'text'
    | 'password'
    | 'textarea'
    | 'checkbox'
    | 'radio'
    | 'select'
    | 'button'
    | 'range'
    | 'color'
    | 'progress'
    | 'meter';
  readonly value: string;
  readonly isChecked?: boolean;
  readonly isDisabled: boolean;
  /** How full a range, progress bar or meter is, from 0 to 1. Missing for an indeterminate one. */
  readonly fraction?: number;
  /** The region of a meter's value. */
  readonly level?: 'optimum' | 'suboptimum' | 'even-less-good';
  readonly options?: readonly { readonly value: string; readonly label: string; readonly isSelected: boolean }[];
  /** A select that shows one option and an arrow. */
  readonly isDropDown?: boolean;
  /** Drawn as the browser's own widget, since the author left its border and background alone. */
  readonly isNative: boolean;
  /** What an `auto` content box holds: average characters across, and lines down. */
  readonly columns?: number;
  readonly rows?: number;
  /** Texts of which an `auto` content box holds the widest, in place of `columns`. */
  readonly samples?: readonly string[];
  /** The px that an `auto` content box has beside its text, for an arrow or an icon. */
  readonly spareWidth?: number;
  readonly icon?: 'calendar' | 'clock';
}

/** Facts that few nodes have. */
export interface NodeDetails {
  /** Of a replaced box. Missing where there is nothing to draw. */
  readonly image?: Image;
  /** The text alternative of a replaced box. */
  readonly alternativeText?: string;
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

/** The place of a document among several that make one file. */
export interface DocumentPart {
  readonly firstNodeId: number;
  /** Makes a link to this or another part one within the file. */
  readonly relink: (link: string) => string;
  readonly pagesBefore: number;
  /** Of the whole file, once it is known. */
  readonly pageCount: number | undefined;
}

/** What the previous layout found. */
export interface PageReferences {
  pageCount(): number | undefined;
  /** The value of the `page` counter where an anchor stands. */
  pageOfAnchor(name: string): number | undefined;
  /** The value of the `page` counter where an element starts. */
  pageOfElement(element: Element): number | undefined;
  /** The number of a footnote, where pages reset that counter. */
  footnoteNumber(element: Element): number | undefined;
}

/** What generated content in the margin of one page can refer to. */
export interface PageValues {
  /** `page`, `pages` and any counter of the page context. */
  counter(name: string): number | undefined;
  namedString(item: ContentItem & { type: 'named-string' | 'element' }): string;
  /** A running element of the document, or an element that is not part of it and is styled as a child of the body. */
  runningElement(item: ContentItem & { type: 'named-string' | 'element' }): RenderNode | Element | undefined;
}

export interface RenderTree {
  readonly document: HtmlDocument;
  /** The root element's box; an empty block where it is `display: none`. */
  readonly root: RenderNode;
  /** The root or the body: the box whose background covers the page area, and is not painted on the box itself. */
  readonly canvasBackground: RenderNode;
  /** Holds every picture that a style of this tree names. */
  readonly images: ImageStore;
  /** Their ids run on from that of the root. */
  readonly nodeCount: number;
  readonly hasPositionedBoxes: boolean;
  readonly hasShiftedBoxes: boolean;
  /** Whether any box is a footnote, or floats to the top or the bottom. */
  readonly hasPageFloats: boolean;
  /** Inherits from `parent`, and is otherwise initial. */
  anonymousStyle(parent: ComputedStyle, display: Display): ComputedStyle;
  /** Loads the pictures of a style that no box has, such as that of a page. */
  loadPictures(style: ComputedStyle): Promise<void>;
  /** Writes a number in a counter style. */
  formatCounter(value: number, style: string): string;
  /**
   * A block container with the `content` of a margin box, or `undefined` if it has none. A running element is built anew
   * in it, with this page's counters. Loads the pictures and fonts that it needs.
   */
  buildMarginBox(style: ComputedStyle, page: PageValues): Promise<RenderNode | undefined>;
}
