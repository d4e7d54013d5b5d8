import type { CssWideKeyword, Longhand, ParseContext } from '../declaration.ts';
import { isUnsupportedProperty, longhandsOf, parseDeclaration } from '../properties/parse-declaration.ts';
import { type DeclarationSyntax, isCustomProperty } from '../syntax/parse-rules.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';
import { keywordOf } from '../syntax/value-lists.ts';
import { CSS_WIDE_KEYWORDS } from '../values/grammar.ts';
import { hasReference, MAY_HAVE_REFERENCE, parseTemplate, type Template } from './template.ts';

export type Declaration = { readonly syntax: DeclarationSyntax } & (
  | { readonly type: 'parsed'; readonly longhands: readonly Longhand[]; readonly context: ParseContext }
  /** Its value is parsed once `var()` and the like are filled in. If that fails, `longhands` unset it. */
  | {
      readonly type: 'pending';
      readonly longhands: readonly Longhand[];
      readonly template: Template;
      readonly context: ParseContext;
    }
  | { readonly type: 'custom'; readonly template: Template; readonly keyword: CssWideKeyword | undefined }
  | { readonly type: 'unsupported' }
);

export function compileDeclaration(syntax: DeclarationSyntax, context: ParseContext): Declaration | undefined {
  const { name, text } = syntax;
  const values = parseComponentValues(text);
  if (isCustomProperty(name)) {
    const template = name !== '--' && parseTemplate(values);
    const keyword = values.length === 1 ? CSS_WIDE_KEYWORDS.find((word) => word === keywordOf(values[0])) : undefined;
    return template ? { syntax, type: 'custom', template, keyword } : undefined;
  }
  if (MAY_HAVE_REFERENCE.test(text) && hasReference(values)) {
    const template = parseTemplate(values);
    const longhands = longhandsOf(name);
    if (!template || (longhands.length === 0 && !isUnsupportedProperty(name))) return undefined;
    return { syntax, type: 'pending', longhands, template, context: { ...context, quirks: false } };
  }
  const longhands = parseDeclaration(name, values, context);
  if (longhands === 'unsupported') return { syntax, type: 'unsupported' };
  return longhands === 'invalid' || longhands.length === 0 ? undefined : { syntax, type: 'parsed', longhands, context };
}

/** Declarations whose values are parsed only once a rule matches. */
export class DeclarationBlock {
  readonly #syntax: readonly DeclarationSyntax[];
  readonly #context: ParseContext;
  #declarations: readonly Declaration[] | undefined;

  constructor(syntax: readonly DeclarationSyntax[], context: ParseContext) {
    this.#syntax = syntax;
    this.#context = context;
  }

  /** Only the valid ones. */
  get declarations(): readonly Declaration[] {
    this.#declarations ??= this.#syntax.flatMap((syntax) => compileDeclaration(syntax, this.#context) ?? []);
    return this.#declarations;
  }
}

export function blockOf(
  declarations: readonly (readonly [name: string, text: string])[],
  context: ParseContext,
): DeclarationBlock {
  const syntax = declarations.map(
    ([name, text]) => ({ type: 'declaration', name, text, isImportant: false, offset: 0 }) as const,
  );
  return new DeclarationBlock(syntax, context);
}
