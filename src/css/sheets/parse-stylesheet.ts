import { BoundedCache } from '../../common/bounded-cache.ts';
import { parseContainerQueries } from '../conditions/container.ts';
import { supports } from '../conditions/supports.ts';
import type { ParseContext } from '../declaration.ts';
import { parseCounterStyleRule, parseFontFaceRule, parsePropertyRule } from '../properties/descriptors.ts';
import { compileSelectorList, deepest } from '../selectors/compile-selector.ts';
import { compileScope } from '../selectors/scope.ts';
import {
  allOf,
  anyOf,
  type Matcher,
  memoized,
  NEVER,
  type Selector,
  type SelectorContext,
} from '../selectors/selector.ts';
import { type SkimmedSelector, skimKeys } from '../selectors/skim-keys.ts';
import {
  type BlockItem,
  type DeclarationSyntax,
  isDeclaration,
  parseRules,
  type RuleSyntax,
} from '../syntax/parse-rules.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';
import { splitAtCommas } from '../syntax/value-lists.ts';
import { STEPS, type WorkBudget } from '../work-budget.ts';
import { DeclarationBlock } from './declaration-block.ts';
import { parseKeyframesRule } from './keyframes.ts';
import { parsePageSelectors } from './page-selectors.ts';
import { parseImport, parseLayerName, parseNamespace } from './preludes.ts';
import {
  type Group,
  type Grouped,
  type PageSelector,
  type StyleRule,
  type Stylesheet,
  TOP_LEVEL,
} from './stylesheet.ts';

/** Where a rule stands. */
interface Place {
  readonly group: number;
  /** What declarations here apply to. */
  readonly selectors: readonly Selector[];
  readonly context: SelectorContext;
  /** What `@scope` asks of every element. */
  readonly inScope?: Matcher;
}

class SheetBuilder {
  readonly sheet: Stylesheet;
  readonly #context: ParseContext;
  readonly #namespaces = new Map<string, string>();
  #order = 0;
  /** `@import` and `@namespace` count only before all other rules. */
  #isAtStart = true;

  constructor(text: string, context: ParseContext, maximumDepth: number) {
    const { rules, isTooDeep } = parseRules(text, maximumDepth);
    this.#context = context;
    this.sheet = {
      groups: [],
      styleRules: new Map(),
      ancestorKeys: new Set(),
      pageRules: [],
      fontFaces: [],
      counterStyles: [],
      properties: [],
      keyframes: [],
      isTooDeep,
    };
    this.#addItems(rules, { group: TOP_LEVEL, selectors: [], context: { namespaces: this.#namespaces } });
  }

  /** Declarations that follow a nested rule keep their place after it. */
  #addItems(items: readonly BlockItem[], place: Place): void {
    let declarations: DeclarationSyntax[] = [];
    for (const item of items) {
      if (isDeclaration(item)) {
        declarations.push(item);
        continue;
      }
      this.#addDeclarations(declarations, place);
      declarations = [];
      if (!item.contents) this.#addStatement(item, place);
      else if (item.name) this.#addAtRule(item, item.contents, place);
      else this.#addStyleRule(item.prelude, item.contents, place);
    }
    this.#addDeclarations(declarations, place);
  }

  #addDeclarations(declarations: readonly DeclarationSyntax[], { selectors, group, inScope }: Place): void {
    if (declarations.length === 0) return;
    const block = new DeclarationBlock(declarations, this.#context);
    for (const given of selectors) {
      if (given.matches === NEVER) continue;
      const selector = inScope ? { ...given, matches: allOf([given.matches, inScope]) } : given;
      const rule = { selector: () => selector, block, group, order: this.#order++ };
      for (const key of selector.keys.length > 0 ? selector.keys : ['*']) this.#index(rule, key, selector.ancestorKeys);
    }
  }

  #index(rule: StyleRule, key: string, otherKeys: readonly string[]): void {
    const { styleRules, ancestorKeys } = this.sheet;
    if (!styleRules.get(key)?.push(rule)) styleRules.set(key, [rule]);
    for (const other of otherKeys) ancestorKeys.add(other);
  }

  /** Its selectors are compiled only once some element has one of their keys. */
  #addPlainRule(
    prelude: string,
    skimmed: readonly SkimmedSelector[],
    contents: readonly DeclarationSyntax[],
    { group, context }: Place,
  ): void {
    const block = new DeclarationBlock(contents, this.#context);
    let selectors: readonly Selector[] | undefined;
    for (const [index, { key, otherKeys }] of skimmed.entries()) {
      const selector = (): Selector | undefined => {
        selectors ??= compileSelectorList(prelude, context) ?? [];
        return selectors[index];
      };
      this.#index({ selector, block, group, order: this.#order++ }, key, otherKeys);
    }
  }

  #addStyleRule(prelude: string, contents: readonly BlockItem[], place: Place): void {
    const skimmed = !this.#isAtStart && !place.context.nesting && skimKeys(prelude);
    if (skimmed && contents.every(isDeclaration)) {
      this.#addPlainRule(prelude, skimmed, contents, place);
      return;
    }
    const selectors = compileSelectorList(prelude, place.context);
    if (!selectors) return;
    this.#isAtStart = false;
    if (contents.every(isDeclaration)) {
      this.#addDeclarations(contents, { ...place, selectors });
      return;
    }
    const parent = anyOf(selectors.filter(({ pseudoElement }) => !pseudoElement));
    // Each level can name the one above it many times, which would multiply.
    const nesting = place.context.nesting ? { ...parent, matches: memoized(parent.matches) } : parent;
    this.#addItems(contents, {
      ...place,
      selectors,
      context: { ...place.context, nesting, depth: deepest(selectors) },
    });
  }

  #addStatement(rule: RuleSyntax, { group: parent }: Place): void {
    if (rule.name === 'layer') {
      const names = splitAtCommas(parseComponentValues(rule.prelude)).map(parseLayerName);
      if (!names.every((name) => name?.length)) return;
      for (const layer of names) if (layer) this.sheet.groups.push({ type: 'layer', layer, parent });
    } else if (rule.name === 'import' && this.#isAtStart) {
      const imported = parseImport(rule);
      if (imported) this.sheet.groups.push({ ...imported, parent });
    } else if (rule.name === 'namespace' && this.#isAtStart) {
      const declared = parseNamespace(rule.prelude);
      if (declared) this.#namespaces.set(...declared);
    }
  }

  #addAtRule({ name, prelude }: RuleSyntax, contents: readonly BlockItem[], place: Place): void {
    const parent = place.group;
    const addGroup = (group: Group): void =>
      this.#addItems(contents, { ...place, group: this.sheet.groups.push(group) - 1 });
    this.#isAtStart = false;
    if (name === 'media') addGroup({ type: 'media', media: prelude, parent });
    else if (name === 'container') addGroup({ type: 'container', queries: parseContainerQueries(prelude), parent });
    else if (name === 'layer') {
      const layer = parseLayerName(parseComponentValues(prelude));
      if (layer) addGroup({ type: 'layer', layer, parent });
    } else if (name === 'supports') {
      if (supports(parseComponentValues(prelude))) this.#addItems(contents, place);
    } else if (name === 'scope') this.#addScope(prelude, contents, place);
    else if (!place.context.nesting) this.#addDefinition(name, prelude, contents, parent);
  }

  #addScope(prelude: string, contents: readonly BlockItem[], place: Place): void {
    const scope = compileScope(prelude, place.context);
    if (!scope) return;
    const inScope = place.inScope ? allOf([place.inScope, scope.contains]) : scope.contains;
    this.#addItems(contents, { group: place.group, selectors: [scope.root], context: scope.context, inScope });
  }

  #addDefinition(name: string, prelude: string, contents: readonly BlockItem[], group: number): void {
    const add = <T>(list: Grouped<T>[], rule: T | undefined): unknown => rule && list.push({ rule, group });
    const { sheet } = this;
    const declarations = contents.filter(isDeclaration);
    if (name === 'font-face') add(sheet.fontFaces, parseFontFaceRule(declarations, this.#context));
    else if (name === 'counter-style') add(sheet.counterStyles, parseCounterStyleRule(prelude, declarations));
    else if (name === 'property') add(sheet.properties, parsePropertyRule(prelude, declarations));
    else if (name === 'keyframes' || name === '-webkit-keyframes')
      add(sheet.keyframes, parseKeyframesRule(prelude, contents, this.#context));
    else if (name === 'page') this.#addPageRule(parsePageSelectors(prelude) ?? [], '', contents, group);
  }

  #addPageRule(selectors: readonly PageSelector[], area: string, contents: readonly BlockItem[], group: number): void {
    const block = new DeclarationBlock(contents.filter(isDeclaration), this.#context);
    for (const selector of selectors) this.sheet.pageRules.push({ rule: { ...selector, area, block }, group });
    for (const item of area ? [] : contents) {
      if (!isDeclaration(item) && item.name && item.contents)
        this.#addPageRule(selectors, item.name, item.contents, group);
    }
  }
}

/** In characters of CSS. A parsed sheet takes some twenty bytes for each. */
const CACHE_SIZE = 2 ** 21;
const LONGEST_KEY = 16_000;
const SHEET_OVERHEAD = 2048;
const cache = new BoundedCache<string, { readonly text: string; readonly sheet: Stylesheet; readonly steps: number }>(
  CACHE_SIZE,
);

function count(text: string, character: string): number {
  let total = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) total++;
  return total;
}

export function parseStylesheet(
  text: string,
  context: ParseContext,
  maximumDepth: number,
  budget: WorkBudget,
): Stylesheet {
  // A long text is compared once it is found, which spares copying it into the key.
  const summary = text.length > LONGEST_KEY ? text.length : text;
  const key = `${maximumDepth} ${context.quirks} ${context.baseUrl ?? ''}\n${summary}`;
  const found = cache.get(key);
  const known = found?.text === text ? found : undefined;
  const steps = known?.steps ?? count(text, '{') * STEPS.rule + (count(text, ';') + count(text, ',')) * STEPS.piece;
  budget.spend(steps);
  if (known) return known.sheet;
  // Parsing a copy keeps the cache from holding on to the document that it was cut from.
  const copy = ` ${text}`.slice(1);
  const { sheet } = new SheetBuilder(copy, context, maximumDepth);
  cache.set(key, { text: copy, sheet, steps }, text.length + SHEET_OVERHEAD);
  return sheet;
}
