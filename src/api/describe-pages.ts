// Turns the engine's fragments into the public, plain nodes.

import { once } from '../common/remember.ts';
import { getAttribute, type HtmlDocument } from '../html/dom.ts';
import { toPoints } from '../layout/box/snap.ts';
import type { Fragment, Placed } from '../layout/fragment.ts';
import type { LaidOutDocument, Page } from '../layout/pages/page.ts';
import type { RenderNode } from '../render-tree/render-node.ts';
import type { Area, LayoutHeading, LayoutImage, LayoutLink, LayoutNode, LayoutPage } from './layout.ts';

/** A point in paper px, and the paper px for each px below it. */
interface Origin {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

const originOf = (parent: Origin, { x, y }: Placed): Origin => ({
  x: parent.x + x * parent.scale,
  y: parent.y + y * parent.scale,
  scale: parent.scale,
});

const contentOrigin = ({ area, scale }: Page): Origin => ({ x: area.x, y: area.y, scale });

const areaOf = ({ x, y, scale }: Origin, { width, height }: Pick<Fragment, 'width' | 'height'>): Area => ({
  x: toPoints(x),
  y: toPoints(y),
  width: toPoints(width * scale),
  height: toPoints(height * scale),
});

function textOf(fragment: Fragment): string {
  if (fragment.type === 'placeholder') return '';
  if (fragment.type === 'text') {
    return fragment.style.visibility === 'visible' ? fragment.shaped.text.slice(fragment.start, fragment.end) : '';
  }
  const text = fragment.children.map((child) => textOf(child.fragment)).join('');
  // A positioned box in a line has lines of its own.
  if (fragment.type === 'box' && fragment.node.placement === 'positioned') return text && `\n${text}`;
  if (fragment.type === 'line') return text.trim() && `${text.trimEnd()}\n`;
  const isInLine =
    fragment.type === 'box' && (fragment.node.placement === 'inline' || fragment.node.pseudo === 'marker');
  if (!isInLine) return text;
  return fragment.node.pseudo === 'marker' ? text.replace(/\n$/, ' ') : text.replace(/\n$/, '');
}

function describeSource({ element, pseudo }: RenderNode, document: HtmlDocument): Partial<LayoutNode> {
  if (!element) return {};
  const attributes = Object.fromEntries(element.attrs.map(({ name, value }) => [name, value]));
  const source = { tagName: element.tagName.toLowerCase(), attributes, line: document.lineOf(element) };
  return pseudo ? { ...source, pseudoElement: pseudo } : source;
}

function describe(children: readonly Placed[], parent: Origin, document: HtmlDocument): LayoutNode[] {
  return children.flatMap((child): LayoutNode[] => {
    const { fragment } = child;
    if (fragment.type === 'placeholder') return [];
    const origin = originOf(parent, child);
    const node = { type: fragment.type, ...areaOf(origin, fragment) };
    if (fragment.type === 'text') return [{ ...node, text: textOf(fragment), children: [] }];
    const source = 'node' in fragment ? describeSource(fragment.node, document) : {};
    return [{ ...node, ...source, children: describe(fragment.children, origin, document) }];
  });
}

export function describePage(page: Page, document: HtmlDocument): LayoutPage {
  const paper = { x: 0, y: 0, scale: 1 };
  const children = once(() => describe(page.content, contentOrigin(page), document));
  const marginBoxes = once(() => describe(page.marginBoxes, paper, document));
  return {
    type: 'page',
    ...areaOf(paper, page),
    number: page.number,
    get text() {
      return page.content
        .map(({ fragment }) => textOf(fragment))
        .join('')
        .replace(/\n{2,}/g, '\n')
        .replace(/^\n/, '')
        .trimEnd();
    },
    get children() {
      return children();
    },
    get marginBoxes() {
      return marginBoxes();
    },
  };
}

export function describeHeadings({ bookmarks }: LaidOutDocument): LayoutHeading[] {
  const root = { level: 0, children: [] as LayoutHeading[] };
  const open = [root];
  for (const { node, destination } of bookmarks) {
    if (!node.details?.bookmark) continue;
    const { level, label } = node.details.bookmark;
    while (open[open.length - 1].level >= level) open.pop();
    const heading = { level, text: label, id: node.details.anchors?.[0], page: destination.page + 1, children: [] };
    open[open.length - 1].children.push(heading);
    open.push(heading);
  }
  return root.children;
}

export function findLinksAndImages({ pages }: LaidOutDocument): { links: LayoutLink[]; images: LayoutImage[] } {
  const links: LayoutLink[] = [];
  const images: LayoutImage[] = [];
  const visit = (placed: Placed, parent: Origin, page: number): void => {
    const { fragment } = placed;
    if (!('children' in fragment)) return;
    const origin = originOf(parent, placed);
    const { details, element } = 'node' in fragment ? fragment.node : {};
    if (details?.link !== undefined) {
      links.push({ url: details.link, text: textOf(fragment).trim(), page, ...areaOf(origin, fragment) });
    }
    if (details?.image) {
      images.push({
        src: element && getAttribute(element, 'src'),
        alt: details.alternativeText,
        page,
        ...areaOf(origin, fragment),
      });
    }
    for (const child of fragment.children) visit(child, origin, page);
  };
  for (const [index, page] of pages.entries())
    for (const placed of page.content) visit(placed, contentOrigin(page), index + 1);
  return { links, images };
}
