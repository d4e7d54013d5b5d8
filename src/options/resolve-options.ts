import { type Check, check, listOf, shape } from './checks.ts';
import { OPTION_CHECKS } from './option-checks.ts';
import type { Options } from './options.ts';
import { mergePlugins } from './plugins.ts';

/** Throws on a wrong option, and merges the plugins. `more` describes what a function takes besides `Options`. */
export function resolveOptions<T extends Options>(given: T | undefined, more: Readonly<Record<string, Check>> = {}): T {
  const plugin: Check = { accepts: 'an object of options', test: (value, name) => options.test(value, name) };
  const options = shape({ ...OPTION_CHECKS, ...more, plugins: listOf(plugin) });
  check(given ?? {}, '', options);
  return mergePlugins(given ?? ({} as T));
}
