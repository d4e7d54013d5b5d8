// https://drafts.csswg.org/css-conditional/#at-supports
import { isUnsupportedProperty, longhandsOf, supportsDeclaration } from '../properties/parse-declaration.ts';
import { compileSelectorList } from '../selectors/compile-selector.ts';
import { isCustomProperty, parseDeclarationList } from '../syntax/parse-rules.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';
import { serialize } from '../syntax/serialize.ts';
import { someValue, type Values } from '../syntax/value-lists.ts';
import { evaluateCondition, type LeafTest } from './condition.ts';

const FONT_FORMATS = /^(?:woff2?|truetype|opentype|collection)$/i;
const FONT_TECHNOLOGIES = /^(?:features-opentype|variations|color-colrv0)$/i;

function testDeclaration(values: Values): boolean {
  if (values.some(({ type }) => type === 'semicolon')) return false;
  const [declaration] = parseDeclarationList(serialize(values));
  if (!declaration) return false;
  const { name, text } = declaration;
  if (isCustomProperty(name)) return true;
  const value = parseComponentValues(text);
  const hasVariable = someValue(value, (part) => part.type === 'function' && /^(?:var|env|attr)$/.test(part.name));
  return hasVariable ? longhandsOf(name).length > 0 && !isUnsupportedProperty(name) : supportsDeclaration(name, value);
}

const testLeaf: LeafTest = (leaf) => {
  if (leaf.type === 'block') return testDeclaration(leaf.values);
  const text = serialize(leaf.values).trim();
  if (leaf.name === 'selector') return compileSelectorList(text)?.length === 1;
  if (leaf.name === 'font-format') return FONT_FORMATS.test(text);
  return leaf.name === 'font-tech' && FONT_TECHNOLOGIES.test(text);
};

export const supports = (condition: Values): boolean => evaluateCondition(condition, testLeaf) === true;
