// Documents in IndexedDB. The files have a record of their own, so that a keystroke does not write them again.
import { createStore, delMany, getMany, keys, setMany } from 'idb-keyval';
import { readWork, writeWork } from './stored-format.ts';
import type { Work } from './work.ts';

export interface SavedEntry {
  readonly id: string;
  readonly path: string;
  /** Milliseconds since 1970. */
  readonly savedAt: number;
}

const store = createStore('pagewright-playground', 'documents');
const keysOf = (id: string): string[] => [`work/${id}`, `files/${id}`];

export async function saveWork(id: string, work: Work, withFiles: boolean): Promise<void> {
  const { files, ...rest } = writeWork(work);
  const [workKey, filesKey] = keysOf(id);
  const records: [string, unknown][] = [[workKey, { ...rest, savedAt: Date.now() }]];
  if (withFiles) records.push([filesKey, files]);
  await setMany(records, store);
}

export async function loadWork(id: string): Promise<Work | undefined> {
  const [rest, files] = await getMany(keysOf(id), store);
  return rest && readWork({ ...rest, files });
}

export const deleteWork = (id: string): Promise<void> => delMany(keysOf(id), store);

/** The latest first. */
export async function listWork(): Promise<SavedEntry[]> {
  const workKeys = (await keys<string>(store)).filter((key) => key.startsWith('work/'));
  const records = await getMany(workKeys, store);
  return records
    .map((record, index) => ({
      id: workKeys[index].slice('work/'.length),
      path: String(record?.path ?? 'Damaged document'),
      savedAt: Number(record?.savedAt) || 0,
    }))
    .sort((one, other) => other.savedAt - one.savedAt);
}
