// The syntax of the smaller at-rules.
import { supports } from '../conditions/supports.ts';
import { CLASS, ID, TYPE } from '../selectors/selector.ts';
import { parsePositions } from '../selectors/structural.ts';
import type { ComponentValue } from '../syntax/component-value.ts';
import { type DeclarationSyntax, isCustomProperty, type RuleSyntax } from '../syntax/parse-rules.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';
import { serialize } from '../syntax/serialize.ts';
import {
  isDelimiter,
  keywordOf,
  splitAtCommas,
  trimWhitespace,
  type Values,
  withoutWhitespace,
} from '../syntax/value-lists.ts';
import { oneOf, string } from '../values/grammar.ts';
import { urlText } from '../values/image.ts';
import { ValueStream } from '../values/value-stream.ts';
import type { ImportRule, LayerName, PageSelector, PropertyRule } from './stylesheet.ts';

const addressOf = (values: Values): string | undefined => new ValueStream(values).readAll(oneOf(urlText, string));

/** https://drafts.csswg.org/css-cascade-5/#layer-names */
export function parseLayerName(values: Values): LayerName | undefined {
  const isValid = values.every((value, index) => (index % 2 === 0 ? value.type === 'ident' : isDelimiter(value, '.')));
  if (!isValid || (values.length > 0 && values.length % 2 === 0)) return undefined;
  return values.flatMap((value) => (value.type === 'ident' ? value.value : []));
}

/** https://drafts.csswg.org/css-cascade-5/#at-import. One whose `supports()` fails gives nothing. */
export function parseImport({ prelude, offset }: RuleSyntax): ImportRule | undefined {
  const values = parseComponentValues(prelude);
  const url = addressOf(values.slice(0, 1));
  let rest = trimWhitespace(values.slice(1));
  const take = (name: string): Values | undefined => {
    const [next] = rest;
    if (next?.type === 'function' ? next.name !== name : keywordOf(next) !== name) return undefined;
    rest = trimWhitespace(rest.slice(1));
    return next.type === 'function' ? trimWhitespace(next.values) : [];
  };
  const layerValues = take('layer');
  const layer = layerValues && parseLayerName(layerValues);
  const condition = take('supports');
  if (!url || (layerValues && !layer)) return undefined;
  if (condition && !supports([{ type: 'block', opening: '(', values: condition }])) return undefined;
  return { type: 'import', url, layer, media: serialize(rest), offset };
}

export function parseNamespace(prelude: string): [prefix: string, namespace: string] | undefined {
  const values = withoutWhitespace(parseComponentValues(prelude));
  const prefix = values[0]?.type === 'ident' ? values[0].value : '';
  const namespace = addressOf(values.slice(prefix ? 1 : 0));
  return namespace === undefined ? undefined : [prefix, namespace];
}

export function parsePropertyRule(
  prelude: string,
  declarations: readonly DeclarationSyntax[],
): PropertyRule | undefined {
  const read = (descriptor: string): Values | undefined => {
    const found = declarations.findLast(({ name }) => name === descriptor);
    return found && parseComponentValues(found.text);
  };
  const [name] = parseComponentValues(prelude);
  const syntax = new ValueStream(read('syntax') ?? []).readAll(string)?.trim();
  const inherits = keywordOf(read('inherits')?.[0]);
  const initial = read('initial-value');
  if (name?.type !== 'ident' || !isCustomProperty(name.value) || (inherits !== 'true' && inherits !== 'false'))
    return undefined;
  if (!syntax || (syntax !== '*' && !initial)) return undefined;
  return { name: name.value, syntax, inherits: inherits === 'true', initial: initial && serialize(initial) };
}

/** https://drafts.csswg.org/css-gcpm/#document-page-selectors */
function nthPage(values: Values): PageSelector | undefined {
  const split = values.findIndex((value) => keywordOf(value) === 'of');
  const positions = parsePositions(split < 0 ? values : values.slice(0, split));
  if (split < 0) return positions && { matches: ({ index }) => positions(index + 1), specificity: CLASS };
  const [group] = trimWhitespace(values.slice(split + 1));
  if (!positions || group?.type !== 'ident') return undefined;
  return { matches: (page) => page.name === group.value && positions(page.indexInGroup + 1), specificity: ID + CLASS };
}

function pagePseudoClass(value: ComponentValue | undefined): PageSelector | undefined {
  if (value?.type === 'function') return value.name === 'nth' ? nthPage(value.values) : undefined;
  const name = keywordOf(value);
  if (name === 'first') return { matches: ({ index }) => index === 0, specificity: CLASS };
  if (name === 'blank') return { matches: ({ isBlank }) => isBlank, specificity: CLASS };
  return name === 'left' || name === 'right' ? { matches: ({ side }) => side === name, specificity: TYPE } : undefined;
}

/** https://drafts.csswg.org/css-page/#page-selectors */
export function parsePageSelectors(prelude: string): PageSelector[] | undefined {
  const selectors: PageSelector[] = [];
  for (const values of splitAtCommas(parseComponentValues(prelude))) {
    const [first] = values;
    const parts: PageSelector[] =
      first?.type === 'ident' ? [{ matches: ({ name }) => name === first.value, specificity: ID }] : [];
    const pseudoClasses = withoutWhitespace(values.slice(parts.length));
    for (let index = 0; index < pseudoClasses.length; index += 2) {
      const part = pseudoClasses[index].type === 'colon' && pagePseudoClass(pseudoClasses[index + 1]);
      if (!part) return undefined;
      parts.push(part);
    }
    selectors.push({
      matches: (page) => parts.every(({ matches }) => matches(page)),
      specificity: parts.reduce((sum, { specificity }) => sum + specificity, 0),
    });
  }
  return selectors;
}
