import { readFile } from 'node:fs/promises';
import { isIP } from 'node:net';
import { dirname, resolve, sep } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { pathToFileURL } from 'node:url';
import { platform } from '#platform';
import { startJob } from '../api/run.ts';
import { describeError, PagewrightError } from '../diagnostics/errors.ts';
import type { Warn } from '../diagnostics/warnings.ts';
import type { MarkdownOptions } from '../options/markdown-options.ts';
import type { Allow } from '../options/options.ts';
import { decodeText } from '../resources/decode-text.ts';
import { createLoader } from '../resources/loader.ts';
import { isPublicAddress } from '../resources/public-address.ts';
import type { Flags } from './flags.ts';
import { isUrl, STANDARD_STREAM } from './plan.ts';

/** One input, and the options that depend on where it came from. */
export interface Source {
  readonly content: string | Uint8Array;
  readonly isMarkdown: boolean;
  readonly baseUrl: string;
  readonly allow: Allow;
}

const MARKDOWN_NAME = /\.(?:md|markdown|mdown|mkd|txt)$/i;
const FILE_ERRORS: Readonly<Record<string, string>> = {
  ENOENT: 'There is no such file.',
  EISDIR: 'It is a folder. Name the files in it.',
  EACCES: 'There is no permission to read it.',
};

const startsWithTag = (bytes: Uint8Array): boolean =>
  /^\s*</.test(decodeText(bytes.subarray(0, 1024), { kind: 'markdown' }, () => {}).replace('\ufeff', ''));

function isLocalHost({ hostname }: URL): boolean {
  const host = hostname.replace(/^\[|\]$/g, '');
  return isIP(host) ? !isPublicAddress(host) : /(?:^|\.)localhost$/.test(host);
}

async function fetchSource(address: string, flags: Flags, options: MarkdownOptions): Promise<Source> {
  const job = startJob(options);
  let failure: PagewrightError | undefined;
  const warn: Warn = (code, message) => {
    failure = new PagewrightError(code, message);
  };
  const resource = await createLoader(job).load(address, { kind: 'document', isFromCaller: true, warn });
  if (!resource) throw failure;
  const { bytes, contentType = '', url } = resource;
  const looksLikeMarkdown =
    /markdown/i.test(contentType) || (!/html/i.test(contentType) && MARKDOWN_NAME.test(new URL(url).pathname));
  const isMarkdown = flags.from ? flags.from === 'markdown' : looksLikeMarkdown;
  const content = /charset/i.test(contentType) ? decodeText(bytes, { kind: 'html', contentType }, job.warn) : bytes;
  // Whoever names a page on their own machine or network means it to have its styles and pictures.
  const network = options.allow?.network ?? (isLocalHost(new URL(address)) ? 'any' : undefined);
  return {
    content,
    isMarkdown,
    baseUrl: platform.toUrl(options.baseUrl ?? url).href,
    allow: { ...options.allow, network },
  };
}

export async function readSource(input: string, flags: Flags, options: MarkdownOptions): Promise<Source> {
  if (isUrl(input)) return fetchSource(input, flags, options);
  const isStream = input === STANDARD_STREAM;
  const content = await (isStream ? buffer(process.stdin) : readFile(input)).catch((error) => {
    throw new PagewrightError('invalid-input', FILE_ERRORS[error.code] ?? describeError(error));
  });
  const byName = MARKDOWN_NAME.test(input) || (!/\.x?html?$/i.test(input) && !startsWithTag(content));
  const base = platform.toUrl(options.baseUrl ?? pathToFileURL(isStream ? `.${sep}` : input));
  const ownFolders = options.allow?.files ?? (base.protocol === 'file:' ? [new URL('.', base)] : []);
  const stylesheetFolders = flags.css?.map((path) => dirname(resolve(path))) ?? [];
  const files = [...ownFolders, ...stylesheetFolders, ...(flags['allow-files'] ?? [])];
  return {
    content,
    isMarkdown: flags.from ? flags.from === 'markdown' : byName,
    baseUrl: base.href,
    allow: { ...options.allow, files },
  };
}
