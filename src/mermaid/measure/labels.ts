// The sizes of the HTML in a diagram, from the layout that prints it.
import { serializeOuter } from 'parse5';
import { remember } from '../../common/remember.ts';
import type { Dimensions } from '../../graphics/geometry.ts';
import { createDocument } from '../../html/create-document.ts';
import {
  appendChild,
  createElement,
  createText,
  type Element,
  isElement,
  isText,
  SVG_NAMESPACE,
  textContent,
} from '../../html/dom.ts';
import { createImageStore } from '../../images/image-store.ts';
import type { SvgFile } from '../../images/svg/svg-file.ts';
import type { Fragment } from '../../layout/fragment.ts';
import { layoutDetached } from '../../layout/layout-detached.ts';
import { layOutHtml } from '../../paint/nested-documents.ts';
import { buildRenderTree } from '../../render-tree/build.ts';
import { estimate, lineageOf } from './graphics.ts';

/** Mermaid gives a label all the room it wants, and sets a width on one that is to wrap. */
const ROOM = { width: 16_384, height: 16_384 };
/** They differ from one run to the next, and from label to label, and change no size. */
const IRRELEVANT = /^(?:id|transform|data-.*|x|y|width|height)$/;

/** A copy of a label as it was when Mermaid asked, inside copies of its ancestors. */
interface Question {
  readonly css: string;
  readonly svg: Element;
  readonly label: Element;
}

function copyOf({ tagName, namespaceURI, attrs, childNodes }: Element): Element {
  const copy = createElement(tagName, namespaceURI, attrs);
  for (const child of childNodes) {
    if (isElement(child)) appendChild(copy, copyOf(child));
    else if (isText(child)) appendChild(copy, createText(child.value));
  }
  return copy;
}

function ask(element: Element, css: string): Question {
  const ancestors = lineageOf(element).slice(0, -1);
  const [svg, ...inner] =
    ancestors.length > 0
      ? ancestors.map(({ tagName, namespaceURI, attrs }, depth) => {
          const kept = attrs.filter(({ name }) => !IRRELEVANT.test(name) || (depth === 0 && name === 'id'));
          return createElement(tagName, namespaceURI, kept);
        })
      : ['svg', 'foreignObject'].map((name) => createElement(name, SVG_NAMESPACE, []));
  const label = copyOf(element);
  for (const [index, child] of [...inner, label].entries()) appendChild(inner[index - 1] ?? svg, child);
  return { css, svg, label };
}

function findBox(fragment: Fragment, element: Element): Fragment | undefined {
  if ('node' in fragment && fragment.node.element === element) return fragment;
  if (!('children' in fragment)) return undefined;
  return fragment.children.map((child) => findBox(child.fragment, element)).find(Boolean);
}

async function answer({ svg, label }: Question, file: SvgFile): Promise<Dimensions> {
  const { styles, fonts, job } = file;
  const setting = { ...file, document: createDocument(svg, 'no-quirks', undefined) };
  const resolver = styles.createResolver({ unitMetrics: (font) => fonts.unitMetrics(font), viewport: ROOM });
  const tree = await buildRenderTree({ ...setting, resolver, images: createImageStore({ ...setting, layOutHtml }) });
  await fonts.load();
  const [content] = tree.root.details?.foreignObjects?.values() ?? [];
  const { width = 0, height = 0 } =
    (content && findBox(layoutDetached(content, ROOM, { tree, fonts }, job), label)) ?? {};
  return { width, height };
}

export class Labels {
  readonly #sizes = new Map<string, Map<string, Dimensions>>();
  readonly #open = new Map<string, Question>();

  /** An estimate, until `catchUp` has laid the label out. */
  sizeOf(element: Element, css: string): Dimensions {
    const question = ask(element, css);
    const key = serializeOuter(question.svg);
    const size = this.#sizes.get(css)?.get(key);
    if (!size) this.#open.set(key, question);
    return size ?? estimate(textContent(element));
  }

  /** Resolves to whether any label was new. */
  async catchUp(files: ReadonlyMap<string, SvgFile>): Promise<boolean> {
    const questions = [...this.#open];
    this.#open.clear();
    for (const [key, question] of questions) {
      const sizes = remember(this.#sizes, question.css, () => new Map());
      sizes.set(key, await answer(question, files.get(question.css) as SvgFile));
    }
    return questions.length > 0;
  }
}
