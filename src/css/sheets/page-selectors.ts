import { CLASS, ID, TYPE } from '../selectors/selector.ts';
import { parsePositions } from '../selectors/structural.ts';
import type { ComponentValue } from '../syntax/component-value.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';
import { keywordOf, splitAtCommas, trimWhitespace, type Values, withoutWhitespace } from '../syntax/value-lists.ts';
import type { PageSelector } from './stylesheet.ts';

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
