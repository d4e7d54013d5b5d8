const MAX_SHOWN_LENGTH = 200;

/** Makes an address absolute. One that cannot be resolved stays as it was, for the loader to report. */
export function resolveUrl(address: string, base: string | undefined): string {
  const trimmed = address.trim();
  if (trimmed.startsWith('data:')) return trimmed;
  return URL.canParse(trimmed, base) ? new URL(trimmed, base).href : trimmed;
}

export function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** The fragment is decoded, and empty where there is none. */
export function splitFragment(url: string): [address: string, fragment: string] {
  const hash = url.indexOf('#');
  return hash < 0 ? [url, ''] : [url.slice(0, hash), decodeFragment(url.slice(hash + 1))];
}

/** A browser takes a bare percent sign as part of a file's name, where Node would throw. */
export const toFileUrl = (url: URL): URL => new URL(url.href.replace(/%(?![\da-f]{2})/gi, '%25'));

/** Short enough for a message. */
export function describeAddress(url: string): string {
  const length = url.startsWith('data:') ? 40 : MAX_SHOWN_LENGTH;
  return url.length > length ? `${url.slice(0, length)}…` : url;
}

/** A link of any other scheme could run a program or open a file on the reader's machine. */
export const isSafeToFollow = (url: string): boolean => /^(https?|mailto|tel):/i.test(url);
