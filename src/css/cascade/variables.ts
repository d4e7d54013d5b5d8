// https://drafts.csswg.org/css-variables/
import { type Element, getAttribute } from '../../html/dom.ts';
import type { Limits } from '../../options/limits.ts';
import type { PropertyRule } from '../at-rules.ts';
import type { Declaration } from '../sheets/declaration-block.ts';
import type { Reference, Template } from '../sheets/template.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';
import { serialize, serializeString } from '../syntax/serialize.ts';
import { isDelimiter, keywordOf } from '../syntax/value-lists.ts';
import { STEPS, type WorkBudget } from '../work-budget.ts';

export type CustomDeclaration = Extract<Declaration, { type: 'custom' }>;

/** What all the custom properties of a document share. */
export interface VariableRules {
  readonly registered: ReadonlyMap<string, PropertyRule>;
  readonly limits: Limits;
  readonly budget: WorkBudget;
  readonly onLimit: (limit: 'depth' | 'expansion') => void;
  /** How many substitutions are under way. */
  depth: number;
}

/** Gives the computed value of a registered property, or `undefined` where the text does not fit its syntax. */
export type ComputeRegistered = (syntax: string, text: string) => string | undefined;

/** A value may grow to this many characters for each piece of `limits.expansion`. */
const CHARACTERS_PER_PIECE = 20;
/** Shorter values are paid for with their style. */
const LONG_VALUE = 1000;
/** Keeps two tokens from running together. */
const SEPARATOR = '/**/';

/** The custom properties of one element. Each is worked out when it is first asked for. */
export class Variables {
  readonly #parent: Variables | undefined;
  readonly #declared: ReadonlyMap<string, CustomDeclaration>;
  readonly #rules: VariableRules;
  readonly #element: Element | undefined;
  readonly #computeRegistered: ComputeRegistered;
  readonly #values = new Map<string, string | undefined>();
  /** The properties being worked out, outermost first. */
  readonly #resolving: string[] = [];
  #cyclic: Set<string> | undefined;

  constructor(
    parent: Variables | undefined,
    declared: ReadonlyMap<string, CustomDeclaration>,
    rules: VariableRules,
    element: Element | undefined,
    computeRegistered: ComputeRegistered,
  ) {
    this.#parent = parent;
    this.#declared = declared;
    this.#rules = rules;
    this.#element = element;
    this.#computeRegistered = computeRegistered;
  }

  get(name: string): string | undefined {
    const known = this.#values.get(name);
    if (known !== undefined || this.#values.has(name)) return known;
    const declaration = this.#declared.get(name);
    if (!declaration) return this.#unset(name);
    const cycleStart = this.#resolving.indexOf(name);
    if (cycleStart >= 0) {
      this.#cyclic = new Set([...(this.#cyclic ?? []), ...this.#resolving.slice(cycleStart)]);
      return undefined;
    }
    this.#resolving.push(name);
    const value = this.#compute(name, declaration);
    this.#resolving.pop();
    this.#values.set(name, value);
    return value;
  }

  #compute(name: string, { keyword, template }: CustomDeclaration): string | undefined {
    const rule = this.#rules.registered.get(name);
    if (keyword === 'initial') return rule?.initial;
    if (keyword) return keyword === 'inherit' ? this.#inherited(name) : this.#unset(name);
    const substituted = this.substitute(template);
    const text = this.#cyclic?.has(name) ? undefined : substituted;
    if (!rule || rule.syntax === '*') return text;
    return (text === undefined ? undefined : this.#computeRegistered(rule.syntax, text)) ?? this.#unset(name);
  }

  #unset(name: string): string | undefined {
    const rule = this.#rules.registered.get(name);
    return rule && !rule.inherits ? rule.initial : this.#inherited(name);
  }

  #inherited(name: string): string | undefined {
    let owner = this.#parent;
    while (owner && !owner.#declared.has(name)) owner = owner.#parent;
    return owner ? owner.get(name) : this.#rules.registered.get(name)?.initial;
  }

  /** Gives `undefined` where the value is invalid at computed-value time. */
  substitute(template: Template): string | undefined {
    if (template.length === 1 && typeof template[0] === 'string') return template[0];
    const rules = this.#rules;
    if (rules.depth >= rules.limits.depth) return void rules.onLimit('depth');
    rules.depth++;
    // All references are followed, even after one has failed, so that every cycle is found.
    const pieces = template.map((piece) => (typeof piece === 'string' ? piece : this.#resolve(piece)));
    rules.depth--;
    let length = 0;
    for (const piece of pieces) {
      if (piece === undefined) return undefined;
      length += piece.length;
    }
    if (length > rules.limits.expansion * CHARACTERS_PER_PIECE) return void rules.onLimit('expansion');
    if (pieces.length > 1 && length > LONG_VALUE) rules.budget.spend(length * STEPS.character);
    return pieces.join(SEPARATOR);
  }

  #resolve(reference: Reference): string | undefined {
    const { kind, name, type, fallback } = reference;
    const value =
      kind === 'var' ? this.get(name) : kind === 'attr' ? this.#attribute(reference) : environmentValue(name);
    if (value !== undefined) return value;
    if (fallback) return this.substitute(fallback);
    return kind === 'attr' && !type ? '""' : undefined;
  }

  /** https://drafts.csswg.org/css-values-5/#attr-notation */
  #attribute({ name, type }: Reference): string | undefined {
    const text = this.#element && attributeValue(this.#element, name);
    if (text === undefined) return undefined;
    if (type?.type === 'function') {
      return this.#computeRegistered(serialize(type.values), text);
    }
    const unit = isDelimiter(type, '%') ? '%' : keywordOf(type);
    if (unit === undefined || /^(?:raw-string|string|url)$/.test(unit)) return serializeString(text);
    const [number, excess] = parseComponentValues(text);
    return number?.type === 'number' && !excess ? number.source + (unit === 'number' ? '' : unit) : undefined;
  }
}

export const attributeValue = (element: Element, name: string): string | undefined =>
  getAttribute(element, name) ?? getAttribute(element, name.toLowerCase());

const environmentValue = (name: string): string | undefined => (name.startsWith('safe-area-') ? '0px' : undefined);
