import type { CssWideKeyword, Longhand, ParseContext, ParsedDeclaration } from '../declaration.ts';
import type { ComponentValue } from '../syntax/component-value.ts';
import { serialize } from '../syntax/serialize.ts';
import { someValue, trimWhitespace, type Values } from '../syntax/value-lists.ts';
import { CSS_WIDE_KEYWORDS, keyword } from '../values/grammar.ts';
import { ValueStream } from '../values/value-stream.ts';
import { standardName } from './aliases.ts';
import type { Definition } from './definition.ts';
import { DEFINITIONS } from './definitions.ts';
import { isSilentProperty, UNSUPPORTED_PROPERTIES } from './skipped.ts';

/** https://quirks.spec.whatwg.org/#css: where a length may lack its unit, or a colour its `#`. */
const HAS_QUIRKS =
  /^(?:(?:margin|padding)(?:-(?:top|right|bottom|left))?|border(?:-(?:top|right|bottom|left))?-(?:width|color)|(?:min-|max-)?(?:width|height)|top|right|bottom|left|background-(?:color|position)|(?:border|letter|word)-spacing|color|font-size|text-indent|vertical-align)$/;

const isUnsupportedFunction = (value: ComponentValue): boolean =>
  value.type === 'function' && /^(?:if$|sibling-(?:index|count)$|--)/.test(value.name);

const cssWideKeyword = keyword(...CSS_WIDE_KEYWORDS);

/** Every longhand is made here, so that all have one shape. */
function expand({ targets }: Definition, values: readonly unknown[], fallback: CssWideKeyword): Longhand[] {
  return targets.map(({ property, rightToLeftProperty }, index) => ({
    property,
    rightToLeftProperty,
    keyword: values[index] === undefined ? fallback : undefined,
    specified: values[index],
  }));
}

function classifySkipped(name: string, value: Values): ParsedDeclaration {
  const harmless = UNSUPPORTED_PROPERTIES.get(name);
  if (!harmless) return isSilentProperty(name) ? [] : 'invalid';
  const text = serialize(trimWhitespace(value)).toLowerCase();
  // Internet Explorer's filters are still common, and no browser takes them.
  if (text === '' || /^["']?(?:progid|alpha)\b/.test(text)) return 'invalid';
  return [...harmless, ...CSS_WIDE_KEYWORDS].includes(text) ? [] : 'unsupported';
}

/** `name` is in lower case, and `value` has no `var()` or `!important` left in it. */
export function parseDeclaration(name: string, value: Values, context: ParseContext): ParsedDeclaration {
  const standard = standardName(name);
  const definition = DEFINITIONS.get(standard);
  if (!definition) return classifySkipped(standard, value);
  const input = new ValueStream(value, context);
  if (input.isAtEnd) return 'invalid';
  const wideKeyword = input.readAll(cssWideKeyword);
  if (wideKeyword) return expand(definition, [], wideKeyword);
  input.allowsQuirks = context.quirks && HAS_QUIRKS.test(name);
  const values = input.readAll(definition.parse);
  if (values) return expand(definition, values, 'initial');
  return input.metUnsupported || someValue(value, isUnsupportedFunction) ? 'unsupported' : 'invalid';
}

/** The longhands that a property sets, each as `unset`. */
export function longhandsOf(name: string): readonly Longhand[] {
  const definition = DEFINITIONS.get(standardName(name));
  return definition ? expand(definition, [], 'unset') : [];
}

export const isUnsupportedProperty = (name: string): boolean => UNSUPPORTED_PROPERTIES.has(standardName(name));
