import { platform } from '#platform';
import { concatenate } from '../common/bytes.ts';
import { write } from '../convert.ts';
import { createJob, type RunningJob } from '../options/create-job.ts';
import type { Options } from '../options/options.ts';

export const startJob = <T extends Options>(options: T): RunningJob<T> =>
  createJob(options, () => platform.yieldToEventLoop());

export function writeBytes(...[document, job, paint]: Parameters<typeof write>): Promise<Uint8Array<ArrayBuffer>> {
  return job.timed('write', async () => {
    const chunks: Uint8Array[] = [];
    for await (const chunk of write(document, job, paint)) chunks.push(chunk);
    return concatenate(chunks) as Uint8Array<ArrayBuffer>;
  });
}
