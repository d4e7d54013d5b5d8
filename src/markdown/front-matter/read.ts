import { describeError } from '../../diagnostics/errors.ts';
import type { Warn } from '../../diagnostics/warnings.ts';
import { check, isRecord } from '../../options/checks.ts';
import type { Job } from '../../options/job.ts';
import { countBreaks } from '../source-lines.ts';
import { CHECKS, type FrontMatter } from './keys.ts';
import type { Block } from './split.ts';
import { isPandocKey, translate, UNSUPPORTED } from './synonyms.ts';

/** Numbers and dates become the text that was written, as they do in YAML's failsafe schema. */
function asWritten(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(asWritten);
  if (value instanceof Date) return value.toISOString().slice(0, 10);
  if (!isRecord(value)) return typeof value === 'boolean' ? value : String(value);
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, asWritten(inner)]));
}

async function parse({ format, source }: Block): Promise<unknown> {
  if (format === 'TOML') return asWritten((await import('smol-toml')).parse(source));
  if (format === 'YAML')
    return (await import('yaml')).parse(source, {
      schema: 'failsafe',
      customTags: ['bool', 'null'],
      logLevel: 'error',
      // Each error would quote its line, which takes quadratic time.
      prettyErrors: false,
    });
  const [title, authors, date] = source.split('\n').map((line) => line.slice(1).trim() || null);
  return { title, author: authors?.split(/; */) ?? null, date: date ?? null };
}

/** YAML 1.1 has these words for true and false. */
const asBoolean = (value: unknown): unknown => (value === 'yes' ? true : value === 'no' ? false : value);

/** The keys that have a value, or none after a warning. */
async function readEntries(block: Block, warn: Warn): Promise<[string, unknown][]> {
  try {
    const given = await parse(block);
    return Object.entries(isRecord(given) ? given : {}).filter(([, value]) => value !== null);
  } catch (error) {
    // YAML's errors have a position, and TOML's a line.
    const { pos, line = 1 } = error as { pos?: [number, number]; line?: number };
    const skipped = pos ? countBreaks(block.source.slice(0, pos[0]).trimEnd()) : line - 1;
    const cause = describeError(error).split('\n')[0];
    const message = `The front matter is not valid ${block.format} on line ${block.line + skipped}, and is ignored: ${cause}`;
    warn('invalid-front-matter', message, 1);
    return [];
  }
}

/** Returns what is wrong with a value that is not taken. Several keys may each give a part of `page`. */
function setKey(
  data: Record<string, unknown>,
  key: keyof FrontMatter,
  given: unknown,
  written: string,
): string | undefined {
  const value = key === 'toc' || key === 'number-sections' ? asBoolean(given) : given;
  try {
    check(value, key === 'page' ? key : written, CHECKS[key]);
  } catch (error) {
    return describeError(error);
  }
  data[key] = key === 'page' ? { ...(data.page as object), ...(value as object) } : value;
  return undefined;
}

export async function readFrontMatter(
  block: Block | undefined,
  { warn, hint }: Job,
): Promise<FrontMatter & { isForPandoc?: boolean }> {
  if (!block) return {};
  const entries = await readEntries(block, warn);
  const lines = new Map(
    block.source.split('\n').map((text, index) => [/^["']?([^:="']*)/.exec(text)?.[1].trim(), block.line + index]),
  );
  const data: Record<string, unknown> = {};
  const unknown = new Set<string>();
  for (const [written, original] of entries) {
    const line = lines.get(written) ?? block.line;
    for (const [key, value] of translate(written, original)) {
      const remedy = UNSUPPORTED.get(key);
      const mistake = Object.hasOwn(CHECKS, key) && setKey(data, key as keyof FrontMatter, value, written);
      if (remedy) warn('invalid-front-matter', `The front matter's ${written} is not applied. ${remedy}`, line);
      else if (mistake) warn('invalid-front-matter', `In the front matter: ${mistake}`, line);
      else if (!Object.hasOwn(CHECKS, key)) unknown.add(written);
    }
  }
  if (unknown.size > 0) {
    const message = `The front matter's ${[...unknown].slice(0, 20).join(', ')} changed nothing. The keys that are read are ${Object.keys(CHECKS).join(', ')}.`;
    hint('front-matter-unused', message, block.line);
  }
  return { ...data, isForPandoc: block.format === 'title' || entries.some(([key]) => isPandocKey(key)) };
}
