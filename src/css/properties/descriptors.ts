// The at-rules that hold descriptors: `@font-face`, `@counter-style` and `@property`.
import type { CounterStyleRule, FontFaceRule, FontSource, PropertyRule, Range } from '../at-rules.ts';
import type { ParseContext } from '../declaration.ts';
import { type DeclarationSyntax, isCustomProperty } from '../syntax/parse-rules.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';
import { serialize } from '../syntax/serialize.ts';
import { splitAtCommas } from '../syntax/value-lists.ts';
import { counterStyleName } from '../values/content.ts';
import {
  absoluteWeight,
  familyName,
  featureSettings,
  fontStretch,
  obliqueAngle,
  variationSettings,
} from '../values/font.ts';
import {
  afterKeyword,
  anyOrder,
  commaSeparated,
  customIdentifier,
  functions,
  keyword,
  keywordMap,
  map,
  oneOf,
  optional,
  repeated,
  sequence,
  string,
} from '../values/grammar.ts';
import { url } from '../values/image.ts';
import { integer, integerFrom, nonNegativePercentage } from '../values/numeric.ts';
import { type Reader, ValueStream } from '../values/value-stream.ts';

/** The last valid value of a descriptor. */
function lastValid<T>(
  declarations: readonly DeclarationSyntax[],
  name: string,
  parse: (text: string) => T | undefined,
): T | undefined {
  const candidates = declarations.filter((declaration) => declaration.name === name && !declaration.isImportant);
  return candidates.map(({ text }) => parse(text)).findLast((value) => value !== undefined);
}

const readText = <T>(text: string, reader: Reader<T>): T | undefined =>
  new ValueStream(parseComponentValues(text)).readAll(reader);

const descriptorsOf =
  (declarations: readonly DeclarationSyntax[]) =>
  <T>(name: string, reader: Reader<T>): T | undefined =>
    lastValid(declarations, name, (text) => readText(text, reader));

const formatName = functions({
  format: map(commaSeparated(oneOf(string, customIdentifier())), ([name]) => name.toLowerCase()),
});
const technologies = functions({ tech: commaSeparated(customIdentifier()) });

const fontSource: Reader<FontSource> = oneOf(
  functions({ local: map(familyName, (name) => ({ type: 'local', name })) }),
  map(sequence(url, optional(formatName, null), optional(technologies, null)), ([source, format]) => ({
    ...source,
    format: format ?? undefined,
  })),
);

/** A source that cannot be parsed is dropped by itself. */
function parseSources(text: string, context: ParseContext): FontSource[] | undefined {
  const sources = splitAtCommas(parseComponentValues(text)).flatMap(
    (part) => new ValueStream(part, context).readAll(fontSource) ?? [],
  );
  return sources.length > 0 ? sources : undefined;
}

const LAST_CODE_POINT = 0x10ffff;

/** https://drafts.csswg.org/css-syntax/#urange. It is read from the text, since its tokens look like numbers. */
function parseUnicodeRanges(text: string): Range[] | undefined {
  const ranges: Range[] = [];
  for (const part of text.replace(/\/\*.*?\*\//gs, '').split(',')) {
    const [, first, last = first] = /^u\+([\da-f?]{1,6})(?:-([\da-f]{1,6}))?$/i.exec(part.trim()) ?? [];
    if (!first) return undefined;
    const start = Number.parseInt(first.replaceAll('?', '0'), 16);
    const end = Math.min(Number.parseInt(last.replaceAll('?', 'f'), 16), LAST_CODE_POINT);
    if (start > end) return undefined;
    ranges.push([start, end]);
  }
  return ranges;
}

const rangeOf = (reader: Reader<number>): Reader<Range> =>
  map(repeated(reader, 2), ([first, second = first]) => [Math.min(first, second), Math.max(first, second)]);

const faceStyle = oneOf(
  keyword('normal', 'italic'),
  // A variable face whose slant can be zero is also the upright one.
  map(afterKeyword('oblique', optional(rangeOf(obliqueAngle), [14, 14])), ([from, to]) =>
    from <= 0 && to >= 0 ? 'normal' : 'oblique',
  ),
);

const fraction = map(nonNegativePercentage, (percent) => percent / 100);

/** https://drafts.csswg.org/css-fonts/#font-face-rule */
export function parseFontFaceRule(
  declarations: readonly DeclarationSyntax[],
  context: ParseContext,
): FontFaceRule | undefined {
  const read = descriptorsOf(declarations);
  const family = read('font-family', familyName);
  const sources = lastValid(declarations, 'src', (text) => parseSources(text, context));
  if (family === undefined || !sources) return undefined;
  return {
    family,
    sources,
    weight: read('font-weight', rangeOf(absoluteWeight)),
    stretch: read('font-width', rangeOf(fontStretch)) ?? read('font-stretch', rangeOf(fontStretch)),
    style: read('font-style', faceStyle),
    unicodeRange: lastValid(declarations, 'unicode-range', parseUnicodeRanges),
    sizeAdjust: read('size-adjust', fraction),
    ascentOverride: read('ascent-override', fraction),
    descentOverride: read('descent-override', fraction),
    lineGapOverride: read('line-gap-override', fraction),
    featureSettings: read('font-feature-settings', featureSettings),
    variationSettings: read('font-variation-settings', variationSettings),
  };
}

const symbol = oneOf(string, customIdentifier());

const weightedSymbol = map(anyOrder(integerFrom(0), symbol), ([weight, text]) =>
  weight === undefined || text === undefined ? undefined : [weight, text],
);

const additiveSymbols = map(commaSeparated(weightedSymbol), (tuples) =>
  tuples.every(([weight], index) => index === 0 || weight < tuples[index - 1][0]) ? tuples : undefined,
);

const system: Reader<Pick<CounterStyleRule, 'system' | 'firstValue' | 'extends'>> = oneOf(
  map(keyword('cyclic', 'numeric', 'alphabetic', 'symbolic', 'additive'), (name) => ({ system: name })),
  map(afterKeyword('fixed', optional(integer, 1)), (firstValue) => ({ system: 'fixed', firstValue })),
  map(afterKeyword('extends', counterStyleName), (name) => ({ system: 'extends', extends: name })),
);

const bound = (infinite: number): Reader<number> => oneOf(integer, keywordMap({ infinite }));
const counterRange = map(sequence(bound(-Infinity), bound(Infinity)), (range) =>
  range[0] <= range[1] ? range : undefined,
);

function hasEnoughSymbols({ system, symbols, additiveSymbols }: CounterStyleRule): boolean {
  if (system === 'extends') return !symbols && !additiveSymbols;
  if (system === 'additive') return additiveSymbols !== undefined;
  return (symbols?.length ?? 0) >= (system === 'numeric' || system === 'alphabetic' ? 2 : 1);
}

const RESERVED_STYLES = ['none', 'decimal', 'disc', 'square', 'circle', 'disclosure-open', 'disclosure-closed'];

/** https://drafts.csswg.org/css-counter-styles/#the-counter-style-rule */
export function parseCounterStyleRule(
  prelude: string,
  declarations: readonly DeclarationSyntax[],
): CounterStyleRule | undefined {
  const name = readText(prelude, counterStyleName);
  if (name === undefined || RESERVED_STYLES.includes(name)) return undefined;
  const read = descriptorsOf(declarations);
  const rule: CounterStyleRule = {
    name,
    ...read('system', system),
    symbols: read('symbols', repeated(symbol)),
    additiveSymbols: read('additive-symbols', additiveSymbols),
    negative: read('negative', sequence(symbol, optional(symbol, ''))),
    prefix: read('prefix', symbol),
    suffix: read('suffix', symbol),
    range: read('range', oneOf(keyword('auto'), commaSeparated(counterRange))),
    pad: read('pad', weightedSymbol),
    fallback: read('fallback', counterStyleName),
  };
  return hasEnoughSymbols(rule) ? rule : undefined;
}

/** https://drafts.css-houdini.org/css-properties-values-api/#at-property-rule */
export function parsePropertyRule(
  prelude: string,
  declarations: readonly DeclarationSyntax[],
): PropertyRule | undefined {
  const read = descriptorsOf(declarations);
  const name = readText(prelude, customIdentifier());
  const syntax = read('syntax', string)?.trim();
  const inherits = read('inherits', keywordMap({ true: true, false: false }));
  const initial = lastValid(declarations, 'initial-value', (text) => serialize(parseComponentValues(text)));
  if (!name || !isCustomProperty(name) || !syntax || inherits === undefined) return undefined;
  if (syntax !== '*' && initial === undefined) return undefined;
  // Minifiers write `0` for `0px`, which `calc()` would take for a number.
  const isZeroLength = initial === '0' && syntax.includes('<length') && !/<number>|<integer>/.test(syntax);
  return { name, syntax, inherits, initial: isZeroLength ? '0px' : initial };
}
