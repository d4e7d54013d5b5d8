import type { ComputedStyle } from '../css/computed-style.ts';
import type { DocumentStyles, StyleResolver } from '../css/style-resolver.ts';
import type { DrawCommand } from '../graphics/display-list.ts';
import type { Dimensions } from '../graphics/geometry.ts';
import type { Element, HtmlDocument } from '../html/dom.ts';
import type { Job } from '../options/job.ts';
import type { Loader } from '../resources/resource.ts';
import type { FontSet } from '../text/font.ts';

/** https://drafts.csswg.org/css-images/#natural-dimensions, in px and after any EXIF rotation. */
export interface NaturalSize {
  readonly width: number | undefined;
  readonly height: number | undefined;
  /** Width over height. */
  readonly ratio: number | undefined;
}

/** https://drafts.csswg.org/css-images/#default-object-size, of a replaced element. */
export const DEFAULT_OBJECT_SIZE: Dimensions = { width: 300, height: 150 };

/** Lays out and paints the HTML in a `foreignObject`, from (0, 0). */
export type DrawForeignObject = (element: Element, size: Dimensions) => readonly DrawCommand[];

export interface DrawOptions {
  readonly drawForeignObject?: DrawForeignObject;
}

/** A formula is type: it stands on a baseline, shrinks where it lacks room, and never grows. */
export interface FormulaTraits {
  /** From its top to its baseline, in px at its natural size. */
  readonly ascent: number;
  /** It has a tag, which goes to the far end of its line. */
  readonly spreads: boolean;
  /** The same formula cut where a line may break. None if it stays whole. */
  readonly pieces: readonly Image[];
  /** How far it shrinks in a box of this width. */
  scaleAt(width: number): number;
}

/** A raster picture, an SVG, a formula or the view through a frame. */
export interface Image extends NaturalSize {
  readonly formula?: FormulaTraits;
  /** Whether it is an SVG file, which lays itself out in any box. */
  readonly isVector?: boolean;
  /** The source of a formula, or the `<title>` of an inline SVG. */
  readonly alternativeText?: string;
  /** Draws the picture into a box of this size at (0, 0). */
  draw(size: Dimensions, options?: DrawOptions): readonly DrawCommand[];
}

/** The picture with this many of its pixels to a px. */
export function atDensity(image: Image, density: number): Image {
  if (density === 1) return image;
  return {
    width: image.width && image.width / density,
    height: image.height && image.height / density,
    ratio: image.ratio,
    draw: (size, options) => image.draw(size, options),
  };
}

/** An `<svg>` in the page, which is part of its cascade. */
export interface InlineSvg extends Image {
  /** The render tree builds boxes for the HTML inside each. */
  readonly foreignObjects: readonly { readonly element: Element; readonly style: ComputedStyle }[];
}

/** The document of a frame, or an SVG file that holds HTML. */
export interface NestedDocument {
  readonly document: HtmlDocument;
  readonly styles: DocumentStyles;
  readonly images: ImageStore;
  readonly fonts: FontSet;
  readonly job: Job;
}

/** The later stages of the pipeline, as they are lent to a document inside another. */
export interface NestedLayout {
  foreignObjects(svg: NestedDocument, resolver: StyleResolver): Promise<DrawForeignObject>;
  frame(document: NestedDocument, viewport: Dimensions): Promise<Image['draw']>;
}

export interface ImageSetting {
  readonly document: HtmlDocument;
  readonly loader: Loader;
  readonly fonts: FontSet;
  readonly job: Job;
  readonly layOutHtml?: NestedLayout;
}

export interface ImageRequest {
  readonly line?: () => number | undefined;
  readonly referrer?: string;
}

/** The pictures of one document. Fonts that they need are requested from its `FontSet`, which the caller then loads. */
export interface ImageStore {
  /** Loads and decodes each address once. A failure warns and gives `undefined`. */
  load(url: string, request?: ImageRequest): Promise<Image | undefined>;
  /** What `load` gave. */
  get(url: string): Image | undefined;
  inlineSvg(element: Element, style: ComputedStyle, resolver: StyleResolver): Promise<InlineSvg>;
  /** What an `iframe` shows. Its styles go by `viewport`, where that is known. An empty or failed one gives `undefined`. */
  frame(element: Element, viewport: Dimensions | undefined): Promise<Image | undefined>;
  /** Typesets `<math>`; one with a `data-tex` attribute is set from that TeX. A wrong formula warns and gives `undefined`. */
  formula(element: Element, style: ComputedStyle): Promise<Image | undefined>;
}
