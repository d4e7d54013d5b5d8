// How bundles of options compose: lists join, objects merge, hooks chain, and otherwise the later value wins.
import { isRecord } from './checks.ts';
import type { LoadResource, Options } from './options.ts';

type Combine = (earlier: never, later: never) => unknown;
type Callback = (argument: unknown) => unknown;

const join = (earlier: unknown, later: unknown): unknown[] => [earlier, later].flat();

function merge(
  earlier: unknown,
  later: unknown,
  rules: Readonly<Record<string, Combine>> = {},
  other: Combine = merge,
): unknown {
  if (!isRecord(earlier) || !isRecord(later)) return later;
  const merged = new Map(Object.entries(earlier));
  for (const [key, value] of Object.entries(later)) {
    if (value === undefined) continue;
    const combine = Object.hasOwn(rules, key) ? rules[key] : other;
    merged.set(key, merged.get(key) === undefined ? value : combine(merged.get(key) as never, value as never));
  }
  return Object.fromEntries(merged);
}

const callBoth =
  (earlier: Callback, later: Callback): Callback =>
  (argument) => {
    earlier(argument);
    later(argument);
  };

const firstAnswer =
  (earlier: Callback, later: Callback): Callback =>
  async (argument) =>
    (await later(argument)) ?? earlier(argument);

/** The later hook is the outer one: its `next` leads to the earlier. */
function chainLoaders(earlier: LoadResource, later: LoadResource): LoadResource {
  return (url, next) =>
    later(url, async (mapped = url, outer) => {
      const address = new URL(mapped, url);
      const bytes = await earlier(address, (inner = address, init) =>
        next(inner, { headers: { ...init?.headers, ...outer?.headers } }),
      );
      if (!bytes) throw new Error('loadResource gave no bytes');
      return bytes;
    });
}

const RULES: Readonly<Record<string, Combine>> = {
  css: join,
  fonts: join,
  fallbackFonts: (earlier, later) => join(later, earlier),
  attachments: join,
  extensions: join,
  elements: (earlier, later) => merge(earlier, later, {}, join),
  ignore: (earlier, later) =>
    merge(earlier, later, { elements: (first: string, second: string) => `${first}, ${second}`, properties: join }),
  loadResource: chainLoaders,
  resolveFont: firstAnswer,
  resolveLink: firstAnswer,
  onWarning: callBoth,
  onHint: callBoth,
  onProgress: callBoth,
};

/** Merges the plugins in their order, and the options given directly last. */
export function mergePlugins<T extends Options>({ plugins = [], ...own }: T): T {
  return [...plugins.map(mergePlugins), own].reduce<unknown>((merged, next) => merge(merged, next, RULES), {}) as T;
}
