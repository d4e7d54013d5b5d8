import type { PDFDocumentProxy, PDFPageProxy } from 'pdfjs-dist';
import { placeArea } from './place-area.ts';

/** `page` counts from 0, and `top` is in points. */
export type GoToPlace = (page: number, top: number) => void;

/** A document must not be able to run script through a link. */
const SAFE_ADDRESS = /^(https?|mailto|tel):/i;

async function follow(pdf: PDFDocumentProxy, name: string | unknown[], goTo: GoToPlace): Promise<void> {
  const destination = typeof name === 'string' ? await pdf.getDestination(name) : name;
  if (!destination) return;
  const index = await pdf.getPageIndex(destination[0]);
  const [, , , height] = (await pdf.getPage(index + 1)).view;
  goTo(index, height - (destination[3] ?? height));
}

/** The links of a page, as elements to lay over it. */
export async function linksOf(pdf: PDFDocumentProxy, page: PDFPageProxy, goTo: GoToPlace): Promise<HTMLElement[]> {
  const viewport = page.getViewport({ scale: 1 });
  return (await page.getAnnotations()).flatMap(({ url = '', dest, rect, contentsObj }) => {
    if (!dest && !SAFE_ADDRESS.test(url)) return [];
    const link = dest
      ? Object.assign(document.createElement('button'), { onclick: () => follow(pdf, dest, goTo) })
      : Object.assign(document.createElement('a'), { href: url, title: url, target: '_blank', rel: 'noreferrer' });
    link.ariaLabel = contentsObj?.str || url || 'Go to another place in the document';
    link.className = 'page-link area';
    const [left, bottom, right, top] = viewport.convertToViewportRectangle(rect);
    placeArea(link, { x: left, y: top, width: right - left, height: bottom - top });
    return [link];
  });
}
