import { readFile } from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { PagewrightError } from '../diagnostics/errors.ts';
import { convertTask, errorReport, hasFailed, nameOf, type Outcome } from './convert-task.ts';
import { type Flags, HELP, parseFlags, UsageError } from './flags.ts';
import { loadOptions } from './load-options.ts';
import { planTasks, STANDARD_STREAM, type Task } from './plan.ts';
import { Reporter } from './reporter.ts';
import { watch } from './watch.ts';

const EXIT = { done: 0, failed: 1, usage: 2 } as const;
/** A thread costs about as much to start as a few small documents do to convert. */
const TASKS_PER_THREAD = 4;

async function convertInPool(
  tasks: readonly Task[],
  flags: Flags,
  threads: number,
  report: (outcome: Outcome) => void,
): Promise<void> {
  const { Tinypool } = await import('tinypool');
  const filename = new URL(/* @vite-ignore */ './cli-worker.js', import.meta.url).href;
  const pool = new Tinypool({ filename, minThreads: threads, maxThreads: threads });
  const convert = (task: Task): Promise<Outcome> =>
    [task.output, ...task.inputs].includes(STANDARD_STREAM)
      ? convertTask(task, flags)
      : pool
          .run({ task, flags })
          .catch((error) => ({ reports: [errorReport(nameOf(task.inputs[0]), error)], files: [] }));
  await Promise.all(tasks.map((task) => convert(task).then(report)));
  await pool.destroy();
}

async function convertAll(tasks: readonly Task[], flags: Flags): Promise<number> {
  const reporter = new Reporter(flags.json ?? false, tasks.length);
  let exitCode: number = EXIT.done;
  const report = (outcome: Outcome): void => {
    reporter.add(outcome.reports);
    const isUsage = outcome.reports.some(({ code }) => code === 'invalid-option');
    if (hasFailed(outcome)) exitCode = Math.max(exitCode, isUsage ? EXIT.usage : EXIT.failed);
  };
  const useful = Math.min(availableParallelism(), Math.ceil(tasks.length / TASKS_PER_THREAD));
  const threads = Math.min(tasks.length, Number(flags.jobs ?? useful));
  if (threads > 1) await convertInPool(tasks, flags, threads, report);
  else for (const task of tasks) report(await convertTask(task, flags));
  return exitCode;
}

async function version(): Promise<string> {
  const manifest = await readFile(new URL(/* @vite-ignore */ '../../package.json', import.meta.url), 'utf8');
  return `${JSON.parse(manifest).version}\n`;
}

/** Resolves to the exit code. */
export async function run(args: readonly string[]): Promise<number> {
  try {
    const { flags, inputs } = parseFlags(args);
    if (flags.help || flags.version) {
      process.stdout.write(flags.help ? HELP : await version());
      return EXIT.done;
    }
    const tasks = planTasks(inputs, flags);
    // A wrong option is reported once, and not for each input.
    await loadOptions(flags);
    if (!flags.watch) return await convertAll(tasks, flags);
    for (const task of tasks) await watch(task, flags);
    return EXIT.done;
  } catch (error) {
    if (!(error instanceof UsageError || error instanceof PagewrightError)) throw error;
    const code = error instanceof UsageError ? 'usage' : error.code;
    const message = `${error.message.replace(/(?<![.?])$/, '.')} See pagewright --help.`;
    new Reporter(args.includes('--json')).add([{ file: 'pagewright', severity: 'error', code, message }]);
    return EXIT.usage;
  }
}
