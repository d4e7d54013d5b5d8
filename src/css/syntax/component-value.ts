/** https://drafts.csswg.org/css-syntax/#component-value, with escapes resolved. */
export type ComponentValue =
  | { readonly type: 'whitespace' | 'comma' | 'colon' | 'semicolon' }
  /** A bad string or URL, an unmatched closing bracket, `<!--` or `-->`. */
  | { readonly type: 'error'; readonly value: string }
  | Identifier
  | { readonly type: 'at-keyword' | 'string' | 'url' | 'delim'; readonly value: string }
  | { readonly type: 'hash'; readonly value: string; readonly isIdentifier: boolean }
  | Numeric
  | FunctionValue
  | Block;

export interface Identifier {
  readonly type: 'ident';
  /** As written. */
  readonly value: string;
  /** In ASCII lower case. */
  readonly keyword: string;
}

export interface Numeric {
  readonly type: 'number' | 'percentage' | 'dimension';
  readonly value: number;
  /** In lower case; empty but for a dimension. */
  readonly unit: string;
  readonly isInteger: boolean;
  /** The token as written, for `an+b`, `unicode-range` and quirky colours. */
  readonly source: string;
}

export interface FunctionValue {
  readonly type: 'function';
  /** In lower case. */
  readonly name: string;
  readonly values: readonly ComponentValue[];
}

export interface Block {
  readonly type: 'block';
  readonly opening: '(' | '[' | '{';
  readonly values: readonly ComponentValue[];
}
