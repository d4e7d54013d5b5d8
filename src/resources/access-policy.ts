import { platform } from '#platform';
import type { Allow } from '../options/options.ts';
import type { FileSystem } from '../platform/platform.ts';
import { LoadFailure } from './load-failure.ts';
import { isPublicAddress } from './public-address.ts';

/** Who wrote an address: the caller in an option, a local document, or something from the network. */
export type Author = 'caller' | 'local' | 'remote';

const refuse = (message: string): LoadFailure => new LoadFailure('resource-blocked', message);

/** A pattern is a host name, with or without a port. `*.example.com` stands for its subdomains. */
function matchesHost(pattern: string, url: URL): boolean {
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  const wanted = pattern.toLowerCase();
  return [url.hostname, `${url.hostname}:${port}`].some((host) =>
    wanted.startsWith('*.') ? host.endsWith(wanted.slice(1)) : host === wanted,
  );
}

/** The `allow` option. Each check throws a `LoadFailure` that names the option which would let the load through. */
export class AccessPolicy {
  readonly #allow: Allow;
  readonly #baseUrl: string | undefined;
  #realFolders: Promise<string[]> | undefined;

  constructor(allow: Allow, baseUrl: string | undefined) {
    this.#allow = allow;
    this.#baseUrl = baseUrl;
  }

  /** Gives the file's real address, which is the one to read. */
  async checkFile(url: URL, author: Author): Promise<{ files: FileSystem; realUrl: URL }> {
    const { files } = platform;
    if (!files) throw refuse('a browser cannot read files. Serve it over HTTP, or pass it through loadResource');
    if (author === 'remote') throw refuse('what comes from the network may read no file');
    // On Windows, even looking at such a path would contact the host.
    if (url.host && author !== 'caller' && !this.#folders().some(({ host }) => host === url.host)) {
      throw refuse('it is on another machine. Add its folder to allow.files');
    }
    const realUrl = await files.realUrl(url);
    if (author === 'caller') return { files, realUrl: new URL(realUrl) };
    this.#realFolders ??= Promise.all(this.#folders().map(files.realUrl));
    const isInside = (folder: string): boolean => realUrl.startsWith(folder.replace(/\/?$/, '/'));
    if ((await this.#realFolders).some(isInside)) return { files, realUrl: new URL(realUrl) };
    throw refuse('it is outside the allowed folders. Add its folder to allow.files');
  }

  checkHost(url: URL): void {
    const { network = 'public' } = this.#allow;
    if (url.protocol !== 'http:' && url.protocol !== 'https:') {
      throw refuse(`${url.protocol} addresses are not loaded from the network. Map it with loadResource`);
    }
    const isAllowed = typeof network === 'string' ? network !== 'none' : network.some((host) => matchesHost(host, url));
    if (!isAllowed)
      throw refuse(`allow.network does not include ${url.host}. Add it: allow: { network: ['${url.host}'] }`);
  }

  checkAddress(address: string, url: URL, author: Author): void {
    const { network = author === 'caller' ? 'any' : 'public' } = this.#allow;
    if (network !== 'public' || isPublicAddress(address)) return;
    throw refuse(`${url.hostname} is not a public address. To allow it: allow: { network: ['${url.host}'] }`);
  }

  #folders(): URL[] {
    if (this.#allow.files) return this.#allow.files.map(platform.toUrl);
    return this.#baseUrl?.startsWith('file:') ? [new URL('.', this.#baseUrl)] : [];
  }
}
