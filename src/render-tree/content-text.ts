// The text of generated content: https://drafts.csswg.org/css-content/ and https://drafts.csswg.org/css-gcpm/
import type { ComputedStyle } from '../css/computed-style.ts';
import type { ContentItem } from '../css/values/computed.ts';
import { stripAndCollapse } from '../html/dom.ts';
import type { BuildContext } from './context.ts';
import { LIST_ITEM } from './counters/counters.ts';
import { firstLetterRange } from './first-letter.ts';
import { anchorNameOf } from './links.ts';
import { quotationMark } from './quotes.ts';
import { contentOf, displayedText, findPseudo, type StyledElement } from './styled-element.ts';

type Item<Type> = ContentItem & { type: Type };
type Part = Item<'content' | 'target-text'>['part'];

const ZERO: readonly number[] = [0];

/** `owner` is the element or pseudo-element that shows the item. A margin box has none. */
export function textOfItem(item: ContentItem, owner: StyledElement | undefined, context: BuildContext): string {
  switch (item.type) {
    case 'string':
      return item.value;
    case 'counter':
      return formatCounter(item, counterValues(item.name, owner, context), context);
    case 'target-counter':
    case 'target-text':
      return textOfReference(item, owner, context);
    case 'named-string':
      return context.page?.namedString(item) ?? '';
    case 'content':
      return owner && !owner.pseudo ? textOfPart(owner, item.part, context) : '';
    default:
      return '';
  }
}

export const textOfItems = (items: readonly ContentItem[], owner: StyledElement, context: BuildContext): string =>
  items.map((item) => textOfItem(item, owner, context)).join('');

/** Gives the mark, and moves the depth of nesting. */
export function takeQuote({ value }: Item<'quote'>, style: ComputedStyle, context: BuildContext): string {
  const side = value.endsWith('open-quote') ? 'open' : 'close';
  if (side === 'close' && context.quoteDepth === 0) return '';
  const depth = side === 'open' ? context.quoteDepth++ : --context.quoteDepth;
  return value.startsWith('no-') ? '' : quotationMark(style, depth, side);
}

/** What `list-style-type` gives a marker. */
export function markerText(marker: StyledElement, type: ComputedStyle['listStyleType'], context: BuildContext): string {
  if (typeof type !== 'string') return type.string;
  if (type === 'none') return '';
  return context.counterStyles.formatMarker(marker.counters?.get(LIST_ITEM)?.at(-1) ?? 0, type);
}

function formatCounter(
  item: Item<'counter' | 'target-counter'>,
  values: readonly number[],
  context: BuildContext,
): string {
  const shown = item.separator === undefined ? values.slice(-1) : values;
  return shown.map((value) => context.counterStyles.format(value, item.style)).join(item.separator);
}

function numberOnPage(name: string, { element }: StyledElement, { references }: BuildContext): number[] | undefined {
  const number = name === 'footnote' ? references?.footnoteNumber(element) : undefined;
  return number === undefined ? undefined : [number];
}

function counterValues(name: string, owner: StyledElement | undefined, context: BuildContext): readonly number[] {
  const onPage = owner && numberOnPage(name, owner, context);
  const own = onPage ?? owner?.counters?.get(name);
  const countsPages = name === 'page' || name === 'pages';
  if (own && !countsPages) return own;
  if (context.page) return [context.page.counter(name) ?? 0];
  if (!countsPages || !owner) return ZERO;
  // An author who counts sheets of their own with `counter-increment: page` means that count.
  if (own?.some((value) => value > 1)) return own;
  const { references } = context;
  return [(name === 'page' ? references?.pageOfElement(owner.element) : references?.pageCount()) ?? 1];
}

function textOfReference(
  item: Item<'target-counter' | 'target-text'>,
  owner: StyledElement | undefined,
  context: BuildContext,
): string {
  const { document, references, targets } = context;
  const name = anchorNameOf(item.url, document, targets);
  const target = name === undefined ? undefined : targets.get(name);
  if (name === undefined || !target) {
    const message = `${item.type}() points at "${item.url}", which is not in this document. Give its target that id.`;
    if (item.url) context.job.warn('broken-link', message, owner && document.lineOf(owner.element));
    return '';
  }
  if (item.type === 'target-text') return textOfPart(target, item.part, context);
  if (item.name !== 'page' && item.name !== 'pages') {
    const values =
      numberOnPage(item.name, target, context) ??
      findPseudo(target, 'before')?.counters?.get(item.name) ??
      target.counters?.get(item.name);
    return formatCounter(item, values ?? ZERO, context);
  }
  const page = item.name === 'page' ? references?.pageOfAnchor(name) : references?.pageCount();
  return formatCounter(item, [page ?? 1], context);
}

function textOfPart(styled: StyledElement, part: Part, context: BuildContext): string {
  if (part === 'text' || part === 'content' || part === 'first-letter') {
    const text = stripAndCollapse(displayedText(styled));
    return part === 'first-letter' ? text.slice(0, firstLetterRange(text)?.end ?? 0) : text;
  }
  const pseudo = findPseudo(styled, part);
  if (!pseudo) return '';
  if (pseudo.style.content === 'normal') return markerText(pseudo, styled.style.listStyleType, context);
  // One `target-text()` is not followed into another, which might lead back to it.
  const items = contentOf(pseudo.style).filter(({ type }) => type !== 'target-text');
  return textOfItems(items, pseudo, context);
}
