// https://drafts.csswg.org/css-page/#cascading-and-page-context
import type { PageOptions } from '../../options/options.ts';
import type { ComputeEnvironment } from '../compute-environment.ts';
import type { ComputedStyle } from '../computed-style.ts';
import type { Longhand } from '../declaration.ts';
import { DEFAULT_PAPER } from '../properties/page-sizes.ts';
import { pageOptionLonghands } from '../sheets/option-sheets.ts';
import type { PageRule } from '../sheets/stylesheet.ts';
import type { MarginBoxName, PageIdentity, PageStyle } from '../style-resolver.ts';
import { resolveLength } from '../values/computed.ts';
import type { Cascade } from './cascade.ts';
import { DEFAULT_SHEET_RANK } from './layers.ts';
import type { Source } from './rule-set.ts';

type Size = ComputeEnvironment['viewport'];

export function paperOf({ size }: ComputedStyle, { landscape }: PageOptions = {}): Size {
  const { width, height } = typeof size === 'string' ? DEFAULT_PAPER : size;
  const isLandscape = landscape ?? (size === 'landscape' || width > height);
  return isLandscape === width > height ? { width, height } : { width: height, height: width };
}

/** The paper less its margins, borders and padding, in whole px. */
export function pageAreaOf(style: ComputedStyle, { width, height }: Size): Size {
  const less = (whole: number, ...margins: ComputedStyle['marginTop'][]): number => {
    const taken = margins.reduce<number>(
      (sum, margin) => sum + (margin === 'auto' ? 0 : resolveLength(margin, whole)),
      0,
    );
    return Math.max(1, Math.floor(whole - taken + 1e-6));
  };
  return {
    width: less(
      width,
      style.marginLeft,
      style.marginRight,
      style.borderLeftWidth,
      style.borderRightWidth,
      style.paddingLeft,
      style.paddingRight,
    ),
    height: less(
      height,
      style.marginTop,
      style.marginBottom,
      style.borderTopWidth,
      style.borderBottomWidth,
      style.paddingTop,
      style.paddingBottom,
    ),
  };
}

export class PageStyles {
  readonly #rules: readonly (PageRule & Source)[];
  readonly #cascade: Cascade;
  readonly #options: PageOptions | undefined;
  readonly #overrides: readonly Longhand[];
  readonly #known = new Map<ComputedStyle | undefined, Map<string, PageStyle>>();

  constructor(rules: readonly (PageRule & Source)[], cascade: Cascade, options: PageOptions | undefined) {
    this.#rules = rules;
    this.#cascade = cascade;
    this.#options = options;
    this.#overrides = pageOptionLonghands(options);
  }

  styleOf(page: PageIdentity, root: ComputedStyle | undefined, environment: ComputeEnvironment): PageStyle {
    const matched = this.#rules.map(({ matches }) => Number(matches(page)));
    const key = matched.join('');
    const known = this.#known.get(root) ?? new Map<string, PageStyle>();
    const style =
      known.get(key) ??
      this.#compute(
        this.#rules.filter((_, index) => matched[index]),
        root,
        environment,
      );
    this.#known.set(root, known.set(key, style));
    return style;
  }

  #compute(
    rules: readonly (PageRule & Source)[],
    root: ComputedStyle | undefined,
    environment: ComputeEnvironment,
  ): PageStyle {
    const compute = (
      area: string,
      parent: ComputedStyle | undefined,
      overrides?: readonly Longhand[],
    ): ComputedStyle => {
      const values = this.#cascade.sort(rules.filter((rule) => rule.area === area));
      return this.#cascade.compute(values, { element: undefined, parent, environment, overrides });
    };
    const style = compute('', root, this.#overrides);
    const marginBoxes = new Map<MarginBoxName, ComputedStyle>();
    // The default sheet has a rule for each margin box that there is.
    for (const { area, rank } of rules) {
      const isUsed =
        area && rank === DEFAULT_SHEET_RANK && rules.some((rule) => rule.area === area && rule.rank > rank);
      if (isUsed) marginBoxes.set(area as MarginBoxName, compute(area, style));
    }
    return { style, ...paperOf(style, this.#options), marginBoxes, footnoteArea: compute('footnote', style) };
  }
}
