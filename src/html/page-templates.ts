import { PagewrightError } from '../diagnostics/errors.ts';
import type { Options } from '../options/options.ts';
import { createText, type Element, forEachElement, getAttribute, type HtmlDocument } from './dom.ts';
import { appendChildren, bodyOf, createChild } from './edit.ts';
import { defaultLanguageOf, fixedDateOf, titleOf } from './metadata.ts';
import { parseFragment } from './parse-html.ts';
import { insertWatermark } from './watermark.ts';

type TemplateName = 'header' | 'footer';
interface PagePosition {
  readonly page: number;
  readonly pages: number;
}

const STYLE_ELEMENT = /<style\b[^>]*>(.*?)<\/style\s*>/gis;
const FONT_FACE_RULE = /@font-face\s*\{[^}]*\}/gi;
const SIDES = { header: ['top', 'bottom'], footer: ['bottom', 'top'] } as const;

function templateCss(name: TemplateName, html: string): string {
  const [side, inner] = SIDES[name];
  const own = Array.from(html.matchAll(STYLE_ELEMENT), (match) => match[1]).join('\n');
  const tag = `pagewright-${name}`;
  return `
    @page {
      @${side}-left { content: none !important }
      @${side}-right { content: none !important }
      @${side}-center { content: element(${tag}) !important; width: 100% !important; vertical-align: middle }
    }
    @layer pagewright {
      ${tag} { display: flow-root; padding-${side}: 6mm; padding-${inner}: 3mm; font-size: 9pt; text-align: start }
    }
    ${tag} .pageNumber::before { content: counter(page) }
    ${tag} .totalPages::before { content: counter(pages) }
    ${own.match(FONT_FACE_RULE)?.join('\n') ?? ''}
    ${tag} { ${own.replace(FONT_FACE_RULE, '')} }`;
}

export class PageTemplates {
  /** To cascade before the document's own. */
  readonly css: string[] = [];
  readonly #document: HtmlDocument;
  readonly #options: Options;
  readonly #latest = new Map<TemplateName, { readonly html: string; readonly element: Element }>();

  constructor(document: HtmlDocument, options: Options) {
    this.#document = document;
    this.#options = options;
    for (const name of ['header', 'footer'] as const) {
      if (options[name] === undefined) continue;
      // A function often treats the first and the last page apart.
      const samples = new Set([1, 2, 3].map((page) => this.htmlOf(name, { page, pages: 3 })));
      this.css.push(templateCss(name, [...samples].join('')));
    }
    if (options.watermark) this.css.push(insertWatermark(document, options.watermark));
  }

  htmlOf(name: TemplateName, position: PagePosition): string {
    const template = this.#options[name] ?? '';
    const html: unknown = typeof template === 'string' ? template : template({ ...position });
    if (typeof html === 'string') return html;
    throw new PagewrightError('invalid-option', `The function of the option ${name} must return a string of HTML.`);
  }

  /** What `element(pagewright-header)` or `element(pagewright-footer)` shows on a page. */
  elementNamed(tagName: string, position: PagePosition): Element | undefined {
    const name = tagName === 'pagewright-header' ? 'header' : tagName === 'pagewright-footer' ? 'footer' : undefined;
    const html = name && this.htmlOf(name, position);
    if (!name || !html) return undefined;
    const latest = this.#latest.get(name);
    if (latest?.html === html) return latest.element;
    const element = createChild(tagName, bodyOf(this.#document));
    appendChildren(element, parseFragment(html, element));
    forEachElement(element, (descendant) => this.#fillIn(descendant));
    this.#latest.set(name, { html, element });
    return element;
  }

  /** Puppeteer's classes. `title` and `date` are common names, so an element with content of its own keeps that. */
  #fillIn(element: Element): void {
    const classes = getAttribute(element, 'class')?.split(/\s+/) ?? [];
    if (classes.includes('pageNumber') || classes.includes('totalPages')) element.childNodes = [];
    if (element.childNodes.length > 0) return;
    const value = classes.includes('title') ? this.#title() : classes.includes('date') ? this.#date() : '';
    if (value) appendChildren(element, [createText(value)]);
  }

  #title(): string | undefined {
    return this.#options.metadata?.title ?? titleOf(this.#document);
  }

  #date(): string {
    const { language = defaultLanguageOf(this.#document) } = this.#options.metadata ?? {};
    const fixed = fixedDateOf(this.#options.metadata);
    // A given date reads the same wherever the conversion runs.
    const format = { dateStyle: 'medium', timeZone: fixed === undefined ? undefined : 'UTC' } as const;
    const moment = fixed ?? new Date();
    try {
      return moment.toLocaleDateString(language || 'en', format);
    } catch {
      return moment.toLocaleDateString('en', format);
    }
  }
}
