import { platform } from '#platform';
import { childElements, type Element, getAttribute, HTML_NAMESPACE, textContent } from '../../html/dom.ts';
import type { Metadata } from '../../options/options.ts';
import type { Dictionary } from '../objects.ts';

export const PRODUCER = 'Pagewright';

export interface DocumentMetadata {
  readonly title: string | undefined;
  readonly author: string | undefined;
  readonly subject: string | undefined;
  readonly keywords: string | undefined;
  readonly language: string | undefined;
  readonly creator: string;
  readonly date: Date;
}

/** One line of characters that both XML and PDF can hold, or `undefined` if nothing is left. */
export const cleanText = (text: string | undefined): string | undefined =>
  text?.replace(/[\p{Cc}\p{Cs}\ufffe\uffff ]+/gu, ' ').trim() || undefined;

/** A language tag in the form that PDF asks for. `en_US` is a common slip. */
export function cleanLanguage(tag: string | undefined): string | undefined {
  const language = tag?.trim().replaceAll('_', '-');
  return language && /^[a-z]{1,8}(-[a-z\d]{1,8})*$/i.test(language) ? language : undefined;
}

/** https://reproducible-builds.org/specs/source-date-epoch/ */
function defaultDate(): Date {
  const seconds = platform.environmentVariable('SOURCE_DATE_EPOCH');
  return seconds && /^\d{1,11}$/.test(seconds) ? new Date(Number(seconds) * 1000) : new Date();
}

/** The option wins over the document. Stray markup often pushes `<title>` and `<meta>` into the body. */
export function readMetadata(root: Element, given: Metadata = {}): DocumentMetadata {
  const elements = childElements(root)
    .flatMap(childElements)
    .filter(({ namespaceURI }) => namespaceURI === HTML_NAMESPACE);
  const title = elements.find(({ tagName }) => tagName === 'title');
  const metas = elements.filter(({ tagName }) => tagName === 'meta');
  const meta = (name: string, attribute = 'name'): string[] =>
    metas
      .filter((element) => getAttribute(element, attribute)?.toLowerCase() === name)
      .flatMap((element) => cleanText(getAttribute(element, 'content')) ?? []);
  const language = getAttribute(root, 'lang') ?? getAttribute(root, 'xml:lang');
  return {
    title: cleanText(given.title ?? (title && textContent(title))),
    author: cleanText(given.author ?? meta('author').join(', ')),
    subject: cleanText(given.subject ?? meta('description')[0]),
    keywords: cleanText([given.keywords ?? meta('keywords')].flat().join(', ')),
    language: cleanLanguage(given.language ?? language ?? meta('content-language', 'http-equiv')[0]),
    creator: meta('generator')[0] ?? PRODUCER,
    date: given.date === undefined ? defaultDate() : new Date(given.date),
  };
}

/** The entries of the Info dictionary, as pdfkit takes them. */
export function infoOf({ title, author, subject, keywords, creator, date }: DocumentMetadata): Dictionary {
  const entries = { Title: title, Author: author, Subject: subject, Keywords: keywords, Creator: creator };
  const given = Object.entries(entries).filter(([, value]) => value !== undefined);
  return { ...Object.fromEntries(given), Producer: PRODUCER, CreationDate: date, ModDate: date };
}
