// Decides which inputs make which outputs.
import { existsSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, relative, resolve, sep } from 'node:path';
import { type Flags, UsageError } from './flags.ts';
import { filesOfFlags } from './load-options.ts';

export const STANDARD_STREAM = '-';

/** Several inputs are merged. */
export interface Task {
  readonly inputs: readonly string[];
  readonly output: string;
}

export const isUrl = (input: string): boolean => /^https?:\/\//i.test(input);
const isFile = (input: string): boolean => input !== STANDARD_STREAM && !isUrl(input);

function commonFolder(paths: readonly string[]): string {
  let folder = dirname(resolve(paths[0] ?? '.'));
  const isOutside = (path: string): boolean => relative(folder, resolve(path)).split(sep)[0] === '..';
  while (paths.some(isOutside) && dirname(folder) !== folder) folder = dirname(folder);
  return folder;
}

/** The path of an input in the output folder, with its own extension still on. */
function pathInOutput(input: string, outDir: string | undefined, root: string): string {
  if (isFile(input)) return outDir === undefined ? input : join(outDir, relative(root, resolve(input)));
  if (isUrl(input) && !URL.canParse(input)) throw new UsageError(`${input} is not a valid address.`);
  const url = isUrl(input) ? new URL(input) : undefined;
  const name = url ? basename(url.pathname).replace(/[^\w.-]+/g, '-') || `${url.hostname}.html` : 'stdin';
  return join(outDir ?? '.', name);
}

/** `a.md` gives `a.pdf`, or `a.md.pdf` where `a.html` is converted too. */
function distinctOutputs(inputs: readonly string[], outDir: string | undefined): string[] {
  const root = commonFolder(inputs.filter(isFile));
  const paths = inputs.map((input) => pathInOutput(input, outDir, root));
  const stemOf = (path: string): string => path.slice(0, path.length - extname(path).length);
  // Many file systems do not tell upper case from lower.
  const keyOf = (path: string): string => resolve(path).toLowerCase();
  const counts = new Map<string, number>();
  for (const path of paths) counts.set(keyOf(stemOf(path)), (counts.get(keyOf(stemOf(path))) ?? 0) + 1);
  const taken = new Set<string>();
  return paths.map((path) => {
    const wanted = counts.get(keyOf(stemOf(path))) === 1 ? stemOf(path) : path;
    let name = wanted;
    for (let copy = 2; taken.has(keyOf(name)); copy++) name = `${wanted}-${copy}`;
    taken.add(keyOf(name));
    return `${name}.pdf`;
  });
}

/** Tells one file under any of its names and links. */
function identityOf(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return `${dev}:${ino}`;
  } catch {
    return resolve(path);
  }
}

function isFolder(path: string): boolean {
  if (path === STANDARD_STREAM) return false;
  return path === '' || path.endsWith('/') || path.endsWith(sep) || (existsSync(path) && statSync(path).isDirectory());
}

function tasksFor(inputs: readonly string[], flags: Flags): Task[] {
  const { output, 'out-dir': outDir, merge } = flags;
  if (output !== undefined && outDir !== undefined) throw new UsageError('Give --output or --out-dir, not both.');
  if (output !== undefined && isFolder(output))
    throw new UsageError('--output names a file. For a folder, use --out-dir.');
  if (output !== undefined && (merge || inputs.length === 1)) return [{ inputs, output }];
  if (merge) throw new UsageError('--merge needs --output, to name the one PDF.');
  if (output !== undefined) throw new UsageError('--output takes one input. For more, use --out-dir or --merge.');
  const outputs = distinctOutputs(inputs, outDir);
  return inputs.map((input, index) => ({
    inputs: [input],
    output: input === STANDARD_STREAM && outDir === undefined ? STANDARD_STREAM : outputs[index],
  }));
}

export function planTasks(given: readonly string[], flags: Flags): Task[] {
  if (given.length === 0) throw new UsageError('Give a file, a URL, or - for standard input.');
  const distinct = new Map(given.map((input) => [isFile(input) ? resolve(input) : input, input]));
  const tasks = tasksFor(flags.merge ? given : [...distinct.values()], flags);
  const sources = new Set([...given.filter(isFile), ...filesOfFlags(flags)].map(identityOf));
  for (const { output, inputs } of tasks) {
    if (output === STANDARD_STREAM && process.stdout.isTTY) {
      throw new UsageError('A PDF would garble the terminal. Redirect the output, or use --output.');
    }
    if (flags.watch && [output, ...inputs].includes(STANDARD_STREAM))
      throw new UsageError('--watch needs files, not -.');
    if (output !== STANDARD_STREAM && sources.has(identityOf(output))) {
      throw new UsageError(`${output} is an input, and is never overwritten. Name another file with --output.`);
    }
  }
  return tasks;
}
