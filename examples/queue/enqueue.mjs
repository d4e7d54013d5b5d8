// Adds a job for each HTML file. Its id names the PDF, and keeps it from being added twice:
//   REDIS_URL=redis://localhost:6379 node enqueue.mjs invoices/*.html
import { readFile } from 'node:fs/promises';
import { basename } from 'node:path';
import { Queue } from 'bullmq';

const queue = new Queue('pdf', { connection: { url: process.env.REDIS_URL } });
for (const path of process.argv.slice(2)) {
  await queue.add(
    'convert',
    { html: await readFile(path, 'utf8') },
    { jobId: `doc-${basename(path, '.html')}`, attempts: 3 },
  );
}
await queue.close();
