import type { Work } from './work.ts';

/** `previous` is missing when another document has been opened. */
type Listener = (work: Work, previous: Work | undefined) => void;

/** Where a document came from: the id it is saved under, or the fragment of the address that opens it. */
export type Origin = { readonly id: string } | { readonly fragment: string };

/** Holds the open document, and tells of each change. */
export class Desk {
  #work: Work;
  #origin: Origin;
  readonly #listeners: Listener[] = [];

  constructor(work: Work, origin: Origin) {
    this.#work = work;
    this.#origin = origin;
  }

  get work(): Work {
    return this.#work;
  }

  get origin(): Origin {
    return this.#origin;
  }

  /** Missing until an example or a shared document has been changed. */
  get id(): string | undefined {
    return 'id' in this.#origin ? this.#origin.id : undefined;
  }

  /** Calls the listener now, too. */
  watch(listener: Listener): void {
    this.#listeners.push(listener);
    listener(this.#work, undefined);
  }

  open(work: Work, origin: Origin = newOrigin()): void {
    this.#origin = origin;
    this.#set(work, undefined);
  }

  /** The first change to an example or a shared document makes a copy of one's own. */
  change(parts: Partial<Work>): void {
    if (!this.id) this.#origin = newOrigin();
    this.#set({ ...this.#work, ...parts }, this.#work);
  }

  #set(work: Work, previous: Work | undefined): void {
    this.#work = work;
    for (const listener of this.#listeners) listener(work, previous);
  }
}

// `randomUUID` is missing on a site served without TLS.
const newOrigin = (): Origin => ({ id: crypto.getRandomValues(new BigUint64Array(1))[0].toString(36) });
