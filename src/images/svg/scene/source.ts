import type { ComputedStyle } from '../../../css/computed-style.ts';
import type { StyleResolver } from '../../../css/style-resolver.ts';
import { type Element, forEachElement, getAttribute, type HtmlDocument, parentElement } from '../../../html/dom.ts';
import type { Job } from '../../../options/job.ts';
import { resolveUrl, splitFragment } from '../../../resources/addresses.ts';
import type { FontSet } from '../../../text/font.ts';
import type { ImageStore } from '../../image.ts';
import type { Allowance } from './allowance.ts';
import type { SvgNode } from './node.ts';

/** What the SVG of one document may ask for. */
export interface SvgServices {
  readonly job: Job;
  readonly fonts: FontSet;
  readonly allowance: Allowance;
  readonly loadImage: ImageStore['load'];
  /** Loads another file for `use` to refer into. */
  loadSource(url: string, referrer: string | undefined): Promise<SvgSource | undefined>;
}

/** A styled document, in which SVG looks up what it refers to. */
export class SvgSource {
  readonly document: HtmlDocument;
  readonly resolver: StyleResolver;
  readonly services: SvgServices;
  /** The gradients, patterns, clips, masks and markers that were asked for. */
  readonly resources = new Map<Element, SvgNode | undefined>();
  readonly #styles = new Map<Element, ComputedStyle>();
  readonly #elements = new Map<string, Element>();
  #unindexed: Element[];

  constructor(document: HtmlDocument, resolver: StyleResolver, services: SvgServices) {
    this.document = document;
    this.resolver = resolver;
    this.services = services;
    this.#unindexed = [document.root];
  }

  /** Makes an `<svg>` known, as one in a header is not below the root. */
  include(svg: Element, style: ComputedStyle): void {
    this.#styles.set(svg, style);
    this.#unindexed.push(svg);
  }

  isOwnAddress(url: string): boolean {
    if (url.startsWith('#')) return true;
    const { baseUrl, url: own } = this.document;
    return own !== undefined && splitFragment(resolveUrl(url, baseUrl))[0] === splitFragment(own)[0];
  }

  elementById(id: string): Element | undefined {
    for (const root of this.#unindexed) {
      forEachElement(root, (element) => {
        const name = getAttribute(element, 'id');
        if (name && !this.#elements.has(name)) this.#elements.set(name, element);
      });
    }
    this.#unindexed = [];
    return this.#elements.get(id) ?? this.document.live?.elementById(id);
  }

  elementAt(url: string | undefined): Element | undefined {
    return url && this.isOwnAddress(url) ? this.elementById(splitFragment(url)[1]) : undefined;
  }

  resourceAt(url: string | undefined): SvgNode | undefined {
    const element = this.elementAt(url);
    return element && this.resources.get(element);
  }

  /** The style of an element where it is written, and not where it is used. */
  styleInPlace(element: Element): ComputedStyle {
    let style = this.#styles.get(element);
    if (style) return style;
    const parent = parentElement(element);
    style = this.resolver.styleOf(element, parent && this.styleInPlace(parent));
    this.#styles.set(element, style);
    return style;
  }
}
