import { platform } from '#platform';
import { concatenate } from '../common/bytes.ts';
import type { NetworkResponse } from '../platform/platform.ts';
import type { AccessPolicy, Author } from './access-policy.ts';
import { toFileUrl } from './addresses.ts';
import { readDataUrl } from './data-url.ts';
import type { Resource } from './resource.ts';

const MAX_REDIRECTS = 20;

/** The terms on which one resource is read. */
export interface Transfer {
  readonly policy: AccessPolicy;
  readonly author: Author;
  readonly signal: AbortSignal;
  /** Counts bytes against the limits, and throws past them. */
  readonly spend: (byteCount: number) => void;
}

async function readBody(body: AsyncIterable<Uint8Array>, { spend }: Transfer): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of body) {
    spend(chunk.length);
    chunks.push(chunk);
  }
  return concatenate(chunks);
}

async function toResource({ url, status, contentType, body }: NetworkResponse, transfer: Transfer): Promise<Resource> {
  if (status < 200 || status > 299) throw new Error(`the server answered ${status}`);
  return { url, contentType, bytes: await readBody(body, transfer) };
}

async function download(start: URL, transfer: Transfer, headers: Record<string, string>): Promise<Resource> {
  const { policy, author, signal } = transfer;
  let url = start;
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    policy.checkHost(url);
    const response = await platform.request(url, {
      // Headers may hold credentials, which are not for the host that a redirect names.
      headers: url.origin === start.origin ? headers : {},
      signal,
      checkAddress: (address) => policy.checkAddress(address, url, author),
    });
    if (response.status < 300 || response.status > 399 || !response.location) {
      policy.checkHost(new URL(response.url));
      return toResource(response, transfer);
    }
    url = new URL(response.location, url);
  }
  throw new Error('it redirects too often');
}

async function readFile(url: URL, { policy, author, spend }: Transfer): Promise<Resource> {
  const { files, realUrl } = await policy.checkFile(url, author);
  spend(await files.sizeOf(realUrl));
  return { url: url.href, bytes: await files.read(realUrl) };
}

async function readBlob(url: URL, transfer: Transfer): Promise<Resource> {
  const response = await fetch(url, { signal: transfer.signal });
  const blob = await response.blob();
  transfer.spend(blob.size);
  return { url: url.href, contentType: blob.type, bytes: new Uint8Array(await blob.arrayBuffer()) };
}

/** Reads an absolute address of any scheme, as far as the policy allows. */
export async function read(
  address: string,
  transfer: Transfer,
  headers: Record<string, string> = {},
): Promise<Resource> {
  if (address.startsWith('data:')) {
    const resource = readDataUrl(address);
    transfer.spend(resource.bytes.length);
    return resource;
  }
  const url = new URL(address);
  if (url.protocol === 'file:') return readFile(toFileUrl(url), transfer);
  return url.protocol === 'blob:' ? readBlob(url, transfer) : download(url, transfer, headers);
}
