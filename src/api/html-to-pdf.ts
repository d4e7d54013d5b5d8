import { loadEngine } from '#engine';
import type { Options } from '../options/options.ts';
import { resolveOptions } from '../options/resolve-options.ts';
import type { HtmlInput } from './html-input.ts';
import { startJob } from './run.ts';

/**
 * Converts HTML to PDF. In a browser it also takes an element of the page, and prints it as it stands.
 *
 * @example
 * const pdf = await htmlToPdf('<h1>Hello</h1>', { page: { size: 'letter', margin: '2cm' } });
 */
export async function htmlToPdf(html: HtmlInput, options?: Options): Promise<Uint8Array<ArrayBuffer>> {
  const resolved = resolveOptions(options);
  const { layOut, writeBytes } = await loadEngine();
  const job = startJob(resolved);
  return writeBytes(await layOut(html, job), job);
}
