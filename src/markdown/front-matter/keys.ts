// The keys that are read. Front matter is data: each key must have its shape, and none can do more than is listed here.
import { boolean, type Check, either, isRecord, oneOf, oneOrMany, shape, string, where } from '../../options/checks.ts';
import { THEMES, type Theme } from '../../options/markdown-options.ts';
import type { Direction } from '../conversion.ts';

/** Text, with `{page}`, `{pages}`, `{title}`, `{author}` and `{date}` filled in. */
export type MarginText = string | false | { readonly left?: string; readonly center?: string; readonly right?: string };

type Page = { readonly size?: string; readonly margin?: string; readonly landscape?: boolean };

/** Each tool has other details of an author or an affiliation, so these are read leniently. */
export type Entry = string | Readonly<Record<string, unknown>>;

export interface FrontMatter {
  readonly title?: string;
  readonly subtitle?: string;
  readonly author?: Entry | readonly Entry[];
  readonly affiliations?: Entry | readonly Entry[];
  readonly date?: string;
  readonly abstract?: string;
  readonly description?: string;
  readonly keywords?: string | readonly string[];
  readonly language?: string;
  readonly dir?: Direction;
  readonly theme?: Theme;
  readonly page?: Page;
  /** Or the deepest heading level to list. */
  readonly toc?: boolean | string;
  readonly 'toc-depth'?: string;
  readonly 'number-sections'?: boolean;
  readonly fontsize?: string;
  readonly mainfont?: string;
  readonly monofont?: string;
  readonly 'header-includes'?: string | readonly string[];
  readonly header?: MarginText;
  readonly footer?: MarginText;
}

const matching = (accepts: string, pattern: string): Check =>
  where(accepts, (value) => typeof value === 'string' && new RegExp(`^(?:${pattern})$`, 'i').test(value.trim()));

const LENGTH = String.raw`(?:\d+(?:\.\d+)?|\.\d+)(?:mm|cm|in|pt|pc|px|q|r?em)`;
const PAPER = 'a[0-7]|(?:jis-)?b[45]|letter|legal|ledger|tabloid';
const SIZE = `auto|(?:(?:${PAPER}|portrait|landscape)(?: +|$)){1,2}|${LENGTH}(?: +${LENGTH})?(?: +(?:portrait|landscape))?`;
const paper = matching('a paper such as "A4" or "letter landscape", or lengths such as "15cm 20cm"', SIZE);
const margin = matching(
  'one to four lengths, such as "2cm 3cm"',
  String.raw`(?:(?:${LENGTH}|[\d.]+%|0|auto)(?: +|$)){1,4}`,
);
const headingLevel = matching('a heading level from 1 to 6', '[1-6]');
const marginText = either(
  string,
  where('false', (value) => value === false),
  shape({ left: string, center: string, right: string }),
);

export const nameOf = (entry: unknown): string | undefined => {
  if (!isRecord(entry)) return typeof entry === 'string' ? entry : undefined;
  const name = isRecord(entry.name) ? entry.name : entry;
  const parts = [
    name.given ?? name['given-names'],
    name['dropping-particle'],
    name.family ?? name.surname ?? name['family-names'],
  ];
  const whole = name.name ?? name.literal ?? parts.filter((part) => typeof part === 'string').join(' ');
  return (typeof whole === 'string' && whole) || undefined;
};

const named = oneOrMany(where('a name, or an entry with a name', (value) => nameOf(value) !== undefined));

export const CHECKS: Readonly<Record<keyof FrontMatter, Check>> = {
  title: string,
  subtitle: string,
  author: named,
  affiliations: named,
  date: string,
  abstract: string,
  description: string,
  keywords: oneOrMany(string),
  language: matching('a language tag such as "en-GB"', '[a-z]{2,3}(?:[-_][a-z0-9]+)*'),
  dir: oneOf('ltr', 'rtl'),
  theme: oneOf(...THEMES),
  page: shape({ size: paper, margin, landscape: boolean }),
  toc: either(boolean, headingLevel),
  'toc-depth': headingLevel,
  'number-sections': boolean,
  fontsize: matching('a length such as "11pt"', LENGTH),
  mainfont: string,
  monofont: string,
  'header-includes': oneOrMany(string),
  header: marginText,
  footer: marginText,
};
