import { existsSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { brotliDecompressSync, deflateSync, inflateSync } from 'node:zlib';
import { files, toPlainBytes } from './node-files.ts';
import type { Platform } from './platform.ts';

/** Two letters at least, as `C:` starts a Windows path. */
const SCHEME = /^[a-z][a-z\d+.-]+:/i;
/** From `src/platform` and from `dist/node` alike. */
const FONTS_FOLDER = '../../fonts/';

function toUrl(address: string | URL): URL {
  const url = typeof address === 'string' && !SCHEME.test(address) ? pathToFileURL(address) : new URL(address);
  const isFolder = url.protocol === 'file:' && existsSync(url) && statSync(url).isDirectory();
  if (isFolder && !url.pathname.endsWith('/')) url.pathname += '/';
  return url;
}

function locateBundledFont(fileName: string): URL {
  // In a CommonJS bundle, this module has no address.
  const here = import.meta.url ?? pathToFileURL(process.argv[1] ?? 'script');
  const nearby = new URL(FONTS_FOLDER + fileName, here);
  if (existsSync(nearby)) return nearby;
  // A bundler has moved this code, but the package may still be installed.
  try {
    return new URL(`fonts/${fileName}`, pathToFileURL(createRequire(here).resolve('pagewright/package.json')));
  } catch {
    return nearby;
  }
}

async function readBundledFont(fileName: string, folder: URL | undefined): Promise<Uint8Array> {
  const url = folder ? new URL(fileName, folder) : locateBundledFont(fileName);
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
  environmentVariable: (name) => process.env[name],
  yieldToEventLoop: () => setImmediate(),
  decodePicture: async () => undefined,
};
