// The shapes of computed values. Lengths are in px, and angles in degrees.

import type { HueMethod } from './color-mixing.ts';
import type { ColorSpaceName } from './color-spaces.ts';

/** `px + percent% of a basis`. A `calc()` that is not linear in its basis brings `evaluate`, which wins. */
export interface Percentage {
  readonly percent: number;
  readonly px: number;
  readonly evaluate?: (basis: number) => number;
}
export type LengthPercentage = number | Percentage;
export type LengthPercentageAuto = LengthPercentage | 'auto';
export type SizeKeyword = 'min-content' | 'max-content' | 'fit-content' | 'stretch';
export type Size = LengthPercentageAuto | SizeKeyword;
export type MaximumSize = LengthPercentage | 'none' | SizeKeyword;

export function resolveLength(length: LengthPercentage, basis: number): number {
  if (typeof length === 'number') return length;
  return length.evaluate ? length.evaluate(basis) : length.px + (length.percent * basis) / 100;
}

/** sRGB. Every channel runs from 0 to 1. */
export interface Color {
  readonly red: number;
  readonly green: number;
  readonly blue: number;
  readonly alpha: number;
}
export type ColorValue = Color | 'currentcolor';

export const usedColor = (value: ColorValue, style: { readonly color: Color }): Color =>
  value === 'currentcolor' ? style.color : value;

/** Measured from the top left; `right 10px` is `100% - 10px`. */
export interface Position {
  readonly x: LengthPercentage;
  readonly y: LengthPercentage;
}
export type CornerRadius = Position;

export interface Sides<T> {
  readonly top: T;
  readonly right: T;
  readonly bottom: T;
  readonly left: T;
}

/** A stop without a colour is a transition hint. Conic gradients give positions as percentages of a turn. */
export interface ColorStop {
  readonly color: ColorValue | undefined;
  readonly position: LengthPercentage | undefined;
}
interface GradientBase {
  readonly repeating: boolean;
  readonly stops: readonly ColorStop[];
  /** The colour space to mix in: the one named, else `srgb` for legacy colours and `oklab` for others. */
  readonly space: ColorSpaceName;
  readonly hue?: HueMethod;
}
export type RadialExtent = 'closest-side' | 'closest-corner' | 'farthest-side' | 'farthest-corner';
export interface LinearGradient extends GradientBase {
  readonly type: 'linear-gradient';
  /** An angle, or a corner: -1 is left or top. */
  readonly direction: number | { readonly x: -1 | 1; readonly y: -1 | 1 };
}
export interface RadialGradient extends GradientBase {
  readonly type: 'radial-gradient';
  readonly shape: 'circle' | 'ellipse';
  readonly size: RadialExtent | Position;
  readonly position: Position;
}
export interface ConicGradient extends GradientBase {
  readonly type: 'conic-gradient';
  readonly from: number;
  readonly position: Position;
}
export type Gradient = LinearGradient | RadialGradient | ConicGradient;
export interface UrlImage {
  readonly type: 'url';
  /** Absolute, where the stylesheet has a base. */
  readonly url: string;
  /** The address of the stylesheet. */
  readonly referrer?: string;
  /** Image pixels per px, from `image-set()`. */
  readonly density?: number;
}
export type ImageValue = UrlImage | Gradient;

export type BorderStyle =
  'none' | 'hidden' | 'solid' | 'dashed' | 'dotted' | 'double' | 'groove' | 'ridge' | 'inset' | 'outset';
export type VisualBox = 'border-box' | 'padding-box' | 'content-box';
export type RepeatStyle = 'repeat' | 'no-repeat' | 'space' | 'round';
export type BorderImageRepeat = 'stretch' | 'repeat' | 'round' | 'space';
export type BackgroundSize =
  'cover' | 'contain' | { readonly x: LengthPercentageAuto; readonly y: LengthPercentageAuto };
export type BlendMode =
  | 'normal'
  | 'multiply'
  | 'screen'
  | 'overlay'
  | 'darken'
  | 'lighten'
  | 'color-dodge'
  | 'color-burn'
  | 'hard-light'
  | 'soft-light'
  | 'difference'
  | 'exclusion'
  | 'hue'
  | 'saturation'
  | 'color'
  | 'luminosity';

/** A plain number that multiplies something: the font size for `line-height`, the border width for `border-image`. */
export interface Factor {
  readonly factor: number;
}

export interface Shadow {
  readonly x: number;
  readonly y: number;
  readonly blur: number;
  readonly spread: number;
  readonly color: ColorValue;
  readonly inset: boolean;
}

/** The amount is a share, or for `hue-rotate` an angle. */
export interface ColorFilter {
  readonly type: 'brightness' | 'contrast' | 'grayscale' | 'hue-rotate' | 'invert' | 'saturate' | 'sepia';
  readonly amount: number;
}
export type FilterFunction =
  | ColorFilter
  | { readonly type: 'opacity'; readonly amount: number }
  | { readonly type: 'blur'; readonly deviation: number }
  /** Here the shadow's `blur` is a standard deviation. */
  | { readonly type: 'drop-shadow'; readonly shadow: Shadow };

/** `[a, b, c, d, e, f]`, as in CSS, SVG and PDF. */
export type Matrix = readonly [number, number, number, number, number, number];
/** Only a translation can depend on the box; the rest, 3D ones flattened, are matrices. */
export type TransformFunction =
  | { readonly type: 'translate'; readonly x: LengthPercentage; readonly y: LengthPercentage }
  | { readonly type: 'matrix'; readonly matrix: Matrix };

export type ShapeRadius = LengthPercentage | 'closest-side' | 'farthest-side';
export type FillRule = 'nonzero' | 'evenodd';
export type BasicShape =
  /** Radii run clockwise from the top left. `rect()` and `xywh()` compute to this too. */
  | { readonly type: 'inset'; readonly offsets: Sides<LengthPercentage>; readonly radii: readonly CornerRadius[] }
  | { readonly type: 'circle'; readonly radius: ShapeRadius; readonly position: Position }
  | { readonly type: 'ellipse'; readonly x: ShapeRadius; readonly y: ShapeRadius; readonly position: Position }
  | { readonly type: 'polygon'; readonly rule: FillRule; readonly points: readonly Position[] }
  | { readonly type: 'path'; readonly rule: FillRule; readonly data: string };
export type ClipPath =
  UrlImage | { readonly type: 'shape'; readonly shape?: BasicShape; readonly box: VisualBox | 'margin-box' };

export type SvgPaint =
  | ColorValue
  | 'none'
  | 'context-fill'
  | 'context-stroke'
  | { readonly url: string; readonly fallback: ColorValue | 'none' };

export type RunningPosition = 'first' | 'start' | 'last' | 'first-except';
/** One piece of `content`, `string-set` or `bookmark-label`. `attr()` is already replaced by its text. */
export type ContentItem =
  | { readonly type: 'string'; readonly value: string }
  | { readonly type: 'image'; readonly image: ImageValue }
  | { readonly type: 'quote'; readonly value: 'open-quote' | 'close-quote' | 'no-open-quote' | 'no-close-quote' }
  /** `counters()` has a separator. */
  | { readonly type: 'counter'; readonly name: string; readonly style: string; readonly separator?: string }
  /** `url` is as written, such as `#intro`. `target-counters()` has a separator. */
  | {
      readonly type: 'target-counter';
      readonly url: string;
      readonly name: string;
      readonly style: string;
      readonly separator?: string;
    }
  | {
      readonly type: 'target-text';
      readonly url: string;
      readonly part: 'content' | 'before' | 'after' | 'first-letter';
    }
  | { readonly type: 'leader'; readonly value: string }
  | { readonly type: 'named-string' | 'element'; readonly name: string; readonly position: RunningPosition }
  /** `content()`. */
  | { readonly type: 'content'; readonly part: 'text' | 'before' | 'after' | 'marker' | 'first-letter' };

export interface CounterChange {
  readonly name: string;
  /** Missing only in `reversed(name)`. */
  readonly value: number | undefined;
  readonly reversed?: boolean;
}

export type TrackBreadth = LengthPercentage | 'auto' | 'min-content' | 'max-content' | { readonly fr: number };
/** Always as `minmax()`: `1fr` is `minmax(auto, 1fr)`, and `fit-content(x)` is `minmax(auto, max-content)` with a limit. */
export interface TrackSize {
  readonly min: TrackBreadth;
  readonly max: TrackBreadth;
  readonly fitContent?: LengthPercentage;
}
export type TrackListItem =
  | { readonly type: 'names'; readonly names: readonly string[] }
  | { readonly type: 'track'; readonly size: TrackSize }
  | {
      readonly type: 'repeat';
      readonly count: number | 'auto-fill' | 'auto-fit';
      readonly items: readonly TrackListItem[];
    };
/** `none` has no items. A subgrid has only names, and repeats of names. */
export interface GridTemplate {
  readonly subgrid: boolean;
  readonly items: readonly TrackListItem[];
}
/** Lines count from 0, and the ends are exclusive. */
export interface GridArea {
  readonly rowStart: number;
  readonly rowEnd: number;
  readonly columnStart: number;
  readonly columnEnd: number;
}
export interface GridTemplateAreas {
  readonly rows: number;
  readonly columns: number;
  readonly areas: ReadonlyMap<string, GridArea>;
}
export type GridLine = 'auto' | { readonly span: boolean; readonly number?: number; readonly name?: string };

export type AlignmentKeyword =
  | 'auto'
  | 'normal'
  | 'stretch'
  | 'baseline'
  | 'last-baseline'
  | 'center'
  | 'start'
  | 'end'
  | 'self-start'
  | 'self-end'
  | 'flex-start'
  | 'flex-end'
  | 'left'
  | 'right'
  | 'space-between'
  | 'space-around'
  | 'space-evenly';
export interface Alignment {
  readonly keyword: AlignmentKeyword;
  readonly overflow?: 'safe' | 'unsafe';
}

export type GenericFamily =
  | 'serif'
  | 'sans-serif'
  | 'monospace'
  | 'cursive'
  | 'fantasy'
  | 'system-ui'
  | 'emoji'
  | 'math'
  | 'fangsong'
  | 'ui-serif'
  | 'ui-sans-serif'
  | 'ui-monospace'
  | 'ui-rounded';
export interface FontFamily {
  readonly name: string;
  /** An unquoted generic name, which is then in lower case. */
  readonly isGeneric: boolean;
}

/** What a font size rests on, which decides whether `monospace` shrinks it: a length, a keyword, or a share of a keyword. */
export type FontSizeOrigin = 'absolute' | 'relative' | { readonly proportional: number; readonly monospace: number };
