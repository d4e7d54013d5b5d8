// Answers Mermaid's questions about sizes. Where something has yet to load, it gives an estimate and catches up later.
import type { ComputedStyle } from '../../css/computed-style.ts';
import { type Rectangle, transformBounds } from '../../graphics/geometry.ts';
import { pathLength } from '../../graphics/path.ts';
import { parsePathData } from '../../graphics/path-data.ts';
import { createDocument } from '../../html/create-document.ts';
import {
  appendChild,
  createElement,
  createText,
  type Element,
  getAttribute,
  HTML_NAMESPACE,
  isElement,
  SVG_NAMESPACE,
  textContent,
} from '../../html/dom.ts';
import { parseFragment } from '../../html/parse-html.ts';
import { parseTransform } from '../../images/svg/scene/attributes.ts';
import { openFile, type SvgFile, withoutOutsideAccess } from '../../images/svg/svg-file.ts';
import type { HookSetting } from '../../resources/conversion-hook.ts';
import { createFontSet } from '../../text/font-set.ts';
import { FONT_FAMILY } from '../library.ts';
import { Graphics, lineageOf } from './graphics.ts';
import { Labels } from './labels.ts';
import { LoadedText } from './loaded-text.ts';

const NOWHERE: Rectangle = { x: 0, y: 0, width: 0, height: 0 };
/** Mermaid measures some text in the generic family too, and takes the larger size. */
const USUAL_FONTS = `<svg><text font-family="sans-serif"/><text font-family="${FONT_FAMILY}"><tspan font-weight="bold"/></text></svg>`;

/** The stylesheet of the diagram that an element is part of. */
function cssOf(element: Element): string {
  const style = lineageOf(element)[0]?.childNodes.find((child) => isElement(child) && child.tagName === 'style');
  return style ? textContent(style) : '';
}

export class Ruler {
  readonly #setting: HookSetting;
  readonly #text: LoadedText;
  readonly #labels = new Labels();
  /** By their stylesheet, which diagrams of one kind mostly share. */
  readonly #files = new Map<string, SvgFile>();
  readonly #missing = new Set(['']);

  constructor(setting: HookSetting) {
    // What is wrong with a diagram's fonts or styles is reported once, when it prints.
    const job = { ...setting.job, warn: () => undefined, hint: () => undefined };
    const loader = withoutOutsideAccess(setting.loader, job);
    this.#setting = { job, loader };
    this.#text = new LoadedText(createFontSet([], loader, job));
  }

  /** Loads the letters of a diagram in the usual fonts, which saves Mermaid a run. */
  async expect(source: string): Promise<void> {
    await this.catchUp();
    const [svg] = parseFragment(USUAL_FONTS, createElement('div', HTML_NAMESPACE, []));
    this.#text.expect(source);
    this.boundsOf(svg as Element);
    await this.catchUp();
  }

  /** Resolves to what there have been estimates for since the last call. */
  async catchUp(): Promise<'text' | 'other' | 'nothing'> {
    const lackedStyles = this.#missing.size > 0;
    for (const css of this.#missing) this.#files.set(css, await this.#open(css));
    this.#missing.clear();
    const lackedLabels = await this.#labels.catchUp(this.#files);
    if (await this.#text.catchUp()) return 'text';
    return lackedStyles || lackedLabels ? 'other' : 'nothing';
  }

  styleOf(element: Element): ComputedStyle {
    return this.#graphicsFor(element).styleOf(element);
  }

  /** In the element's own user space. */
  boundsOf(element: Element): Rectangle {
    return this.#graphicsFor(element).boundsOf(element) ?? NOWHERE;
  }

  /** In the space of its parent: Mermaid goes by the size alone, and asks before it has scaled anything. */
  placeOf(element: Element): Rectangle {
    if (element.namespaceURI === HTML_NAMESPACE) {
      if (lineageOf(element).length === 0 && !textContent(element)) return NOWHERE;
      const css = cssOf(element);
      this.#fileFor(css);
      return { ...NOWHERE, ...this.#labels.sizeOf(element, css) };
    }
    const [bounds, transform] = [this.boundsOf(element), parseTransform(getAttribute(element, 'transform'))];
    return transform ? transformBounds(transform, bounds) : bounds;
  }

  lengthOf(path: Element): number {
    return pathLength(parsePathData(getAttribute(path, 'd') ?? ''));
  }

  /** A new one each time, as selectors remember what they have seen of a tree. */
  #graphicsFor(element: Element): Graphics {
    return new Graphics(this.#fileFor(cssOf(element)), this.#text);
  }

  #fileFor(css: string): SvgFile {
    if (!this.#files.has(css)) this.#missing.add(css);
    return this.#files.get(css) ?? (this.#files.get('') as SvgFile);
  }

  async #open(css: string): Promise<SvgFile> {
    const [svg, style] = ['svg', 'style'].map((name) => createElement(name, SVG_NAMESPACE, []));
    appendChild(svg, style);
    appendChild(style, createText(css));
    const file = await openFile(createDocument(svg, 'no-quirks', undefined), this.#setting.loader, this.#setting.job);
    return { ...file, fonts: this.#text.fonts };
  }
}
