import { convertTask, type Outcome } from './convert-task.ts';
import type { Flags } from './flags.ts';
import type { Task } from './plan.ts';

/** Options can hold functions, so each thread loads them from the flags itself. */
export default function work({ task, flags }: { task: Task; flags: Flags }): Promise<Outcome> {
  return convertTask(task, flags);
}
