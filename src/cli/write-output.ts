import { mkdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { threadId } from 'node:worker_threads';
import { STANDARD_STREAM } from './plan.ts';

/** The file appears whole or not at all, and an earlier one stays until then. */
export async function writeOutput(output: string, pdf: Uint8Array): Promise<void> {
  if (output === STANDARD_STREAM) {
    await new Promise((resolve) => process.stdout.write(pdf, resolve));
    return;
  }
  const earlier = await stat(output).catch(() => undefined);
  // A device or a pipe must not be replaced.
  if (earlier && !earlier.isFile()) return writeFile(output, pdf);
  const path = earlier ? await realpath(output) : output;
  const temporary = join(dirname(path), `.${basename(path).slice(0, 100)}.${process.pid}-${threadId}.tmp`);
  await mkdir(dirname(path), { recursive: true });
  try {
    await writeFile(temporary, pdf, { mode: earlier?.mode });
    await rename(temporary, path);
  } finally {
    await rm(temporary, { force: true });
  }
}
