import { grow } from '../common/lists.ts';
import type { ComputedStyle } from '../css/computed-style.ts';
import { deriveStyle } from '../css/properties/compute-style.ts';
import type { PseudoElement, StyleResolver } from '../css/style-resolver.ts';
import {
  type ChildNode,
  type Element,
  getAttribute,
  HTML_NAMESPACE,
  isElement,
  isText,
  SVG_NAMESPACE,
} from '../html/dom.ts';
import { isToggle } from './elements/control-state.ts';
import { anchorsOf } from './links.ts';
import type { Pictures } from './pictures.ts';
import { placementOf } from './style-questions.ts';
import { contentOf, isListItem, type StyledElement } from './styled-element.ts';

/** Elements that show neither their children nor generated content. */
const OPAQUE_TAGS = new Set(
  'img input textarea select progress meter video audio iframe embed canvas br wbr'.split(' '),
);

/** Styles the displayed elements, and starts to load their pictures. */
export class StyledTree {
  /** The first element of each anchor name. */
  readonly targets = new Map<string, StyledElement>();
  /** The counters that some `target-counter()` looks up. */
  readonly targetCounters = new Set<string>();
  readonly #resolver: StyleResolver;
  readonly #pictures: Pictures;
  readonly #detached = new WeakMap<Element, StyledElement>();
  #isOutsidePageFlow = false;

  constructor(resolver: StyleResolver, pictures: Pictures) {
    this.#resolver = resolver;
    this.#pictures = pictures;
  }

  add(element: Element, style: ComputedStyle): StyledElement {
    const styled = this.#create(element, undefined, style);
    const anchors = anchorsOf(element);
    if (anchors) for (const name of anchors) if (!this.targets.has(name)) this.targets.set(name, styled);
    if (element.tagName === 'svg' && element.namespaceURI === SVG_NAMESPACE) {
      this.#pictures.loadInlineSvg(styled, (object) => styled.children.push(this.add(object.element, object.style)));
      return styled;
    }
    this.#pictures.loadForElement(styled);
    if (OPAQUE_TAGS.has(styled.tag) && !isToggle(styled)) return styled;
    styled.stylesItsStart = this.#has(styled, 'first-line') || this.#has(styled, 'first-letter');
    if (isListItem(style)) this.#addPseudo(element, 'marker', styled);
    if (style.float === 'footnote') this.#addPseudo(element, 'footnote-marker', styled);
    this.#addPseudo(element, 'before', styled);
    for (const child of styled.tag === 'details' ? partsOfDetails(element) : element.childNodes) {
      if (isText(child)) styled.children = grow(styled.children, child.value);
      else if (isElement(child)) this.#addChild(child, styled);
    }
    this.#addPseudo(element, 'after', styled);

    return styled;
  }

  #has({ element, style }: StyledElement, pseudo: PseudoElement): boolean {
    return this.#resolver.pseudoStyleOf(element, pseudo, style) !== undefined;
  }

  /** Styles an element that is not part of the document, such as a header, once for all pages that show it. */
  addDetached(element: Element, parent: ComputedStyle): StyledElement {
    const styled = this.#detached.get(element) ?? this.add(element, this.#resolver.styleOf(element, parent));
    this.#detached.set(element, styled);
    return styled;
  }

  #addChild(element: Element, parent: StyledElement): void {
    let style = this.#resolver.styleOf(element, parent.style);
    const wasOutsidePageFlow = this.#isOutsidePageFlow;
    const placement = placementOf(style);
    // Pages are filled before such boxes are laid out, so a footnote in one prints where it stands.
    if (wasOutsidePageFlow && placement === 'page' && style.float !== 'none') {
      style = deriveStyle(style, { float: 'none', display: style.originalDisplay });
    }
    if (style.display === 'none') return;
    if (style.display === 'contents' && OPAQUE_TAGS.has(element.tagName)) return;
    if (style.float === 'footnote') this.#addPseudo(element, 'footnote-call', parent);
    this.#isOutsidePageFlow ||= placement === 'page' || placement === 'positioned';
    parent.children = grow(parent.children, this.add(element, style));
    this.#isOutsidePageFlow = wasOutsidePageFlow;
  }

  #addPseudo(element: Element, pseudo: PseudoElement, parent: StyledElement): void {
    const style = this.#resolver.pseudoStyleOf(element, pseudo, parent.style);
    if (!style || style.display === 'none' || style.content === 'none') return;
    if (style.content === 'normal' && pseudo !== 'marker') return;
    const styled = this.#create(element, pseudo, style);
    if (pseudo !== 'marker' && isListItem(style)) this.#addPseudo(element, 'marker', styled);
    for (const item of contentOf(style)) if (item.type === 'target-counter') this.targetCounters.add(item.name);
    parent.children.push(styled);
  }

  #create(element: Element, pseudo: PseudoElement | undefined, style: ComputedStyle): StyledElement {
    this.#pictures.loadForStyle(style, element);
    const tag = !pseudo && element.namespaceURI === HTML_NAMESPACE ? element.tagName : '';
    return { element, pseudo, tag, style, children: [], stylesItsStart: false, counters: undefined, image: undefined };
  }
}

/** The summary comes first, and the rest shows only when open. */
function partsOfDetails(details: Element): readonly ChildNode[] {
  const summary = details.childNodes.find((child) => child.nodeName === 'summary') ?? defaultSummary(details);
  if (getAttribute(details, 'open') === undefined) return [summary];
  return [summary, ...details.childNodes.filter((child) => child !== summary)];
}

/** It gets a copy of its parent, in which selectors find it as the first child. */
function defaultSummary(details: Element): Element {
  const parentNode: Element = { ...details, childNodes: [] };
  const summary: Element = {
    ...details,
    nodeName: 'summary',
    tagName: 'summary',
    attrs: [],
    childNodes: [],
    parentNode,
  };
  summary.childNodes.push({ nodeName: '#text', value: 'Details', parentNode: summary });
  parentNode.childNodes.push(summary);
  return summary;
}
