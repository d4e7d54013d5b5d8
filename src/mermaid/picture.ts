// A diagram becomes an SVG file in an <img>: no rule of the page reaches its labels, and nothing in it can run or load.
import { escapeHtml } from '../common/escape-html.ts';
import {
  type ChildNode,
  childElements,
  createElement,
  createText,
  type Element,
  forEachElement,
  getAttribute,
  HTML_NAMESPACE,
  isElement,
  isText,
  textContent,
} from '../html/dom.ts';
import { parseFragment } from '../html/parse-html.ts';
import { parseViewBox } from '../images/svg/scene/attributes.ts';
import type { Job } from '../options/job.ts';

const XML_NAME = /^[a-z_][\w.-]*$/i;
const NOT_IN_XML = /[^\P{Cc}\t\n\r]|\p{Cs}/gu;
/** Mermaid underlines a static member of a class by its group, from which our SVG passes no decoration on. */
const UNDERLINES = `g[style*='underline'] :is(p, text) { text-decoration: underline }`;

/** Mermaid's faint shadows would print as bitmaps, or as filters that we do not have. */
const SHADOW = /(?<![\w-])filter\s*:\s*(?:url|drop-shadow)\([^;}]*;?/g;

function removeShadows(element: Element): void {
  element.attrs = element.attrs.filter(({ name }) => name !== 'filter');
  for (const style of element.attrs) if (style.name === 'style') style.value = style.value.replace(SHADOW, '');
  if (element.tagName === 'style') element.childNodes = [createText(textContent(element).replace(SHADOW, ''))];
}

const escapeXml = (text: string): string => escapeHtml(text.replace(NOT_IN_XML, ''));

function toXml(node: ChildNode, outerNamespace?: string): string {
  if (!isElement(node)) return isText(node) ? escapeXml(node.value) : '';
  const { tagName, namespaceURI, attrs, childNodes } = node;
  const content = childNodes.map((child) => toXml(child, namespaceURI)).join('');
  if (!XML_NAME.test(tagName)) return content;
  // Without their prefixes, `xlink:href` and `xml:space` mean the same to us.
  const own = attrs.filter(({ name, prefix }) => XML_NAME.test(name) && name !== 'xmlns' && prefix !== 'xmlns');
  const attributes = new Map(own.map(({ name, value }) => [name, value]));
  if (namespaceURI !== outerNamespace) attributes.set('xmlns', namespaceURI);
  const list = Array.from(attributes, ([name, value]) => ` ${name}="${escapeXml(value)}"`).join('');
  return `<${tagName}${list}>${content}</${tagName}>`;
}

/** Mermaid lets a diagram fill its container. A picture needs a size of its own. */
function withNaturalSize(svg: Element): Element {
  const viewBox = parseViewBox(getAttribute(svg, 'viewBox'));
  if (!viewBox) return svg;
  const size = (['width', 'height'] as const).map((name) => ({ name, value: String(viewBox[name]) }));
  return { ...svg, attrs: [...svg.attrs, ...size] };
}

/** What its author wrote in `accTitle` and `accDescr`. */
function descriptionOf(svg: Element): string {
  const parts = childElements(svg).filter(({ tagName }) => tagName === 'title' || tagName === 'desc');
  return parts.map(textContent).join('. ');
}

export function pictureOf(markup: string, source: string, job: Job): string {
  const svg = parseFragment(markup, createElement('div', HTML_NAMESPACE, []), job).find(isElement);
  if (!svg) throw new Error('Mermaid drew nothing');
  forEachElement(svg, removeShadows);
  childElements(svg)
    .find(({ tagName }) => tagName === 'style')
    ?.childNodes.push(createText(UNDERLINES));
  const address = `data:image/svg+xml,${encodeURIComponent(toXml(withNaturalSize(svg)))}`;
  const description = (descriptionOf(svg) || source).replace(/\s+/g, ' ').trim();
  return `<img class="diagram" alt="${escapeHtml(description)}" src="${address}">`;
}
