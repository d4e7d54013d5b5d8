// Converts the jobs of a BullMQ queue. Start one for each core, on as many machines as you like:
//   REDIS_URL=redis://localhost:6379 node worker.mjs out
import { link, mkdir, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { UnrecoverableError, Worker } from 'bullmq';
import { htmlToPdf, PagewrightError } from 'pagewright';

const folder = process.argv[2] ?? 'out';
await mkdir(folder, { recursive: true });

/** A job runs again when its worker dies, so its file must appear whole, and only once. */
async function writeOnce(name, pdf) {
  const temporary = join(folder, `.${crypto.randomUUID()}.tmp`);
  try {
    await writeFile(temporary, pdf);
    await link(temporary, join(folder, name));
    console.log(`wrote ${name}`);
  } catch (error) {
    if (error.code !== 'EEXIST') throw error;
  } finally {
    await rm(temporary, { force: true });
  }
}

async function convert(job) {
  console.log(`started ${job.id}`);
  const warnings = [];
  const options = {
    allow: { network: 'none' },
    signal: AbortSignal.timeout(120_000),
    onWarning: (warning) => warnings.push(warning),
  };
  try {
    await writeOnce(`${encodeURIComponent(job.id)}.pdf`, await htmlToPdf(job.data.html, options));
  } catch (error) {
    // Bad input stays bad, so another attempt would be wasted.
    throw error instanceof PagewrightError ? new UnrecoverableError(`${error.code}: ${error.message}`) : error;
  }
  return { warnings };
}

// Pagewright yields between pages, which lets BullMQ renew the lock during a long job.
const lockDuration = Number(process.env.LOCK_MS ?? 30_000);
const connection = { url: process.env.REDIS_URL };
const worker = new Worker('pdf', convert, {
  connection,
  lockDuration,
  stalledInterval: lockDuration,
  maxStalledCount: 5,
});
process.on('SIGTERM', () => worker.close());
