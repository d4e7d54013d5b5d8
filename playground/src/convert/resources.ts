// What a document may load: its own files, the site's fonts and, with leave, the network.
import type { LoadResource, Options, Warning } from 'pagewright';
import { encodePath, nameOf } from '../work/paths.ts';
import type { Work, WorkFile } from '../work/work.ts';
import type { Problem } from './messages.ts';

function pathOf({ pathname }: URL): string {
  try {
    return decodeURIComponent(pathname).slice(1);
  } catch {
    return pathname.slice(1);
  }
}

/** A file that was dropped without its folder is still found, by its name. */
export function findFile(files: readonly WorkFile[], path: string): WorkFile | undefined {
  const plainName = (full: string): string => nameOf(full).normalize().toLowerCase();
  const exact = files.find((file) => file.path === path);
  const alike = exact ? [exact] : files.filter((file) => plainName(file.path) === plainName(path));
  return alike.length === 1 ? alike[0] : undefined;
}

export class Resources {
  readonly refusedHosts = new Set<string>();
  readonly options: Options;
  /** By address, what to tell a person in place of Pagewright's advice to a programmer. */
  readonly #explanations = new Map<string, string>();

  constructor(work: Work, loadOwn: (url: URL) => Promise<Uint8Array> | undefined) {
    const loadResource: LoadResource = (url, next) => {
      if (url.protocol === 'file:') {
        const path = pathOf(url);
        const missing = `${path} is not among the files. Drop it on this page, or open its folder.`;
        return findFile(work.files, path)?.bytes ?? this.#refuse(url, missing);
      }
      const own = loadOwn(url);
      if (own || work.mayFetch || !url.host) return own ?? next();
      this.refusedHosts.add(url.host);
      return this.#refuse(url, `${url.href} was not loaded, as this shared document may not contact other hosts yet.`);
    };
    const allow = { network: work.mayFetch ? 'any' : 'none' } as const;
    this.options = { baseUrl: `file:///${encodePath(work.path)}`, allow, loadResource };
  }

  explain(warning: Warning): Problem {
    const address = / (\S+) was not loaded/.exec(warning.message)?.[1] ?? '';
    return { ...warning, message: this.#explanations.get(address) ?? warning.message };
  }

  #refuse(url: URL, explanation: string): null {
    this.#explanations.set(url.href, explanation);
    return null;
  }
}
