import { type Element, parentElement, SVG_NAMESPACE } from '../../html/dom.ts';
import type { Job } from '../../options/job.ts';
import type { PropertyRule } from '../at-rules.ts';
import type { ComputeEnvironment } from '../compute-environment.ts';
import type { ComputedStyle } from '../computed-style.ts';
import type { Longhand, ParsedDeclaration } from '../declaration.ts';
import { computeStyle, INITIAL_STYLE } from '../properties/compute-style.ts';
import { isUnsupportedProperty, parseDeclaration } from '../properties/parse-declaration.ts';
import { computeRegisteredValue } from '../properties/registered-values.ts';
import { zoomInherited } from '../properties/zoom.ts';
import type { Declaration } from '../sheets/declaration-block.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';
import { clamp } from '../values/numeric.ts';
import { STEPS, type WorkBudget } from '../work-budget.ts';
import { type Declared, type DeclaredValues, rankAfterReverting, sortDeclarations } from './declared-values.ts';
import { DEFAULT_SHEET_RANK } from './layers.ts';
import { createPropertyFilter, type PropertyFilter } from './property-filter.ts';
import type { Source } from './rule-set.ts';
import { type ComputeRegistered, type VariableRules, Variables } from './variables.ts';

type Standard = Extract<Declaration, { type: 'parsed' | 'pending' }>;

/** What a style is computed for. */
export interface Subject {
  /** Where `attr()` reads. */
  readonly element: Element | undefined;
  readonly parent: ComputedStyle | undefined;
  readonly environment: ComputeEnvironment;
  /** They win over every declaration. */
  readonly overrides?: readonly Longhand[];
}

interface Winners {
  readonly longhands: Longhand[];
  readonly defaultMargins: Pick<ComputedStyle, 'hasDefaultMarginTop' | 'hasDefaultMarginBottom'>;
}

const NO_LONGHANDS: readonly Longhand[] = [];
const MOST_ZOOM = 100;
const LONGEST_QUOTE = 60;
const MOST_SUBSTITUTIONS = 32;
const LONGEST_SUBSTITUTION = 2000;

/** By the zoom, and the text after substitution. It lasts as long as the declaration's sheet is cached. */
const substituted = new WeakMap<Standard, Map<string, ParsedDeclaration>>();

/** Turns the declarations that apply to something into its computed style. */
export class Cascade {
  readonly #job: Job;
  readonly #budget: WorkBudget;
  readonly #filter: PropertyFilter | undefined;
  readonly #variableRules: VariableRules;
  readonly #reported = new Set<string>();
  /** What the style that is being computed has to skip. */
  readonly #skipped: { readonly declared: Declared; readonly text: string }[] = [];

  constructor(registered: ReadonlyMap<string, PropertyRule>, job: Job, budget: WorkBudget) {
    this.#job = job;
    this.#budget = budget;
    this.#filter = createPropertyFilter(job.options);
    const onLimit = (limit: string): void =>
      job.warn('limit-exceeded', `A value that var() makes too large or too deep was skipped. Raise limits.${limit}.`);
    this.#variableRules = { registered, limits: job.limits, budget, onLimit, depth: 0 };
  }

  sort(sources: readonly Source[]): DeclaredValues {
    for (const { block } of sources) this.#budget.spend(block.declarations.length * STEPS.declaration);
    return sortDeclarations(sources, this.#filter);
  }

  compute(values: DeclaredValues, subject: Subject): ComputedStyle {
    this.#budget.spend(STEPS.style);
    const style = this.#computeWith(values, subject, subject.parent ?? INITIAL_STYLE);
    const { registered } = this.#variableRules;
    if (registered.size === 0) return style;
    // A registered length in `em` needs the element's own font, which is known only now.
    const needsFont = [...values.custom.keys()].some((name) => registered.get(name)?.syntax.includes('<length'));
    return needsFont ? this.#computeWith(values, subject, style) : style;
  }

  #computeWith(values: DeclaredValues, subject: Subject, fontSource: ComputedStyle): ComputedStyle {
    const { element, parent, environment, overrides = NO_LONGHANDS } = subject;
    const computeRegistered: ComputeRegistered = (syntax, text) =>
      computeRegisteredValue(syntax, text, fontSource, environment);
    const inherited = parent?.variables;
    const variables = new Variables(inherited, values.custom, this.#variableRules, element, computeRegistered);
    const above = parent ?? INITIAL_STYLE;
    const zoom = this.#zoomOf(values, subject, variables);
    const { longhands, defaultMargins } = this.#findWinners(values.standard, variables, zoom);
    longhands.push(...overrides);
    const { rootStyle } = environment;
    const zoomed =
      rootStyle && rootStyle.effectiveZoom !== zoom
        ? { ...environment, rootStyle: zoomInherited(rootStyle, zoom / rootStyle.effectiveZoom) }
        : environment;
    const own = values.custom.size > 0 ? variables : inherited;
    const style = computeStyle(longhands, parent, zoomed, own, zoomInherited(above, zoom / above.effectiveZoom));
    const skipped = this.#skipped.splice(0);
    // What makes no box misses nothing.
    if (style.display !== 'none' && style.content !== 'none')
      for (const { declared, text } of skipped) this.#report(declared, text);
    return Object.assign(style, defaultMargins);
  }

  /** Pages are not zoomed, and neither is the inside of an SVG, which is scaled as a whole. */
  #zoomOf({ standard }: DeclaredValues, { element, parent }: Subject, variables: Variables): number {
    const inherited = parent?.effectiveZoom ?? 1;
    if (!element || parentElement(element)?.namespaceURI === SVG_NAMESPACE) return 1;
    const declared = standard.filter(({ declaration }) => declaration.syntax.name === 'zoom');
    if (declared.length === 0) return inherited;
    const [winner] = this.#findWinners(declared, variables, 1).longhands;
    return typeof winner?.specified === 'number'
      ? clamp(inherited * winner.specified, 1 / MOST_ZOOM, MOST_ZOOM)
      : inherited;
  }

  /** Goes from the top down, so that a value that has lost is neither substituted nor computed. */
  #findWinners(standard: readonly Declared[], variables: Variables, zoom: number): Winners {
    const winners: Longhand[] = [];
    const defaultMargins = { hasDefaultMarginTop: false, hasDefaultMarginBottom: false };
    /** For each property, the highest rank that can still set it. */
    const ceilings = new Map<string, number>();
    for (let index = standard.length - 1; index >= 0; index--) {
      const declared = standard[index];
      const { rank, origin } = declared.source;
      const filter = origin.isFromCaller ? undefined : this.#filter;
      const longhands = this.#longhandsOf(declared, variables, zoom, ceilings);
      this.#budget.spend((1 + longhands.length) * STEPS.longhand);
      for (const longhand of longhands) {
        // A logical property competes with a physical one only once the direction is known.
        const key = longhand.rightToLeftProperty ? `${longhand.property} ltr` : longhand.property;
        if (rank > (ceilings.get(key) ?? Infinity) || (filter && !filter.allowsLonghand(longhand))) continue;
        const ceiling = rankAfterReverting(longhand.keyword, rank);
        ceilings.set(key, ceiling ?? -Infinity);
        if (ceiling === undefined) winners.push(longhand);
        if (rank !== DEFAULT_SHEET_RANK) continue;
        defaultMargins.hasDefaultMarginTop ||= key === 'marginTop';
        defaultMargins.hasDefaultMarginBottom ||= key === 'marginBottom';
      }
    }
    return { longhands: winners.reverse(), defaultMargins };
  }

  #longhandsOf(
    declared: Declared,
    variables: Variables,
    zoom: number,
    ceilings: ReadonlyMap<string, number>,
  ): readonly Longhand[] {
    const { declaration } = declared;
    if (declaration.type === 'parsed') {
      const parsed = zoom === 1 ? declaration.longhands : this.#parseAgain(declaration, declaration.syntax.text, zoom);
      return typeof parsed === 'string' ? declaration.longhands : parsed;
    }
    if (declaration.type !== 'pending') return this.#skip(declared, declaration.syntax.text);
    const { longhands, template } = declaration;
    const hasLost = (longhand: Longhand): boolean =>
      !longhand.rightToLeftProperty && ceilings.get(longhand.property) === -Infinity;
    if (longhands.length > 0 && longhands.every(hasLost)) return NO_LONGHANDS;
    const text = variables.substitute(template);
    if (text === undefined) return longhands;
    const parsed = this.#parseAgain(declaration, text, zoom);
    if (parsed === 'unsupported') this.#skip(declared, text);
    return typeof parsed === 'string' ? longhands : parsed;
  }

  #parseAgain(declaration: Standard, text: string, zoom: number): ParsedDeclaration {
    const known = substituted.get(declaration) ?? new Map<string, ParsedDeclaration>();
    substituted.set(declaration, known);
    const key = zoom === 1 ? text : `${zoom};${text}`;
    const found = known.get(key);
    if (found) return found;
    // A copy keeps the cache from holding on to the document that the text was cut from.
    const values = parseComponentValues(` ${text}`.slice(1));
    const parsed = parseDeclaration(declaration.syntax.name, values, { ...declaration.context, zoom });
    if (known.size === MOST_SUBSTITUTIONS) known.clear();
    if (key.length <= LONGEST_SUBSTITUTION) known.set(` ${key}`.slice(1), parsed);
    return parsed;
  }

  #skip(declared: Declared, text: string): readonly Longhand[] {
    if (!this.#reported.has(declared.declaration.syntax.name)) this.#skipped.push({ declared, text });
    return NO_LONGHANDS;
  }

  #report({ declaration: { syntax }, source: { origin } }: Declared, text: string): void {
    const { name, offset } = syntax;
    if (this.#reported.has(name) || (!origin.isFromCaller && this.#filter?.allowsName(name) === false)) return;
    this.#reported.add(name);
    const value = text.replaceAll('/**/', '').trim().slice(0, LONGEST_QUOTE);
    const what = isUnsupportedProperty(name) ? `The CSS property ${name}` : `The CSS value in "${name}: ${value}"`;
    const message = `${what} is not supported, and was skipped. Remove it, or list ${name} in ignore.properties.`;
    this.#job.warn('unsupported-css', message, origin.lineAt(offset));
  }
}
