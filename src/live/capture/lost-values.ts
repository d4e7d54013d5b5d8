// Where a shorthand has `var()` and a later declaration sets one of its longhands, the CSSOM writes the others with no
// value: `border-left-width: ;`. Each gets a variable in its place, and the elements get what the browser computed.
import { type Element as Copy, getAttribute } from '../../html/dom.ts';
import { addLiveStyle, computedValue } from './live-styles.ts';
import { isShadowRoot } from './page-copy.ts';

const LOST_VALUE = /(?<=^|[{;]\s*)(-?[a-z][a-z-]*): (?=\s*(?:!important)?;)/g;
const PSEUDO_ELEMENT = /::(?:before|after|marker|placeholder|first-line|first-letter)\b/g;
/** `matches()` knows nothing of these. */
const CROSSES_TREES = /:host|::slotted|::part/;

const variableFor = (property: string): string => `--pagewright-computed-${property}`;
const lostIn = (text: string): string[] => Array.from(text.matchAll(LOST_VALUE), ([, property]) => property);

export const hasLostValues = (text: string): boolean => text.includes(': ;') || text.includes(':  !important');

export const withVariables = (text: string): string =>
  text.replace(LOST_VALUE, (_, property) => `${property}: var(${variableFor(property)})`);

function matches(element: Element, selector: string): boolean {
  try {
    return element.matches(selector);
  } catch {
    // A value too many does no harm, since only the rule itself reads it.
    return true;
  }
}

function* styleRulesIn(rule: CSSRule, outer?: string): Generator<{ selector: string; properties: string[] }> {
  const { selectorText, style, cssRules = [] } = rule as Partial<CSSStyleRule>;
  const selector = selectorText?.replaceAll('&', outer ? `:is(${outer})` : '*').replaceAll(':scope', '*') ?? outer;
  if (selector && style && hasLostValues(style.cssText)) yield { selector, properties: lostIn(style.cssText) };
  for (const inner of cssRules) yield* styleRulesIn(inner, selector);
}

export class LostValues {
  readonly #elements: ReadonlyMap<Element, Copy>;

  constructor(elements: ReadonlyMap<Element, Copy>) {
    this.#elements = elements;
  }

  recoverStyleAttributes(): void {
    for (const [element, copy] of this.#elements) {
      const text = getAttribute(copy, 'style') ?? '';
      if (!hasLostValues(text)) continue;
      for (const property of lostIn(text))
        addLiveStyle(copy, null, `${property}: ${computedValue(element, null, property)}`);
    }
  }

  recoverRule(rule: CSSRule, tree: Node): void {
    for (const { selector, properties } of styleRulesIn(rule)) {
      const pseudos = new Set([null, ...(selector.match(PSEUDO_ELEMENT) ?? [])]);
      const subject = selector.replace(PSEUDO_ELEMENT, ':is(*)');
      const isNear = (element: Element): boolean =>
        !isShadowRoot(tree) || element.hasAttribute('part') || tree.contains(element) || tree.host.contains(element);
      for (const [element, copy] of this.#elements) {
        if (!(CROSSES_TREES.test(selector) ? isNear(element) : matches(element, subject))) continue;
        for (const pseudo of pseudos) {
          const values = properties.map((name) => `${variableFor(name)}: ${computedValue(element, pseudo, name)}`);
          addLiveStyle(copy, pseudo, values.join(';'));
        }
      }
    }
  }
}
