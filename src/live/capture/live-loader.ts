import type { Warn, Warning } from '../../diagnostics/warnings.ts';
import type { Job } from '../../options/job.ts';
import { describeAddress } from '../../resources/addresses.ts';
import type { Loader, Resource, ResourceRequest } from '../../resources/resource.ts';
import { readImage } from './pixels.ts';

const CORS = 'Serve it from the origin of the page, or with the header Access-Control-Allow-Origin';
const REMEDIES: Partial<Record<ResourceRequest['kind'], string>> = {
  stylesheet: `${CORS}, or give its text in the css option.`,
  font: `${CORS}, or give it in the fonts option.`,
  frame: 'Serve it from the origin of the page, or put a picture in its place with the elements option.',
};

/** Loads for a live page, which may show what can no longer be fetched, or never could by a script. */
export class LiveLoader implements Loader {
  readonly baseUrl: string | undefined;
  readonly #loader: Loader;
  readonly #origin: string | undefined;
  readonly #job: Job;
  readonly #shownImages = new Map<string, HTMLImageElement>();
  readonly #unreadable = new Map<string, string>();

  /** `origin` is missing where no browser stands between the page and the network. */
  constructor(loader: Loader, origin: string | undefined, job: Job) {
    this.baseUrl = loader.baseUrl;
    this.#loader = loader;
    this.#origin = origin;
    this.#job = job;
  }

  addImage(image: HTMLImageElement): void {
    if (image.complete && image.naturalWidth > 0) this.#shownImages.set(image.currentSrc, image);
  }

  /** An address that gives a warning in place of a picture. So there is none for what is not printed. */
  unreadablePicture(message: string): string {
    const url = `about:unreadable-${this.#unreadable.size}`;
    this.#unreadable.set(url, message);
    return url;
  }

  async load(url: string, request: ResourceRequest): Promise<Resource | undefined> {
    const warn = request.warn ?? this.#job.warn;
    const message = this.#unreadable.get(url);
    if (message) return void warn('broken-image', message);
    const isForeign =
      !!this.#origin && /^https?:/.test(url) && URL.canParse(url) && new URL(url).origin !== this.#origin;
    const remedy = REMEDIES[request.kind] ?? `${CORS}, or pass it through loadResource.`;
    // Its markup, even if it could be fetched, is not what its scripts have made of it.
    if (isForeign && request.kind === 'frame' && !this.#job.options.loadResource) {
      return void warn(
        'resource-failed',
        `The frame ${describeAddress(url)} stays empty: it is of another origin. ${remedy}`,
      );
    }
    const failures: Warning[] = [];
    const hold: Warn = (code, message, line) => failures.push({ code, message, line });
    const resource = await this.#loader.load(url, { ...request, warn: hold });
    if (resource || failures.length === 0) return resource;
    const [failure] = failures;
    const hasFailed = failure.code === 'resource-failed';
    const image = hasFailed ? this.#shownImages.get(url) : undefined;
    const shown = image && readImage(image);
    if (shown) return this.#loader.load(shown, request);
    const isUnanswered = hasFailed && isForeign && !/server answered|limits\./.test(failure.message);
    warn(
      failure.code,
      isUnanswered ? `${failure.message} It is of another origin. ${remedy}` : failure.message,
      failure.line,
    );
    return undefined;
  }
}
