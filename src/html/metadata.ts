import { childElements, type Element, getAttribute, type HtmlDocument, isHtml, textContent } from './dom.ts';

const tidy = (text: string | undefined): string | undefined => text?.replace(/[ \t\n\r\f]+/g, ' ').trim() || undefined;

/** The children of the head, and of the body, where stray text before them puts a `<title>` or `<meta>`. */
const headElements = ({ root }: HtmlDocument): Element[] => childElements(root).flatMap(childElements);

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
