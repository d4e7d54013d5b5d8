import { existsSync, statSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { brotliDecompressSync, deflateSync, inflateSync } from 'node:zlib';
import { environmentVariable } from './node-environment.ts';
import { files, toPlainBytes } from './node-files.ts';
import { save } from './node-save.ts';
import type { Platform } from './platform.ts';

/** Two letters at least, as `C:` starts a Windows path. */
const SCHEME = /^[a-z][a-z\d+.-]+:/i;

function toUrl(address: string | URL): URL {
  const url = typeof address === 'string' && !SCHEME.test(address) ? pathToFileURL(address) : new URL(address);
  const isFolder = url.protocol === 'file:' && existsSync(url) && statSync(url).isDirectory();
  if (isFolder && !url.pathname.endsWith('/')) url.pathname += '/';
  return url;
}

/** Reading a file is quicker than importing its slices, but a bundler may have moved this code away from it. */
async function readPackagedFont(fileName: string): Promise<Uint8Array | undefined> {
  const folder = /^file:.*\/(?=(dist\/(node|commonjs)|src\/platform)\/[^/]+$)/.exec(import.meta.url ?? '')?.[0];
  return folder ? files.read(new URL(`${folder}fonts/${fileName}`)).catch(() => undefined) : undefined;
}

async function readBundledFont(fileName: string, folder: URL | undefined): Promise<Uint8Array | undefined> {
  if (!folder) return readPackagedFont(fileName);
  const url = new URL(fileName, folder);
  if (url.protocol === 'file:') return files.read(url);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

export const platform: Platform = {
  files,
  defaultBaseUrl: () => undefined,
  toUrl,
  request: async (url, request) => (await import('./node-network.ts')).request(url, request),
  readBundledFont,
  deflate: (bytes, level = 6) => toPlainBytes(deflateSync(bytes, { level })),
  inflate: (bytes, maxLength) => toPlainBytes(inflateSync(bytes, { maxOutputLength: Math.max(1, maxLength) })),
  decompressBrotli: async (bytes, maxLength) =>
    toPlainBytes(brotliDecompressSync(bytes, { maxOutputLength: Math.max(1, maxLength) })),
  decodeBase64: (text) => toPlainBytes(Buffer.from(atob(text), 'latin1')),
  save,
  environmentVariable,
  yieldToEventLoop: () => setImmediate(),
  decodePicture: async () => undefined,
};
