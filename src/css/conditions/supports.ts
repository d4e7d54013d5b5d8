// https://drafts.csswg.org/css-conditional/#at-supports

import { STANDARD_CONTEXT } from '../declaration.ts';
import { isUnsupportedProperty, parseDeclaration } from '../properties/parse-declaration.ts';
import { compileSelectorList } from '../selectors/compile-selector.ts';
import { compileDeclaration } from '../sheets/declaration-block.ts';
import { parseDeclarationList } from '../syntax/parse-rules.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';
import { serialize } from '../syntax/serialize.ts';
import type { Values } from '../syntax/value-lists.ts';
import { evaluateCondition, type LeafTest } from './condition.ts';

const FONT_FORMATS = /^(?:woff2?|truetype|opentype|collection)$/i;
const FONT_TECHNOLOGIES = /^(?:features-opentype|variations|color-colrv0)$/i;

/** What Pagewright cannot draw is unsupported, so that a stylesheet's fallback applies. */
function testDeclaration(values: Values): boolean {
  if (values.some(({ type }) => type === 'semicolon')) return false;
  const [syntax] = parseDeclarationList(serialize(values));
  if (!syntax || isUnsupportedProperty(syntax.name)) return false;
  const declaration = compileDeclaration(syntax, STANDARD_CONTEXT);
  // A property with no meaning on paper gives no declaration, and yet is not at fault.
  if (!declaration)
    return Array.isArray(parseDeclaration(syntax.name, parseComponentValues(syntax.text), STANDARD_CONTEXT));
  return declaration.type !== 'unsupported';
}

const testLeaf: LeafTest = (leaf) => {
  if (leaf.type === 'block') return testDeclaration(leaf.values);
  const text = serialize(leaf.values).trim();
  if (leaf.name === 'selector') return compileSelectorList(text)?.length === 1;
  if (leaf.name === 'font-format') return FONT_FORMATS.test(text);
  return leaf.name === 'font-tech' && FONT_TECHNOLOGIES.test(text);
};

export const supports = (condition: Values): boolean => evaluateCondition(condition, testLeaf) === true;
