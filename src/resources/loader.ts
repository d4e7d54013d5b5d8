import { platform } from '#platform';
import { LongKeyMap } from '../common/long-key-map.ts';
import { abortedError, describeError } from '../diagnostics/errors.ts';
import type { Job } from '../options/job.ts';
import type { LoadResource } from '../options/options.ts';
import { AccessPolicy, type Author } from './access-policy.ts';
import { describeAddress } from './addresses.ts';
import { readDataUrl } from './data-url.ts';
import { LoadFailure } from './load-failure.ts';
import type { Loader, Resource, ResourceRequest } from './resource.ts';
import { read, type Transfer } from './transfer.ts';

/** Enough to hide latency, and well under the usual limit on open files. */
const PARALLEL_LOADS = 32;

const pastLimit = (cause: string, limit: string): LoadFailure =>
  new LoadFailure('limit-exceeded', `${cause}. Raise limits.${limit}`);

const rejectOnAbort = (signal: AbortSignal): Promise<never> =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));

async function readThroughHook(hook: LoadResource, address: string, transfer: Transfer): Promise<Resource> {
  const passedOn = new Map<Uint8Array, Resource>();
  let readError: unknown;
  const next = async (
    url: URL | string = address,
    init?: { headers?: Record<string, string> },
  ): Promise<Uint8Array> => {
    const resource = await read(new URL(url, address).href, transfer, init?.headers).catch((error) => {
      readError = error;
      throw error;
    });
    // Relative addresses in a resource that the hook has mapped elsewhere must come to the hook unmapped.
    passedOn.set(resource.bytes, String(url) === address ? resource : { ...resource, url: address });
    return resource.bytes;
  };
  let bytes: Uint8Array | null;
  try {
    bytes = await hook(new URL(address), next);
  } catch (error) {
    throw error === readError ? error : new LoadFailure('hook-failed', `loadResource threw: ${describeError(error)}`);
  }
  if (!bytes) throw new LoadFailure('resource-blocked', 'loadResource gave nothing for it');
  if (!ArrayBuffer.isView(bytes)) throw new LoadFailure('hook-failed', 'loadResource must give a Uint8Array or null');
  if (!passedOn.has(bytes)) transfer.spend(bytes.length);
  return passedOn.get(bytes) ?? { url: address, bytes };
}

class DocumentLoader implements Loader {
  readonly baseUrl: string | undefined;
  readonly #job: Job;
  readonly #policy: AccessPolicy;
  readonly #loads: Record<Author, LongKeyMap<Promise<Resource>>> = {
    caller: new LongKeyMap(),
    local: new LongKeyMap(),
    remote: new LongKeyMap(),
  };
  /** Hosts that have run out of time once, so that a thousand pictures on a dead host do not each wait in turn. */
  readonly #silentHosts = new Set<string>();
  readonly #waiting: (() => void)[] = [];
  readonly #running = new Set<AbortController>();
  readonly #abortAll = (): void => {
    for (const controller of this.#running) controller.abort();
  };
  #freeSlots = PARALLEL_LOADS;
  #count = 0;
  #totalBytes = 0;

  constructor(job: Job) {
    const { baseUrl, allow = {} } = job.options;
    this.#job = job;
    this.baseUrl = baseUrl === undefined ? platform.defaultBaseUrl() : platform.toUrl(baseUrl).href;
    this.#policy = new AccessPolicy(allow, this.baseUrl);
  }

  async load(url: string, request: ResourceRequest): Promise<Resource | undefined> {
    try {
      return await this.#loadOnce(url, this.#authorOf(request));
    } catch (error) {
      const { signal } = this.#job.options;
      if (signal?.aborted) throw abortedError(signal);
      const code = error instanceof LoadFailure ? error.code : 'resource-failed';
      const message = `The ${request.kind} ${describeAddress(url)} was not loaded: ${describeError(error)}.`;
      (request.warn ?? this.#job.warn)(code, message, request.line);
      return undefined;
    }
  }

  #authorOf({ isFromCaller, referrer = '' }: ResourceRequest): Author {
    if (isFromCaller) return 'caller';
    const isRemote = [referrer, this.baseUrl ?? ''].some((address) => /^https?:/i.test(address));
    // A data URL is as remote as the stylesheet that holds it.
    return isRemote || this.#loads.remote.get(referrer) ? 'remote' : 'local';
  }

  #loadOnce(url: string, author: Author): Promise<Resource> {
    const address = url.startsWith('data:') ? url : url.split('#', 1)[0];
    const loads = this.#loads[author];
    const load = loads.get(address) ?? this.#start(address, author);
    loads.set(address, load);
    return load;
  }

  async #start(address: string, author: Author): Promise<Resource> {
    if (address.startsWith('data:')) return this.#readInline(address);
    if (!URL.canParse(address)) {
      const isRelative = URL.canParse(address, 'file:///') && !this.baseUrl;
      throw new Error(isRelative ? 'its address is relative. Set the baseUrl option' : 'its address is not valid');
    }
    if (++this.#count > this.#job.limits.resources) {
      throw pastLimit(`the document asks for more than ${this.#job.limits.resources} resources`, 'resources');
    }
    if (this.#freeSlots > 0) this.#freeSlots--;
    else await new Promise<void>((resolve) => this.#waiting.push(resolve));
    try {
      return await this.#readInTime(address, author);
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#freeSlots++;
    }
  }

  /** A data URL costs no request and cannot stall, so only its bytes are counted. */
  #readInline(address: string): Resource {
    this.#job.options.signal?.throwIfAborted();
    const resource = readDataUrl(address);
    this.#createBudget()(resource.bytes.length);
    return resource;
  }

  async #readInTime(address: string, author: Author): Promise<Resource> {
    const { options, limits } = this.#job;
    options.signal?.throwIfAborted();
    const host = address.startsWith('http') ? new URL(address).host : undefined;
    const tooSlow = (): LoadFailure =>
      new LoadFailure('resource-failed', `no answer came in ${limits.resourceTime} ms. Raise limits.resourceTime`);
    if (host && this.#silentHosts.has(host)) throw tooSlow();

    const controller = new AbortController();
    const giveUp = (): void => {
      if (host) this.#silentHosts.add(host);
      controller.abort(tooSlow());
    };
    const timer = setTimeout(giveUp, Math.min(limits.resourceTime, 2 ** 31 - 1));
    this.#running.add(controller);
    options.signal?.addEventListener('abort', this.#abortAll);
    try {
      const transfer = { policy: this.#policy, author, signal: controller.signal, spend: this.#createBudget() };
      const hook = options.loadResource;
      const aborted = rejectOnAbort(controller.signal);
      return await Promise.race([aborted, hook ? readThroughHook(hook, address, transfer) : read(address, transfer)]);
    } finally {
      clearTimeout(timer);
      // Closes whatever was left unread, such as the body of a redirect.
      controller.abort();
      this.#running.delete(controller);
      if (this.#running.size === 0) options.signal?.removeEventListener('abort', this.#abortAll);
    }
  }

  #createBudget(): Transfer['spend'] {
    const { resourceBytes, totalResourceBytes } = this.#job.limits;
    let spent = 0;
    return (byteCount) => {
      spent += byteCount;
      if (spent > resourceBytes) throw pastLimit(`it has more than ${resourceBytes} bytes`, 'resourceBytes');
      if (this.#totalBytes + byteCount > totalResourceBytes) {
        throw pastLimit(`all resources together have more than ${totalResourceBytes} bytes`, 'totalResourceBytes');
      }
      this.#totalBytes += byteCount;
    };
  }
}

export const createLoader = (job: Job): Loader => new DocumentLoader(job);
