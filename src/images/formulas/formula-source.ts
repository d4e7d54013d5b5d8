import { escapeHtml } from '../../common/escape-html.ts';
import {
  childElements,
  type Element,
  forEachElement,
  getAttribute,
  isElement,
  isText,
  textContent,
} from '../../html/dom.ts';

const DEFINES = /\\(?:(?:re)?new|provide)(?:command|environment)|\\(?:def|let|Declare)/;

export interface FormulaSource {
  readonly language: 'TeX' | 'MathML';
  readonly text: string;
  readonly isDisplay: boolean;
}

export class UnknownCommand extends Error {}

const isAnnotation = ({ tagName }: Element): boolean => tagName.startsWith('annotation');

/** Annotations are not shown, and HTML inside a token counts as its text. */
function serialize(element: Element): string {
  const { tagName, attrs, childNodes, namespaceURI } = element;
  const attributes = attrs.filter(({ name }) => /^[a-z]+$/.test(name) && name !== 'href' && name !== 'xmlns');
  const content = childNodes.map((child) => {
    if (isElement(child) && child.namespaceURI === namespaceURI) return isAnnotation(child) ? '' : serialize(child);
    return isElement(child) || isText(child) ? escapeHtml(textContent(child)) : '';
  });
  const start = [tagName, ...attributes.map(({ name, value }) => `${name}="${escapeHtml(value)}"`)].join(' ');
  return `<${start}>${content.join('')}</${tagName}>`;
}

export function sourceOf(math: Element): FormulaSource {
  const tex = getAttribute(math, 'data-tex');
  const isDisplay = getAttribute(math, 'display')?.toLowerCase() === 'block';
  return tex === undefined
    ? { language: 'MathML', text: serialize(math), isDisplay }
    : { language: 'TeX', text: tex, isDisplay };
}

/** The formula as text: its TeX, what its author wrote for it, or else its tokens. */
export function describeFormula(math: Element): string {
  const annotation = childElements(math)
    .flatMap(childElements)
    .find((element) => element.tagName === 'annotation');
  const given = getAttribute(math, 'data-tex') ?? getAttribute(math, 'alttext');
  return (given ?? textContent(annotation ?? math)).replace(/\s+/g, ' ').trim();
}

/** The formulas that define macros. Pages often keep them in an element that is not displayed. */
export class Definitions {
  readonly #definitions: Element[] = [];
  /** For each formula, how many of them there are up to it. */
  readonly #counts = new Map<Element, number>();
  #taken = 0;

  constructor(root: Element) {
    forEachElement(root, (element) => {
      if (element.tagName !== 'math') return;
      if (DEFINES.test(getAttribute(element, 'data-tex') ?? '')) this.#definitions.push(element);
      this.#counts.set(element, this.#definitions.length);
    });
  }

  /** Those before a formula that have not had their turn. */
  takeBefore(math: Element): Element[] {
    const start = this.#taken;
    this.#taken = Math.max(start, this.#counts.get(math) ?? 0);
    return this.#definitions.slice(start, this.#taken).filter((element) => element !== math);
  }
}
