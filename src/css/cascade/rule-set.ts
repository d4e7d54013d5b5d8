// The rules that are in force for one document: its sheets, under its medium, in their layers.
import type { CounterStyleRule, FontFaceRule, PropertyRule } from '../at-rules.ts';
import type { ContainerQuery } from '../conditions/container.ts';
import { NEVER, type Selector } from '../selectors/selector.ts';
import type { DeclarationBlock } from '../sheets/declaration-block.ts';
import type { LoadedSheet } from '../sheets/load-sheets.ts';
import { type Grouped, type PageRule, type Stylesheet, TOP_LEVEL } from '../sheets/stylesheet.ts';
import { DEFAULT_SHEET_RANK, Layer, STYLE_ATTRIBUTE_RANK } from './layers.ts';

/** Declarations, with their place in the cascade. */
export interface Source {
  readonly block: Pick<DeclarationBlock, 'declarations'>;
  readonly rank: number;
  readonly origin: Pick<LoadedSheet, 'isFromCaller' | 'lineAt'>;
}

/** The two ends of an animation. */
export type Keyframes = Readonly<Record<'from' | 'to', Source>>;

export interface ActiveRule extends Source {
  readonly selector: Selector;
  readonly order: number;
  /** The lists of the enclosing `@container` rules. One query of each must hold. */
  readonly containers: readonly (readonly ContainerQuery[])[];
}

interface GroupState {
  readonly layer: Layer;
  readonly containers: ActiveRule['containers'];
}

interface ActiveSheet {
  readonly loaded: LoadedSheet;
  readonly index: number;
  /** A group that does not apply has none. */
  readonly states: ReadonlyMap<number, GroupState>;
}

const SMALL_SHEET_KEYS = 64;
/** More than any one sheet has rules. */
const ORDERS_PER_SHEET = 2 ** 26;

export const byPrecedence = (a: ActiveRule, b: ActiveRule): number =>
  a.rank - b.rank || a.selector.specificity - b.selector.specificity || a.order - b.order;

export class RuleSet {
  readonly #sheets: ActiveSheet[] = [];
  readonly #matchesMedia: (list: string) => boolean;
  readonly #rules = new Map<string, readonly ActiveRule[]>();
  /** A large sheet is asked for each key. Small ones, of which a page can have thousands, are listed by key. */
  readonly #largeSheets: ActiveSheet[] = [];
  readonly #smallSheets = new Map<string, ActiveSheet[]>();
  #keyframes: Map<string, Keyframes> | undefined;

  constructor(
    defaults: readonly LoadedSheet[],
    authors: readonly LoadedSheet[],
    matchesMedia: (list: string) => boolean,
  ) {
    this.#matchesMedia = matchesMedia;
    for (const sheet of defaults) this.#add(sheet, new Layer(DEFAULT_SHEET_RANK));
    const unlayered = new Layer();
    for (const sheet of authors) this.#add(sheet, unlayered);
    unlayered.assignRanks();
  }

  #add(loaded: LoadedSheet, layer: Layer): void {
    const states = new Map<number, GroupState>([[TOP_LEVEL, { layer, containers: [] }]]);
    for (const [index, group] of loaded.sheet.groups.entries()) {
      const outer = states.get(group.parent);
      if (!outer || ('media' in group && !this.#matchesMedia(group.media))) continue;
      const inner = 'layer' in group && group.layer ? outer.layer.declare(group.layer) : outer.layer;
      const containers = group.type === 'container' ? [...outer.containers, group.queries] : outer.containers;
      states.set(index, { layer: inner, containers });
      const imported = loaded.imports.get(group);
      if (imported) this.#add(imported, inner);
    }
    const active = { loaded, states, index: this.#sheets.length };
    this.#sheets.push(active);
    const { styleRules, ancestorKeys } = loaded.sheet;
    if (styleRules.size + ancestorKeys.size > SMALL_SHEET_KEYS) this.#largeSheets.push(active);
    else {
      for (const key of new Set([...styleRules.keys(), ...ancestorKeys])) {
        if (!this.#smallSheets.get(key)?.push(active)) this.#smallSheets.set(key, [active]);
      }
    }
  }

  /** The rules that are indexed under a key. */
  rulesFor(key: string): readonly ActiveRule[] {
    const known = this.#rules.get(key);
    if (known) return known;
    const rules: ActiveRule[] = [];
    for (const { loaded, states, index } of this.#largeSheets.concat(this.#smallSheets.get(key) ?? [])) {
      for (const { selector: compile, block, group, order } of loaded.sheet.styleRules.get(key) ?? []) {
        const state = states.get(group);
        const selector = state && compile();
        if (!selector || selector.matches === NEVER) continue;
        const { layer, containers } = state;
        rules.push({
          block,
          rank: layer.rank,
          origin: loaded,
          selector,
          order: index * ORDERS_PER_SHEET + order,
          containers,
        });
      }
    }
    this.#rules.set(key, rules);
    return rules;
  }

  /** Whether having this key can change which rules are tried on an element or below it. */
  uses(key: string): boolean {
    const hasKey = ({ loaded: { sheet } }: ActiveSheet): boolean =>
      sheet.styleRules.has(key) || sheet.ancestorKeys.has(key);
    return this.#smallSheets.has(key) || this.#largeSheets.some(hasKey);
  }

  /** In ascending order of layer, and then of appearance. */
  #collect<T>(listOf: (sheet: Stylesheet) => readonly Grouped<T>[]): { rule: T; rank: number; origin: LoadedSheet }[] {
    const all = this.#sheets.flatMap(({ loaded, states }) =>
      listOf(loaded.sheet).flatMap(({ rule, group }) => {
        const state = states.get(group);
        return state ? { rule, rank: state.layer.rank, origin: loaded } : [];
      }),
    );
    return all.sort((a, b) => a.rank - b.rank);
  }

  fontFaces(): FontFaceRule[] {
    return this.#collect(({ fontFaces }) => fontFaces).map(({ rule }) => rule);
  }

  counterStyles(): CounterStyleRule[] {
    return this.#collect(({ counterStyles }) => counterStyles).map(({ rule }) => rule);
  }

  properties(): Map<string, PropertyRule> {
    return new Map(this.#collect(({ properties }) => properties).map(({ rule }) => [rule.name, rule]));
  }

  keyframes(name: string): Keyframes | undefined {
    this.#keyframes ??= new Map(
      this.#collect(({ keyframes }) => keyframes).map(({ rule, origin }) => {
        const place = { rank: STYLE_ATTRIBUTE_RANK, origin };
        return [rule.name, { from: { ...place, block: rule.from }, to: { ...place, block: rule.to } }];
      }),
    );
    return this.#keyframes.get(name);
  }

  /** In ascending order of precedence. */
  pageRules(): (PageRule & Source)[] {
    const rules = this.#collect(({ pageRules }) => pageRules).map(({ rule, rank, origin }) => ({
      ...rule,
      rank,
      origin,
    }));
    return rules.sort((a, b) => a.rank - b.rank || a.specificity - b.specificity);
  }
}
