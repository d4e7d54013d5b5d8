import type { Element } from '../html/dom.ts';
import type { CounterStyleRule, FontFaceRule } from './at-rules.ts';
import type { Source } from './cascade/rule-set.ts';
import type { FontDescription, UnitMetrics } from './compute-environment.ts';
import type { ComputedStyle, Display } from './computed-style.ts';
import type { Declaration } from './sheets/declaration-block.ts';

/** Those that show on paper. */
export const PSEUDO_ELEMENTS = [
  'before',
  'after',
  'marker',
  'first-letter',
  'first-line',
  'footnote-call',
  'footnote-marker',
  'placeholder',
  'file-selector-button',
  '-webkit-progress-bar',
  '-webkit-progress-value',
  '-webkit-meter-bar',
  '-webkit-meter-optimum-value',
  '-webkit-meter-suboptimum-value',
  '-webkit-meter-even-less-good-value',
  '-webkit-slider-runnable-track',
  '-webkit-slider-thumb',
] as const;

export type PseudoElement = (typeof PSEUDO_ELEMENTS)[number];

export type MarginBoxName =
  | `${'top' | 'bottom'}-${'left-corner' | 'left' | 'center' | 'right' | 'right-corner'}`
  | `${'left' | 'right'}-${'top' | 'middle' | 'bottom'}`;

/** What a page selector can test. */
export interface PageIdentity {
  /** Counted from 0. */
  readonly index: number;
  /** The page's place in its run of pages of one name, counted from 0, for `:nth(… of name)`. */
  readonly indexInGroup: number;
  /** Empty for an unnamed page. */
  readonly name: string;
  readonly side: 'left' | 'right';
  readonly isBlank: boolean;
}

/** As it is where the document names no page and asks for no side. */
export const FIRST_PAGE: PageIdentity = { index: 0, indexInGroup: 0, name: '', side: 'right', isBlank: false };

/** Pages that match the same rules share one of these. */
export interface PageStyle {
  /** With the `page` option applied, and 1 cm margins by default. `size` may still be `auto` or an orientation. */
  readonly style: ComputedStyle;
  /** The size of the paper in px, from `size`, the `page` option and the default. */
  readonly width: number;
  readonly height: number;
  /** Only the boxes that have a rule, with their default `text-align` and `vertical-align`. */
  readonly marginBoxes: ReadonlyMap<MarginBoxName, ComputedStyle>;
  readonly footnoteArea: ComputedStyle;
}

/** What can differ between two styling passes over one document. */
export interface StyleEnvironment {
  readonly unitMetrics: (font: FontDescription) => UnitMetrics;
  /** The content box of a query container in the previous layout. */
  readonly containerSize?: (element: Element) => { readonly width: number; readonly height: number } | undefined;
  /** The page area, for viewport units. The default is that of the first page. */
  readonly viewport?: { readonly width: number; readonly height: number };
  /** How far the document is scaled along an axis, which makes the viewport larger. Asked only where a unit needs it. */
  readonly scale?: (axis: 'width' | 'height') => number;
}

/** A document's stylesheets, loaded and indexed. */
export interface DocumentStyles {
  readonly fontFaces: readonly FontFaceRule[];
  readonly counterStyles: readonly CounterStyleRule[];
  /** Tests a media query list, such as the `media` of a `<source>`. */
  matchesMedia(query: string): boolean;
  createResolver(environment: StyleEnvironment): StyleResolver;
}

/** Whether the cascade is to pass over a declaration. */
export type Omission = (declaration: Declaration, source: Source) => boolean;

export interface StyleResolver {
  /**
   * Ancestors are asked first, the root before all. `parent` need not be the DOM parent's style, as under `<use>`.
   * A style with `omits` is shared with no other, so that is for a few elements only.
   */
  styleOf(element: Element, parent: ComputedStyle | undefined, omits?: Omission): ComputedStyle;
  /**
   * `parent` is the style to inherit from, mostly the element's. There is always a style for a marker and the parts of
   * footnotes and controls; for the others, only where a rule matches, which for `::before` and `::after` must set `content`.
   */
  pseudoStyleOf(element: Element, pseudo: PseudoElement, parent: ComputedStyle): ComputedStyle | undefined;
  /** Inherits from `parent`, and is otherwise initial. */
  anonymousStyle(parent: ComputedStyle, display: Display): ComputedStyle;
  pageStyle(page: PageIdentity, root: ComputedStyle): PageStyle;
}
