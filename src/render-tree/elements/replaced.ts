import type { ComputedStyle } from '../../css/computed-style.ts';
import { deriveStyle } from '../../css/properties/compute-style.ts';
import type { Color } from '../../css/values/computed.ts';
import { getAttribute } from '../../html/dom.ts';
import type { Image } from '../../images/image.ts';
import { DEFAULT_OBJECT_SIZE } from '../../images/image.ts';
import { transformText } from '../../text/text-transform.ts';
import { ANONYMOUS, addDetails, type Box, createBox, createParagraph, createText } from '../box.ts';
import type { BuildContext } from '../context.ts';
import { placementOf } from '../style-questions.ts';
import { contentOf, type StyledElement } from '../styled-element.ts';
import { integerAttribute } from './attributes.ts';
import { buildInlineFormula } from './inline-formula.ts';

const FRAME_TAGS = new Set(['video', 'audio', 'iframe', 'embed']);
const ICON_SIZE = 16;
const SILVER: Color = { red: 0.753, green: 0.753, blue: 0.753, alpha: 1 };

/** The box of an element that shows a picture or a frame in place of its children. */
export function buildReplaced(styled: StyledElement, context: BuildContext): Box | undefined {
  const { element, style, tag } = styled;
  const image =
    contentReplacement(styled, context) ?? styled.image ?? (tag === 'canvas' ? blankCanvas(styled) : undefined);
  if (!image && !isFrame(styled)) return isPicture(styled) ? buildAlternative(styled, context) : undefined;
  const alternativeText =
    getAttribute(element, 'alt') ??
    getAttribute(element, 'aria-label') ??
    getAttribute(element, 'title') ??
    image?.alternativeText;
  if (image?.formula && placementOf(style) === 'inline')
    return buildInlineFormula(styled, image, alternativeText, context);
  return addDetails(createBox('replaced', placementOf(style), style, styled), { image, alternativeText });
}

/** https://drafts.csswg.org/css-content/#replaced. As in Chromium, a pseudo-element holds its picture as a child. */
function contentReplacement({ style, pseudo }: StyledElement, context: BuildContext): Image | undefined {
  const content = contentOf(style);
  if (pseudo || content.length !== 1) return undefined;
  const [item] = content;
  return item.type === 'image' && item.image.type === 'url' ? context.images.get(item.image.url) : undefined;
}

function blankCanvas({ element }: StyledElement): Image {
  const width = integerAttribute(element, 'width', 0) ?? DEFAULT_OBJECT_SIZE.width;
  const height = integerAttribute(element, 'height', 0) ?? DEFAULT_OBJECT_SIZE.height;
  return { width, height, ratio: width > 0 && height > 0 ? width / height : undefined, draw: () => [] };
}

/** An `object` shows its children where it has any. */
function isFrame({ tag, children }: StyledElement): boolean {
  if (tag !== 'object') return FRAME_TAGS.has(tag);
  return children.every((child) => (typeof child === 'string' ? child.trim() === '' : child.tag === 'param'));
}

const isPicture = ({ tag, element }: StyledElement): boolean =>
  tag === 'img' || (tag === 'input' && getAttribute(element, 'type')?.toLowerCase() === 'image');

/** https://html.spec.whatwg.org/#images-3: what stands for a picture that did not load. */
function buildAlternative(styled: StyledElement, context: BuildContext): Box {
  const { element } = styled;
  const isQuirks = context.document.mode === 'quirks';
  const style = isQuirks ? squared(styled.style) : styled.style;
  const text = getAttribute(element, 'alt') ?? getAttribute(element, 'title');
  const hasSource = !!(getAttribute(element, 'src') || getAttribute(element, 'srcset'));
  const sides = Number(style.width !== 'auto') + Number(style.height !== 'auto');
  const hasSize = sides === 2 || (sides === 1 && style.aspectRatio.ratio !== undefined);
  const placement = placementOf(style);
  const inner = context.resolver.anonymousStyle(style, 'block');
  const words = text ? [createText(transformText(text, inner), inner, styled)] : [];
  if (hasSize && (isQuirks || !getAttribute(element, 'alt'))) {
    const isTiny = [style.width, style.height].some((side) => typeof side === 'number' && side < ICON_SIZE + 2);
    const size = { width: { percent: 100, px: 0 }, height: { percent: 100, px: 0 } };
    const clipped = deriveStyle(inner, { ...size, overflowX: 'hidden', overflowY: 'hidden' });
    const frame = isTiny || !hasSource ? clipped : outlined(clipped, 1);
    return createBox('block', placement, style, styled, [createParagraph('block', frame, ANONYMOUS, words)]);
  }
  const showsIcon = hasSource ? text !== '' : !!text;
  const iconStyle = outlined(deriveStyle(inner, { display: 'inline', width: ICON_SIZE, height: ICON_SIZE }), 0);
  const children = showsIcon ? [createBox('replaced', 'inline', iconStyle, ANONYMOUS), ...words] : words;
  if (style.display === 'inline') return createBox('inline', 'inline', style, styled, children);
  return createParagraph(placement, style, styled, children);
}

/** In quirks mode, one given side stands for both. */
function squared(style: ComputedStyle): ComputedStyle {
  const { width, height } = style;
  if ((width === 'auto') === (height === 'auto')) return style;
  return deriveStyle(style, width === 'auto' ? { width: height } : { height: width });
}

function outlined(style: ComputedStyle, padding: number): ComputedStyle {
  const sides = ['Top', 'Right', 'Bottom', 'Left'].flatMap((side) => [
    [`border${side}Width`, 1],
    [`border${side}Style`, 'solid'],
    [`border${side}Color`, SILVER],
    [`padding${side}`, padding],
  ]);
  return deriveStyle(style, { ...Object.fromEntries(sides), boxSizing: 'border-box' });
}
