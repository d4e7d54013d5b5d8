// `![[other.md]]`

import { escapeHtml } from '../common/escape-html.ts';
import { describeError, PagewrightError } from '../diagnostics/errors.ts';
import { resolveUrl } from '../resources/addresses.ts';
import type { Conversion, SourceFile } from './conversion.ts';
import { splitFrontMatter } from './front-matter.ts';

const PICTURE = /\.(?:png|jpe?g|gif|webp|svg|bmp|avif)$/i;
/** What an include counts as at least, so that tiny files cannot multiply without end. */
const SMALLEST_INCLUDE = 4096;

/** A name is that of a file, so its `#`, `%` and `?` are part of it. */
function addressOf(name: string, base: string | undefined): string {
  if (/^[a-z]+:\/\//i.test(name)) return name;
  const path = name.replace(/[#%?]/g, encodeURIComponent);
  return resolveUrl(/\.\w+$/.test(name) ? path : `${path}.md`, base);
}

/** `undefined` after a warning, and the line then prints as it was written. */
export async function renderInclude(
  name: string,
  { chain }: SourceFile,
  conversion: Conversion,
  line: number,
  render: (file: SourceFile) => Promise<string>,
): Promise<string | undefined> {
  const { job, loader } = conversion;
  const referrer = chain.at(-1);
  const url = addressOf(name, referrer);
  if (PICTURE.test(name)) return `<p><img src="${escapeHtml(url)}" alt="${escapeHtml(name)}"></p>\n`;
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
  return render({ text: splitFrontMatter(source).text, skippedLines: line - 1, chain: [...chain, resource.url] });
}
