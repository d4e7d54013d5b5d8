import { platform } from '#platform';
import type { Resource } from './resource.ts';

const PERCENT_SIGN = 0x25;

function percentDecode(text: string): Uint8Array {
  const bytes = new TextEncoder().encode(text);
  let length = 0;
  for (let index = 0; index < bytes.length; index++) {
    const digits = bytes[index] === PERCENT_SIGN ? String.fromCharCode(bytes[index + 1], bytes[index + 2]) : '';
    const isEscape = digits !== '' && /^[\da-f]{2}$/i.test(digits);
    bytes[length++] = isEscape ? Number.parseInt(digits, 16) : bytes[index];
    if (isEscape) index += 2;
  }
  return bytes.subarray(0, length);
}

function decodeBase64(body: string): Uint8Array {
  try {
    return platform.decodeBase64(body.includes('%') ? new TextDecoder().decode(percentDecode(body)) : body);
  } catch {
    throw new Error('its base64 is damaged');
  }
}

/** https://fetch.spec.whatwg.org/#data-url-processor */
export function readDataUrl(url: string): Resource {
  const comma = url.indexOf(',');
  if (comma < 0) throw new Error('it has no comma before its data');
  const fragment = url.indexOf('#', comma);
  const body = url.slice(comma + 1, fragment < 0 ? undefined : fragment);
  const header = url.slice('data:'.length, comma).trim();
  const contentType = header.replace(/; *base64$/i, '');
  return { url, contentType, bytes: contentType === header ? percentDecode(body) : decodeBase64(body) };
}
