import { closeSync, existsSync, fstatSync, openSync, readdirSync, readSync } from 'node:fs';
import { readdir, readFile, realpath, stat } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { environmentVariable, homeFolder } from './node-environment.ts';
import type { FileSystem, OpenFile } from './platform.ts';

/** A Buffer's `slice` does not copy, which would surprise code written for both platforms. */
export const toPlainBytes = (buffer: Uint8Array): Uint8Array =>
  new Uint8Array(buffer.buffer, buffer.byteOffset, buffer.byteLength);

async function realPath(path: string): Promise<string> {
  try {
    return await realpath(path);
  } catch {
    // A missing file is judged by its folder, so that a refusal does not tell whether a file exists.
    const folder = dirname(path);
    return folder === path ? path : join(await realPath(folder), basename(path));
  }
}

async function sizeOf(url: URL): Promise<number> {
  const status = await stat(url).catch((error: NodeJS.ErrnoException) => {
    throw error.code === 'ENOENT' ? new Error('there is no such file') : error;
  });
  if (!status.isFile()) throw new Error('it is not a file');
  return status.size;
}

function inspect<T>(url: URL, reader: (file: OpenFile) => T): T {
  const descriptor = openSync(url, 'r');
  try {
    const { size } = fstatSync(descriptor);
    const read = (offset: number, length: number): Uint8Array => {
      const bytes = new Uint8Array(Math.max(0, Math.min(length, size - offset)));
      readSync(descriptor, bytes, 0, bytes.length, offset);
      return bytes;
    };
    return reader({ size, read });
  } finally {
    closeSync(descriptor);
  }
}

function fontFolders(): string[] {
  const home = homeFolder();
  const inside = (folder: string | undefined, path: string): string[] => (folder ? [join(folder, path)] : []);
  if (process.platform === 'win32') {
    const own = inside(environmentVariable('LOCALAPPDATA') ?? home, 'Microsoft/Windows/Fonts');
    return [join(environmentVariable('WINDIR') ?? 'C:\\Windows', 'Fonts'), ...own];
  }
  if (process.platform === 'darwin')
    return ['/System/Library/Fonts', '/Library/Fonts', ...inside(home, 'Library/Fonts')];
  const dataHome = environmentVariable('XDG_DATA_HOME') || inside(home, '.local/share')[0];
  return ['/usr/share/fonts', '/usr/local/share/fonts', ...inside(dataHome, 'fonts'), ...inside(home, '.fonts')];
}

async function fontsIn(folder: string): Promise<URL[]> {
  const names = await readdir(folder, { recursive: true }).catch(() => []);
  return names
    .filter((name) => /\.(ttf|otf|ttc|otc)$/i.test(name))
    .sort()
    .map((name) => pathToFileURL(join(folder, name)));
}

function list(folder: URL): string[] {
  try {
    // Most of these folders do not exist, and asking is far cheaper than an error.
    return existsSync(folder) ? readdirSync(folder).sort() : [];
  } catch {
    return [];
  }
}

function packageFolders(): URL[] {
  const folders = new Set<string>();
  try {
    for (let folder = process.cwd(), last = ''; folder !== last; [last, folder] = [folder, dirname(folder)]) {
      folders.add(pathToFileURL(join(folder, 'node_modules/')).href);
    }
  } catch {
    // The working folder has been deleted, or may not be asked for.
  }
  // A service is often started from another folder than that of the project into which this code is installed.
  const own = /^file:.*?\/node_modules\//.exec(import.meta.url ?? '');
  if (own) folders.add(own[0]);
  return [...folders].map((folder) => new URL(folder));
}

export const files: FileSystem = {
  realUrl: async (url) => pathToFileURL(await realPath(fileURLToPath(url))).href,
  sizeOf,
  read: async (url) => toPlainBytes(await readFile(url)),
  inspect,
  installedFonts: async () => (await Promise.all(fontFolders().map(fontsIn))).flat(),
  list,
  packageFolders,
};
