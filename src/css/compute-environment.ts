import type { ComputedStyle } from './computed-style.ts';

/** The metrics behind the font-relative units, in px. */
export interface UnitMetrics {
  readonly xHeight: number;
  readonly capHeight: number;
  readonly zeroWidth: number;
  readonly normalLineHeight: number;
}

export type FontDescription = Pick<
  ComputedStyle,
  'fontFamily' | 'fontSize' | 'fontWeight' | 'fontStyle' | 'fontStretch'
>;

/** What computing a value may know, besides the element's own style and its parent's. */
export interface ComputeEnvironment {
  /** Missing while the root itself is computed. */
  readonly rootStyle: ComputedStyle | undefined;
  /** In quirks mode a table takes its colour from the body. */
  readonly bodyStyle?: ComputedStyle;
  /** The page area, for `vw` and `vh`. */
  readonly viewport: { readonly width: number; readonly height: number };
  /** The nearest query container, for `cqw` and `cqh`. */
  readonly containerSize?: () => { readonly width: number; readonly height: number } | undefined;
  readonly preferredColorScheme: 'light' | 'dark';
  readonly language: string;
  readonly unitMetrics: (font: FontDescription) => UnitMetrics;
}
