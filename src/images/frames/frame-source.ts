// https://html.spec.whatwg.org/#process-the-iframe-attributes
import { escapeHtml } from '../../common/escape-html.ts';
import { type Element, getAttribute, type HtmlDocument } from '../../html/dom.ts';
import { lazyAttribute } from '../../html/lazy-loading.ts';
import type { Job } from '../../options/job.ts';
import { describeAddress, resolveUrl, splitFragment } from '../../resources/addresses.ts';
import { decodeText } from '../../resources/decode-text.ts';
import type { Loader, Resource } from '../../resources/resource.ts';

export interface FrameSource {
  readonly html: string;
  /** Missing for `srcdoc`. */
  readonly url: string | undefined;
  readonly loader: Loader;
}

const EMPTY_ADDRESS = /^\s*(?:$|about:|javascript:)/i;
/** A file has no type but by its name. One of any other name stays unread, as it may hold a secret. */
const TYPES_BY_NAME: readonly (readonly [RegExp, string])[] = [
  [/\.(?:x?html?|xht)$/i, 'text/html'],
  [/\.txt$/i, 'text/plain'],
  [/\.(?:png|jpe?g|gif|webp|svg|bmp|avif)$/i, 'image/'],
];

const typeOf = ({ url, contentType }: Resource): string | undefined =>
  contentType?.toLowerCase() ?? TYPES_BY_NAME.find(([name]) => name.test(url.split(/[?#]/)[0]))?.[1];

/** The page that a browser makes of a resource. */
function pageOf(resource: Resource, job: Job): string | undefined {
  const { url, bytes, contentType } = resource;
  const type = typeOf(resource) ?? '';
  if (type.startsWith('image/')) return `<!doctype html><body style="margin: 0"><img src="${escapeHtml(url)}">`;
  if (!/^(?:text\/(?:html|plain)|application\/xhtml)/.test(type)) return undefined;
  const text = decodeText(bytes, { kind: 'html', contentType }, job.warn);
  if (!type.startsWith('text/plain')) return text;
  return `<!doctype html><pre style="white-space: pre-wrap; overflow-wrap: break-word">\n${escapeHtml(text)}</pre>`;
}

/** All that a remote frame asks for counts as remote, whatever its `<base>` says, so that it reads no file. */
function loaderOf(outer: Loader, baseUrl: string | undefined, url?: string): Loader {
  const referrer = url && /^https?:/i.test(url) ? url : undefined;
  return { baseUrl, load: (address, request) => outer.load(address, referrer ? { ...request, referrer } : request) };
}

/** `around` has the addresses of the documents that the frame lies in, none of which it shows again. */
export async function readFrameSource(
  frame: Element,
  { document, loader, job }: { readonly document: HtmlDocument; readonly loader: Loader; readonly job: Job },
  around: readonly (string | undefined)[],
): Promise<FrameSource | undefined> {
  const given = getAttribute(frame, 'srcdoc');
  // The text of `srcdoc` is never in quirks mode.
  if (given !== undefined)
    return { html: `<!doctype html>${given}`, url: undefined, loader: loaderOf(loader, document.baseUrl) };
  const address = [getAttribute(frame, 'src'), lazyAttribute(frame, 'src')].find(
    (text) => !EMPTY_ADDRESS.test(text ?? ''),
  );
  if (!address) return undefined;
  const absolute = resolveUrl(address, document.baseUrl);
  if (around.includes(splitFragment(absolute)[0])) return undefined;
  const resource = await loader.load(absolute, { kind: 'frame', warn: job.warn });
  if (!resource) return undefined;
  const html = pageOf(resource, job);
  const url = resource.url.startsWith('data:') ? undefined : resource.url;
  if (html !== undefined) return { html, url, loader: loaderOf(loader, url, url) };
  const cause = `The frame ${describeAddress(absolute)} stays empty: it is neither HTML, plain text nor a picture.`;
  job.warn('resource-failed', `${cause} Show a picture of it, or link to it.`);
  return undefined;
}
