import { type Element, parentElement } from '../../html/dom.ts';
import { presentationalHints } from '../../html/hints/presentational-hints.ts';
import type { ComputeEnvironment } from '../compute-environment.ts';
import type { ComputedStyle, Display } from '../computed-style.ts';
import { type ContainerQuery, canAnswer, matchesContainer } from '../conditions/container.ts';
import { anonymousStyle, deriveStyle } from '../properties/compute-style.ts';
import { MatchContext } from '../selectors/match-context.ts';
import {
  FIRST_PAGE,
  type Omission,
  type PageIdentity,
  type PageStyle,
  type PseudoElement,
  type StyleEnvironment,
  type StyleResolver,
} from '../style-resolver.ts';
import type { WorkBudget } from '../work-budget.ts';
import type { AttributeSources } from './attribute-sources.ts';
import type { Cascade } from './cascade.ts';
import type { DeclaredValues } from './declared-values.ts';
import { finalKeyframes } from './final-keyframes.ts';
import { HINT_RANK } from './layers.ts';
import { Matched } from './matched.ts';
import { type PageStyles, pageAreaOf } from './page-styles.ts';
import type { ActiveRule } from './rule-set.ts';
import { type ScopedRules, TreeScopes } from './tree-scopes.ts';
import { attributeValue } from './variables.ts';

/** What all styling passes over one document share. */
export interface DocumentCascade {
  readonly rules: ScopedRules;
  readonly cascade: Cascade;
  readonly attributes: AttributeSources;
  readonly createPageStyles: () => PageStyles;
  readonly budget: WorkBudget;
  readonly isQuirks: boolean;
  /** That of media queries, with the document's default language. */
  readonly environment: ComputeEnvironment;
}

export class Resolver implements StyleResolver {
  readonly #shared: DocumentCascade;
  readonly #given: StyleEnvironment;
  readonly #scopes: TreeScopes;
  readonly #context: MatchContext;
  readonly #pages: PageStyles;
  readonly #nothing: Matched;
  readonly #anonymous = new Map<ComputedStyle, Map<Display, ComputedStyle>>();
  /** The elements that have a `container-type` or a `container-name`. */
  readonly #containers = new Map<Element, ComputedStyle>();
  #rootStyle: ComputedStyle | undefined;
  #bodyStyle: ComputedStyle | undefined;
  #viewport: ComputeEnvironment['viewport'] | undefined;

  constructor(shared: DocumentCascade, given: StyleEnvironment) {
    this.#shared = shared;
    this.#given = given;
    this.#context = new MatchContext(shared.isQuirks, shared.budget);
    this.#nothing = new Matched(undefined, '', shared.budget);
    shared.budget.restart();
    this.#scopes = new TreeScopes(shared.rules, this.#context);
    this.#pages = shared.createPageStyles();
  }

  styleOf(element: Element, parent: ComputedStyle | undefined, omits?: Omission): ComputedStyle {
    let matched = this.#match(element, '', parent);
    let language: string | undefined;
    for (const { name, value } of element.attrs) {
      if (name === 'style') matched = matched.and(this.#shared.attributes.ofStyle(value, element));
      else if (name === 'lang') language = value.trim().toLowerCase();
    }
    if (this.#scopes.hasShadowTrees) matched = matched.andAll(this.#scopes.fromOuterTree(element));
    matched = this.#withLiveStyle(matched, element, '');
    if (omits) matched = this.#without(matched, omits);
    if (!parent) this.#rootStyle = undefined;
    let style = this.#computeAtRest(matched, element, parent, language, false);
    if (!parent) this.#rootStyle = style;
    else if (element.tagName === 'body') this.#bodyStyle ??= style;
    if (style.containerType !== 'normal' || style.containerName.length > 0) {
      // A style of its own keeps what lies in this container from being shared with what lies in another.
      style = deriveStyle(style, {});
      this.#containers.set(element, style);
    }
    return style;
  }

  pseudoStyleOf(element: Element, pseudo: PseudoElement, parent: ComputedStyle): ComputedStyle | undefined {
    const matched = this.#match(element, pseudo, parent);
    if (matched === this.#nothing) return undefined;
    // Frameworks give every element a `::before` and an `::after` that have no content.
    if ((pseudo === 'before' || pseudo === 'after') && !this.#valuesOf(matched).setsContent) return undefined;
    return this.#computeAtRest(this.#withLiveStyle(matched, element, pseudo), element, parent, undefined, true);
  }

  anonymousStyle(parent: ComputedStyle, display: Display): ComputedStyle {
    const known = this.#anonymous.get(parent) ?? new Map<Display, ComputedStyle>();
    let style = known.get(display);
    if (!style) {
      style = anonymousStyle(parent, display);
      this.#anonymous.set(parent, known.set(display, style));
    }
    return style;
  }

  pageStyle(page: PageIdentity, root: ComputedStyle | undefined): PageStyle {
    const { environment } = this.#shared;
    const { unitMetrics } = this.#given;
    const language = root?.language ?? environment.language;
    return this.#pages.styleOf(page, root, { ...environment, rootStyle: root, language, unitMetrics });
  }

  /** All that ranks below the `style` attribute. */
  #match(element: Element, pseudo: PseudoElement | '', parent: ComputedStyle | undefined): Matched {
    const candidates = this.#scopes.candidatesFor(element, pseudo);
    let matched = this.#nothing;
    this.#shared.budget.spend(candidates.length);
    let index = 0;
    for (; index < candidates.length && candidates[index].rank < HINT_RANK; index++) {
      if (candidates[index].selector.matches(element, this.#context)) matched = matched.and(candidates[index]);
    }
    if (!pseudo) {
      for (const hint of presentationalHints(element))
        matched = matched.and(this.#shared.attributes.ofHint(hint, element));
    }
    if (this.#scopes.hasShadowTrees) matched = matched.andAll(this.#scopes.fromInnerTrees(element, pseudo));
    for (; index < candidates.length; index++) {
      if (this.#applies(candidates[index], element, parent)) matched = matched.and(candidates[index]);
    }
    return matched;
  }

  #withLiveStyle(matched: Matched, element: Element, pseudo: PseudoElement | ''): Matched {
    const text = element.liveStyles?.[pseudo];
    return text ? matched.and(this.#shared.attributes.ofStyle(text, element)) : matched;
  }

  #without({ sources }: Matched, omits: Omission): Matched {
    return this.#nothing.andAll(
      sources.map((source) => {
        const declarations = source.block.declarations.filter((declaration) => !omits(declaration, source));
        return { ...source, block: { declarations } };
      }),
    );
  }

  #applies({ selector, containers }: ActiveRule, element: Element, parent: ComputedStyle | undefined): boolean {
    if (!selector.matches(element, this.#context)) return false;
    if (containers.length === 0) return true;
    const start = selector.pseudoElement ? element : parentElement(element);
    return containers.every((queries) => queries.some((query) => this.#matchesQuery(query, start, parent)));
  }

  #matchesQuery(query: ContainerQuery, start: Element | undefined, parent: ComputedStyle | undefined): boolean {
    const container = this.#findContainer(start, query);
    const isAnyElement = query.name === undefined && query.needs === 'normal';
    const style = isAnyElement ? parent : container && this.#containers.get(container);
    return !!style && matchesContainer(query, style, this.#environmentAt(container, style.language));
  }

  #findContainer(start: Element | undefined, query: ContainerQuery): Element | undefined {
    for (let element = start; element; element = parentElement(element) ?? element.host) {
      const style = this.#containers.get(element);
      if (style && canAnswer(style, query)) return element;
    }
    return undefined;
  }

  #valuesOf(matched: Matched): DeclaredValues {
    matched.values ??= this.#shared.cascade.sort(matched.sources);
    return matched.values;
  }

  #computeAtRest(
    matched: Matched,
    element: Element,
    parent: ComputedStyle | undefined,
    language: string | undefined,
    isPseudo: boolean,
  ): ComputedStyle {
    const style = this.#compute(matched, element, parent, language, isPseudo);
    if (style.animationName.length === 0) return style;
    this.#shared.budget.spend(style.animationName.length);
    const keyframes = finalKeyframes(style, (name) => this.#scopes.keyframesFor(element, name));
    return this.#compute(matched.andAll(keyframes), element, parent, language, isPseudo);
  }

  #compute(
    sources: Matched,
    element: Element,
    parent: ComputedStyle | undefined,
    ownLanguage: string | undefined,
    isPseudo: boolean,
  ): ComputedStyle {
    const { cascade, environment } = this.#shared;
    const values = this.#valuesOf(sources);
    let matched = ownLanguage === undefined ? sources : sources.and(`lang=${ownLanguage}`);
    for (const name of values.attributes)
      matched = matched.and(`attr${attributeValue(element, name)?.concat('=') ?? ''}`);
    matched.styles ??= new Map();
    let style = matched.styles.get(parent);
    if (!style) {
      const language = ownLanguage ?? parent?.language ?? environment.language;
      const place = isPseudo ? element : parentElement(element);
      style = cascade.compute(values, { element, parent, environment: this.#environmentAt(place, language) });
      matched.styles.set(parent, style);
    }
    return style;
  }

  /** `place` is where the search for a container starts. */
  #environmentAt(place: Element | undefined, language: string): ComputeEnvironment {
    return {
      rootStyle: this.#rootStyle,
      bodyStyle: this.#bodyStyle,
      viewport: this.#pageArea(),
      preferredColorScheme: this.#shared.environment.preferredColorScheme,
      language,
      unitMetrics: this.#given.unitMetrics,
      containerSize: () => this.#containerSize(place),
    };
  }

  #containerSize(place: Element | undefined): ComputeEnvironment['viewport'] | undefined {
    const container = this.#findContainer(place, { name: undefined, condition: [], needs: 'inline-size' });
    if (!container) return undefined;
    return this.#given.containerSize?.(container);
  }

  #pageArea(): ComputeEnvironment['viewport'] {
    if (!this.#viewport) {
      const { viewport = this.#areaOfFirstPage(), scale = () => 1 } = this.#given;
      this.#viewport = {
        get width() {
          return viewport.width / scale('width');
        },
        get height() {
          return viewport.height / scale('height');
        },
      };
    }
    return this.#viewport;
  }

  #areaOfFirstPage(): ComputeEnvironment['viewport'] {
    const page = this.pageStyle(FIRST_PAGE, undefined);
    return pageAreaOf(page.style, page);
  }
}
