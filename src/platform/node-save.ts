import { mkdir, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';

/** The file appears whole or not at all, and an earlier one stays until then. */
export async function save(bytes: Uint8Array, name: string): Promise<void> {
  const earlier = await stat(name).catch(() => undefined);
  // A device or a pipe must not be replaced.
  if (earlier && !earlier.isFile()) return writeFile(name, bytes);
  const path = earlier ? await realpath(name) : name;
  const temporary = join(dirname(path), `.${basename(path).slice(0, 50)}.${Math.random().toString(36).slice(2)}.tmp`);
  await mkdir(dirname(path), { recursive: true });
  try {
    await writeFile(temporary, bytes, { mode: earlier?.mode, flag: 'wx' });
    await rename(temporary, path);
  } finally {
    await rm(temporary, { force: true });
  }
}
