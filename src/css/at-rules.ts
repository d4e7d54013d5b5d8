export type Range = readonly [minimum: number, maximum: number];

export type FontSource =
  | { readonly type: 'url'; readonly url: string; readonly format?: string; readonly referrer?: string }
  | { readonly type: 'local'; readonly name: string };

/** A missing descriptor is `auto`. */
export interface FontFaceRule {
  readonly family: string;
  readonly sources: readonly FontSource[];
  readonly weight?: Range;
  readonly stretch?: Range;
  readonly style?: 'normal' | 'italic' | 'oblique';
  readonly unicodeRange?: readonly Range[];
  /** Fractions, where 1 is 100%. */
  readonly sizeAdjust?: number;
  readonly ascentOverride?: number;
  readonly descentOverride?: number;
  readonly lineGapOverride?: number;
  readonly featureSettings?: Readonly<Record<string, number>>;
  readonly variationSettings?: Readonly<Record<string, number>>;
}

export interface CounterStyleRule {
  readonly name: string;
  readonly system?: 'cyclic' | 'numeric' | 'alphabetic' | 'symbolic' | 'additive' | 'fixed' | 'extends';
  /** The first value of a fixed system. */
  readonly firstValue?: number;
  readonly extends?: string;
  readonly symbols?: readonly string[];
  readonly additiveSymbols?: readonly (readonly [weight: number, symbol: string])[];
  readonly negative?: readonly [before: string, after: string];
  readonly prefix?: string;
  readonly suffix?: string;
  readonly range?: readonly Range[] | 'auto';
  readonly pad?: readonly [length: number, symbol: string];
  readonly fallback?: string;
}

/** A custom property that `@property` registers. */
export interface PropertyRule {
  readonly name: string;
  readonly syntax: string;
  readonly inherits: boolean;
  readonly initial: string | undefined;
}
