// The options that stand for CSS.
import { invalidOption } from '../../options/checks.ts';
import type { Options, PageOptions } from '../../options/options.ts';
import { type Longhand, STANDARD_CONTEXT } from '../declaration.ts';
import { cssNameOf } from '../properties/aliases.ts';
import { parseDeclaration } from '../properties/parse-declaration.ts';
import { compileSelectorList } from '../selectors/compile-selector.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';
import { blockOf } from './declaration-block.ts';

function declarationText(selector: string, key: string, value: string | number): string {
  const name = cssNameOf(key);
  const important = /\s*!important\s*$/i.exec(String(value))?.[0] ?? '';
  const given = String(value).slice(0, important ? -important.length : undefined);
  const isValid = (text: string): boolean =>
    blockOf([[name, text]], STANDARD_CONTEXT).declarations.length > 0 ||
    parseDeclaration(name, parseComponentValues(text), STANDARD_CONTEXT) !== 'invalid';
  const text = [given, ...(typeof value === 'number' ? [`${value}px`] : [])].find(isValid);
  if (text !== undefined) return `${name}: ${text}${important};`;
  throw invalidOption(`styles['${selector}'].${key}`, value, 'a CSS property with a valid value');
}

/** The `styles` option. Its layer lies above that of the themes, and below all that the document has. */
export function stylesOptionText(styles: Options['styles'] = {}): string {
  const rules = Object.entries(styles).map(([selector, declarations]) => {
    if (!compileSelectorList(selector)) throw invalidOption('styles', selector, 'CSS selectors as its keys');
    const texts = Object.entries(declarations).map(([key, value]) => declarationText(selector, key, value));
    return `${selector} { ${texts.join(' ')} }`;
  });
  return `@layer pagewright; @layer { ${rules.join('\n')} }`;
}

const ACCEPTED = {
  size: "a paper such as 'A4' or 'letter', or lengths such as '800px 600px'",
  margin: "one to four lengths, such as '1cm 2cm'",
};

export function pageOptionLonghands(page: PageOptions = {}): Longhand[] {
  return (['size', 'margin'] as const).flatMap((name) => {
    const value = page[name];
    if (value === undefined) return [];
    const parsed = parseDeclaration(
      name,
      parseComponentValues(typeof value === 'number' ? `${value}px` : value),
      STANDARD_CONTEXT,
    );
    if (typeof parsed === 'string' || parsed[0].keyword) throw invalidOption(`page.${name}`, value, ACCEPTED[name]);
    return parsed;
  });
}
