// The preludes of `@layer`, `@import` and `@namespace`.
import { supports } from '../conditions/supports.ts';
import type { RuleSyntax } from '../syntax/parse-rules.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';
import { serialize } from '../syntax/serialize.ts';
import { isDelimiter, keywordOf, trimWhitespace, type Values, withoutWhitespace } from '../syntax/value-lists.ts';
import { oneOf, string } from '../values/grammar.ts';
import { urlText } from '../values/image.ts';
import { ValueStream } from '../values/value-stream.ts';
import type { ImportRule, LayerName } from './stylesheet.ts';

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
