// The `toc` option, as the list of links that an author would write with `leader()` and `target-counter()`.

import { escapeHtml } from '../common/escape-html.ts';
import { DEFAULT_TOC_DEPTH, type Options } from '../options/options.ts';
import {
  type Element,
  forEachElement,
  getAttribute,
  type HtmlDocument,
  hasAttribute,
  isElement,
  isText,
} from './dom.ts';
import { appendChildren, bodyOf, createChild } from './edit.ts';
import { parseFragment } from './parse-html.ts';

const MARKER = /^\s*\[\[toc\]\]\s*$/i;

export const TOC_CSS = `@layer pagewright {
  nav[data-toc='first'] { break-after: page }
  nav[data-toc] .toc-title { bookmark-level: none; break-after: avoid }
  nav[data-toc] .toc-list { list-style: none; margin: 0; padding: 0 }
  nav[data-toc] .toc-list .toc-list { padding-inline-start: 1.5em }
  nav[data-toc] .toc-link { display: block; margin: 0.3em 0; color: inherit; text-decoration: none; break-inside: avoid }
  nav[data-toc] .toc-link::after { content: leader(dotted) target-counter(attr(href), page) }
  nav[data-toc] .toc-link[data-page]::after { content: leader(dotted) attr(data-page) }
}`;

export interface TocEntry {
  readonly level: number;
  readonly text: string;
  readonly href: string;
  /** Of a heading in another document, whose page is known. */
  readonly page?: string;
}

const isUnlisted = (element: Element): boolean => hasAttribute(element, 'hidden') || hasAttribute(element, 'data-toc');

function labelOf(element: Element): string {
  if (element.tagName === 'br') return ' ';
  const isNote = /\bfootnote\b/.test(getAttribute(element, 'class') ?? '');
  if (isNote || isUnlisted(element) || getAttribute(element, 'aria-hidden') === 'true') return '';
  return element.childNodes
    .map((child) => (isText(child) ? child.value : isElement(child) ? labelOf(child) : ''))
    .join('');
}

function collectEntries(element: Element, depth: number, ids: Set<string>, entries: TocEntry[]): TocEntry[] {
  if (isUnlisted(element)) return entries;
  const level = Number(/^h([1-6])$/.exec(element.tagName)?.[1]);
  const text = level <= depth ? labelOf(element).trim() : '';
  if (text) entries.push({ level, text, href: `#${getAttribute(element, 'id') || giveId(element, ids)}` });
  else for (const child of element.childNodes) if (isElement(child)) collectEntries(child, depth, ids, entries);
  return entries;
}

function giveId(element: Element, ids: Set<string>): string {
  let number = ids.size;
  while (ids.has(`toc-${number}`)) number++;
  const value = `toc-${number}`;
  ids.add(value);
  element.attrs = [...element.attrs.filter(({ name }) => name !== 'id'), { name: 'id', value }];
  return value;
}

function listOf(entries: readonly TocEntry[]): string {
  let items = '';
  for (let start = 0, end = 1; start < entries.length; start = end++) {
    const { level, text, href, page } = entries[start];
    while (end < entries.length && entries[end].level > level) end++;
    const link = `<a class="toc-link" href="${escapeHtml(href)}"${page ? ` data-page="${escapeHtml(page)}"` : ''}>${escapeHtml(text)}</a>`;
    items += `<li class="toc-level-${level}">${link}${listOf(entries.slice(start + 1, end))}</li>`;
  }
  return items && `<ol class="toc-list">${items}</ol>`;
}

export const tocHtml = (entries: readonly TocEntry[], title: string | undefined): string =>
  (title ? `<h2 class="toc-title">${escapeHtml(title)}</h2>` : '') + listOf(entries);

/** Finds `<nav data-toc>`, makes one of a paragraph that says `[[toc]]`, or else puts one first. */
function findPlace(body: Element): Element {
  let nav: Element | undefined;
  let marker: Element | undefined;
  forEachElement(body, (element) => {
    const [only] = element.childNodes;
    if (element.tagName === 'nav' && hasAttribute(element, 'data-toc')) nav ??= element;
    const isParagraph = element.tagName === 'p' || element.tagName === 'div';
    if (isParagraph && element.childNodes.length === 1 && isText(only) && MARKER.test(only.value)) marker ??= element;
  });
  if (nav) return nav;
  const parent = (marker?.parentNode as Element | undefined) ?? body;
  const place = createChild('nav', parent, { 'data-toc': marker ? '' : 'first' });
  parent.childNodes.splice(marker ? parent.childNodes.indexOf(marker) : 0, marker ? 1 : 0, place);
  return place;
}

/** `<nav data-toc="2">` asks for contents by itself, down to that heading level. */
function depthAskedIn(body: Element): number | undefined {
  let depth: number | undefined;
  forEachElement(body, (element) => {
    const value = element.tagName === 'nav' ? getAttribute(element, 'data-toc') : undefined;
    if (value && /^[1-6]$/.test(value)) depth ??= Number(value);
  });
  return depth;
}

/** Writes the contents into the document, and returns their default styles. */
export function insertToc(document: HtmlDocument, toc: Options['toc']): string[] {
  const body = bodyOf(document);
  const asked = toc === false ? undefined : depthAskedIn(body);
  if (!toc && !asked) return [];
  const { title, depth = asked ?? DEFAULT_TOC_DEPTH } = typeof toc === 'object' ? toc : {};
  const ids = new Set<string>();
  forEachElement(body, (element) => ids.add(getAttribute(element, 'id') ?? ''));
  const entries = collectEntries(body, depth, ids, []);
  const nav = findPlace(body);
  if (entries.length > 0) appendChildren(nav, parseFragment(tocHtml(entries, title), nav));
  return [TOC_CSS];
}
