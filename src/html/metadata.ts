import type { Metadata } from '../options/options.ts';
import { childElements, type Element, getAttribute, type HtmlDocument, isHtml, textContent } from './dom.ts';

const tidy = (text: string | undefined): string | undefined => text?.replace(/[ \t\n\r\f]+/g, ' ').trim() || undefined;

/** The children of the head, and of the body, where stray text before them puts a `<title>` or `<meta>`. */
const headElements = ({ root }: HtmlDocument): Element[] => childElements(root).flatMap(childElements);

function metaContent(elements: readonly Element[], attribute: string, ...names: string[]): string | undefined {
  const meta = elements.find(
    (element) => isHtml(element, 'meta') && names.includes(getAttribute(element, attribute)?.toLowerCase() ?? ''),
  );
  return meta && tidy(getAttribute(meta, 'content'));
}

/** What `<title>`, `<meta>` and `lang` say. Only what is there has a key. */
export function readMetadata(document: HtmlDocument): Metadata {
  const elements = headElements(document);
  const title = elements.find((element) => isHtml(element, 'title'));
  const metadata: Metadata = {
    title: title && tidy(textContent(title)),
    author: metaContent(elements, 'name', 'author', 'dc.creator'),
    subject: metaContent(elements, 'name', 'description', 'subject'),
    keywords: metaContent(elements, 'name', 'keywords'),
    language:
      tidy(getAttribute(document.root, 'lang')) ??
      metaContent(elements, 'http-equiv', 'content-language')?.match(/^[\w-]+$/)?.[0],
  };
  return Object.fromEntries(Object.entries(metadata).filter(([, value]) => value !== undefined));
}
