import { unwatchFile, watchFile } from 'node:fs';
import { convertTask, hasFailed } from './convert-task.ts';
import type { Flags } from './flags.ts';
import { filesOfFlags } from './load-options.ts';
import type { Task } from './plan.ts';
import { Reporter } from './reporter.ts';

/** Polling sees a file that an editor replaces, and one that does not exist yet. */
const POLLING = { interval: 200 };

/** Converts now, and again whenever the input or a file that it used changes. */
export async function watch(task: Task, flags: Flags): Promise<void> {
  const watched = new Set<string>();
  let isRunning = false;
  let isStale = false;

  function follow(files: readonly string[]): void {
    const wanted = new Set([...files, ...filesOfFlags(flags)]);
    for (const file of new Set([...watched, ...wanted])) {
      if (!watched.has(file)) watchFile(file, POLLING, onChange);
      else if (!wanted.has(file)) unwatchFile(file, onChange);
    }
    watched.clear();
    for (const file of wanted) watched.add(file);
  }

  function onChange(now: { mtimeMs: number; size: number }, before: { mtimeMs: number; size: number }): void {
    if (now.mtimeMs !== before.mtimeMs || now.size !== before.size) void update();
  }

  async function update(): Promise<void> {
    isStale = true;
    if (isRunning) return;
    for (isRunning = true; isStale; ) {
      isStale = false;
      const outcome = await convertTask(task, flags);
      // A failed run may have stopped before it came to the files that it uses.
      follow(hasFailed(outcome) ? [...watched, ...outcome.files] : outcome.files);
      new Reporter(flags.json ?? false).add(outcome.reports);
      if (!flags.json && !hasFailed(outcome)) process.stderr.write(`Wrote ${task.output}. Watching for changes.\n`);
    }
    isRunning = false;
  }

  await update();
}
