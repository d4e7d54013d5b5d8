import type { HtmlDocument } from '../../html/dom.ts';
import { getAttribute, isHtml } from '../../html/dom.ts';
import { defaultLanguageOf, fixedDateOf, headElements, titleOf } from '../../html/metadata.ts';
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

/** The option wins over the document. */
export function readMetadata(document: HtmlDocument, given: Metadata = {}): DocumentMetadata {
  const metas = headElements(document).filter((element) => isHtml(element, 'meta'));
  const meta = (name: string): string[] =>
    metas
      .filter((element) => getAttribute(element, 'name')?.toLowerCase() === name)
      .flatMap((element) => cleanText(getAttribute(element, 'content')) ?? []);

  return {
    title: cleanText(given.title ?? titleOf(document)),
    author: cleanText(given.author ?? meta('author').join(', ')),
    subject: cleanText(given.subject ?? meta('description')[0]),
    keywords: cleanText([given.keywords ?? meta('keywords')].flat().join(', ')),
    language: cleanLanguage(given.language ?? defaultLanguageOf(document) ?? getAttribute(document.root, 'xml:lang')),
    creator: meta('generator')[0] ?? PRODUCER,
    date: fixedDateOf(given) ?? new Date(),
  };
}

/** The entries of the Info dictionary, as pdfkit takes them. */
export function infoOf({ title, author, subject, keywords, creator, date }: DocumentMetadata): Dictionary {
  const entries = { Title: title, Author: author, Subject: subject, Keywords: keywords, Creator: creator };
  const given = Object.entries(entries).filter(([, value]) => value !== undefined);
  return { ...Object.fromEntries(given), Producer: PRODUCER, CreationDate: date, ModDate: date };
}
