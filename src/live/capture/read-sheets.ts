import { oncePer } from '../../common/remember.ts';
import type { GivenSheet } from '../../html/dom.ts';
import type { Job } from '../../options/job.ts';
import { resolveUrl } from '../../resources/addresses.ts';
import { decodeText } from '../../resources/decode-text.ts';
import type { Loader } from '../../resources/resource.ts';
import { hasLostValues, type LostValues, withVariables } from './lost-values.ts';

/** The rules of a sheet from another origin are hidden from scripts. */
function rulesOf(sheet: CSSStyleSheet): CSSRule[] | undefined {
  try {
    return [...sheet.cssRules];
  } catch {
    return undefined;
  }
}

const textsOf = (rules: readonly CSSRule[]): string[] => rules.map(({ cssText }) => cssText);

function applies({ disabled, ownerNode }: CSSStyleSheet): boolean {
  return !disabled && !(ownerNode as HTMLLinkElement | null)?.relList?.contains('alternate');
}

function bringsSheet(owner: HTMLStyleElement): boolean {
  if (owner.localName === 'style') return !owner.sheet?.disabled;
  const relations = owner.getAttribute('rel')?.toLowerCase().split(/\s+/) ?? [];
  return relations.includes('stylesheet') && !relations.includes('alternate') && !owner.hasAttribute('disabled');
}

export class SheetReader {
  /** A sheet could be neither read nor fetched, and a warning has said so. */
  hasFailed = false;
  readonly #page: Document;
  readonly #lostValues: LostValues;
  readonly #loader: Loader;
  readonly #job: Job;

  constructor(page: Document, lostValues: LostValues, loader: Loader, job: Job) {
    this.#page = page;
    this.#lostValues = lostValues;
    this.#loader = loader;
    this.#job = job;
  }

  /** The instances of a component adopt one sheet. */
  readonly #read = oncePer((sheet: CSSStyleSheet) => {
    const rules = rulesOf(sheet);
    const texts = rules && textsOf(rules);
    const damaged = rules?.filter((_, index) => hasLostValues(texts?.[index] ?? '')) ?? [];
    return { damaged, given: this.#give(sheet, texts) };
  });

  /** The sheets as the browser holds them, with what scripts have changed. */
  fromBrowser(tree: Document | ShadowRoot): Promise<GivenSheet>[] {
    return [...(tree.styleSheets ?? []), ...(tree.adoptedStyleSheets ?? [])].filter(applies).map((sheet) => {
      const { damaged, given } = this.#read(sheet);
      for (const rule of damaged) this.#lostValues.recoverRule(rule, tree);
      return given;
    });
  }

  /** The sheets of a tree that no browser shows: one outside the page, or in a DOM without layout. */
  fromMarkup(tree: Element | Document | DocumentFragment, baseUrl: string | undefined): GivenSheet[] {
    const owners = tree.querySelectorAll<HTMLStyleElement>('style, link');
    const own = [...owners].filter(bringsSheet).map((owner) => {
      const href = owner.getAttribute('href')?.trim();
      const inserted = (): string => textsOf((owner.sheet && rulesOf(owner.sheet)) ?? []).join('\n');
      const imported = href ? `@import ${JSON.stringify(resolveUrl(href, baseUrl))};` : '';
      const text = owner.localName === 'link' ? imported : owner.textContent?.trim() || inserted();
      return { text, media: owner.getAttribute('media') ?? '', baseUrl };
    });
    const adopted = (tree as Partial<Document>).adoptedStyleSheets ?? [];
    return [
      ...own,
      ...adopted.map((sheet) => ({ text: textsOf(rulesOf(sheet) ?? []).join('\n'), media: '', baseUrl })),
    ];
  }

  /** A browser forgets what it does not know, such as `string-set`. So the source is used, unless a script has changed the sheet. */
  async #give(sheet: CSSStyleSheet, texts: readonly string[] | undefined): Promise<GivenSheet> {
    const href = sheet.ownerNode && sheet.href;
    const media = sheet.media.mediaText;
    const source = href ? await this.#fetch(href, texts !== undefined) : sheet.ownerNode?.textContent;
    const isCurrent = source && (!texts || this.#isSourceOf(source, texts));
    const current = (): string =>
      texts?.map((text) => (hasLostValues(text) ? withVariables(text) : text)).join('\n') ?? '';
    const baseUrl = href && /^https?:|^file:/.test(href) ? href : this.#page.baseURI;
    return { text: isCurrent ? source : current(), media, baseUrl };
  }

  async #fetch(href: string, isReadable: boolean): Promise<string | undefined> {
    const resource = await this.#loader.load(href, {
      kind: 'stylesheet',
      warn: isReadable ? () => undefined : undefined,
    });
    this.hasFailed ||= !resource && !isReadable;
    return resource && decodeText(resource.bytes, { kind: 'css', contentType: resource.contentType }, this.#job.warn);
  }

  #isSourceOf(source: string, texts: readonly string[]): boolean {
    const view = this.#page.defaultView;
    if (!view) return false;
    const parsed = new view.CSSStyleSheet();
    // A constructed sheet takes no imports, and complains of them on the console.
    parsed.replaceSync(source.replace(/@import\s*(?:"[^"]*"|'[^']*'|url\([^)]*\))[^;{]*;/gi, ''));
    return textsOf(rulesOf(parsed) ?? []).join() === texts.filter((text) => !text.startsWith('@import')).join();
  }
}
