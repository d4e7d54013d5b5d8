// YAML at the top of a file. It is data: only the keys below are read, and each must have its shape.
import { describeError } from '../diagnostics/errors.ts';
import type { Warn } from '../diagnostics/warnings.ts';
import {
  boolean,
  type Check,
  check,
  either,
  isRecord,
  oneOf,
  oneOrMany,
  shape,
  string,
  where,
} from '../options/checks.ts';
import { THEMES, type Theme } from '../options/markdown-options.ts';

/** Text, with `{page}`, `{pages}`, `{title}`, `{author}` and `{date}` filled in. */
export type MarginText = string | false | { readonly left?: string; readonly center?: string; readonly right?: string };

export interface FrontMatter {
  readonly title?: string;
  readonly subtitle?: string;
  readonly author?: string | readonly string[];
  readonly date?: string;
  readonly abstract?: string;
  readonly description?: string;
  readonly keywords?: string | readonly string[];
  readonly language?: string;
  readonly theme?: Theme;
  readonly page?: string | { readonly size?: string; readonly margin?: string; readonly landscape?: boolean };
  /** Or the deepest heading level to list. */
  readonly toc?: boolean | string;
  readonly header?: MarginText;
  readonly footer?: MarginText;
}

/** A list, such as the authors, as one text. */
export const joined = (value: string | readonly string[] | undefined): string => [value ?? []].flat().join(', ');

const cssWords = where(
  'CSS such as "A5" or "2cm 3cm"',
  (value) => typeof value === 'string' && /^[\w .%-]+$/.test(value),
);
const marginText = either(
  string,
  where('false', (value) => value === false),
  shape({ left: string, center: string, right: string }),
);
const CHECKS: Readonly<Record<keyof FrontMatter, Check>> = {
  title: string,
  subtitle: string,
  author: oneOrMany(string),
  date: string,
  abstract: string,
  description: string,
  keywords: oneOrMany(string),
  language: string,
  theme: oneOf(...THEMES),
  page: either(cssWords, shape({ size: cssWords, margin: cssWords, landscape: boolean })),
  toc: either(
    boolean,
    where('a heading level from 1 to 6', (value) => /^[1-6]$/.test(String(value))),
  ),
  header: marginText,
  footer: marginText,
};
const ALIASES = new Map(Object.entries({ lang: 'language', authors: 'author', contents: 'toc' }));

/** The first line must be a key, or two rules with a heading between them would be taken for front matter. */
const FRONT_MATTER =
  /^---[ \t]*\n((?:#.*\n)*["']?[\w-][\w -]*["']?:(?:[ \t].*)?\n(?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/;

export function splitFrontMatter(source: string): { yaml: string | undefined; text: string; skippedLines: number } {
  const text = source.replace(/\r\n?/g, '\n');
  const [block = '', yaml] = FRONT_MATTER.exec(text) ?? [];
  return { yaml, text: text.slice(block.length), skippedLines: block.split('\n').length - 1 };
}

/** Keys that it does not know are left to the other tools that read them. */
export async function readFrontMatter(yaml: string | undefined, warn: Warn): Promise<FrontMatter> {
  if (yaml === undefined) return {};
  let data: unknown;
  try {
    const { parse } = await import('yaml');
    // Numbers and dates stay as they were written.
    data = parse(yaml, { schema: 'failsafe', customTags: ['bool', 'null'], logLevel: 'error' });
  } catch (error) {
    warn(
      'invalid-front-matter',
      `The front matter is not valid YAML, and is ignored: ${describeError(error).split('\n')[0]}`,
      1,
    );
  }
  const entries = Object.entries(isRecord(data) ? data : {}).flatMap(([written, value]) => {
    const key = ALIASES.get(written) ?? written;
    if (value === null || !Object.hasOwn(CHECKS, key)) return [];
    try {
      check(value, written, CHECKS[key as keyof FrontMatter]);
      return [[key, value]];
    } catch (error) {
      const line = yaml.split('\n').findIndex((text) => text.startsWith(written)) + 2;
      warn('invalid-front-matter', `In the front matter: ${describeError(error)}`, line);
      return [];
    }
  });
  return Object.fromEntries(entries);
}
