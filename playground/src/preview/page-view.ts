import type { PDFDocumentProxy } from 'pdfjs-dist';
import type { Size } from '../convert/messages.ts';
import { type GoToPlace, linksOf } from './link-layer.ts';
import { drawPage, drawText } from './pdf-reader.ts';
import { placeArea } from './place-area.ts';

/** The place of one page in the preview. What it shows stays until the next picture is whole, so nothing flickers. */
export class PageView {
  readonly element = document.createElement('div');
  readonly index: number;
  readonly #content = document.createElement('div');
  readonly #goTo: GoToPlace;
  #size: Size = { width: 0, height: 0 };
  #inset = 0;
  #drawing: { pdf: PDFDocumentProxy; scale: number; controller: AbortController; done: Promise<void> } | undefined;

  constructor(index: number, goTo: GoToPlace) {
    this.index = index;
    this.#goTo = goTo;
    Object.assign(this.element, { className: 'page', role: 'group', ariaLabel: `Page ${index + 1}` });
    this.element.append(this.#content);
  }

  /** How far, in points, the page lies inside its sheet, which is larger where there is bleed or crop marks. */
  get inset(): number {
    return this.#inset;
  }

  resize(size: Size): void {
    this.#size = size;
    placeArea(this.element, { width: size.width + 2 * this.#inset, height: size.height + 2 * this.#inset });
  }

  draw(pdf: PDFDocumentProxy, scale: number): Promise<void> {
    if (this.#drawing?.pdf === pdf && this.#drawing.scale === scale) return this.#drawing.done;
    this.#drawing?.controller.abort();
    const controller = new AbortController();
    const done = this.#draw(pdf, scale, controller.signal).catch((error) => {
      if (!controller.signal.aborted) this.#content.textContent = `This page cannot be shown here: ${error}`;
    });
    this.#drawing = { pdf, scale, controller, done };
    return done;
  }

  /** Frees the picture of a page that is far from view. */
  clear(): void {
    this.#drawing?.controller.abort();
    this.#drawing = undefined;
    this.#content.replaceChildren();
  }

  async #draw(pdf: PDFDocumentProxy, scale: number, signal: AbortSignal): Promise<void> {
    const page = await pdf.getPage(this.index + 1);
    signal.throwIfAborted();
    const [canvas, links, text] = await Promise.all([
      drawPage(page, scale, signal),
      linksOf(pdf, page, this.#goTo),
      drawText(page, scale),
    ]);
    signal.throwIfAborted();
    const sheet = page.getViewport({ scale: 1 });
    this.#inset = Math.max(0, (sheet.width - this.#size.width) / 2);
    placeArea(this.element, sheet);
    this.#content.replaceChildren(canvas, text, ...links);
    page.cleanup();
  }
}
