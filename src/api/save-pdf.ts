import { platform } from '#platform';
import { PagewrightError } from '../diagnostics/errors.ts';
import { isBytes } from '../options/checks.ts';

/**
 * Saves a PDF. A browser downloads it. Node writes it whole or not at all, and makes the folders on the way.
 *
 * @example
 * await savePdf(htmlToPdf(document.querySelector('#invoice')), 'invoice.pdf');
 */
export async function savePdf(pdf: Uint8Array | PromiseLike<Uint8Array>, name = 'document.pdf'): Promise<void> {
  const bytes: unknown = await pdf;
  if (!isBytes(bytes)) {
    const remedy = "Convert first: savePdf(htmlToPdf(html), 'name.pdf')";
    throw new PagewrightError('invalid-input', `The first argument of savePdf must be the bytes of a PDF. ${remedy}.`);
  }
  if (typeof name !== 'string' || name.trim() === '') {
    throw new PagewrightError('invalid-input', "The second argument of savePdf must be a name, such as 'invoice.pdf'.");
  }
  await platform.save(bytes, name);
}
