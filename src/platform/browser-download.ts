import { PagewrightError } from '../diagnostics/errors.ts';

/** Safari reads the address only once the user has agreed to the download. */
const ADDRESS_LIFETIME = 120_000;

export async function download(bytes: Uint8Array, name: string): Promise<void> {
  if (typeof document === 'undefined') {
    const message = 'savePdf needs a page to download from. Post the bytes to the page, or send them as a response.';
    throw new PagewrightError('invalid-input', message);
  }
  // A link that is in no page does not change it, and no router hears its click.
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>], { type: 'application/pdf' }));
  link.download = /\.pdf$/i.test(name) ? name : `${name}.pdf`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), ADDRESS_LIFETIME);
}
