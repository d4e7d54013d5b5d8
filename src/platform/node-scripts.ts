// Runs a library that was written for a web page, among globals of its own.
import { readFileSync } from 'node:fs';
import { createContext, Script } from 'node:vm';
import { files } from './node-files.ts';

/** Looks beside this package first, and then in the project. */
function resolveInstalled(name: string): string | undefined {
  // An app's bundler would rewrite a `createRequire` that it can see.
  const { createRequire } = process.getBuiltinModule('node:module');
  for (const start of [import.meta.url ?? '', ...files.packageFolders()]) {
    try {
      return createRequire(start).resolve(name);
    } catch {
      // It is not installed there.
    }
  }
  return undefined;
}

/** Runs the script with `globals` as its global object. That keeps names apart, and is no security boundary. */
export type PageScript = (globals: object, prelude: string) => void;

/** `name` is a file of a package. Nothing where that is not installed. */
export function compileInstalled(name: string): PageScript | undefined {
  const filename = resolveInstalled(name);
  if (!filename) return undefined;
  const script = new Script(readFileSync(filename, 'utf8'), { filename });
  return (globals, prelude) => {
    const context = createContext(globals);
    new Script(prelude).runInContext(context);
    script.runInContext(context);
  };
}
