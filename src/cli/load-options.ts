// The options that the flags and the config module add up to.

import { readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describeError } from '../diagnostics/errors.ts';
import { mermaid } from '../mermaid/index.ts';
import { isRecord } from '../options/checks.ts';
import { MARKDOWN_CHECKS, type MarkdownOptions } from '../options/markdown-options.ts';
import type { FontOptions } from '../options/options.ts';
import { resolveOptions } from '../options/resolve-options.ts';
import { type Flags, UsageError } from './flags.ts';
import { readStylesheet } from './read-stylesheet.ts';

const CONFIG_VERSION = 1;

async function loadConfig(path: string): Promise<object> {
  let config: unknown;
  try {
    // The query makes a changed file load anew under --watch.
    const url = `${pathToFileURL(path)}?${(await stat(path)).mtimeMs}`;
    config = /\.json$/i.test(path)
      ? JSON.parse(await readFile(path, 'utf8'))
      : (await import(/* @vite-ignore */ url)).default;
  } catch (error) {
    throw new UsageError(`The config ${path} cannot be loaded: ${describeError(error)}`);
  }
  if (!isRecord(config))
    throw new UsageError(`The config ${path} must have an object of options as its default export.`);
  const { version = CONFIG_VERSION, ...options } = config;
  if (version === CONFIG_VERSION) return options;
  throw new UsageError(
    `The config ${path} has version ${version}, and this Pagewright reads ${CONFIG_VERSION}. Update it.`,
  );
}

function fontOf(flag: string): FontOptions {
  const [, family, path] = /^([^=]+)=(.+)$/.exec(flag) ?? [];
  if (!path) throw new UsageError(`--font takes FAMILY=FILE, such as Inter=fonts/inter.ttf, not "${flag}".`);
  return { family, src: /^https?:/i.test(path) ? path : pathToFileURL(path) };
}

const numberOr = (text: string | undefined): string | number | undefined =>
  text && !Number.isNaN(Number(text)) ? Number(text) : text;

/** The files that the flags name. */
export const filesOfFlags = ({ config, css = [] }: Flags): string[] =>
  [config ?? [], css].flat().map((path) => resolve(path));

/** Flags win over the config. Throws on a wrong option. */
export async function loadOptions(flags: Flags): Promise<MarkdownOptions> {
  const { size, landscape, header, footer, watermark, media, theme, title, author, language, standard, forms } = flags;
  const network = flags['allow-network'];
  const isKeyword = network?.length === 1 && ['public', 'none', 'any'].includes(network[0]);
  const config = flags.config ? resolveOptions(await loadConfig(flags.config), MARKDOWN_CHECKS) : {};
  const options = {
    ...{ header, footer, watermark, media, theme, standard, forms },
    plugins: [mermaid, config],
    page: { size, landscape, margin: numberOr(flags.margin) },
    scale: numberOr(flags.scale),
    toc: flags.toc && ((config as MarkdownOptions).toc || true),
    pageRanges: flags.pages,
    css: await Promise.all((flags.css ?? []).map(readStylesheet)),
    fonts: flags.font?.map(fontOf),
    metadata: { title, author, language },
    tagged: flags['no-tags'] && false,
    outline: flags['no-outline'] && false,
    baseUrl: flags['base-url'],
    allow: { network: isKeyword ? network[0] : network },
    strict: flags.strict,
  };
  return resolveOptions(options as MarkdownOptions, MARKDOWN_CHECKS);
}
