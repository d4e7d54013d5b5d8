import { concatenate } from '../common/bytes.ts';
import { write } from '../convert.ts';

export function writeBytes(...[document, job, paint]: Parameters<typeof write>): Promise<Uint8Array<ArrayBuffer>> {
  return job.timed('write', async () => {
    const chunks: Uint8Array[] = [];
    for await (const chunk of write(document, job, paint)) chunks.push(chunk);
    return concatenate(chunks) as Uint8Array<ArrayBuffer>;
  });
}
