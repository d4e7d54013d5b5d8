import { platform } from '#platform';
import type { Metadata } from '../options/options.ts';
import {
  childElements,
  type Element,
  getAttribute,
  type HtmlDocument,
  isHtml,
  stripAndCollapse,
  textContent,
} from './dom.ts';

const tidy = (text: string | undefined): string | undefined => (text && stripAndCollapse(text)) || undefined;

/** The children of the head, and of the body, where stray text before them puts a `<title>` or `<meta>`. */
export const headElements = ({ root }: HtmlDocument): Element[] => childElements(root).flatMap(childElements);

export function titleOf(document: HtmlDocument): string | undefined {
  const title = headElements(document).find((element) => isHtml(element, 'title'));
  return title && tidy(textContent(title));
}

const declaresLanguage = (element: Element): boolean =>
  isHtml(element, 'meta') && getAttribute(element, 'http-equiv')?.toLowerCase() === 'content-language';

/** The root's `lang`, or else https://html.spec.whatwg.org/#pragma-set-default-language */
export function defaultLanguageOf(document: HtmlDocument): string | undefined {
  const own = tidy(getAttribute(document.root, 'lang'));
  if (own) return own;
  const meta = headElements(document).find(declaresLanguage);
  return meta && tidy(getAttribute(meta, 'content'))?.match(/^[\w-]+$/)?.[0];
}

/** The `date` of the metadata option, or else that of https://reproducible-builds.org/specs/source-date-epoch/ */
export function fixedDateOf({ date }: Metadata = {}): Date | undefined {
  if (date !== undefined) return new Date(date);
  const seconds = platform.environmentVariable('SOURCE_DATE_EPOCH');
  return seconds && /^\d{1,11}$/.test(seconds) ? new Date(Number(seconds) * 1000) : undefined;
}
