import type { ComputedValues } from './computed-style.ts';

export type CssWideKeyword = 'initial' | 'inherit' | 'unset' | 'revert' | 'revert-layer';

/** What parsing a value may know. */
export interface ParseContext {
  /** What `url()` resolves against. */
  readonly baseUrl: string | undefined;
  /** Allows lengths without a unit and colours without `#`, in the properties that have those quirks. */
  readonly quirks: boolean;
  /** An SVG presentation attribute, where any length may lack its unit. */
  readonly isSvgAttribute?: boolean;
  /** What absolute lengths are multiplied by. */
  readonly zoom?: number;
}

/** For CSS that belongs to no document. */
export const STANDARD_CONTEXT: ParseContext = { baseUrl: undefined, quirks: false };

/** One longhand with its parsed value. It depends on no element, so it can be cached with its stylesheet. */
export interface Longhand {
  readonly property: keyof ComputedValues;
  /** What a logical property sets instead where `direction` is `rtl`. */
  readonly rightToLeftProperty?: keyof ComputedValues;
  readonly keyword?: CssWideKeyword;
  /** Known only to the property table. */
  readonly specified?: unknown;
}

/**
 * `invalid` is dropped as any browser drops it. `unsupported` works in a browser and would change the page, so it earns
 * a warning. A property with no meaning on paper gives no longhands.
 */
export type ParsedDeclaration = readonly Longhand[] | 'invalid' | 'unsupported';
