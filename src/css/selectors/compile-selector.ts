// https://drafts.csswg.org/selectors/#grammar, compiled straight to functions.
import { PSEUDO_ELEMENTS } from '../style-resolver.ts';
import type { ComponentValue, FunctionValue } from '../syntax/component-value.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';
import { isDelimiter, keywordOf, someValue, splitAtCommas, type Values } from '../syntax/value-lists.ts';
import { type Combinator, following, preceding } from './combinators.ts';
import { functionalPseudoClass, pseudoClass, type SelectorLists } from './pseudo-classes.ts';
import {
  ALWAYS,
  allOf,
  anyOf,
  type Matcher,
  memoized,
  NEVER,
  type Selector,
  type SelectorContext,
  type Test,
  TYPE,
  test,
} from './selector.ts';
import {
  attributeSelector,
  classSelector,
  idSelector,
  partSelector,
  readName,
  typeSelector,
} from './simple-selectors.ts';
import { isRoot } from './structural.ts';

const ONE_COLON = /^(?:before|after|first-line|first-letter)$/;
const PRINTED: ReadonlySet<string> = new Set(PSEUDO_ELEMENTS);
const OLD_NAMES = new Map([
  ['-webkit-input-placeholder', 'placeholder'],
  ['-webkit-file-upload-button', 'file-selector-button'],
]);
/** Valid, so that they do not spoil a list, but never on paper. */
const UNPRINTED =
  /^(?:-webkit-.*|selection|backdrop|cue|target-text|search-text|spelling-error|grammar-error|highlight|details-content|view-transition.*|scroll-.*|picker.*|checkmark|column)$/;

/** Matching recurses for each combinator, so a selector with hundreds counts as invalid. */
const MAXIMUM_DEPTH = 400;

interface Compound extends Test {
  /** The one on its left. */
  readonly combinator: Combinator | undefined;
  readonly pseudoElement: string;
  readonly matchesTarget: Matcher;
}

/** An id is rarer than a class, and that is rarer than the rest. */
const rarity = ({ keys }: Test): number => (keys.length === 0 ? 0 : 2 + '.#'.indexOf(keys[0][0]) + 1 / keys.length);

class ComplexReader {
  readonly depth: number;
  readonly #values: Values;
  readonly #context: SelectorContext;
  #index = 0;
  #pseudoElement = '';
  #matchesTarget = ALWAYS;

  constructor(values: Values, context: SelectorContext) {
    this.depth = (context.depth ?? 0) + 1 + values.filter(endsCompound).length;
    this.#values = values;
    this.#context = { ...context, depth: this.depth };
  }

  read(): Compound[] | undefined {
    const compounds: Compound[] = [];
    do {
      if (this.#pseudoElement || this.depth > MAXIMUM_DEPTH) return undefined;
      const compound = this.#readCompound(this.#readCombinator());
      if (!compound) return undefined;
      compounds.push(compound);
    } while (this.#index < this.#values.length);
    return compounds;
  }

  #readCombinator(): Combinator | undefined {
    const hasSpace = this.#skipSpace();
    const combinator = combinatorOf(this.#values[this.#index]);
    if (!combinator) return hasSpace ? ' ' : undefined;
    this.#index++;
    this.#skipSpace();
    return combinator;
  }

  #skipSpace(): boolean {
    const isSpace = this.#values[this.#index]?.type === 'whitespace';
    if (isSpace) this.#index++;
    return isSpace;
  }

  #readCompound(combinator: Combinator | undefined): Compound | undefined {
    const start = this.#index;
    const type = readName(this.#values, start, this.#context);
    const parts = [typeSelector(type?.name ?? '*', type?.namespace ?? this.#context.namespaces?.get(''))];
    this.#index += type?.length ?? 0;
    while (!endsCompound(this.#values[this.#index])) {
      const part = this.#readSimple();
      if (!part) return undefined;
      parts.push(part);
    }
    if (this.#index === start) return undefined;
    return {
      matches: allOf(parts.map(({ matches }) => matches)),
      specificity: parts.reduce((sum, { specificity }) => sum + specificity, 0),
      keys: parts.reduce((rarest, part) => (rarity(part) > rarity(rarest) ? part : rarest)).keys,
      combinator,
      pseudoElement: this.#pseudoElement,
      matchesTarget: this.#matchesTarget,
    };
  }

  #readSimple(): Test | undefined {
    const value = this.#values[this.#index++];
    if (value.type === 'colon') return this.#readPseudo();
    if (this.#pseudoElement) return undefined;
    if (value.type === 'hash') return value.isIdentifier ? idSelector(value.value) : undefined;
    if (value.type === 'block')
      return value.opening === '[' ? attributeSelector(value.values, this.#context) : undefined;
    if (isDelimiter(value, '&')) return this.#context.nesting ?? test(isRoot, 0);
    const name = this.#values[this.#index++];
    return isDelimiter(value, '.') && name?.type === 'ident' ? classSelector(name.value) : undefined;
  }

  #readPseudo(): Test | undefined {
    const hasTwoColons = this.#values[this.#index]?.type === 'colon';
    if (hasTwoColons) this.#index++;
    const value = this.#values[this.#index++];
    const name = value?.type === 'function' ? value.name : keywordOf(value);
    if (name === undefined) return undefined;
    if (hasTwoColons && value.type === 'function' && (name === 'slotted' || name === 'part'))
      return this.#addTarget(value);
    if (hasTwoColons || ONE_COLON.test(name)) return this.#addPseudoElement(name, value.type === 'function');
    const found =
      value.type === 'function'
        ? functionalPseudoClass(value, listsIn(this.#context))
        : pseudoClass(name, this.#context);
    // What follows a pseudo-element is a state, such as `:hover`.
    return found && this.#pseudoElement ? test(NEVER, 0) : found;
  }

  #addTarget({ name, values }: FunctionValue): Test | undefined {
    const target = name === 'part' ? partSelector(values) : compileArgument(values, this.#context);
    if (!target || this.#pseudoElement) return undefined;
    this.#pseudoElement = name;
    this.#matchesTarget = target.matches;
    return test(ALWAYS, TYPE + target.specificity);
  }

  #addPseudoElement(written: string, isFunction: boolean): Test | undefined {
    const name = OLD_NAMES.get(written) ?? written;
    const isPrinted = PRINTED.has(name) && !isFunction;
    if (!isPrinted && !UNPRINTED.test(name)) return undefined;
    const matches = isPrinted && !this.#pseudoElement ? ALWAYS : NEVER;
    this.#pseudoElement = name;
    return test(matches, TYPE);
  }
}

function combinatorOf(value: ComponentValue | undefined): Combinator | undefined {
  const character = value?.type === 'delim' && value.value;
  return character === '>' || character === '+' || character === '~' ? character : undefined;
}

const endsCompound = (value: ComponentValue | undefined): boolean =>
  !value || value.type === 'whitespace' || combinatorOf(value) !== undefined;

/** `anchor` is what a leading combinator, or else a space, joins the selector to. */
function compileComplex(values: Values, context: SelectorContext, anchor?: Test): Selector | undefined {
  const reader = new ComplexReader(values, context);
  const compounds = reader.read();
  if (!compounds || (compounds[0].combinator && !anchor)) return undefined;
  const ancestorKeys: string[] = [];
  let left = anchor;
  for (const [index, { matches, specificity, keys, combinator = ' ' }] of compounds.entries()) {
    if (left?.keys.length === 1 && (combinator === ' ' || combinator === '>')) ancestorKeys.push(left.keys[0]);
    const isRelated = left ? following(left.matches, combinator) : ALWAYS;
    // A search of the ancestors inside another such search would multiply with it.
    const isInnerSearch = left && combinator === ' ' && (index < compounds.length - 1 || context.depth !== undefined);
    left = {
      matches: allOf([matches, isInnerSearch ? memoized(isRelated) : isRelated]),
      specificity: specificity + (left?.specificity ?? 0),
      keys,
    };
  }
  const { matches, specificity, keys } = left as Test;
  const { pseudoElement, matchesTarget } = compounds[compounds.length - 1];
  return { matches, specificity, keys, ancestorKeys, pseudoElement, matchesTarget, depth: reader.depth };
}

function compileRelative(values: Values, context: SelectorContext): Test | undefined {
  const compounds = new ComplexReader(values, context).read();
  if (!compounds || compounds.some(({ pseudoElement }) => pseudoElement)) return undefined;
  return compounds.reduceRight(
    (right, { matches, specificity, combinator = ' ' }) =>
      test(preceding(combinator, allOf([matches, right.matches])), specificity + right.specificity),
    test(ALWAYS, 0),
  );
}

function compileArgument(values: Values, context: SelectorContext): Test | undefined {
  const selector = compileComplex(values, context);
  return selector?.pseudoElement ? undefined : selector;
}

function compileAll<T>(values: Values, compile: (part: Values) => T | undefined): T[] | undefined {
  const compiled = splitAtCommas(values).map(compile);
  return compiled.includes(undefined) ? undefined : (compiled as T[]);
}

const compileForgivingList = (values: Values, context: SelectorContext): Test =>
  anyOf(splitAtCommas(values).flatMap((part) => compileArgument(part, context) ?? []));

const listsIn = (context: SelectorContext): SelectorLists => ({
  forgiving: (values) => compileForgivingList(values, context),
  strict: (values) => compileStrictList(values, context),
  relative: (values) =>
    context.isInsideHas ? undefined : compileRelativeList(values, { ...context, isInsideHas: true }),
});

function compileStrictList(values: Values, context: SelectorContext): Test | undefined {
  const tests = compileAll(values, (part) => compileArgument(part, context));
  return tests && anyOf(tests);
}

function compileRelativeList(values: Values, context: SelectorContext): Test | undefined {
  const tests = compileAll(values, (part) => compileRelative(part, context));
  return tests && anyOf(tests);
}

/** The selectors of a style rule, or `undefined` if any is invalid. */
export function compileSelectorList(text: string, context: SelectorContext = {}): Selector[] | undefined {
  const isAnchor = (value: ComponentValue): boolean =>
    isDelimiter(value, '&') || (context.scope !== undefined && keywordOf(value) === 'scope');
  return compileAll(parseComponentValues(text), (part) => {
    // https://drafts.csswg.org/css-nesting/#syntax
    const isRelative = context.nesting && (combinatorOf(part[0]) || !someValue(part, isAnchor));
    return compileComplex(part, context, isRelative ? context.nesting : undefined);
  });
}

export const deepest = (selectors: readonly Selector[]): number =>
  selectors.reduce((most, { depth }) => Math.max(most, depth), 0);

/** One test for a list that selects elements, or `undefined` if it is invalid. */
export const compileSelector = (text: string): Test | undefined => compileStrictList(parseComponentValues(text), {});
