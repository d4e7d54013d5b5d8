import type { ComputedStyle } from '../css/computed-style.ts';
import { deriveStyle } from '../css/properties/compute-style.ts';
import type { ContentItem, ImageValue } from '../css/values/computed.ts';
import { appendText } from './append-text.ts';
import { ANONYMOUS, addDetails, type Box, createBox, createParagraph, createText } from './box.ts';
import { markerText, takeQuote, textOfItem } from './content-text.ts';
import type { BuildContext } from './context.ts';
import type { NodeDetails } from './render-node.ts';
import { contentOf, type StyledElement } from './styled-element.ts';

const SYMBOLS: readonly NodeDetails['symbol'][] = ['disc', 'circle', 'square', 'disclosure-open', 'disclosure-closed'];
/** Chromium's gap between a marker's picture and the item. */
const MARKER_IMAGE_GAP = 7;
/** A marker's picture without a size of its own is half the ascent, which is about this many em. */
const MARKER_IMAGE_SIZE = 0.45;

/** Texts up to this length grow only with the number of elements. */
const SHORT_TEXT = 100;
const CHARACTERS_PER_PIECE = 20;

/** One long string in a stylesheet is repeated for every element that its rule matches. */
function withinLimit(text: string, context: BuildContext): string {
  if (text.length <= SHORT_TEXT) return text;
  context.generatedLength += text.length;
  if (context.generatedLength <= context.job.limits.expansion * CHARACTERS_PER_PIECE) return text;
  context.job.warn(
    'limit-exceeded',
    'Generated content adds up to too much text, and some was left out. Raise limits.expansion.',
  );
  return '';
}

/** Appends the boxes of a `content` list. Neighbouring pieces of text make one node. */
export function appendContent(
  items: readonly ContentItem[],
  style: ComputedStyle,
  owner: StyledElement | undefined,
  siblings: Box[],
  context: BuildContext,
): void {
  const origin = owner ?? ANONYMOUS;
  let text = '';
  for (const item of items) {
    if (item.type !== 'image' && item.type !== 'leader') {
      text += withinLimit(
        item.type === 'quote' ? takeQuote(item, style, context) : textOfItem(item, owner, context),
        context,
      );
      continue;
    }
    appendText(text, style, origin, siblings, context);
    text = '';
    const box =
      item.type === 'leader'
        ? createText(item.value, style, origin, 'leader')
        : imageBox(item.image, context.resolver.anonymousStyle(style, 'inline'), context);
    if (box) siblings.push(box);
  }
  appendText(text, style, origin, siblings, context);
}

function imageBox(value: ImageValue, style: ComputedStyle, context: BuildContext): Box | undefined {
  if (value.type !== 'url') {
    return createBox('replaced', 'inline', deriveStyle(style, { backgroundImage: [value] }), ANONYMOUS);
  }
  const image = context.images.get(value.url);
  return image && addDetails(createBox('replaced', 'inline', style, ANONYMOUS), { image });
}

/** An outside marker is a block container, and an inside one an inline box. */
export function buildMarker(marker: StyledElement, item: StyledElement, context: BuildContext): Box | undefined {
  const children: Box[] = [];
  const { firstLetterOwner } = context;
  context.firstLetterOwner = undefined;
  if (marker.style.content === 'normal') appendDefaultMarker(marker, item.style, children, context);
  else appendContent(contentOf(marker.style), marker.style, marker, children, context);
  context.firstLetterOwner = firstLetterOwner;
  if (children.length === 0) return undefined;
  const isInside = item.style.listStylePosition === 'inside' || item.style.display === 'inline-list-item';
  if (isInside) return createBox('inline', 'inline', marker.style, marker, children);
  return createParagraph('block', marker.style, marker, children);
}

function appendDefaultMarker(marker: StyledElement, item: ComputedStyle, children: Box[], context: BuildContext): void {
  const { listStyleImage, listStyleType } = item;
  const picture = listStyleImage !== 'none' && markerImage(listStyleImage, marker.style, context);
  if (picture) {
    children.push(picture);
    return;
  }
  const text = withinLimit(markerText(marker, listStyleType, context), context);
  if (text === '') return;
  const box = createText(text, marker.style, marker);
  const symbol = SYMBOLS.find((name) => name === listStyleType);
  children.push(symbol ? addDetails(box, { symbol }) : box);
}

function markerImage(value: ImageValue, marker: ComputedStyle, context: BuildContext): Box | undefined {
  const natural = value.type === 'url' ? context.images.get(value.url) : undefined;
  const hasSize = natural?.width !== undefined || natural?.height !== undefined;
  const size = hasSize ? 'auto' : marker.fontSize * MARKER_IMAGE_SIZE;
  const style = deriveStyle(context.resolver.anonymousStyle(marker, 'inline'), {
    [marker.direction === 'ltr' ? 'marginRight' : 'marginLeft']: MARKER_IMAGE_GAP,
    width: size,
    height: size,
  });
  return imageBox(value, style, context);
}
