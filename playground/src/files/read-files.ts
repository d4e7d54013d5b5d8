// Reads what was dropped or picked, folders included.
import { isDocument, kindOf } from '../work/paths.ts';
import type { WorkFile } from '../work/work.ts';

export interface Brought {
  readonly files: readonly WorkFile[];
  readonly isFolder: boolean;
  /** The paths of those that no document could use. */
  readonly skipped: readonly string[];
}

interface Found {
  readonly path: string;
  readonly file: File;
}

const MAX_BYTES = 256 * 2 ** 20;
const isHidden = (path: string): boolean => /(^|\/)(\.|node_modules(\/|$))/.test(path);

async function walk(entry: FileSystemEntry): Promise<Found[]> {
  if (isHidden(entry.name)) return [];
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [{ path: entry.fullPath.slice(1), file }];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: Found[] = [];
  // A folder is listed in batches.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return found;
    found.push(...(await Promise.all(batch.map(walk))).flat());
  }
}

async function read(found: readonly Found[]): Promise<Brought> {
  // A folder that holds the document becomes the root, so that `/logo.png` is found in it.
  const top = /^[^/]*\//.exec(found[0]?.path ?? '')?.[0] ?? '';
  const isRoot = found.every(({ path }) => path.startsWith(top)) && found.some(({ path }) => isDocument(path));
  const root = isRoot ? top : '';
  const usable = found.filter(({ path }) => kindOf(path));
  if (usable.reduce((total, { file }) => total + file.size, 0) > MAX_BYTES) {
    throw new Error(`They come to more than ${MAX_BYTES / 2 ** 20} MB. Bring only those that the document uses.`);
  }
  const files = usable.map(async ({ path, file }) => ({
    path: path.slice(root.length),
    bytes: new Uint8Array(await file.arrayBuffer()),
  }));
  return {
    files: await Promise.all(files),
    isFolder: root !== '',
    skipped: found.filter(({ path }) => !kindOf(path)).map(({ path }) => path),
  };
}

export function readPicked(files: Iterable<File>): Promise<Brought> {
  const found = Array.from(files, (file) => ({ path: file.webkitRelativePath || file.name, file }));
  return read(found.filter(({ path }) => !isHidden(path)));
}

export async function readDropped({ items, files }: DataTransfer): Promise<Brought> {
  // The items are gone after the first await.
  const entries = Array.from(items, (item) => item.webkitGetAsEntry()).filter((entry) => entry !== null);
  return entries.length > 0 ? read((await Promise.all(entries.map(walk))).flat()) : readPicked(files);
}
