// What `layoutHtml` gives. Lengths are in points, from the top left of the page, and before CSS transforms.

export interface Area {
  readonly x: number;
  readonly y: number;
  readonly width: number;
  readonly height: number;
}

/** The part of a box, a line or a text that is on one page. A box's area is its border box. */
export interface LayoutNode extends Area {
  readonly type: 'page' | 'box' | 'inline' | 'line' | 'column' | 'text';
  /** In lower case. Missing where no element made the node, as are the three below. */
  readonly tagName?: string;
  readonly attributes?: Readonly<Record<string, string>>;
  /** The line of the input on which the element starts, counted from 1. */
  readonly line?: number;
  /** Such as `before` or `marker`. */
  readonly pseudoElement?: string;
  /** Of a text node. */
  readonly text?: string;
  readonly children: readonly LayoutNode[];
}

export interface LayoutPage extends LayoutNode {
  readonly type: 'page';
  /** The value of the `page` counter. */
  readonly number: number;
  /** The page's text, with a line of text to each line. What stands in the margins is left out. */
  readonly text: string;
  /** Headers, footers and whatever else stands in the margins. */
  readonly marginBoxes: readonly LayoutNode[];
}

export interface LayoutHeading {
  readonly level: number;
  readonly text: string;
  readonly id?: string;
  /** The place in `pages`, counted from 1. */
  readonly page: number;
  readonly children: readonly LayoutHeading[];
}

/** A link that wraps has one of these for each line. */
export interface LayoutLink extends Area {
  /** An absolute address, or `#name` for a place in the document. */
  readonly url: string;
  readonly text: string;
  /** The place in `pages`, counted from 1. */
  readonly page: number;
}

export interface LayoutImage extends Area {
  /** As the document gives it. Missing for an inline SVG or a formula. */
  readonly src?: string;
  readonly alt?: string;
  /** The place in `pages`, counted from 1. */
  readonly page: number;
}

export interface Layout {
  readonly pages: readonly LayoutPage[];
  /** The tree of the outline. */
  readonly headings: readonly LayoutHeading[];
  readonly links: readonly LayoutLink[];
  readonly images: readonly LayoutImage[];
  /** The text of all pages, with a form feed between them. */
  readonly text: string;
  /** Milliseconds. `write` grows with each call of `toPdf()`. */
  readonly timings: Readonly<Record<'parse' | 'style' | 'layout' | 'write', number>>;
  toPdf(): Promise<Uint8Array<ArrayBuffer>>;
  /** Writes pages only as fast as they are read. */
  toStream(): ReadableStream<Uint8Array>;
}
