// https://drafts.csswg.org/css-counter-styles/
import type { CounterStyleRule, Range } from '../../css/at-rules.ts';
import { type CounterStyle, DECIMAL, predefinedCounterStyle } from './predefined-styles.ts';

/** As in Chromium, a longer representation falls back, so that a large value cannot fill the memory. */
const MAXIMUM_SYMBOLS = 120;

/** The predefined counter styles, and those of one document. */
export class CounterStyles {
  readonly #rules = new Map<string, CounterStyleRule>();
  readonly #resolved = new Map<string, CounterStyle>();

  constructor(rules: readonly CounterStyleRule[]) {
    for (const rule of rules) this.#rules.set(rule.name, rule);
  }

  format(value: number, name: string): string {
    if (name === 'decimal') return String(value);
    if (name === 'none') return '';
    const tried = new Set<CounterStyle>();
    for (let style = this.#find(name); !tried.has(style); style = this.#find(style.fallback ?? 'decimal')) {
      const text = represent(value, style);
      if (text !== undefined) return text;
      tried.add(style);
    }
    return String(value);
  }

  /** With the style's prefix and suffix. */
  formatMarker(value: number, name: string): string {
    const { prefix = '', suffix = '. ' } = this.#find(name);
    return prefix + this.format(value, name) + suffix;
  }

  #find(name: string): CounterStyle {
    const known = this.#resolved.get(name);
    if (known) return known;
    // A loop, not recursion: the chain of `extends` is as long as the author likes, and may be a circle.
    const chain = new Set<CounterStyleRule>();
    let baseName = name;
    let rule = this.#rules.get(name);
    while (rule?.system === 'extends' && !chain.has(rule) && !this.#resolved.has(baseName)) {
      chain.add(rule);
      baseName = rule.extends ?? 'decimal';
      rule = this.#rules.get(baseName);
    }
    const base = rule ? (chain.has(rule) ? DECIMAL : rule) : predefinedCounterStyle(baseName.toLowerCase());
    let style: CounterStyle = this.#resolved.get(baseName) ?? base ?? DECIMAL;
    for (const extension of [...chain].reverse()) {
      const descriptors = Object.entries(extension).filter(([key, value]) => key !== 'system' && value !== undefined);
      style = { ...style, ...Object.fromEntries(descriptors) };
      this.#resolved.set(extension.name, style);
    }
    this.#resolved.set(name, style);
    return style;
  }
}

function rangesOf({ range, system = 'symbolic' }: CounterStyle): readonly Range[] {
  if (range && range !== 'auto') return range;
  if (system === 'alphabetic' || system === 'symbolic') return [[1, Infinity]];
  return [[system === 'additive' ? 0 : -Infinity, Infinity]];
}

/** https://drafts.csswg.org/css-counter-styles/#generate-a-counter */
function represent(value: number, style: CounterStyle): string | undefined {
  if (!rangesOf(style).some(([minimum, maximum]) => value >= minimum && value <= maximum)) return undefined;
  const isSigned = value < 0 && style.system !== 'cyclic' && style.system !== 'fixed';
  const text = initialRepresentation(isSigned ? -value : value, style);
  if (text === undefined) return undefined;
  const [before, after] = isSigned ? (style.negative ?? ['-', '']) : ['', ''];
  if (!style.pad) return before + text + after;
  const [length, symbol] = style.pad;
  if (length > MAXIMUM_SYMBOLS) return undefined;
  return before + symbol.repeat(Math.max(0, length - [...(before + text + after)].length)) + text + after;
}

function initialRepresentation(value: number, style: CounterStyle): string | undefined {
  if (style.spell) return style.spell(value);
  const { symbols = [] } = style;
  const count = symbols.length;
  switch (style.system) {
    case 'cyclic':
      return symbols.at((value - 1) % count);
    case 'fixed':
      return symbols[value - (style.firstValue ?? 1)];
    case 'numeric':
      return positional(value, symbols, 0) || symbols[0];
    case 'alphabetic':
      return positional(value, symbols, 1) || undefined;
    case 'additive':
      return additive(value, style.additiveSymbols ?? []);
    default:
      if (value < 1 || value > count * MAXIMUM_SYMBOLS) return undefined;
      return symbols[(value - 1) % count].repeat(Math.ceil(value / count));
  }
}

/** `firstDigit` is the value of the first symbol. */
function positional(value: number, symbols: readonly string[], firstDigit: 0 | 1): string {
  let text = '';
  for (let rest = value; rest > 0; rest = Math.floor((rest - firstDigit) / symbols.length)) {
    text = symbols[(rest - firstDigit) % symbols.length] + text;
  }
  return text;
}

function additive(value: number, symbols: NonNullable<CounterStyle['additiveSymbols']>): string | undefined {
  if (value === 0) return symbols.find(([weight]) => weight === 0)?.[1];
  let text = '';
  let rest = value;
  for (const [weight, symbol] of symbols) {
    if (weight === 0 || weight > rest) continue;
    const repeats = Math.floor(rest / weight);
    if (repeats > MAXIMUM_SYMBOLS) return undefined;
    text += symbol.repeat(repeats);
    rest %= weight;
  }
  return rest === 0 ? text : undefined;
}
