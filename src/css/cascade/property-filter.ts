import { invalidOption } from '../../options/checks.ts';
import type { Options } from '../../options/options.ts';
import { type Longhand, STANDARD_CONTEXT } from '../declaration.ts';
import { cssNameOf, standardName } from '../properties/aliases.ts';
import { longhandsOf, parseDeclaration } from '../properties/parse-declaration.ts';
import { isCustomProperty } from '../syntax/parse-rules.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';

/** The options `ignore.properties` and `allowedProperties`. A shorthand stands for its longhands. */
export interface PropertyFilter {
  readonly allowsLonghand: (longhand: Longhand) => boolean;
  /** For custom properties and those that are not supported, which have no longhands. */
  readonly allowsName: (name: string) => boolean;
}

function expand(given: readonly string[], option: string): Set<string> {
  const names = given.map((key) => standardName(cssNameOf(key)));
  const inherit = parseComponentValues('inherit');
  for (const name of names) {
    if (!isCustomProperty(name) && parseDeclaration(name, inherit, STANDARD_CONTEXT) === 'invalid') {
      throw invalidOption(option, name, 'names of CSS properties');
    }
  }
  return new Set(names.flatMap((name) => [name, ...longhandsOf(name).map(({ property }) => property)]));
}

export function createPropertyFilter({ ignore, allowedProperties }: Options): PropertyFilter | undefined {
  if (!ignore?.properties && !allowedProperties) return undefined;
  const ignored = expand(ignore?.properties ?? [], 'ignore.properties');
  const allowed = allowedProperties && expand(allowedProperties, 'allowedProperties');
  const allows = (name: string): boolean =>
    !ignored.has(name) && (!allowed || allowed.has(name) || isCustomProperty(name));
  return { allowsLonghand: ({ property }) => allows(property), allowsName: (name) => allows(standardName(name)) };
}
