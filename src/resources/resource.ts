import type { Warn } from '../diagnostics/warnings.ts';

export interface Resource {
  /** Where the bytes came from, after redirects. */
  readonly url: string;
  readonly bytes: Uint8Array;
  /** The `Content-Type` header or the type of a data URL, with its parameters. */
  readonly contentType?: string;
}

export interface ResourceRequest {
  /** Names the resource in a warning. */
  readonly kind: 'stylesheet' | 'font' | 'picture' | 'frame' | 'include' | 'document';
  readonly line?: number;
  /** The address of the stylesheet, SVG or include that asks, so that a remote one reads no file. */
  readonly referrer?: string;
  /** The caller named it in an option, so it may be any file, and on any host unless `allow.network` is given. */
  readonly isFromCaller?: boolean;
  /** Takes the warning instead of the job, where another source may yet make up for the failure. */
  readonly warn?: Warn;
}

/** The one way in for everything that a document refers to. */
export interface Loader {
  /** The `baseUrl` option or its default, as an absolute address. */
  readonly baseUrl: string | undefined;
  /** Loads each address once. A failure, or an address that is still relative, warns and gives `undefined`. */
  load(url: string, request: ResourceRequest): Promise<Resource | undefined>;
}
