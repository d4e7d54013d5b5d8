// A parsed stylesheet. It knows nothing of any document or medium, so that it can be cached.
import type { CounterStyleRule, FontFaceRule, PropertyRule } from '../at-rules.ts';
import type { ContainerQuery } from '../conditions/container.ts';
import type { Selector } from '../selectors/selector.ts';
import type { PageIdentity } from '../style-resolver.ts';
import type { DeclarationBlock } from './declaration-block.ts';
import type { KeyframesRule } from './keyframes.ts';

/** The names from the outermost layer inwards. Empty for a layer without a name. */
export type LayerName = readonly string[];

export interface ImportRule {
  readonly type: 'import';
  readonly url: string;
  readonly media: string;
  readonly layer: LayerName | undefined;
  readonly offset: number;
}

/** An at-rule that holds rules. `parent` is the index of the one that holds it, or `TOP_LEVEL`. */
export type Group = { readonly parent: number } & (
  | { readonly type: 'media'; readonly media: string }
  | { readonly type: 'layer'; readonly layer: LayerName }
  | { readonly type: 'container'; readonly queries: readonly ContainerQuery[] }
  | ImportRule
);

export const TOP_LEVEL = -1;

export interface StyleRule {
  /** Compiles it if need be. An invalid one gives `undefined`. */
  readonly selector: () => Selector | undefined;
  readonly block: DeclarationBlock;
  readonly group: number;
  readonly order: number;
}

export interface PageSelector {
  readonly matches: (page: PageIdentity) => boolean;
  readonly specificity: number;
}

export interface PageRule extends PageSelector {
  /** The name of a margin box, `footnote`, or empty for the page itself. */
  readonly area: string;
  readonly block: DeclarationBlock;
}

export interface Grouped<T> {
  readonly rule: T;
  readonly group: number;
}

export interface Stylesheet {
  /** In the order of the source. */
  readonly groups: Group[];
  /** By the keys of their selectors. Those that have none are under `*`. */
  readonly styleRules: Map<string, StyleRule[]>;
  /** The keys that some selector needs an ancestor to have. */
  readonly ancestorKeys: Set<string>;
  readonly pageRules: Grouped<PageRule>[];
  readonly fontFaces: Grouped<FontFaceRule>[];
  readonly counterStyles: Grouped<CounterStyleRule>[];
  readonly properties: Grouped<PropertyRule>[];
  readonly keyframes: Grouped<KeyframesRule>[];
  readonly isTooDeep: boolean;
}
