import { platform } from '#platform';
import { createJob, type RunningJob } from '../options/create-job.ts';
import type { Options } from '../options/options.ts';

export const startJob = <T extends Options>(options: T): RunningJob<T> =>
  createJob(options, () => platform.yieldToEventLoop());
