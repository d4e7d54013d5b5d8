import { type DeflateOptions, Unzlib, zlibSync } from 'fflate';
import { concatenate } from '../common/bytes.ts';
import { download } from './browser-download.ts';
import type { DecodedPicture, NetworkRequest, NetworkResponse, Platform } from './platform.ts';

/** Deflate expands a thousandfold at most, so a step of this size overshoots a limit by little. */
const INFLATE_STEP = 16_384;

const defaultBaseUrl = (): string | undefined => globalThis.document?.baseURI ?? globalThis.location?.href;

/** Safari cannot iterate over a stream. */
async function* chunksOf(response: Response): AsyncGenerator<Uint8Array> {
  const reader = response.body?.getReader();
  if (!reader) return;
  for (let step = await reader.read(); !step.done; step = await reader.read()) yield step.value;
}

async function request(url: URL, { headers, signal }: NetworkRequest): Promise<NetworkResponse> {
  const response = await fetch(url, { headers, signal });
  const contentType = response.headers.get('content-type') ?? undefined;
  const body = chunksOf(response);
  return { url: response.url || url.href, status: response.status, location: undefined, contentType, body };
}

async function readBundledFont(fileName: string, folder: URL | undefined): Promise<Uint8Array | undefined> {
  if (!folder) return undefined;
  const url = new URL(fileName, folder);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

function inflate(bytes: Uint8Array, maxLength: number): Uint8Array {
  const chunks: Uint8Array[] = [];
  let length = 0;
  const stream = new Unzlib((chunk) => {
    length += chunk.length;
    if (length > maxLength) throw new RangeError(`The data expands to more than ${maxLength} bytes`);
    chunks.push(chunk);
  });
  for (let offset = 0; offset < bytes.length; offset += INFLATE_STEP) {
    stream.push(bytes.subarray(offset, offset + INFLATE_STEP), offset + INFLATE_STEP >= bytes.length);
  }
  return concatenate(chunks);
}

function decodeBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return bytes;
}

/** A message, as a timer would be slowed to once a second in a background tab. */
function yieldToEventLoop(): Promise<void> {
  // jsdom has no channels.
  if (typeof MessageChannel === 'undefined') return new Promise((resolve) => setTimeout(resolve));
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

async function decodePicture(bytes: Uint8Array, maxPixels: number): Promise<DecodedPicture | undefined> {
  if (typeof OffscreenCanvas === 'undefined') return undefined;
  const bitmap = await createImageBitmap(new Blob([bytes.slice()])).catch(() => undefined);
  if (!bitmap) return undefined;
  const { width, height } = bitmap;
  const context = width * height <= maxPixels ? new OffscreenCanvas(width, height).getContext('2d') : null;
  context?.drawImage(bitmap, 0, 0);
  bitmap.close();
  if (!context) return undefined;
  return { width, height, pixels: new Uint8Array(context.getImageData(0, 0, width, height).data.buffer) };
}

export const platform: Platform = {
  files: undefined,
  defaultBaseUrl,
  toUrl: (address) => new URL(address, defaultBaseUrl()),
  request,
  readBundledFont,
  deflate: (bytes, level = 6) => zlibSync(bytes, { level: level as DeflateOptions['level'] }),
  inflate,
  decompressBrotli: async (bytes, maxLength) => (await import('./browser-brotli.ts')).decompress(bytes, maxLength),
  decodeBase64,
  save: download,
  environmentVariable: () => undefined,
  yieldToEventLoop,
  decodePicture,
};
