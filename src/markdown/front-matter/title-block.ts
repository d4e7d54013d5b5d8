// The title, the authors with their affiliations, the date and the abstract.
import { decodeHTMLStrict } from 'entities/decode';
import { escapeHtml } from '../../common/escape-html.ts';
import { isRecord } from '../../options/checks.ts';
import type { Conversion } from '../conversion.ts';
import { withAttributes } from '../markup.ts';
import { wordFor } from '../numbering/words.ts';
import { prepareFile } from '../render-file.ts';
import { SmartPunctuation } from '../smart-punctuation.ts';
import { type FrontMatter, nameOf } from './keys.ts';

/** Other tools take a title as plain text, so only these signs make it Markdown, and `__init__` stays as it is. */
const HAS_MARKUP = /[*`$]|\^[[\w]|~\w+~/;

const listOf = <T>(value: T | readonly T[] | undefined): T[] => [value ?? []].flat() as T[];

/** Front matter brings no HTML, and is not the business of the caller's extensions. */
async function renderMarkdown(text: string, conversion: Conversion): Promise<string> {
  const options = { ...conversion.options, html: false, extensions: [] };
  const file = { text, skippedLines: 0, chain: [undefined, conversion.loader.baseUrl] };
  return (await prepareFile(file, { ...conversion, options, sections: [] }))();
}

export async function renderLine(text: string, conversion: Conversion): Promise<string> {
  const html = HAS_MARKUP.test(text) ? await renderMarkdown(text.replace(/\s+/g, ' '), conversion) : '';
  const plain = conversion.hasSmartPunctuation ? new SmartPunctuation(conversion.language).apply(text) : text;
  return /^<p(?: dir="\w+")?>(.*)<\/p>\n$/s.exec(html)?.[1] ?? escapeHtml(plain);
}

/** The text of what `renderLine` wrote, without its footnotes. */
export const textOfLine = (html: string): string =>
  decodeHTMLStrict(html.replace(/<span class="footnote">.*/s, '').replace(/<[^<>]*>/g, ''));

export const authorNames = ({ author }: FrontMatter): string[] =>
  listOf(author).map((entry) => (nameOf(entry) ?? '').replace(/\^(?:\[.*|[^^]*\^)/s, '').trim());

/** An author names an affiliation in full, or by its `index`, its `id` or its place in the list. */
function affiliationsOf(data: FrontMatter): { places: string[]; byAuthor: number[][] } {
  const listed = listOf(data.affiliations);
  const places = listed.map((entry) => nameOf(entry) ?? '');
  const numbers = new Map<unknown, number>();
  for (const [index, entry] of listed.entries()) {
    const key = isRecord(entry) ? (entry.index ?? entry.id) : undefined;
    numbers.set(key ?? String(index + 1), index + 1).set(places[index], index + 1);
  }
  const numberOf = (entry: unknown): number[] => {
    const name = nameOf(isRecord(entry) ? (entry.ref ?? entry) : entry);
    if (name === undefined) return [];
    if (/^[\d, ]+$/.test(name)) return name.split(/[, ]+/).flatMap((key) => numbers.get(key) ?? []);
    if (!numbers.has(name)) numbers.set(name, places.push(name));
    return [numbers.get(name) ?? 0];
  };
  const byAuthor = listOf(data.author).map((author) =>
    isRecord(author) ? listOf(author.affiliation ?? author.affiliations ?? author.institute).flatMap(numberOf) : [],
  );
  return { places, byAuthor };
}

async function authorLines(data: FrontMatter, conversion: Conversion): Promise<[string, string][]> {
  const { places, byAuthor } = affiliationsOf(data);
  const isShared =
    byAuthor.every((own) => own.length === 0) || (places.length === 1 && byAuthor.every((own) => own.length > 0));
  const marks = (numbers: number[]): string => (isShared || numbers.length === 0 ? '' : `<sup>${numbers.join()}</sup>`);
  const authors = listOf(data.author);
  const names: string[] = [];
  for (const [index, author] of authors.entries())
    names.push((await renderLine(nameOf(author) ?? '', conversion)) + marks(byAuthor[index]));
  const lines: [string, string][] = [['author', names.join(', ')]];
  for (const [index, place] of places.entries())
    lines.push(['affiliation', marks([index + 1]) + (await renderLine(place, conversion))]);
  const emails = authors.flatMap((author) =>
    isRecord(author) && typeof author.email === 'string' ? author.email : [],
  );
  return [...lines, ['email', escapeHtml(emails.join(', '))]];
}

/** `heading` is the title's `<h1>`. */
export async function titleBlock(heading: string, data: FrontMatter, conversion: Conversion): Promise<string> {
  const { subtitle = '', date = '', abstract } = data;
  const lines = [
    ['subtitle', await renderLine(subtitle, conversion)],
    ...(await authorLines(data, conversion)),
    // Site generators keep the time of day for sorting.
    ['date', escapeHtml(date.replace(/^(\d{4}-\d\d-\d\d)[T ]\d\d:\d\d.*/, '$1'))],
  ];
  const details = lines.filter(([, html]) => html).map(([name, html]) => `<p class="${name}">${html}</p>\n`);
  if (abstract) {
    const word = wordFor('abstract', conversion.language);
    details.push(`<div class="abstract" data-title="${word}">\n${await renderMarkdown(abstract, conversion)}</div>\n`);
  }
  const title = withAttributes(heading, { class: 'title', 'data-toc': 'false' });
  return `<header class="title-block" data-source-line="1">\n${title}${details.join('')}</header>\n`;
}
