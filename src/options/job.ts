import type { GiveHint } from '../diagnostics/hints.ts';
import type { Warn } from '../diagnostics/warnings.ts';
import type { Limits } from './limits.ts';
import type { Options, Progress } from './options.ts';

/** One conversion: what every stage may know of it. */
export interface Job {
  /** Checked, and with the plugins merged in. */
  readonly options: Options;
  readonly limits: Limits;
  readonly warn: Warn;
  readonly hint: GiveHint;
  /** Reports progress, lets other work run when it is due, and throws once the signal is aborted. */
  readonly checkpoint: (progress: Progress) => Promise<void>;
  /** Adds the time of some work to that of its stage. */
  readonly timed: <T>(stage: Progress['stage'], work: () => T | Promise<T>) => Promise<T>;
}
