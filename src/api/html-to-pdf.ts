import { platform } from '#platform';
import { layOut, write } from '../convert.ts';
import type { LaidOutDocument } from '../layout/page.ts';
import { createJob, type RunningJob, resolveOptions } from '../options/create-job.ts';
import type { Options } from '../options/options.ts';
import { concatenate } from '../platform/concatenate.ts';

export const startJob = <T extends Options>(options: T): RunningJob<T> =>
  createJob(options, () => platform.yieldToEventLoop());

export function writeBytes(document: LaidOutDocument, job: RunningJob): Promise<Uint8Array<ArrayBuffer>> {
  return job.timed('write', async () => {
    const chunks: Uint8Array[] = [];
    for await (const chunk of write(document, job)) chunks.push(chunk);
    return concatenate(chunks) as Uint8Array<ArrayBuffer>;
  });
}

/**
 * Converts HTML to PDF. In a browser it also takes an element of the page, and prints it as it stands.
 *
 * @example
 * const pdf = await htmlToPdf('<h1>Hello</h1>', { page: { size: 'letter', margin: '2cm' } });
 */
export async function htmlToPdf(
  html: string | Uint8Array | Element,
  options?: Options,
): Promise<Uint8Array<ArrayBuffer>> {
  const job = startJob(resolveOptions(options));
  return writeBytes(await layOut(html, job), job);
}
