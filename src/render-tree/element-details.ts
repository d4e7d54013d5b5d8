import { stripAndCollapse } from '../html/dom.ts';
import { resolveUrl } from '../resources/addresses.ts';
import { addDetails, type Box } from './box.ts';
import { textOfItems } from './content-text.ts';
import type { BuildContext } from './context.ts';
import { integerAttribute } from './elements/attributes.ts';
import { addressOf, anchorNameOf, anchorsOf } from './links.ts';
import type { StyledElement } from './styled-element.ts';

/** The HTML standard's bounds. */
const MAXIMUM_COLUMN_SPAN = 1000;
const MAXIMUM_ROW_SPAN = 65_534;
const NO_DESTINATION = /^(javascript|vbscript|data|blob|about):/i;

/** Notes what an element means beyond its looks: links, anchors, spans, named strings and bookmarks. */
export function describeElement(box: Box, styled: StyledElement, context: BuildContext): Box {
  const { element, style, pseudo } = styled;
  if (!pseudo && element.attrs.length > 0) {
    const anchors = context.page ? undefined : anchorsOf(element);
    if (anchors) addDetails(box, { anchors });
    const link = linkOf(styled, context);
    if (link !== undefined) addDetails(box, { link });
    addSpans(box, styled);
  }
  if (style.stringSet.length > 0) {
    const namedStrings = style.stringSet.map(({ name, content }) => ({
      name,
      value: textOfItems(content, styled, context),
    }));
    addDetails(box, { namedStrings });
  }
  if (style.bookmarkLevel !== 'none' && !context.page) {
    const label = stripAndCollapse(textOfItems(style.bookmarkLabel, styled, context));
    if (label)
      addDetails(box, { bookmark: { level: style.bookmarkLevel, label, isOpen: style.bookmarkState === 'open' } });
  }
  return box;
}

function addSpans(box: Box, { element, tag }: StyledElement): void {
  const isCell = tag === 'td' || tag === 'th';
  if (!isCell && tag !== 'col' && tag !== 'colgroup') return;
  const columnSpan = Math.min(integerAttribute(element, isCell ? 'colspan' : 'span', 1) ?? 1, MAXIMUM_COLUMN_SPAN);
  const rowSpan = Math.min(integerAttribute(element, 'rowspan', 0) ?? 1, MAXIMUM_ROW_SPAN);
  if (columnSpan !== 1 || rowSpan !== 1) addDetails(box, { columnSpan, rowSpan });
}

function linkOf({ element, tag }: StyledElement, context: BuildContext): string | undefined {
  const address = addressOf(element, tag);
  if (!address) return undefined;
  const { document } = context;
  const name = anchorNameOf(address, document, context.targets);
  if (name !== undefined) {
    if (!context.hasAnchor(name)) {
      const message = `The link "${address}" prints as plain text, as nothing in this document has that id. Correct it.`;
      context.job.warn('broken-link', message, document.lineOf(element));
    }
    return `#${name}`;
  }
  const url = resolveUrl(address, document.baseUrl);
  if (NO_DESTINATION.test(url)) return undefined;
  if (URL.canParse(url)) return url;
  if (!context.hasReportedRelativeLink) {
    context.hasReportedRelativeLink = true;
    const remedy = URL.canParse(address, 'file:///') ? 'are relative. Set baseUrl' : 'are not valid. Correct them';
    const message = `Links such as "${address}" print as plain text, as their addresses ${remedy}.`;
    context.job.warn('broken-link', message, document.lineOf(element));
  }
  return undefined;
}
