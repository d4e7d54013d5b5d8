import { loadEngine } from '#engine';
import type { Options } from '../options/options.ts';
import { resolveOptions } from '../options/resolve-options.ts';
import type { HtmlInput } from './html-input.ts';
import type { Layout } from './layout.ts';
import { startJob } from './run.ts';

/**
 * Lays out HTML and tells where everything stands. The PDF is written only when asked for.
 *
 * @example
 * const layout = await layoutHtml('<h1>Hello</h1>');
 * console.log(layout.pages.length, layout.headings);
 * const pdf = await layout.toPdf();
 */
export async function layoutHtml(html: HtmlInput, options?: Options): Promise<Layout> {
  const resolved = resolveOptions(options);
  const { layOut, describeLayout } = await loadEngine();
  const job = startJob(resolved);
  return describeLayout(await layOut(html, job), job);
}
