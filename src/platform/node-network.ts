import { lookup } from 'node:dns';
import { get as getHttp, type IncomingMessage } from 'node:http';
import { get as getHttps } from 'node:https';
import { isIP, type LookupFunction } from 'node:net';
import { pipeline, type Readable } from 'node:stream';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import type { NetworkRequest, NetworkResponse } from './platform.ts';

const DEFAULT_HEADERS = { 'user-agent': 'Pagewright', accept: '*/*', 'accept-encoding': 'gzip, br' };

/** The socket connects to the very addresses that were checked, so a second DNS answer cannot slip past. */
function checkedLookup(checkAddress: NetworkRequest['checkAddress']): LookupFunction {
  return (hostname, options, callback) =>
    lookup(hostname, options, (error, found, family) => {
      if (error) return callback(error, '');
      try {
        for (const { address } of Array.isArray(found) ? found : [{ address: found }]) checkAddress(address);
      } catch (refusal) {
        return callback(refusal as Error, '');
      }
      callback(null, found, family);
    });
}

async function* decompress(response: IncomingMessage): AsyncGenerator<Uint8Array> {
  const encoding = response.headers['content-encoding']?.toLowerCase();
  // `pipeline` passes a failure on to the last stream, where the reader meets it.
  const through = (decoder: Readable & NodeJS.WritableStream): Readable => pipeline(response, decoder, () => {});
  if (encoding === 'br') yield* through(createBrotliDecompress());
  else if (encoding === 'gzip' || encoding === 'deflate') yield* through(createUnzip());
  else yield* response;
}

export function request(url: URL, { headers, signal, checkAddress }: NetworkRequest): Promise<NetworkResponse> {
  return new Promise((resolve, reject) => {
    const host = url.hostname.replace(/^\[|\]$/g, '');
    if (isIP(host)) checkAddress(host);
    const get = url.protocol === 'https:' ? getHttps : getHttp;
    // No shared agent: a socket kept open under one policy must not serve a conversion with another.
    const options = { agent: false, headers: { ...DEFAULT_HEADERS, ...headers }, signal };
    get(url, { ...options, lookup: checkedLookup(checkAddress) }, (response) =>
      resolve({
        url: url.href,
        status: response.statusCode ?? 0,
        location: response.headers.location,
        contentType: response.headers['content-type'],
        body: decompress(response),
      }),
    ).on('error', reject);
  });
}
