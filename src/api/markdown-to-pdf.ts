import { loadEngine } from '#engine';
import { readInput } from '../html/read-input.ts';
import type { RunningJob } from '../options/create-job.ts';
import { MARKDOWN_CHECKS, type MarkdownOptions } from '../options/markdown-options.ts';
import { resolveOptions } from '../options/resolve-options.ts';
import { createLoader } from '../resources/loader.ts';
import type { Loader } from '../resources/resource.ts';
import { startJob } from './run.ts';

async function render(markdown: unknown, job: RunningJob<MarkdownOptions>, loader: Loader): Promise<string> {
  const read = (input: unknown): string => readInput(input, 'markdown', job);
  const source = read(markdown);
  const { renderDocument } = await import('../markdown/render-document.ts');
  return job.timed('parse', () => renderDocument(source, { job, loader, options: job.options, read }));
}

/**
 * Converts Markdown to PDF.
 *
 * @example
 * const pdf = await markdownToPdf('# Hello\n\nSome *text*.', { theme: 'academic' });
 */
export async function markdownToPdf(
  markdown: string | Uint8Array,
  options?: MarkdownOptions,
): Promise<Uint8Array<ArrayBuffer>> {
  const job = startJob(resolveOptions(options, MARKDOWN_CHECKS));
  const loader = createLoader(job);
  const [html, { layOut, writeBytes }] = await Promise.all([render(markdown, job, loader), loadEngine()]);
  // The limit is on what the caller gave, and the HTML is longer.
  const limits = { ...job.limits, inputBytes: Infinity };
  return writeBytes(await layOut(html, { ...job, limits }, { loader }), job);
}

/** The whole HTML document that `markdownToPdf` prints, with its theme. Give it to `layoutHtml` to inspect its pages. */
export async function markdownToHtml(markdown: string | Uint8Array, options?: MarkdownOptions): Promise<string> {
  const job = startJob(resolveOptions(options, MARKDOWN_CHECKS));
  const html = await render(markdown, job, createLoader(job));
  job.finish();
  return html;
}
