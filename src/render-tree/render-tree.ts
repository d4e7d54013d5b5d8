// The render tree as a whole, and what it is told by the pages that are made of it.

import type { ComputedStyle, Display } from '../css/computed-style.ts';
import type { ContentItem } from '../css/values/computed.ts';
import type { Dimensions } from '../graphics/geometry.ts';
import type { Element, HtmlDocument } from '../html/dom.ts';
import type { ImageStore } from '../images/image.ts';
import type { RenderNode } from './render-node.ts';

/** The place of a document among several that make one file. */
export interface DocumentPart {
  readonly firstNodeId: number;
  /** Makes a link to this or another part one within the file. */
  readonly relink: (link: string) => string;
  /** Its links lead into the other parts. */
  readonly isContents: boolean;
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
  /** The viewport of an `iframe`. */
  sizeOfFrame(element: Element): Dimensions | undefined;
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
  /** Whether any box is a footnote, or floats to the top or the bottom. */
  readonly hasPageFloats: boolean;
  /** Some text is justified, with `text-wrap: pretty`. */
  readonly hasWholeParagraphs: boolean;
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
