import { describeError } from '../../diagnostics/errors.ts';
import { check, isRecord } from '../../options/checks.ts';
import type { Job } from '../../options/job.ts';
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
    });
  const [title, authors, date] = source.split('\n').map((line) => line.slice(1).trim() || null);
  return { title, author: authors?.split(/; */) ?? null, date: date ?? null };
}

/** YAML 1.1 has these words for true and false. */
const asBoolean = (value: unknown): unknown => (value === 'yes' ? true : value === 'no' ? false : value);

export async function readFrontMatter(
  block: Block | undefined,
  { warn, hint }: Job,
): Promise<FrontMatter & { isForPandoc?: boolean }> {
  if (!block) return {};
  let given: unknown;
  try {
    given = await parse(block);
  } catch (error) {
    const cause = describeError(error).split('\n')[0];
    warn('invalid-front-matter', `The front matter is not valid ${block.format}, and is ignored: ${cause}`, 1);
  }
  const lines = new Map(
    block.source.split('\n').map((text, index) => [/^["']?([^:="']*)/.exec(text)?.[1].trim(), block.line + index]),
  );
  const entries = Object.entries(isRecord(given) ? given : {}).filter(([, value]) => value !== null);
  const data: Record<string, unknown> = {};
  const unknown = new Set<string>();
  for (const [written, original] of entries) {
    const line = lines.get(written) ?? block.line;
    for (const [key, found] of translate(written, original)) {
      const value = key === 'toc' || key === 'number-sections' ? asBoolean(found) : found;
      const remedy = UNSUPPORTED.get(key);
      if (remedy) warn('invalid-front-matter', `The front matter's ${written} is not applied. ${remedy}`, line);
      else if (!Object.hasOwn(CHECKS, key)) unknown.add(written);
      else {
        try {
          check(value, key === 'page' ? key : written, CHECKS[key as keyof FrontMatter]);
          data[key] = key === 'page' ? { ...(data.page as object), ...(value as object) } : value;
        } catch (error) {
          warn('invalid-front-matter', `In the front matter: ${describeError(error)}`, line);
        }
      }
    }
  }
  if (unknown.size > 0) {
    const message = `The front matter's ${[...unknown].slice(0, 20).join(', ')} changed nothing. The keys that are read are ${Object.keys(CHECKS).join(', ')}.`;
    hint('front-matter-unused', message, block.line);
  }
  return { ...data, isForPandoc: block.format === 'title' || entries.some(([key]) => isPandocKey(key)) };
}
