// Styles what an `<svg>` shows and refers to, and loads what that needs, so that it can then be drawn at any size.

import type { ComputedStyle } from '../../../css/computed-style.ts';
import {
  childElements,
  type Element,
  getAttribute,
  HTML_NAMESPACE,
  isElement,
  isText,
  MATHML_NAMESPACE,
  parentElement,
  SVG_NAMESPACE,
} from '../../../html/dom.ts';
import { resolveUrl, splitFragment } from '../../../resources/addresses.ts';
import { transformText } from '../../../text/text-transform.ts';
import { requestFonts } from '../text/shaping.ts';
import { hrefOf } from './attributes.ts';
import { CONTAINERS, GRADIENTS, GRAPHICS, RESOURCES, type SvgNode, TEXT_PARTS } from './node.ts';
import type { SvgSource } from './source.ts';

export interface Scene {
  readonly root: SvgNode;
  readonly foreignObjects: readonly SvgNode[];
  /** Whether a stroke keeps its width, so that the drawing cannot simply be scaled. */
  readonly dependsOnScale: boolean;
}

/** The way to an element, through parents and `use`. */
interface Trail {
  readonly element: Element;
  readonly parent: Trail | undefined;
  readonly depth: number;
  readonly isCopy: boolean;
}

const FONT_UNIT = /\d(ex|ch|cap|lh)\b/i;
const LONGEST_LENGTH = 100;

const isSvg = (element: Element): boolean => element.namespaceURI === SVG_NAMESPACE;

/** https://www.w3.org/TR/SVG2/struct.html#ConditionalProcessing */
function passesTests(element: Element, { services }: SvgSource): boolean {
  const extensions = getAttribute(element, 'requiredExtensions')?.trim().split(/\s+/);
  if (extensions?.some((name) => name !== HTML_NAMESPACE && name !== MATHML_NAMESPACE)) return false;
  const languages = getAttribute(element, 'systemLanguage')?.split(',');
  const primary = (tag: string): string => tag.trim().split('-')[0].toLowerCase();
  return !languages || languages.map(primary).includes(primary(services.job.options.metadata?.language ?? 'en'));
}

/** As in Chromium, `display: none` takes a resource away, unless it is set on a group or on a marker. */
function isUsableResource(resource: Element, source: SvgSource): boolean {
  if (!isSvg(resource) || !RESOURCES.has(resource.tagName)) return false;
  for (let element: Element | undefined = resource; element && isSvg(element); element = parentElement(element)) {
    const tag = element.tagName;
    if (!CONTAINERS.has(tag) || tag === 'switch' || (element !== resource && !passesTests(element, source)))
      return false;
    if (source.styleInPlace(element).display === 'none' && tag !== 'g' && tag !== 'marker') return false;
  }
  return true;
}

function* referencesOf(style: ComputedStyle): Generator<string> {
  const { fill, stroke, markerStart, markerMid, markerEnd, clipPath, maskImage } = style;
  for (const value of [fill, stroke, markerStart, markerMid, markerEnd, clipPath, maskImage[0]]) {
    if (typeof value === 'object' && 'url' in value) yield value.url;
  }
}

function createNode(element: Element, style: ComputedStyle, source: SvgSource): SvgNode {
  return { element, tag: element.tagName, style, source, content: [], image: undefined };
}

class SceneBuilder {
  readonly foreignObjects = new Map<Element, SvgNode>();
  dependsOnScale = false;
  /** Resources wait their turn, so that a long chain of references needs no deep stack. */
  readonly #tasks: (() => void)[] = [];
  readonly #loads: Promise<unknown>[] = [];
  readonly #seenStyles = new Set<ComputedStyle>();

  build(element: Element, style: ComputedStyle, source: SvgSource, parent?: Trail, isCopy = false): SvgNode {
    const node = createNode(element, style, source);
    const trail = { element, parent, depth: (parent?.depth ?? 0) + 1, isCopy };
    if (!source.services.allowance.admitsElement(element, isCopy, trail.depth)) return node;
    this.#requestForStyle(node);
    if (node.tag === 'use') this.#addUsed(node, trail);
    else if (node.tag === 'image') this.#loadImage(node);
    else if (node.tag === 'text') this.#addText(node, trail);
    else if (node.tag === 'foreignObject') this.foreignObjects.set(element, node);
    else if (CONTAINERS.has(node.tag)) this.#addChildren(node, trail);
    return node;
  }

  async finish(): Promise<void> {
    while (this.#tasks.length + this.#loads.length > 0) {
      for (let task = this.#tasks.pop(); task; task = this.#tasks.pop()) task();
      await Promise.all(this.#loads.splice(0));
    }
  }

  #addChild(parent: SvgNode, element: Element, trail: Trail, source = parent.source): void {
    // Counted before it is styled, as even an element that is not shown takes time.
    if (trail.isCopy && !source.services.allowance.admits(1, true)) return;
    if (!isSvg(element) || !passesTests(element, source)) return;
    const style = source.resolver.styleOf(element, parent.style);
    if (style.display === 'none' && element.tagName !== 'stop') return;
    parent.content.push(this.build(element, style, source, trail, trail.isCopy));
  }

  #addChildren(node: SvgNode, trail: Trail): void {
    let children = childElements(node.element);
    if (node.tag === 'switch') {
      children = children.filter((child) => isSvg(child) && passesTests(child, node.source)).slice(0, 1);
    }
    for (const child of children) {
      const isContent = GRADIENTS.has(node.tag) ? child.tagName === 'stop' : GRAPHICS.has(child.tagName);
      if (isContent) this.#addChild(node, child, trail);
    }
  }

  #addText(node: SvgNode, trail: Trail): void {
    const { source } = node;
    const { allowance } = source.services;
    requestFonts(node, ' ');
    for (const child of node.element.childNodes) {
      if (isText(child) && allowance.admits(Math.ceil(child.value.length / 20), trail.isCopy)) {
        const text = transformText(child.value, node.style);
        requestFonts(node, text);
        node.content.push(text);
      } else if (isElement(child) && TEXT_PARTS.has(child.tagName) && passesTests(child, source)) {
        const style = source.resolver.styleOf(child, node.style);
        if (style.display === 'none' || !allowance.admitsElement(child, trail.isCopy)) continue;
        const part = createNode(child, style, source);
        this.#requestForStyle(part);
        this.#addText(part, trail);
        node.content.push(part);
      }
    }
  }

  #addUsed(node: SvgNode, trail: Trail): void {
    const href = hrefOf(node.element);
    if (!href) return;
    const [address, id] = splitFragment(href);
    const addFrom = (source: SvgSource | undefined): void => {
      const target = id || !address ? source?.elementById(id) : source?.document.root;
      if (source && !target) this.#warn(node, `<use> refers to ${href.slice(0, 80)}, and no element has that id.`);
      if (!target || !(GRAPHICS.has(target.tagName) || target.tagName === 'symbol')) return;
      for (let step: Trail | undefined = trail; step; step = step.parent) if (step.element === target) return;
      this.#addChild(node, target, { ...trail, isCopy: true }, source);
    };
    const { document, services } = node.source;
    if (node.source.isOwnAddress(href)) addFrom(node.source);
    else this.#track(services.loadSource(resolveUrl(address, document.baseUrl), document.url).then(addFrom));
  }

  #loadImage(node: SvgNode): void {
    const href = hrefOf(node.element);
    if (!href) return;
    const { document, services } = node.source;
    const request = { line: () => document.lineOf(node.element), referrer: document.url };
    const loading = services.loadImage(resolveUrl(href, document.baseUrl), request).then((image) => {
      node.image = image;
    });
    this.#track(loading);
  }

  #track(loading: Promise<unknown>): void {
    // `finish` reports a rejection; until it is reached, that must not count as unhandled.
    loading.catch(() => undefined);
    this.#loads.push(loading);
  }

  #requestForStyle(node: SvgNode): void {
    const { element, style, source } = node;
    const needsMetrics = element.attrs.some(({ value }) => value.length < LONGEST_LENGTH && FONT_UNIT.test(value));
    if (needsMetrics) source.services.fonts.request(style, 'x');
    if (this.#seenStyles.has(style)) return;
    this.#seenStyles.add(style);
    this.dependsOnScale ||= style.vectorEffect !== 'none';
    for (const url of referencesOf(style)) this.#requestResource(url, node);
  }

  #requestResource(url: string | undefined, user: SvgNode): void {
    const { source } = user;
    if (url && !source.isOwnAddress(url)) {
      this.#warn(user, `${url.slice(0, 80)} is in another file, which only <use> can refer to. Copy it into this SVG.`);
    }
    const element = source.elementAt(url);
    if (!element || source.resources.has(element)) return;
    source.resources.set(element, undefined);
    if (!isUsableResource(element, source)) return;
    this.#tasks.push(() => {
      const resource = this.build(element, source.styleInPlace(element), source);
      source.resources.set(element, resource);
      this.#requestResource(hrefOf(element), resource);
    });
  }

  #warn({ element, source }: SvgNode, message: string): void {
    source.services.job.warn('unsupported-svg', message, source.document.lineOf(element));
  }
}

export async function buildScene(svg: Element, style: ComputedStyle, source: SvgSource): Promise<Scene> {
  source.include(svg, style);
  const builder = new SceneBuilder();
  const root = builder.build(svg, style, source);
  await builder.finish();
  return { root, foreignObjects: [...builder.foreignObjects.values()], dependsOnScale: builder.dependsOnScale };
}
