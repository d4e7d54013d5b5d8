// Finds a document's stylesheets, and loads them with their imports, all side by side.

import {
  type Element,
  type GivenSheet,
  getAttribute,
  type HtmlDocument,
  hasAttribute,
  isElement,
  isHtml,
  ownChildrenOf,
  textContent,
} from '../../html/dom.ts';
import type { Job } from '../../options/job.ts';
import { resolveUrl } from '../../resources/addresses.ts';
import { decodeText } from '../../resources/decode-text.ts';
import type { Loader, ResourceRequest } from '../../resources/resource.ts';
import type { WorkBudget } from '../work-budget.ts';
import { parseStylesheet } from './parse-stylesheet.ts';
import type { Group, Stylesheet } from './stylesheet.ts';

export interface LoadedSheet {
  readonly sheet: Stylesheet;
  readonly imports: ReadonlyMap<Group, LoadedSheet | undefined>;
  /** The caller wrote it, and not the document. */
  readonly isFromCaller: boolean;
  /** The line of the input to report for a place in the sheet. */
  readonly lineAt: (offset: number) => number | undefined;
}

interface Origin extends Pick<LoadedSheet, 'isFromCaller' | 'lineAt'> {
  readonly baseUrl: string | undefined;
  /** The addresses of the sheet and of those that import it. */
  readonly chain: readonly string[];
}

function isCss(element: Element): boolean {
  return /^\s*(?:text\/css\s*(?:;|$)|$)/i.test(getAttribute(element, 'type') ?? '');
}

function isStylesheetLink(element: Element): boolean {
  if (!isHtml(element, 'link') || hasAttribute(element, 'disabled')) return false;
  const relations = getAttribute(element, 'rel')?.toLowerCase().split(/\s+/) ?? [];
  return (
    relations.includes('stylesheet') && !relations.includes('alternate') && !!getAttribute(element, 'href')?.trim()
  );
}

/** Gives the elements that bring a sheet, and adds the shadow roots that it passes to `roots`. */
function findSheetOwners(root: Element, roots: Element[], isLive: boolean): Element[] {
  const owners: Element[] = [];
  const visit = (element: Element): void => {
    if ((element.tagName === 'style' || isStylesheetLink(element)) && isCss(element)) owners.push(element);
    if (element.shadowRoot && !isLive) roots.push(element.shadowRoot);
    for (const child of isLive ? element.childNodes : ownChildrenOf(element)) if (isElement(child)) visit(child);
  };
  // A live page's own sheets are given. Only an `elements` hook can have added one, to what is displayed.
  if (!isLive || !root.host) visit(root);
  // Of the sheets that have a title, only those with the first title apply.
  const titles = owners.map((owner) => getAttribute(owner, 'title'));
  const preferred = titles.find((title) => title);
  return owners.filter((_, index) => !titles[index] || titles[index] === preferred);
}

export class SheetLoader {
  readonly #document: HtmlDocument;
  readonly #loader: Loader;
  readonly #job: Job;
  readonly #matchesMedia: (list: string) => boolean;
  readonly #budget: WorkBudget;
  #importCount = 0;

  constructor(
    document: HtmlDocument,
    loader: Loader,
    job: Job,
    matchesMedia: (list: string) => boolean,
    budget: WorkBudget,
  ) {
    this.#budget = budget;
    this.#document = document;
    this.#loader = loader;
    this.#job = job;
    this.#matchesMedia = matchesMedia;
  }

  fromCaller(text: string): Promise<LoadedSheet> {
    return this.#parse(text, { baseUrl: this.#loader.baseUrl, chain: [], isFromCaller: true, lineAt: () => undefined });
  }

  /** The sheets of the document's root, and then those of each shadow root. */
  async fromTrees(): Promise<Map<Element, LoadedSheet[]>> {
    const { root: top, live } = this.#document;
    const roots = [top, ...(live?.shadowRoots ?? [])];
    const loads: Promise<(LoadedSheet | undefined)[]>[] = [];
    for (const root of roots) {
      const given = (root.sheets ?? []).map((sheet) => this.#fromGiven(sheet));
      const owned = findSheetOwners(root, roots, live !== undefined).map((owner) => this.#fromElement(owner));
      loads.push(Promise.all([...given, ...owned]));
    }
    const lists = await Promise.all(loads);
    return new Map(roots.map((root, index) => [root, lists[index].filter((sheet) => sheet !== undefined)]));
  }

  async #fromGiven({ text, media, baseUrl }: GivenSheet): Promise<LoadedSheet | undefined> {
    const origin: Origin = { baseUrl, chain: [], isFromCaller: false, lineAt: () => undefined };
    return this.#matchesMedia(media) ? this.#parse(text, origin) : undefined;
  }

  async #fromElement(element: Element): Promise<LoadedSheet | undefined> {
    if (!this.#matchesMedia(getAttribute(element, 'media') ?? '')) return undefined;
    const line = this.#document.lineOf(element);
    const origin: Origin = { baseUrl: this.#document.baseUrl, chain: [], isFromCaller: false, lineAt: () => line };
    if (element.tagName === 'link') return this.#fetch(getAttribute(element, 'href') ?? '', origin, line);
    const text = textContent(element);
    const lineAt = (offset: number): number | undefined => line && line + text.slice(0, offset).split('\n').length - 1;
    return this.#parse(text, { ...origin, lineAt });
  }

  async #fetch(address: string, origin: Origin, line: number | undefined): Promise<LoadedSheet | undefined> {
    const url = resolveUrl(address, origin.baseUrl);
    if (origin.chain.includes(url)) return undefined;
    const request: ResourceRequest = { kind: 'stylesheet', line, referrer: origin.chain.at(-1) };
    const resource = await this.#loader.load(url, request);
    if (!resource) return undefined;
    const text = decodeText(resource.bytes, { kind: 'css', contentType: resource.contentType }, this.#job.warn);
    const baseUrl = url.startsWith('data:') ? origin.baseUrl : resource.url;
    const chain = [...origin.chain, url, resource.url];
    return this.#parse(text, { baseUrl, chain, isFromCaller: origin.isFromCaller, lineAt: () => line });
  }

  async #parse(text: string, origin: Origin): Promise<LoadedSheet> {
    const { limits, warn } = this.#job;
    const { baseUrl, isFromCaller, lineAt } = origin;
    const sheet = parseStylesheet(
      text,
      { baseUrl, quirks: this.#document.mode === 'quirks' },
      limits.depth,
      this.#budget,
    );
    if (sheet.isTooDeep) {
      warn(
        'limit-exceeded',
        `CSS rules nested more than ${limits.depth} deep were skipped. Raise limits.depth.`,
        lineAt(0),
      );
    }
    const loads: Promise<[Group, LoadedSheet | undefined]>[] = [];
    for (const group of sheet.groups) {
      if (group.type !== 'import' || !this.#matchesMedia(group.media)) continue;
      // The loader counts an address once, but each import of it adds its rules again.
      if (++this.#importCount > limits.resources) {
        warn(
          'limit-exceeded',
          `Only the first ${limits.resources} @import rules were followed. Raise limits.resources.`,
          lineAt(0),
        );
        break;
      }
      loads.push(this.#fetch(group.url, origin, lineAt(group.offset)).then((loaded) => [group, loaded]));
    }
    return { sheet, imports: new Map(await Promise.all(loads)), isFromCaller, lineAt };
  }
}
