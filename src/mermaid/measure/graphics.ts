// The boxes of SVG elements, from the code that prints them.
import type { ComputedStyle } from '../../css/computed-style.ts';
import { INITIAL_STYLE } from '../../css/properties/compute-style.ts';
import { isEmpty, type Rectangle, union } from '../../graphics/geometry.ts';
import { type Element, isElement, isText, parentElement, textContent } from '../../html/dom.ts';
import { DEFAULT_OBJECT_SIZE } from '../../images/image.ts';
import { boundsOf, childrenBounds } from '../../images/svg/draw/placement.ts';
import { Allowance } from '../../images/svg/scene/allowance.ts';
import { childNodesOf, GRAPHICS, type SvgNode, TEXT_PARTS } from '../../images/svg/scene/node.ts';
import { rectangleOf } from '../../images/svg/scene/shapes.ts';
import { SvgSource } from '../../images/svg/scene/source.ts';
import type { SvgFile } from '../../images/svg/svg-file.ts';
import { layOutText } from '../../images/svg/text/layout-text.ts';
import { transformText } from '../../text/text-transform.ts';
import type { LoadedText } from './loaded-text.ts';

const VIEWPORT = DEFAULT_OBJECT_SIZE;

/** From the outermost `<svg>` down to the element. Empty outside one. */
export function lineageOf(element: Element): Element[] {
  const lineage: Element[] = [];
  for (let at: Element | undefined = element; at; at = parentElement(at)) lineage.unshift(at);
  const start = lineage.findIndex(({ tagName }) => tagName === 'svg');
  return start < 0 ? [] : lineage.slice(start);
}

/** A box for text whose font has yet to load. */
export const estimate = (text: string, { fontSize } = INITIAL_STYLE): Rectangle => ({
  x: 0,
  y: 0,
  width: (text.length * fontSize) / 2,
  height: fontSize,
});

const withParts = (node: SvgNode): SvgNode[] => [node, ...childNodesOf(node).flatMap(withParts)];

/** For one state of the tree. */
export class Graphics {
  readonly #source: SvgSource;
  readonly #text: LoadedText;
  readonly #nodes = new Map<Element, SvgNode>();
  #lacksFonts = false;

  constructor({ document, styles, fonts, job }: SvgFile, text: LoadedText) {
    const nothing = async (): Promise<undefined> => undefined;
    const resolver = styles.createResolver({ unitMetrics: (font) => fonts.unitMetrics(font), viewport: VIEWPORT });
    const services = { job, fonts, allowance: new Allowance(job), loadImage: nothing, loadSource: nothing };
    this.#source = new SvgSource(document, resolver, services);
    this.#text = text;
  }

  styleOf(element: Element): ComputedStyle {
    const inherit = (parent: ComputedStyle | undefined, child: Element) => this.#source.resolver.styleOf(child, parent);
    return lineageOf(element).reduce(inherit, undefined) ?? INITIAL_STYLE;
  }

  boundsOf(element: Element): Rectangle | undefined {
    // A part of a text stands where the whole puts it.
    const whole = lineageOf(element).find(({ tagName }) => tagName === 'text') ?? element;
    const root = this.#build(whole, this.styleOf(whole), whole.tagName === 'text');
    if (this.#lacksFonts) return estimate(textContent(element), root.style);
    if (whole === element) return (root.tag === 'svg' ? childrenBounds : boundsOf)(root, VIEWPORT);
    const part = this.#nodes.get(element);
    const parts = new Set(part && withParts(part));
    const pieces = layOutText(root, VIEWPORT).pieces.filter(({ piece }) => parts.has(piece.first.span.node));
    return pieces.length > 0 ? pieces.map(({ bounds }) => bounds).reduce(union) : undefined;
  }

  #build(element: Element, style: ComputedStyle, isInText: boolean): SvgNode {
    const { tagName: tag, childNodes } = element;
    // A copy, as the path of an element is parsed only once.
    const node: SvgNode = { element: { ...element }, tag, style, source: this.#source, content: [], image: undefined };
    this.#nodes.set(element, node);
    if (isInText && !this.#text.has(style, transformText(textContent(element), style))) this.#lacksFonts = true;
    for (const child of childNodes) {
      if (isInText && isText(child)) node.content.push(transformText(child.value, style));
      if (!isElement(child) || !(isInText ? TEXT_PARTS : GRAPHICS).has(child.tagName)) continue;
      const childStyle = this.#source.resolver.styleOf(child, style);
      if (childStyle.display === 'none') continue;
      const part = this.#build(child, childStyle, isInText || child.tagName === 'text');
      if (part.tag === 'foreignObject' && isEmpty(rectangleOf(part, VIEWPORT))) continue;
      node.content.push(part);
      if (tag === 'switch') break;
    }
    return node;
  }
}
