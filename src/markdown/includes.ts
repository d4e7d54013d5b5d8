// `![[other.md]]`

import { describeError, PagewrightError } from '../diagnostics/errors.ts';
import { resolveUrl } from '../resources/addresses.ts';
import type { Conversion, Finish, SourceFile } from './conversion.ts';
import { splitFrontMatter } from './front-matter/split.ts';
import { slugOf } from './headings.ts';
import { pathOf } from './syntax/embeds.ts';

/** What an include counts as at least, so that tiny files cannot multiply without end. */
const SMALLEST_INCLUDE = 4096;

const addressOf = (name: string, base: string | undefined): string =>
  resolveUrl(/\.[a-z]\w*$|^[a-z]+:\/\//i.test(name) ? pathOf(name) : `${pathOf(name)}.md`, base);

/** The paragraph that ends in `^name`, or the heading of that name with all that is under it. */
function partOf(text: string, name: string): string | undefined {
  if (name.startsWith('^')) return text.split(/\n{2,}/).find((block) => block.trimEnd().endsWith(name));
  const wanted = slugOf(name);
  let [start, depth, isCode] = [-1, 0, false];
  for (const { 1: hashes, 2: title, index } of text.matchAll(/^(?:```|~~~|(#{1,6}) (.*))/gm)) {
    if (!hashes) isCode = !isCode;
    if (isCode || !hashes) continue;
    if (start >= 0 && hashes.length <= depth) return text.slice(start, index);
    if (start < 0 && slugOf(title.trim()) === wanted) [start, depth] = [index, hashes.length];
  }
  return start < 0 ? undefined : text.slice(start);
}

/** `undefined` after a warning, and the line then prints as it was written. */
export async function prepareInclude(
  target: string,
  { chain }: SourceFile,
  conversion: Conversion,
  line: number,
  prepare: (file: SourceFile) => Promise<Finish>,
): Promise<Finish | undefined> {
  const { job, loader } = conversion;
  const referrer = chain.at(-1);
  const [name, ...parts] = /\.md$/i.test(target) ? [target] : target.split('#');
  const part = parts.at(-1)?.trim();
  const url = addressOf(name, referrer);
  const resource = chain.includes(url) ? { url } : await loader.load(url, { kind: 'include', line, referrer });
  if (!resource) return undefined;
  if (!('bytes' in resource) || chain.includes(resource.url)) {
    job.warn(
      'include-cycle',
      `${name} includes itself, so it is not included again. Remove one of the includes.`,
      line,
    );
    return undefined;
  }
  conversion.includedLength += Math.max(SMALLEST_INCLUDE, resource.bytes.length);
  if (conversion.includedLength > job.limits.inputBytes || chain.length > job.limits.depth) {
    const message = `The includes are larger or deeper than the limits allow, at ${name}. Raise limits.inputBytes or limits.depth.`;
    throw new PagewrightError('limit-exceeded', message, { line });
  }
  let source: string;
  try {
    source = conversion.read(resource.bytes);
  } catch (error) {
    job.warn('resource-failed', `${name} cannot be included. ${describeError(error)}`, line);
    return undefined;
  }
  const whole = splitFrontMatter(source).text;
  const text = part ? partOf(whole, part) : whole;
  if (text !== undefined) return prepare({ text, skippedLines: line - 1, chain: [...chain, resource.url] });
  job.warn('broken-link', `${name} has no heading or block "${part}" to include. Correct the name.`, line);
  return undefined;
}
