import type { PDFDocumentProxy } from 'pdfjs-dist';
import type { Converted } from '../convert/messages.ts';
import { PageView } from './page-view.ts';
import { openPdf } from './pdf-reader.ts';

/** CSS px for each point at 100%. */
const ACTUAL_SIZE = 96 / 72;
/** A narrow page is not blown up to fill a wide pane. */
const LARGEST_FIT = 1.25;
/** Milliseconds for which a zoom or a resize only stretches the old pictures. */
const REDRAW_PAUSE = 100;

/**
 * The scrolling list of pages. Only those near the view are drawn.
 * It fires `document` for a new PDF, and `change` whenever the pages or the zoom may have changed.
 */
export class Preview extends EventTarget {
  readonly scroller: HTMLElement;
  readonly pages: PageView[] = [];
  readonly #list = document.createElement('div');
  readonly #near = new Set<PageView>();
  readonly #viewOf = new WeakMap<Element, PageView>();
  readonly #observer: IntersectionObserver;
  #latest: Converted | undefined;
  #pdf: PDFDocumentProxy | undefined;
  #pageWidth = 595;
  #wantedZoom: number | 'fit' = 'fit';
  #zoom = 1;
  #redrawTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(scroller: HTMLElement) {
    super();
    this.scroller = scroller;
    this.#list.className = 'pages';
    scroller.append(this.#list);
    this.#observer = new IntersectionObserver((entries) => this.#onIntersection(entries), {
      root: scroller,
      rootMargin: '100% 1000%',
    });
    new ResizeObserver(() => this.setZoom(this.#wantedZoom)).observe(scroller);
  }

  /** 1 is the size of the paper. */
  get zoom(): number {
    return this.#zoom;
  }

  get isFitted(): boolean {
    return this.#wantedZoom === 'fit';
  }

  /** CSS px for each point. */
  get scale(): number {
    return this.#zoom * ACTUAL_SIZE;
  }

  /** The page a third of the way down the view, counted from 0. */
  get currentPage(): number {
    const line = this.scroller.scrollTop + this.scroller.clientHeight / 3;
    return Math.max(
      0,
      this.pages.findLastIndex(({ element }) => element.offsetTop <= line),
    );
  }

  /** Resolves once the pages in view are drawn. */
  async show(converted: Converted, fromTop: boolean): Promise<void> {
    this.#latest = converted;
    if (fromTop) this.scroller.scrollTo(0, 0);
    const pdf = await openPdf(converted.pdf);
    if (this.#latest !== converted) return pdf.destroy();
    const old = this.#pdf;
    this.#pdf = pdf;
    this.#setPages(converted.pages);
    this.setZoom(this.#wantedZoom);
    this.dispatchEvent(new Event('document'));
    this.#near.add(this.pages[this.currentPage]);
    await this.#drawNear();
    await old?.destroy();
  }

  setZoom(wanted: number | 'fit'): void {
    const { scroller } = this;
    const room = scroller.clientWidth - 2 * Number.parseFloat(getComputedStyle(this.#list).paddingLeft);
    const zoom =
      wanted === 'fit' ? Math.max(0.05, Math.min(LARGEST_FIT, room / this.#pageWidth / ACTUAL_SIZE)) : wanted;
    const down = scroller.scrollTop / scroller.scrollHeight;
    const across = (scroller.scrollLeft + scroller.clientWidth / 2) / scroller.scrollWidth;
    const hasChanged = zoom !== this.#zoom;
    this.#wantedZoom = wanted;
    this.#zoom = zoom;
    this.#list.style.setProperty('--total-scale-factor', String(this.scale));
    if (hasChanged) {
      scroller.scrollTo(across * scroller.scrollWidth - scroller.clientWidth / 2, down * scroller.scrollHeight);
      clearTimeout(this.#redrawTimer);
      this.#redrawTimer = setTimeout(() => this.#drawNear(), REDRAW_PAUSE);
    }
    this.dispatchEvent(new Event('change'));
  }

  readonly goTo = (page: number, top = 0): void => {
    const element = this.pages[page]?.element;
    if (element) this.scroller.scrollTop = element.offsetTop + top * this.scale - 12;
  };

  #setPages(sizes: Converted['pages']): void {
    for (const view of this.pages.splice(sizes.length)) {
      this.#observer.unobserve(view.element);
      this.#near.delete(view);
      view.clear();
      view.element.remove();
    }
    while (this.pages.length < sizes.length) {
      const view = new PageView(this.pages.length, this.goTo);
      this.pages.push(view);
      this.#viewOf.set(view.element, view);
      this.#list.append(view.element);
      this.#observer.observe(view.element);
    }
    for (const [index, size] of sizes.entries()) this.pages[index].resize(size);
    this.#pageWidth = sizes.reduce((widest, { width }) => Math.max(widest, width), 1);
  }

  #onIntersection(entries: readonly IntersectionObserverEntry[]): void {
    for (const { target, isIntersecting } of entries) {
      const view = this.#viewOf.get(target);
      if (!view || !target.isConnected) continue;
      if (isIntersecting) this.#near.add(view);
      else if (this.#near.delete(view)) view.clear();
    }
    void this.#drawNear();
  }

  async #drawNear(): Promise<void> {
    const pdf = this.#pdf;
    if (pdf) await Promise.all(Array.from(this.#near, (view) => view.draw(pdf, this.scale)));
  }
}
