import { loadEngine } from '#engine';
import { PagewrightError } from '../diagnostics/errors.ts';
import { number, positive } from '../options/checks.ts';
import type { Options } from '../options/options.ts';
import { resolveOptions } from '../options/resolve-options.ts';
import type { PdfKitDocument } from '../pdf/pdfkit-document.ts';
import type { HtmlInput } from './html-input.ts';

/** The file and its pages belong to the caller, so the options for those have no effect here. */
export interface DrawOptions extends Options {
  /** In points. The default is the document's `x`. */
  x?: number;
  /** In points. The default is the document's `y`. */
  y?: number;
  /** In points. The default reaches to the right margin. */
  width?: number;
}

/**
 * Flows HTML into a pdfkit document, adding pages as needed. Resolves to where it ended, in points on the last page.
 *
 * @example
 * const { y } = await drawHtml(doc, '<h2>Terms</h2><p>…</p>', { x: 72, y: 300, width: 450 });
 * doc.text('Signed', 72, y + 20);
 */
export async function drawHtml(doc: PdfKitDocument, html: HtmlInput, options?: DrawOptions): Promise<{ y: number }> {
  if (typeof doc?.addPage !== 'function') {
    throw new PagewrightError('invalid-input', 'The first argument of drawHtml must be a pdfkit document.');
  }
  const given = resolveOptions(options, { x: number, y: number, width: positive });
  return (await loadEngine()).flowInto(doc, html, given);
}
