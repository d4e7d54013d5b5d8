import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { htmlToPdf } from '../api/html-to-pdf.ts';
import { markdownToHtml, markdownToPdf } from '../api/markdown-to-pdf.ts';
import { describeError, PagewrightError } from '../diagnostics/errors.ts';
import { htmlOptionsOf, type MarkdownOptions } from '../options/markdown-options.ts';
import { toFileUrl } from '../resources/addresses.ts';
import type { Flags } from './flags.ts';
import { loadOptions } from './load-options.ts';
import { isUrl, STANDARD_STREAM, type Task } from './plan.ts';
import { readSource } from './read-source.ts';
import { writeOutput } from './write-output.ts';

export interface Report {
  readonly file: string;
  readonly line?: number;
  readonly severity: 'hint' | 'warning' | 'error';
  readonly code: string;
  readonly message: string;
}

export interface Outcome {
  readonly reports: readonly Report[];
  /** The paths that the conversion read, or tried to. */
  readonly files: readonly string[];
}

export const hasFailed = ({ reports }: Outcome): boolean => reports.some(({ severity }) => severity === 'error');

export const nameOf = (input: string): string => (input === STANDARD_STREAM ? '<stdin>' : input);

export function errorReport(file: string, error: unknown): Report {
  const { code, line } = error instanceof PagewrightError ? error : { code: 'failed', line: undefined };
  return { file, line, severity: 'error', code, message: describeError(error) };
}

/** Never throws: whatever goes wrong is in the outcome. */
export async function convertTask({ inputs, output }: Task, flags: Flags): Promise<Outcome> {
  const reports: Report[] = [];
  const files = new Set(inputs.filter((input) => !isUrl(input)).map((input) => resolve(input)));
  const reported = new Set<string>();
  // A merge lays each document out more than once.
  const addIfNew = (report: Report): boolean => {
    const key = `${report.file} ${report.code} ${report.message}`;
    if (reported.has(key)) return false;
    reported.add(key);
    reports.push(report);
    return true;
  };
  let blamed = nameOf(inputs[0]);
  try {
    const given = await loadOptions(flags);
    const optionsFor = (file: string): MarkdownOptions => ({
      ...given,
      // All warnings are worth reading, so the run fails only at its end.
      strict: false,
      onWarning(warning) {
        if (addIfNew({ file, severity: given.strict ? 'error' : 'warning', ...warning })) given.onWarning?.(warning);
      },
      onHint(hint) {
        if (addIfNew({ file, severity: 'hint', ...hint })) given.onHint?.(hint);
      },
      loadResource: flags.watch ? noting(files, given.loadResource) : given.loadResource,
    });
    const documents = [];
    for (const input of inputs) {
      blamed = nameOf(input);
      const { content, isMarkdown, baseUrl, allow } = await readSource(input, flags, optionsFor(blamed));
      documents.push({ content, isMarkdown, options: { ...optionsFor(blamed), baseUrl, allow } });
    }
    if (documents.length > 1) blamed = output;
    const pdf = await convert(documents, optionsFor(output));
    blamed = output;
    if (!hasFailed({ reports, files: [] })) await writeOutput(output, pdf);
  } catch (error) {
    reports.push(errorReport(blamed, error));
  }
  return { reports, files: [...files] };
}

const noting =
  (files: Set<string>, load: MarkdownOptions['loadResource']): MarkdownOptions['loadResource'] =>
  (url, next) => {
    if (url.protocol === 'file:' && !url.host) files.add(fileURLToPath(toFileUrl(url)));
    return load ? load(url, next) : next();
  };

interface Document {
  readonly content: string | Uint8Array;
  readonly isMarkdown: boolean;
  readonly options: MarkdownOptions;
}

async function convert(documents: readonly Document[], whole: MarkdownOptions): Promise<Uint8Array> {
  const [first] = documents;
  if (documents.length === 1) {
    return first.isMarkdown
      ? markdownToPdf(first.content, first.options)
      : htmlToPdf(first.content, htmlOptionsOf(first.options));
  }
  const parts = [];
  for (const { content, isMarkdown, options } of documents) {
    const html = isMarkdown ? await markdownToHtml(content, { ...options, toc: undefined }) : content;
    parts.push({ html, options: htmlOptionsOf(options) });
  }
  const { merge } = await import('./merge.ts');
  const blankPage = first.isMarkdown ? await markdownToHtml('', { theme: whole.theme }) : '<!doctype html>';
  return merge(parts, htmlOptionsOf(whole), blankPage);
}
