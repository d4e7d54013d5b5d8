import { abortedError } from '../diagnostics/errors.ts';
import { createHintLog } from '../diagnostics/hint-log.ts';
import { WarningLog } from '../diagnostics/warning-log.ts';
import type { Job } from './job.ts';
import { withDefaultLimits } from './limits.ts';
import type { Options, Progress } from './options.ts';

/** How long work may run, in ms, before timers, messages and painting get a turn. */
const TIME_SLICE = 25;

export interface RunningJob<T extends Options = Options> extends Job {
  readonly options: T;
  /** Milliseconds for each stage so far. */
  readonly timings: Readonly<Record<Progress['stage'], number>>;
  /** Sums up the warnings that no handler took. */
  readonly finish: () => void;
}

export function createJob<T extends Options>(options: T, yieldToEventLoop: () => Promise<void>): RunningJob<T> {
  const { signal, onProgress } = options;
  const log = new WarningLog(options.onWarning, options.strict ?? false);
  const timings = { parse: 0, style: 0, layout: 0, write: 0 };
  let lastTurn = performance.now();
  return {
    options,
    limits: withDefaultLimits(options.limits),
    warn: (code, message, line) => log.add(code, message, line),
    hint: createHintLog(options.onHint),
    async checkpoint(progress: Progress): Promise<void> {
      onProgress?.(progress);
      if (performance.now() - lastTurn > TIME_SLICE) {
        await yieldToEventLoop();
        lastTurn = performance.now();
      }
      log.throwIfFailed();
      if (signal?.aborted) throw abortedError(signal);
    },
    async timed(stage, work) {
      const start = performance.now();
      const result = await work();
      timings[stage] += performance.now() - start;
      return result;
    },
    timings,
    finish: () => log.finish(),
  };
}
