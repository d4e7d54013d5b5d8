import type { Progress } from 'pagewright';
import type { Work } from '../work/work.ts';
import type { Box, Outcome, Reply, Request } from './messages.ts';

/** A worker that takes no notice of a newer edit for this long is deep in one step, and is replaced. */
const PATIENCE = 3000;

interface Run {
  readonly id: number;
  readonly work: Work;
  readonly onProgress?: (progress: Progress) => void;
  readonly resolve: (outcome: Outcome | undefined) => void;
}

/** The page's side of the worker. */
export class Converter {
  #worker: Worker | undefined;
  #sentFiles: Work['files'] | undefined;
  #isWorking = false;
  #lastId = 0;
  #run: Run | undefined;
  #watchdog: ReturnType<typeof setTimeout> | undefined;
  readonly #boxRequests = new Map<number, (boxes: readonly Box[]) => void>();

  /** Gives nothing if a later call has taken its place. */
  convert(work: Work, onProgress?: Run['onProgress']): Promise<Outcome | undefined> {
    this.#run?.resolve(undefined);
    if (this.#isWorking) this.#watchdog ??= setTimeout(() => this.#restart(), PATIENCE);
    return new Promise((resolve) => {
      this.#run = { id: ++this.#lastId, work, onProgress, resolve };
      this.#start(this.#run);
    });
  }

  /** Of the last document that was converted. Pages count from 0. */
  boxesOf(page: number): Promise<readonly Box[]> {
    const id = ++this.#lastId;
    this.#send({ type: 'boxes', id, page });
    return new Promise((resolve) => this.#boxRequests.set(id, resolve));
  }

  /** Frees the worker. The next call starts another. */
  stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#sentFiles = undefined;
    this.#setWorking(false);
    for (const resolve of this.#boxRequests.values()) resolve([]);
    this.#boxRequests.clear();
  }

  #restart(): void {
    this.stop();
    if (this.#run) this.#start(this.#run);
  }

  #setWorking(isWorking: boolean): void {
    this.#isWorking = isWorking;
    clearTimeout(this.#watchdog);
    this.#watchdog = undefined;
  }

  #start({ id, work }: Run): void {
    const files = work.files === this.#sentFiles ? undefined : work.files;
    this.#sentFiles = work.files;
    this.#send({ type: 'convert', id, work: { ...work, files } });
  }

  #send(request: Request): void {
    if (!this.#worker) {
      this.#worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
      this.#worker.onmessage = ({ data }) => this.#receive(data);
      this.#worker.onerror = () => {
        this.stop();
        this.#finish({ error: { code: 'failed', message: 'The converter did not load. Reload the page.' } });
      };
    }
    this.#worker.postMessage(request);
  }

  #receive(reply: Reply): void {
    if (reply.type === 'boxes') {
      this.#boxRequests.get(reply.id)?.(reply.boxes);
      this.#boxRequests.delete(reply.id);
    }
    if (reply.id !== this.#run?.id) return;
    if (reply.type === 'started') this.#setWorking(true);
    if (reply.type === 'progress') this.#run.onProgress?.(reply.progress);
    if (reply.type === 'finished') this.#finish(reply.outcome);
  }

  #finish(outcome: Outcome): void {
    this.#setWorking(false);
    this.#run?.resolve(outcome);
    this.#run = undefined;
  }
}
